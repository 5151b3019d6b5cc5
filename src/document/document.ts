import { PASSAGE_BREAK, textOfUnits, unitsOfText } from "../units.ts";
import type { TextRange } from "./ranges.ts";

export enum Emphasis {
  None,
  Italic,
  Underlined,
}

/** How a passage follows the one before it: as a note to it, in the same row of a table, or as its next line. */
export type Join = "note" | "row" | "line";

/** What a document says of itself. */
export interface About {
  /** As it is written, and not in canonical form. */
  readonly citation?: string;
  readonly name?: string;
  /** As yyyy-mm-dd. */
  readonly date?: string;
  /** The court's code, such as `EWHC-Chancery`. */
  readonly court?: string;
  /** The latest year in which it can have been written. The clock is never read, so an input has one output. */
  readonly year?: number;
}

/** A text as it is set, whatever its format. A reader makes one, and works out each answer when it is first asked. */
export interface Document {
  /** The text, as UTF-16 units. Its passages are parted by `PASSAGE_BREAK`. */
  readonly units: Uint16Array;
  /** The stretches that are struck through or deleted: in order, and apart. */
  readonly struck: readonly TextRange[];
  readonly about: About;
  /** The parties on its front page, of whom its name has only the first on each side. */
  parties(): readonly string[];
  /** Italics, if a character is both. */
  emphasisAt(offset: number): Emphasis;
  /** Undefined if the passages on either side of the break have nothing to do with each other. */
  joinAt(breakOffset: number): Join | undefined;
  /** Where the block starts in which a sentence could go on from a break. */
  blockAfter(breakOffset: number): number | undefined;
  /** The footnote that holds a character. */
  noteAt(offset: number): TextRange | undefined;
  noteBefore(note: TextRange): TextRange | undefined;
  /** The number by which a lawyer would cite the paragraph that holds a character. */
  paragraphAt(offset: number): string | undefined;
}

const none = (): undefined => undefined;

/** Plain text, in which a blank line parts two passages. */
export function plainDocument(text: string): Document {
  return {
    units: unitsOfText(text.replace(/\n(?=[ \t\r]*\n)/g, PASSAGE_BREAK)),
    struck: [],
    about: {},
    parties: () => [],
    emphasisAt: () => Emphasis.None,
    joinAt: none,
    blockAfter: (breakOffset) => breakOffset,
    noteAt: none,
    noteBefore: none,
    paragraphAt: none,
  };
}

export function textOf({ units }: Document, start: number, end: number): string {
  return textOfUnits(units.subarray(Math.max(0, start), end));
}
