// The older format sets sub-paragraphs and quotations side by side with paragraphs, and only their margins differ.

import { named } from "../../formats/akn/vocabulary.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import type { Styles } from "./styles.ts";

const STEP_INCHES = 0.45;
const MOST_STEPS = 3;

export class Indents {
  /** The margin of the judge's own paragraphs: the one that most of the text has. */
  readonly #usual: number;

  constructor(document: XmlDocument, private readonly styles: Styles) {
    const lengths = new Map<number, number>();
    for (const line of document.root.descendants(named("p"))) {
      const margin = Math.round(10 * (styles.of(line).margin ?? 0)) / 10;
      lengths.set(margin, (lengths.get(margin) ?? 0) + line.textEnd - line.textStart);
    }
    this.#usual = [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
  }

  /** How many steps a line is set in from the usual. */
  stepsOf(line: XmlElement | undefined): number {
    const { margin = 0, align = "left" } = line ? this.styles.of(line) : {};
    return align === "left" ? Math.max(0, Math.min(MOST_STEPS, Math.round((margin - this.#usual) / STEP_INCHES))) : 0;
  }
}
