// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// What all the pages share.

import type { Sentence } from "../../prose/sentence-around.ts";
import { MONTHS } from "../../prose/vocabulary.ts";
import { type Content, type Html, html } from "../html.ts";
import type { CaseSummary } from "../network/case-summary.ts";
import { casePath, queuePath } from "../page-names.ts";

/** Only our own files load: no inline script or style runs, and nothing is fetched from a network. */
const POLICY = "default-src 'none'; style-src 'self' file:; script-src 'self' file:; img-src 'self' file:; " +
  "base-uri 'none'; form-action 'none'";

const START = html`<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;

/** Pages are known for ours by this, those of earlier releases too. */
export const PAGE_START: string = START.source;

/** `root` leads from the page to the overview's folder. */
export function page(title: string, root: string, scripts: readonly string[], main: Html): string {
  return html`${START}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<link rel="stylesheet" href="${root}report.css">
${["page.js", ...scripts].map((script) => html`<script defer src="${root}${script}"></script>`)}
</head>
<body>
<header class="site"><nav aria-label="Site"><a href="${root}index.html">Overview and search</a>
<a href="${root}${queuePath()}">Editor's queue</a></nav></header>
${main}
</body>
</html>
`.source;
}

export function section(id: string, heading: Content, content: Content): Html {
  return html`<section id="${id}" aria-labelledby="${id}-heading"><h2 id="${id}-heading">${heading}</h2>
${content}</section>\n`;
}

export function caseLink({ slug, name, citations }: CaseSummary, root: string): Html {
  return html`<a href="${root}${casePath(slug)}">${name ? html`<cite>${name}</cite>` : citations[0]}</a>`;
}

export function quoted({ before, text, after }: Sentence): Html {
  return html`${before}<mark>${text}</mark>${after}`;
}

export function longDate(date: string | null): Content {
  if (date === null) return undefined;
  const [year, month, day] = date.split("-");
  if (Number.isNaN(Date.parse(date))) return year;
  return html`<time datetime="${date}">${String(Number(day))} ${MONTHS[Number(month) - 1]} ${year}</time>`;
}

/** Links to the pages before and after. It gives no total, or every page would change whenever one was added. */
export function pager(pageNumber: number, hasNext: boolean, pathOf: (pageNumber: number) => string): Content {
  return (pageNumber > 1 || hasNext) && html`<nav class="pager" aria-label="Pages">
${pageNumber > 1 && html`<a href="../${pathOf(pageNumber - 1)}" rel="prev">Previous</a>`} <span>Page ${pageNumber}</span>
${hasNext && html`<a href="../${pathOf(pageNumber + 1)}" rel="next">Next</a>`}</nav>`;
}

export function table(headings: readonly string[], rows: readonly Content[][]): Html {
  const align = (content: Content): Content => typeof content === "number" && html` class="number"`;
  const head = headings.map((heading, i) => html`<th scope="col"${align(rows[0]?.[i])}>${heading}</th>`);
  const body = rows.map((cells) => html`<tr>${cells.map((cell) => html`<td${align(cell)}>${cell}</td>`)}</tr>\n`);
  return html`<div class="wide"><table class="data"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

export type Count = readonly [label: Content, count: number];

/** A table, so that a screen reader gets the figures that the bars show. The largest count comes first. */
export function barChart(caption: string, counts: readonly Count[]): Html {
  const share = (count: number): string => (100 * count / counts[0][1]).toFixed(1);
  const bar = ([label, count]: Count): Html => html`<tr><th scope="row">${label}</th>
<td class="bar"><svg aria-hidden="true"><rect width="${share(count)}%" height="100%"/></svg></td>
<td class="number">${count}</td></tr>`;
  return html`<table class="chart"><caption>${caption}</caption>${counts.map(bar)}</table>`;
}
