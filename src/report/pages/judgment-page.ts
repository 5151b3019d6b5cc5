// deno-fmt-ignore-file -- the formatter would put white space into the markup.

import type { JudgmentRow } from "../../ledger/index-rows.ts";
import type { StoredRef } from "../../ledger/mark-rows.ts";
import { withoutAccents } from "../../prose/letters.ts";
import { courtOf } from "../../series/identify.ts";
import { type Content, counted, type Html, html, joined } from "../html.ts";
import { type CaseSummary, titleOf } from "../network/case-summary.ts";
import { casePath } from "../page-names.ts";
import type { RenderedText } from "../text/render.ts";
import { caseLink, longDate, page, section } from "./layout.ts";
import { explanationOf, LEGEND, type Marked } from "./marks.ts";
import { placesOf } from "./places.ts";

/** All that a judgment's page shows but its text. */
export interface JudgmentFacts {
  readonly judgment: JudgmentRow;
  readonly marks: readonly Marked[];
  /** Its own case, if another judgment cites it. */
  readonly own: Pick<CaseSummary, "slug" | "citers"> | undefined;
}

/** `text` is undefined if the file is no longer as it was annotated, or is too large. */
export function judgmentPage({ judgment, marks, own }: JudgmentFacts, text: RenderedText | undefined): string {
  const { name, citation, canonical, court, date, file } = judgment;
  const citers = own
    ? html`<a href="../${casePath(own.slug)}">Cited by ${counted(own.citers, "judgment")}</a>`
    : canonical && "No other judgment here cites it";
  const gone = html`<p class="notice">The text is not shown: the file has changed or gone since it was annotated, or is too large. The report command's warning says what to do.</p>`;
  return page(titleOf(judgment), "../", [], html`<main class="judgment">
<div class="title"><h1>${titleOf(judgment)}</h1>
<p class="facts">${joined([name && citation, courtOf(canonical, court), longDate(date)], " · ")}</p>
<p class="facts">${joined([citers, html`<a href="#authorities">Table of authorities</a>`, file], " · ")}</p>
${LEGEND}</div>
<article id="text">${text ? text.body : gone}
${text && text.notes.length > 0 && html`<section class="notes" aria-label="Notes">${text.notes}</section>`}</article>
${section("authorities", "Table of authorities", authorities(marks, text !== undefined))}
${text && marks.map(explanationOf)}</main>`);
}

interface AuthorityEntry {
  readonly cited: CaseSummary | undefined;
  readonly uses: readonly StoredRef[];
  readonly name: string | undefined;
}

/** By name, as such tables are. A citation that is in doubt stands by itself. */
function authorities(marks: readonly Marked[], hasText: boolean): Html {
  const uses = marks.flatMap(({ mark, cited }) => mark.kind !== "unknown" && (cited || isInDoubt(mark) || mark.link.state !== "linked") ? { mark, cited } : []);
  const entries = [...Map.groupBy(uses, ({ mark, cited }) => cited?.slug ?? ` ${mark.canonical}`).values()].map((own): AuthorityEntry => ({
    cited: own[0].cited,
    uses: own.map(({ mark }) => mark),
    name: own[0].cited?.name ?? own[0].mark.name?.text,
  }));
  if (entries.length === 0) return html`<p>${hasText ? "It cites no case." : "None is listed."}</p>`;
  const order = ({ name, uses }: AuthorityEntry): string => name ? withoutAccents(name).toLowerCase().replace(/^the |[^a-z\d ]/g, "") : `~${uses[0].canonical}`;
  entries.sort((a, b) => order(a) < order(b) ? -1 : order(a) > order(b) ? 1 : 0);
  return html`<ul class="authorities">${entries.map((entry) => entryOf(entry, hasText))}</ul>`;
}

function isInDoubt(mark: StoredRef): boolean {
  return mark.kind === "citation" && mark.doubt !== undefined;
}

function entryOf({ cited, uses, name }: AuthorityEntry, hasText: boolean): Html {
  const citations = cited?.citations ?? [uses[0].canonical];
  const title = cited ? caseLink(cited, "../") : name ? html`<cite>${name}</cite>` : citations[0];
  const places = (kind: StoredRef["kind"], label: string): Content => {
    const own = uses.filter((use) => use.kind === kind);
    return own.length > 0 && html`<span class="places">${label} ${placesOf(own, hasText ? "" : undefined)}</span>`;
  };
  const doubt = uses.some(isInDoubt) && html` <span class="mark doubt">in doubt</span>`;
  return html`<li>${title}${doubt} <span class="facts">${citations.slice(name ? 0 : 1).join("; ")}</span>
${places("citation", "Cited")} ${places("mention", "Mentioned")}</li>\n`;
}
