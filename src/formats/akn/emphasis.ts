// Which of a judgment's characters are in italics or underlined.

import { Emphasis } from "../../document/document.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { Flow } from "../../xml/flow.ts";
import { ELEMENT, PIECE } from "../../xml/table.ts";
import { byStartTag } from "../../xml/tag-cache.ts";
import { isAkn } from "./vocabulary.ts";

/** A style is a set of these. Only a tag's has `UPRIGHT`, which takes its parent's italics off. */
const [ITALIC, UNDERLINED, UPRIGHT, KNOWN] = [1, 2, 4, 8];

/** A value of `font-style`; or Word's character style for italics. */
const SLANT = /font-style\s*:\s*(\w+)|class=["']Emphasis["']/i;
const UNDERLINE = /text-decoration(?:-line)?\s*:[^;"']{0,80}\bunderline/i;

function styleOfTag({ kind, startTag }: XmlElement): number {
  const slant = SLANT.exec(startTag);
  const isUpright = slant?.[1]?.toLowerCase() === "normal";
  return (isUpright ? UPRIGHT : slant || kind.local === "i" ? ITALIC : 0) |
    (kind.local === "u" || UNDERLINE.test(startTag) ? UNDERLINED : 0);
}

/** It is asked about every word near a name, so it reads the document's tables and makes no elements. */
export function emphasisReader(document: XmlDocument): (offset: number) => Emphasis {
  const { pieces, elements, kinds } = document.scanned;
  const ownStyleAt = byStartTag(document, styleOfTag);
  const styles = new Uint8Array(elements.rows);
  const styleAt = (row: number): number => {
    if (styles[row] & KNOWN) return styles[row];
    const kind = kinds[elements.get(row, ELEMENT.kind)];
    const inherited = kind.flow === Flow.Block || row === 0 ? KNOWN : styleAt(elements.get(row, ELEMENT.parent));
    const own = isAkn(kind) ? ownStyleAt(row) : 0;
    // A child cannot take its parent's underlining off.
    return styles[row] = (own & UPRIGHT ? inherited & ~ITALIC : inherited) | (own & ~UPRIGHT);
  };
  // The piece of text that was last asked about.
  let [start, end, emphasis] = [0, 0, Emphasis.None];
  return (offset) => {
    if (offset >= start && offset < end) return emphasis;
    const piece = document.pieceAt(offset);
    start = pieces.get(piece, PIECE.textStart);
    end = piece + 1 < pieces.rows ? pieces.get(piece + 1, PIECE.textStart) : offset + 1;
    const style = styleAt(pieces.get(piece, PIECE.element));
    return emphasis = style & ITALIC ? Emphasis.Italic : style & UNDERLINED ? Emphasis.Underlined : Emphasis.None;
  };
}
