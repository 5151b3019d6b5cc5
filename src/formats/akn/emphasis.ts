// Which of a judgment's characters are in italics or underlined.

import { Emphasis } from "../../document/document.ts";
import { decodeUtf8 } from "../../xml/characters.ts";
import type { XmlDocument } from "../../xml/document.ts";
import { Flow } from "../../xml/flow.ts";
import { ELEMENT, PIECE } from "../../xml/table.ts";
import { isAkn } from "./vocabulary.ts";

/** A style is a set of these. Only a tag's has `UPRIGHT`, which takes its parent's italics off. */
const [ITALIC, UNDERLINED, UPRIGHT, KNOWN] = [1, 2, 4, 8];
/** A value of `font-style`; or Word's character style for italics. */
const SLANT = /font-style\s*:\s*(\w+)|class=["']Emphasis["']/i;
const UNDERLINE = /text-decoration(?:-line)?\s*:[^;"']{0,80}\bunderline/i;
const MOST_TAGS_OF_A_LENGTH = 4;

/** It is asked about every word near a name, so it reads the document's tables and makes no elements. */
export class EmphasisReader {
  /** By an element's row. */
  #styles: Uint8Array | undefined;
  /** The latest start tags of each length. A judgment repeats a few, and comparing costs less than decoding. */
  readonly #tags = new Map<number, { start: number; style: number }[]>();
  /** The piece of text that was last asked about. */
  #start = 0;
  #end = 0;
  #emphasis = Emphasis.None;

  constructor(private readonly document: XmlDocument) {}

  at(offset: number): Emphasis {
    if (offset >= this.#start && offset < this.#end) return this.#emphasis;
    const { pieces } = this.document.scanned;
    const piece = this.document.pieceAt(offset);
    this.#start = pieces.get(piece, PIECE.textStart);
    this.#end = piece + 1 < pieces.rows ? pieces.get(piece + 1, PIECE.textStart) : offset + 1;
    const style = this.#styleOf(pieces.get(piece, PIECE.element));
    return this.#emphasis = style & ITALIC ? Emphasis.Italic : style & UNDERLINED ? Emphasis.Underlined : Emphasis.None;
  }

  #styleOf(row: number): number {
    const { elements, kinds } = this.document.scanned;
    const styles = this.#styles ??= new Uint8Array(elements.rows);
    if (styles[row] & KNOWN) return styles[row];
    const kind = kinds[elements.get(row, ELEMENT.kind)];
    let style = kind.flow === Flow.Block || row === 0 ? KNOWN : this.#styleOf(elements.get(row, ELEMENT.parent));
    if (isAkn(kind)) {
      const own = this.#styleOfTag(elements.get(row, ELEMENT.sourceStart), elements.get(row, ELEMENT.contentStart));
      style |= (own & ~UPRIGHT) | (kind.local === "i" ? ITALIC : kind.local === "u" ? UNDERLINED : 0);
      // A child cannot take its parent's underlining off.
      if (own & UPRIGHT) style &= ~ITALIC;
    }
    return styles[row] = style;
  }

  #styleOfTag(start: number, end: number): number {
    const { utf8 } = this.document;
    const alike = this.#tags.get(end - start) ?? [];
    for (const known of alike) {
      let i = 0;
      while (start + i < end && utf8[start + i] === utf8[known.start + i]) i++;
      if (start + i === end) return known.style;
    }
    const tag = decodeUtf8(utf8, start, end);
    const slant = SLANT.exec(tag);
    const style = (!slant ? 0 : slant[1]?.toLowerCase() === "normal" ? UPRIGHT : ITALIC) |
      (UNDERLINE.test(tag) ? UNDERLINED : 0);
    this.#tags.set(end - start, [{ start, style }, ...alike].slice(0, MOST_TAGS_OF_A_LENGTH));
    return style;
  }
}
