import { countPassing } from "../binary-search.ts";
import { type Document, textOf } from "../document/document.ts";
import { overlapping, type TextRange } from "../document/ranges.ts";
import { foldUnit } from "../spaces.ts";
import { freshUnits, textOfUnits, unitsOfText } from "../units.ts";
import type { Doubt } from "./doubts/doubt.ts";

/** A doubt about a range of a passage's folded text. */
export interface RaisedDoubt extends TextRange {
  readonly doubt: Doubt;
}

/** One block of text with its spaces folded, which is how rules see it, and the way back to the original. */
export class Passage {
  readonly text: string;
  readonly units: Uint16Array;
  /** The doubts that reading it has raised so far. */
  readonly raised: RaisedDoubt[] = [];
  /** Where each stretch between two folds starts, in the folded text and in the original. */
  readonly #foldedStarts = [0];
  readonly #originalStarts = [0];

  readonly #original: Uint16Array;

  /** `start` is the passage's offset in the whole text. */
  constructor(original: string | Uint16Array, private readonly start = 0, readonly judgmentYear?: number) {
    this.#original = typeof original === "string" ? unitsOfText(original) : original;
    this.units = this.#fold(this.#original);
    this.text = textOfUnits(this.units);
  }

  /** Every passage that is read passes through this loop. It has no branch for a lone space, which cannot be foreseen. */
  #fold(original: Uint16Array): Uint16Array {
    const folded = freshUnits(original.length);
    let length = 0;
    let previous = 0;
    for (let i = 0; i < original.length; i++) {
      const unit = foldUnit(original[i]);
      if (((unit ^ 0x20) | (previous ^ 0x20)) === 0) this.#noteFold(length, i + 1);
      else folded[length++] = unit;
      previous = unit;
    }
    return folded.subarray(0, length);
  }

  #noteFold(foldedStart: number, originalStart: number): void {
    if (this.#foldedStarts[this.#foldedStarts.length - 1] !== foldedStart) this.#foldedStarts.push(foldedStart);
    this.#originalStarts[this.#foldedStarts.length - 1] = originalStart;
  }

  raise(doubt: Doubt, { start, end }: TextRange): void {
    this.raised.push({ doubt, start, end });
  }

  /** Where an offset of the folded text lies in the whole text. */
  originalOffset(offset: number): number {
    const stretch = countPassing(this.#foldedStarts.length, (i) => this.#foldedStarts[i] <= offset) - 1;
    return this.start + this.#originalStarts[stretch] + offset - this.#foldedStarts[stretch];
  }

  /** What a range of the folded text was before folding. */
  originalText(start: number, end: number): string {
    const [from, to] = [this.originalOffset(start) - this.start, this.originalOffset(end) - this.start];
    return textOfUnits(this.#original.subarray(from, to));
  }

  /** Up to `length` characters that end at an offset. */
  before(offset: number, length: number): string {
    return this.text.slice(Math.max(0, offset - length), offset);
  }

  after(offset: number, length: number): string {
    return this.text.slice(offset, offset + length);
  }
}

/** Stretches of a text that are read as one passage, and the way back to where each stood. */
export class Excerpt {
  readonly passage: Passage;
  /** Each stretch as a range of the joined text, and how much later it stands in the whole. */
  readonly #parts: (TextRange & { readonly shift: number })[] = [];

  constructor(document: Document, stretches: readonly TextRange[], joint = "") {
    let joined = "";
    for (const { start, end } of stretches) {
      this.#parts.push({ start: joined.length, end: joined.length + end - start, shift: start - joined.length });
      joined += textOf(document, start, end) + joint;
    }
    this.passage = new Passage(joined.slice(0, joined.length - joint.length), 0, document.about.year);
  }

  /** Where a range of the joined text lies in the whole text. */
  place(range: TextRange): TextRange {
    const parts = overlapping(this.#parts, range);
    return { start: range.start + parts[0].shift, end: range.end + parts.at(-1)!.shift };
  }

  /** Where a range of the passage's folded text lies in the whole text. */
  placeFolded({ start, end }: TextRange): TextRange {
    return this.place({ start: this.passage.originalOffset(start), end: this.passage.originalOffset(end) });
  }
}
