import { SPACE_CHARACTERS } from "../rules/spaces.ts";

/** A run of spaces that is not one plain space already. */
const IRREGULAR_SPACE = new RegExp(`[${SPACE_CHARACTERS}]{2,}|[${SPACE_CHARACTERS.replace("\\s", "")}]|[^\\S ]`, "g");

/** One block of text with its spaces folded, which is how rules see it, and the way back to the original. */
export class Passage {
  readonly text: string;
  /** Where each stretch between two folds starts, in the folded text and in the original. */
  readonly #foldedStarts = [0];
  readonly #originalStarts: number[];

  constructor(readonly original: string, start: number, end: number) {
    this.#originalStarts = [start];
    let removed = 0;
    this.text = original.slice(start, end).replace(IRREGULAR_SPACE, (run: string, index: number) => {
      removed += run.length - 1;
      this.#foldedStarts.push(index + run.length - removed);
      this.#originalStarts.push(start + index + run.length);
      return " ";
    });
  }

  originalOffset(offset: number): number {
    let low = 0;
    for (let high = this.#foldedStarts.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (this.#foldedStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return this.#originalStarts[low] + offset - this.#foldedStarts[low];
  }

  /** What a range of the folded text was before folding. */
  originalText(start: number, end: number): string {
    return this.original.slice(this.originalOffset(start), this.originalOffset(end));
  }

  /** Up to `length` characters that end at an offset. */
  before(offset: number, length: number): string {
    return this.text.slice(Math.max(0, offset - length), offset);
  }

  after(offset: number, length: number): string {
    return this.text.slice(offset, offset + length);
  }
}
