import { type Document, textOf } from "../document/document.ts";
import { overlapping, type TextRange } from "../document/ranges.ts";
import { Passage } from "./passage.ts";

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
