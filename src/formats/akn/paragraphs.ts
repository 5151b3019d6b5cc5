// The number by which a lawyer would cite a place in a judgment.
//
// Today's parser nests everything in the paragraph that it belongs to. The older one made a flat list, in which a
// quotation's "41." looks like the judge's own, and a number may be mere text. There the body is read as lines
// (`lines.ts`), the judge's numbers are told from the rest by how they count up (`runs.ts`), and each is given the lines
// that follow it (`extent.ts`). Where that is in doubt there is no number: a wrong one is worse.

import type { Document } from "../../document/document.ts";
import { lastStartedBy, type TextRange } from "../../document/ranges.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { type Stretch, stretchesOf } from "./paragraphs/extent.ts";
import { Lines } from "./paragraphs/lines.ts";
import { isItemMark, parseNumber, printedNumber } from "./paragraphs/numbers.ts";
import { isUnbroken, type OwnParagraph, ownParagraphs } from "./paragraphs/runs.ts";
import { idOf, isNumber, named } from "./vocabulary.ts";

const isParagraph = named("paragraph");

/** The number of the judgment's own top-level paragraph at a text offset, as printed but for a full stop. */
export function paragraphNumbers(document: XmlDocument, struck: readonly TextRange[]): Document["paragraphAt"] {
  let outline: Outline | undefined;
  return (textOffset) => {
    const paragraph = outermostParagraph(document.placeBefore(textOffset).element);
    const id = paragraph && paragraph.contentStart - paragraph.sourceStart > "<paragraph>".length
      ? idOf(paragraph)
      : undefined;
    if (paragraph && id !== undefined) {
      // A parser gives identifiers only to the paragraphs that it knows for the judgment's own.
      const label = numberOf(paragraph) ? labelOf(paragraph, struck) : numberInId(id);
      if (label) return label;
    }

    outline ??= new Outline(new Lines(document, struck));
    if (!outline.isEmpty) return outline.numberAt(textOffset);
    // A numbering that we cannot count, such as "§ 4", is taken on trust if there is no other.
    const label = paragraph && labelOf(paragraph, struck);
    return label && !parseNumber(label) ? label : undefined;
  };
}

function numberOf({ firstChild }: XmlElement): XmlElement | undefined {
  return firstChild && isNumber(firstChild.kind) ? firstChild : undefined;
}

/** What a paragraph's <num> says, unless it marks an item in a list. */
function labelOf(paragraph: XmlElement, struck: readonly TextRange[]): string | undefined {
  const number = numberOf(paragraph);
  const printed = number && printedNumber(paragraph.document, number.textStart, number.textEnd, struck);
  return printed && !isItemMark(printed) ? printed.replace(/\.$/, "") || undefined : undefined;
}

function outermostParagraph(element: XmlElement | undefined): XmlElement | undefined {
  const paragraph = element?.closest(isParagraph);
  return paragraph && (outermostParagraph(paragraph.parent) ?? paragraph);
}

/** Before 3.0 settled on `para_7`, it was also written `par7`, `para-7` and the like. */
function numberInId(id: string): string {
  return id.replace(/^para_|^par(?:a|agraph)?[-_]?(?=\d)/, "");
}

/** A judgment's own paragraphs. What lies between two of them is read only if asked about, and then once. */
class Outline {
  readonly #paragraphs: readonly OwnParagraph[];
  readonly #stretches = new Map<number, readonly Stretch[]>();

  constructor(readonly lines: Lines) {
    this.#paragraphs = ownParagraphs(lines);
  }

  get isEmpty(): boolean {
    return this.#paragraphs.length === 0;
  }

  numberAt(textOffset: number): string | undefined {
    const index = lastStartedBy(this.#paragraphs, textOffset);
    const [paragraph, next]: (OwnParagraph | undefined)[] = [this.#paragraphs[index], this.#paragraphs[index + 1]];
    // Most citations are in a paragraph's first line. Only a lost number can start another paragraph there.
    const isInFirstLine = paragraph && textOffset < this.lines.all[paragraph.index].end;
    if (isInFirstLine && (!next || isUnbroken(paragraph.number, next.number))) return paragraph.number.label;
    let stretches = this.#stretches.get(index);
    if (!stretches) {
      stretches = stretchesOf(this.lines, paragraph, next);
      this.#stretches.set(index, stretches);
    }
    return stretches[lastStartedBy(stretches, textOffset)]?.label;
  }
}
