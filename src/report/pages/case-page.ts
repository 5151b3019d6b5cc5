// deno-fmt-ignore-file -- the formatter would put white space into the markup.

import { hasParagraphs } from "../../cases/addresses.ts";
import { ofKind } from "../../document/marks.ts";
import type { JudgmentRow } from "../../ledger/index-rows.ts";
import type { Sentence } from "../../prose/sentence-around.ts";
import { courtOf } from "../../series/identify.ts";
import { type Content, counted, type Html, html, isWebAddress, joined } from "../html.ts";
import { type CaseSummary, placeKey, titleOf, type Use, yearOf } from "../network/case-summary.ts";
import { casePath, judgmentPath, markId, paragraphId } from "../page-names.ts";
import { barChart, type Count, longDate, page, pager, quoted, section } from "./layout.ts";
import { placesOf } from "./places.ts";
import { yearPlot } from "./year-plot.ts";

export interface Citer {
  readonly judgment: JudgmentRow;
  readonly uses: readonly Use[];
}

export interface CaseFacts {
  readonly cited: CaseSummary;
  /** Its own files in the archive. */
  readonly held: readonly JudgmentRow[];
  readonly namesakes: readonly CaseSummary[];
}

/** Undefined if the judgment's text could not be read. */
export type SentenceAt = (file: string, textStart: number) => Sentence | undefined;

const CITERS_A_PAGE = 100;
const MOST_PARAGRAPHS = 8;

/** A case's page, and as many more as its citers need. */
export function* casePages(
  facts: CaseFacts,
  citers: readonly Citer[],
  sentenceAt: SentenceAt,
): Generator<[path: string, content: string]> {
  const { cited } = facts;
  const dateOf = ({ judgment }: Citer): string => judgment.date ?? String(yearOf(judgment) ?? "");
  const newestFirst = citers.toSorted((a, b) => dateOf(a) > dateOf(b) ? -1 : dateOf(a) < dateOf(b) ? 1 : 0);
  const title = cited.name ?? cited.citations[0];
  const pathOf = (pageNumber: number): string => casePath(cited.slug, pageNumber);
  for (let first = 0, pageNumber = 1; first < citers.length; first += CITERS_A_PAGE, pageNumber++) {
    const shown = newestFirst.slice(first, first + CITERS_A_PAGE).map((citer) => citerItem(citer, sentenceAt));
    yield [pathOf(pageNumber), page(title, "../", [], html`<main class="narrow">
<h1>${title}</h1>
${particulars(facts)}
${pageNumber === 1 && html`<div class="columns">${byYear(citers)}${paragraphs(cited, citers)}</div>`}
${section("cited-by", ["Cited by ", counted(citers.length, "judgment")], html`<ol class="citers">${shown}</ol>`)}
${pager(pageNumber, first + CITERS_A_PAGE < citers.length, pathOf)}
</main>`)];
  }
}

function particulars({ cited: { citations, otherNames, address }, held, namesakes }: CaseFacts): Html {
  const link = address && isWebAddress(address) ? html`<a href="${address}">${address}</a>` : address;
  const files = held.map((judgment) => html`<a href="../${judgmentPath(judgment.file)}">${held.length > 1 ? judgment.file : "Read the judgment"}</a>`);
  const rows: [string, Content][] = [
    [citations.length > 1 ? "Citations" : "Citation", citations.join("; ")],
    ["Also cited as", otherNames.join("; ")],
    ["Court", courtOf(citations[0], held[0]?.court)],
    ["Date", longDate(held[0]?.date ?? null)],
    ["Address", link ?? "None is known."],
    ["In this archive", held.length > 0 ? joined(files, ", ") : "No"],
    ["Same name", namesakes.length > 0 && joined(namesakes.map((each) => html`<a href="../${casePath(each.slug)}">${each.citations[0]}</a>`), "; ")],
  ];
  return html`<dl class="particulars">${rows.filter(([_, value]) => value).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function byYear(citers: readonly Citer[]): Content {
  const years = citers.flatMap(({ judgment }) => yearOf(judgment) ?? []);
  return years.length > 0 && section("by-year", "Citing judgments by year", yearPlot(years));
}

function paragraphs({ address, files }: CaseSummary, citers: readonly Citer[]): Html {
  const numbers = citers.flatMap(({ uses }) => [...new Set(uses.flatMap(({ pinpoint }) => pinpoint?.kind === "paragraph" ? pinpoint.number : []))]);
  const base = files.length > 0 ? `../${judgmentPath(files[0])}` : address && hasParagraphs(address) && address;
  const counts = [...Map.groupBy(numbers, (number) => number)].sort(([a, m], [b, n]) => n.length - m.length || a - b)
    .slice(0, MOST_PARAGRAPHS).map(([number, { length }]): Count => {
      const label = `Paragraph ${number}`;
      return [base ? html`<a href="${base}#${paragraphId(String(number))}">${label}</a>` : label, length];
    });
  const chart = counts.length > 0 ? barChart("Judgments that point to each", counts) : html`<p>No judgment points to a paragraph.</p>`;
  return section("paragraphs", "Most cited paragraphs", chart);
}

function citerItem({ judgment, uses }: Citer, sentenceAt: SentenceAt): Html {
  const { file, name, citation, canonical, court, date } = judgment;
  const path = `../${judgmentPath(file)}`;
  const link = ({ start }: Use, text: string): Html => html`<a href="${path}#${markId(start)}">${text}</a>`;
  const runs = [...Map.groupBy(ofKind(uses, "citation"), placeKey).values()];
  const sentences = runs.map(([use]) => {
    const sentence = sentenceAt(file, use.start);
    return html`<li>${link(use, use.paragraph ? `Paragraph ${use.paragraph}` : "In unnumbered text")}
${sentence && html`<blockquote>${quoted(sentence)}</blockquote>`}</li>`;
  });
  const mentions = uses.filter(({ kind }) => kind === "mention");
  return html`<li><h3><a href="${path}">${titleOf(judgment)}</a></h3>
<p class="facts">${joined([name && citation, courtOf(canonical, court), longDate(date)], " · ")}</p>
<ul>${sentences}</ul>
${mentions.length > 0 && html`<p class="places">Mentioned ${counted(mentions.length, "more time")}, ${placesOf(mentions, path)}</p>`}</li>\n`;
}
