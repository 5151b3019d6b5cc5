// deno-fmt-ignore-file -- the formatter would put white space into the markup.

import type { FailedFile, Totals, UnknownSeries } from "../../ledger/index-rows.ts";
import { type Content, type Html, html } from "../html.ts";
import type { CaseSummary } from "../network/case-summary.ts";
import { judgmentPath, queuePath } from "../page-names.ts";
import { barChart, caseLink, type Count, page, section, table } from "./layout.ts";

export interface Overview {
  readonly totals: Totals & { readonly cases: number; readonly queued: number };
  /** Whether a run has yet to finish, so that judgments may be missing or out of date. */
  readonly isPartial: boolean;
  readonly mostCited: readonly CaseSummary[];
  /** Citations by the `family` of their rules. */
  readonly courts: ReadonlyMap<string, number>;
  readonly series: ReadonlyMap<string, number>;
  readonly unknown: readonly UnknownSeries[];
  readonly failures: readonly FailedFile[];
  /** The rows of the first judgments, for a browser that runs no script, and how many parts the search has. */
  readonly firstJudgments: readonly Content[][];
  readonly searchParts: number;
}

export const MOST_CITED = 20;
export const LIST_ROWS = 25;
const BARS = 10;
const UNKNOWN_SERIES = 15;
const FAILURES = 1000;
const PARTIAL = "These pages are partial: a run of annotate was interrupted, or was still going. " +
  "Let it finish, then run report again.";

export function overviewPage(overview: Overview): string {
  const { isPartial, mostCited, courts, series, unknown, failures, firstJudgments, searchParts } = overview;
  return page("Citation review", "", ["finder.js", "search.js"], html`<main>
<h1>Citation review</h1>
${isPartial && html`<p class="notice" role="note">${PARTIAL}</p>`}
<div role="search"><label for="search">Find a case or a judgment, by name or citation</label>
<input id="search" type="search" autocomplete="off" spellcheck="false" data-rows="${String(LIST_ROWS)}" data-parts="${String(searchParts)}"></div>
<div id="results" class="listing"><p role="status"></p><ol></ol>${BUTTONS}</div>
${totalsList(overview)}
${section("cited", "Most cited cases", mostCitedTable(mostCited))}
${section("chart", "Citations by court and series", html`<div class="columns">
${chart("Courts: neutral citations", courts)}${chart("Law reports", series)}</div>`)}
${section("judgments", "Judgments", html`<div class="listing"><p role="status"></p>
<ol>${firstJudgments.map((row) => html`<li>${row}</li>`)}</ol>${BUTTONS}</div>`)}
${unknown.length > 0 && section("unknown", "Unknown series", unknownSeries(unknown))}
${failures.length > 0 && section("failed", "Failed files", failedFiles(failures))}
</main>`);
}

const BUTTONS = html`<p class="pager" hidden><button type="button">Previous</button> <button type="button">Next</button></p>`;

function totalsList({ totals: { judgments, cases, citations, linked, mentions, queued }, failures }: Overview): Html {
  const totals: Count[] = [
    ["Judgments", judgments], ["Cases cited", cases], ["Citations", citations], ["With an address", linked],
    ...mentions > 0 ? [["Mentions", mentions] as const] : [],
    [html`<a href="${queuePath()}">To review</a>`, queued],
    ...failures.length > 0 ? [[html`<a href="#failed">Failed files</a>`, failures.length] as const] : [],
  ];
  return html`<dl class="totals">${totals.map(([label, count]) => html`<div><dt>${label}</dt><dd>${count}</dd></div>`)}</dl>`;
}

function chart(caption: string, counts: ReadonlyMap<string, number>): Html {
  const ranked = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  const others = ranked.slice(BARS);
  return html`<div>${barChart(caption, ranked.slice(0, BARS))}${ranked.length === 0 && html`<p>None.</p>`}
${others.length > 0 && html`<details><summary>${others.length} more</summary>${table(["Series", "Citations"], others)}</details>`}</div>`;
}

function mostCitedTable(cases: readonly CaseSummary[]): Html {
  if (cases.length === 0) return html`<p>No judgment cites another case.</p>`;
  const row = (each: CaseSummary): Content[] =>
    [html`${caseLink(each, "")} <span class="facts">${each.citations.slice(each.name ? 0 : 1, 3).join("; ")}</span>`, each.citers];
  return table(["Case", "Citing judgments"], cases.map(row));
}

function unknownSeries(unknown: readonly UnknownSeries[]): Html {
  const rows = unknown.slice(0, UNKNOWN_SERIES).map(({ series, example, file, count }) =>
    [series, html`<a href="${judgmentPath(file)}">${example}</a>`, count]
  );
  return html`<p>Shaped like citations, but left unmarked. <a href="${queuePath()}">The queue</a> has each one.</p>
${table(["Series", "Example", "Count"], rows)}`;
}

function failedFiles(failures: readonly FailedFile[]): Html {
  const more = failures.length - FAILURES;
  return html`${table(["File", "Cause"], failures.slice(0, FAILURES).map(({ file, failure }) => [file, failure]))}
${more > 0 && html`<p>And ${more} more. <code>citemark annotate --json</code> lists them all.</p>`}`;
}
