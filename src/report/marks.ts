// deno-fmt-ignore-file -- the formatter would put white space into the markup.

import type { TextRange } from "../citations/citation.ts";
import { type Content, type Html, html, isWebAddress } from "./html.ts";
import type { MarkedCitation, MarkedUnknown, Marks, Run } from "./model.ts";

export const LEGEND: Html = html`<ul class="legend" aria-label="Key">
<li><span class="mark linked">linked</span></li><li><span class="mark unlinked">unlinked</span></li>
<li><span class="mark corrected">corrected</span></li><li><span class="mark unknown">unknown</span></li></ul>`;

const UNWRAPPED: Record<string, string> = {
  "in-other-ref": "no ref was written, as it lies in a ref that is not ours",
  "cannot-split": "no ref was written, as its markup cannot be split",
};

/** Writes stretches of a judgment's text, with its citations highlighted. */
export class Marker {
  readonly #text: string;
  readonly #marks: (MarkedCitation | MarkedUnknown)[];

  constructor(text: string, { citations, unknowns }: Marks) {
    this.#text = text;
    this.#marks = [...citations, ...unknowns].sort((a, b) => a.start - b.start);
  }

  mark(runs: readonly Run[]): Content {
    return runs.map((run) => {
      const content = "sign" in run ? run.sign : this.#markRange(run);
      return run.isRaised ? html`<sup>${content}</sup>` : content;
    });
  }

  #markRange({ start, end }: TextRange): Content {
    const parts: Content[] = [];
    let done = start;
    for (let i = this.#firstMarkFrom(start); i < this.#marks.length && this.#marks[i].end <= end; i++) {
      const mark = this.#marks[i];
      if (mark.start < done) continue;
      parts.push(this.#words(done, mark.start), highlight(mark, this.#words(mark.start, mark.end)));
      done = mark.end;
    }
    return [parts, this.#words(done, end)];
  }

  #firstMarkFrom(offset: number): number {
    let low = 0;
    for (let high = this.#marks.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#marks[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #words(start: number, end: number): string {
    return this.#text.slice(start, end).replace(/\s+/g, " ");
  }
}

function highlight(mark: MarkedCitation | MarkedUnknown, words: string): Html {
  if ("series" in mark) {
    return withDetails(mark, words, ["unknown"], [["Status", "unknown: no rule fits it"], ["Series", mark.series]]);
  }
  const { canonical, href, rule, wrapped } = mark;
  const isLinked = wrapped === "yes" && href !== "#";
  const kinds = [isLinked ? "linked" : "unlinked", ...canonical === words ? [] : ["corrected"]];
  const facts = [
    ["Status", kinds.join(", ") + (wrapped === "yes" ? "" : `: ${UNWRAPPED[wrapped]}`)],
    ["Canonical", canonical],
    ["Address", href === "#" ? "none" : href],
    ["Rule", rule],
  ];
  return withDetails(mark, words, kinds, facts, isLinked && isWebAddress(href) ? href : undefined);
}

function withDetails({ start }: TextRange, words: string, kinds: string[], facts: string[][], href?: string): Html {
  const id = `details-${start}`;
  const attributes = html`class="mark ${kinds.join(" ")}" aria-describedby="${id}"`;
  const mark = href
    ? html`<a ${attributes} href="${href}">${words}</a>`
    : html`<mark ${attributes} tabindex="0">${words}</mark>`;
  const lines = facts.map(([name, value]) => html`<span><b>${name}</b> ${value} </span>`);
  return html`<span class="citation">${mark}<span class="details" role="tooltip" id="${id}">${lines}</span></span>`;
}
