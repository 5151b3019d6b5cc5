// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// How a citation, a mention or an unknown looks in its judgment, and why it is as it is.

import { ALL_DOUBTS } from "../../cases/catalogue.ts";
import { addressOf } from "../../document/link.ts";
import type { StoredCitation, StoredMark, StoredRef } from "../../ledger/mark-rows.ts";
import { type Content, type Html, html } from "../html.ts";
import type { CaseSummary } from "../network/case-summary.ts";
import { casePath, markId } from "../page-names.ts";
import type { Highlight } from "../text/inline-text.ts";

/** A mark, and its case if that has a page. */
export interface Marked {
  readonly mark: StoredMark;
  readonly cited?: CaseSummary;
}

export const LEGEND: Html = html`<ul class="legend" aria-label="Key">
<li><span class="mark citation">citation</span></li><li><span class="mark citation unlinked">with no address</span></li>
<li><span class="mark mention">mention</span></li><li><span class="mark doubt">in doubt</span></li>
<li><span class="mark unknown">unknown</span></li></ul>`;

const UNWRAPPED: Readonly<Record<string, string>> = {
  "in-other-ref": "None was written, as it lies in a ref that is not ours.",
  "cannot-split": "None was written, as its markup cannot be split.",
};

const BASES: Readonly<Record<string, string>> = {
  "full-name": "It is the full name of a case that this judgment cites.",
  "defined-name": "The judge defined this name for the case.",
  "emphasis": "It is a party's name, set as this judgment sets the names of cases.",
  "wording": "It is a party's name, and the words around it show that a case is meant.",
  "back-reference": "It refers back to the case just cited.",
};

export function highlightOf({ mark, cited }: Marked): Highlight {
  const classes = mark.kind === "citation" ? mark.doubt ? "doubt" : mark.link.state === "linked" ? "citation" : "citation unlinked" : mark.kind;
  const id = markId(mark.start);
  return {
    start: mark.start,
    end: mark.end,
    wrap(words: Content, isFirst: boolean): Content {
      if (!isFirst) return html`<span class="mark ${classes}">${words}</span>`;
      const attributes = html`class="mark ${classes}" id="${id}" aria-describedby="why-${id}"`;
      return cited
        ? html`<a ${attributes} href="../${casePath(cited.slug)}">${words}</a>`
        : html`<mark ${attributes} tabindex="0">${words}</mark>`;
    },
  };
}

/** These stand apart from the text, so that it holds only the judge's words. A script shows each beside its mark. */
export function explanationOf({ mark, cited }: Marked): Html {
  const facts = mark.kind === "unknown"
    ? [["Unknown", reasonFor(mark.reason) ?? "It is shaped like a citation, but is not marked."], ["Series", mark.series]]
    : factsOf(mark, cited);
  const lines = facts.filter(([_, value]) => value).map(([name, value]) => html`<span><b>${name}</b> ${value} </span>`);
  return html`<div class="why" role="tooltip" id="why-${markId(mark.start)}" hidden>${lines}</div>\n`;
}

function factsOf(mark: StoredRef, cited: CaseSummary | undefined): Content[][] {
  const { kind, canonical, link, wrapped, pinpoint } = mark;
  const { doubt, likely } = kind === "citation" ? mark : {};
  return [
    ["Case", cited?.name ?? mark.name?.text],
    ["Citation", canonical],
    ["Pinpoint", pinpoint && `${pinpoint.kind} ${pinpoint.number}`],
    ["Address", addressOf(link) ?? "none"],
    ["Why", kind === "mention" ? BASES[mark.basis] : whyLinked(mark)],
    ["Doubt", doubt && reasonFor(doubt)],
    ["Likely", likely],
    ["Ref", UNWRAPPED[wrapped]],
  ];
}

function whyLinked({ text, canonical, link, rule, isNeutral, listedAs }: StoredCitation): string {
  const isCorrected = canonical !== text.replace(/\s+/g, " ");
  return [
    `The rule ${rule} found it${isCorrected ? ", and corrected its form" : ""}.`,
    listedAs && (listedAs === canonical ? "The case list has it." : `The case list gives it as ${listedAs}.`),
    link.state === "none" && "No address is known for it.",
    link.state === "linked" && !isNeutral && !listedAs && "Its address is its rule's, a parallel citation's or another host's.",
  ].filter(Boolean).join(" ");
}

/** A later release may have recorded a doubt that this one lacks. */
export function reasonFor(name: string): string | undefined {
  const sentence = ALL_DOUBTS.find((doubt) => doubt.name === name)?.reason;
  return sentence ? `${sentence} (${name})` : name || undefined;
}
