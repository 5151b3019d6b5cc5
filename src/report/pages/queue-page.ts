// deno-fmt-ignore-file -- the formatter would put white space into the markup.

import { CASE_COLUMNS } from "../../cases/list/compile-cases.ts";
import { UNLISTED } from "../../document/link.ts";
import type { JudgmentRow } from "../../ledger/index-rows.ts";
import { COLUMNS } from "../../rules/manifest.ts";
import { type Content, type Html, html, joined } from "../html.ts";
import { type CaseSummary, titleOf } from "../network/case-summary.ts";
import { casePath, judgmentPath, markId, queuePath } from "../page-names.ts";
import type { Sentence } from "../../prose/sentence-around.ts";
import { page, pager, quoted, table } from "./layout.ts";
import { reasonFor } from "./marks.ts";
import type { Queued, Remedies } from "./remedies.ts";

export const ITEMS_A_PAGE = 50;

/** Worst first: a judge's proven slip, then a live link that may be wrong, then what is only not linked. */
export const TIERS = [
  "Mistyped numbers",
  "Links that are probably wrong",
  "Citations that cannot be",
  "Links to check",
  "Citations left unmarked",
  "Unknown series",
  "Not in the case list",
] as const;

/** An index in `TIERS`. */
export function tierOf(mark: Queued): number {
  if (mark.kind === "unknown") return mark.reason === "no-rule" || mark.reason === "" ? 5 : 4;
  if (mark.doubt === UNLISTED) return 6;
  if (mark.doubt === "near-listed-case") return 1;
  if (mark.doubt === "name-differs" || mark.link.state !== "withheld") return 3;
  return /^(?:year|number)-/.test(mark.link.reason) ? 2 : 0;
}

export interface QueueItem extends Remedies {
  readonly judgment: JudgmentRow;
  readonly mark: Queued;
  readonly sentence: Sentence | undefined;
  /** The likely case: its page, if anyone cites it, and its name. */
  readonly likelyCase: Partial<Pick<CaseSummary, "slug" | "name">>;
}

/** `counts` are of the whole queue, by tier. They are shown on the first page. */
export function queuePage(items: readonly QueueItem[], pageNumber: number, counts: readonly number[]): string {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const sections = [...Map.groupBy(items, ({ mark }) => tierOf(mark))].map(([tier, own]) =>
    html`<h2 id="tier-${tier}">${TIERS[tier]}</h2><ol class="queue">${own.map(itemOf)}</ol>\n`
  );
  return page(`Editor's queue${pageNumber > 1 ? `, page ${pageNumber}` : ""}`, "../", [], html`<main class="narrow">
<h1>Editor's queue</h1>
${total === 0 ? html`<p>No citation is in doubt, and none is unknown.</p>` : pageNumber === 1 && introduction(counts)}
${sections}
${pager(pageNumber, pageNumber * ITEMS_A_PAGE < total, queuePath)}
</main>`);
}

function introduction(counts: readonly number[]): Html {
  const rows = counts.flatMap((count, tier) => {
    const before = counts.slice(0, tier).reduce((sum, each) => sum + each, 0);
    const path = queuePath(1 + Math.floor(before / ITEMS_A_PAGE));
    return count > 0 ? [[html`<a href="../${path}#tier-${tier}">${TIERS[tier]}</a>`, count]] : [];
  });
  return html`${table(["Worst first", "Count"], rows)}
<details><summary>Where the rows go</summary>
<p>Give a case list to <code>annotate --cases</code>. Its first line is:</p><pre>${CASE_COLUMNS.join(",")}</pre>
<p>Give a manifest to <code>annotate --rules builtin --rules</code>. Its first line is:</p><pre>${COLUMNS.join(",")}</pre></details>`;
}

function itemOf({ judgment, mark, sentence, likely, likelyCase: { slug, name }, remedies }: QueueItem): Html {
  const written = mark.kind === "unknown" ? mark.text : [mark.name && html`<cite>${mark.name.text}</cite> `, mark.canonical];
  const place = [titleOf(judgment), mark.paragraph && `, paragraph ${mark.paragraph}`];
  const status = mark.kind === "unknown" ? "Not marked" : mark.link.state === "linked" ? "Still linked" : "Not linked";
  const likelyText: Content = [name && html`<cite>${name}</cite> `, likely];
  return html`<li><h3>${written}</h3>
<p class="facts">${joined([html`<a href="../${judgmentPath(judgment.file)}#${markId(mark.start)}">${place}</a>`, status], " · ")}</p>
${sentence && html`<blockquote>${quoted(sentence)}</blockquote>`}
<p>${reasonFor(mark.kind === "unknown" ? mark.reason : mark.doubt!)}</p>
${likely && html`<p><b>Likely:</b> ${slug ? html`<a href="../${casePath(slug)}">${likelyText}</a>` : likelyText}</p>`}
${remedies.map(({ advice, row }) => html`<p class="facts">${advice}</p>${row && html`<pre>${row}</pre>`}`)}</li>\n`;
}
