// Which blocks of a judgment a sentence could run on between.

import { BREAK_UNIT } from "../../units.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { Flow } from "../../xml/flow.ts";
import { isRaised, named } from "./vocabulary.ts";

const isProse = named("p", "block", "listIntroduction", "listWrapUp", "li");
const isNumber = named("num");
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
