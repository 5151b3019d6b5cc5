// How one of a judgment's passages follows another.

import type { Join } from "../../document/document.ts";
import { BREAK_UNIT } from "../../units.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { Flow } from "../../xml/flow.ts";
import { isNote, isNumber, isRaised, named } from "./vocabulary.ts";

const isProse = named("p", "block", "listIntroduction", "listWrapUp", "li");
const isRow = named("tr");
/** What is written in one of these does not go on outside it. */
const isCompartment = named("td", "th", "authorialNote", "attachment", "toc");

/** Where the block starts that follows the break at an offset, past any paragraph's number, if both are prose. */
export function blockAfter(document: XmlDocument, breakOffset: number): number | undefined {
  const { units } = document.scanned;
  const first = blockAt(document, breakOffset - 1);
  if (!isProse(first.kind)) return undefined;
  let start = breakOffset + 1;
  while (start < units.length) {
    const next = blockAt(document, start);
    if (!isNumber(next.kind)) {
      const isNextLine = isProse(next.kind) && next !== first &&
        next.closest(isCompartment) === first.closest(isCompartment);
      return isNextLine ? start : undefined;
    }
    start = units.indexOf(BREAK_UNIT, start) + 1 || units.length;
  }
  return undefined;
}

/** The block, or the superscript, that holds a character. */
function blockAt(document: XmlDocument, textOffset: number): XmlElement {
  let { element } = document.placeBefore(textOffset);
  while (element.parent && element.kind.flow !== Flow.Block && !isRaised(element)) element = element.parent;
  return element;
}

export function joinAt(document: XmlDocument, breakOffset: number): Join | undefined {
  if (breakOffset === 0 || breakOffset + 1 >= document.scanned.units.length) return undefined;
  const [before, after] = [breakOffset - 1, breakOffset + 1].map((offset) => document.placeBefore(offset).element);
  const note = after.closest(isNote);
  if (note && !note.contains(before)) return before.closest(isNote) ? undefined : "note";
  if (blockAfter(document, breakOffset) === breakOffset + 1) return "line";
  return after.closest(isRow)?.contains(before) ? "row" : undefined;
}
