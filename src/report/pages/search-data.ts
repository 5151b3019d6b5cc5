// What the overview searches. A page that is opened from disk may load a script, but not fetch JSON.

import type { JudgmentRow } from "../../ledger/index-rows.ts";
import { courtOf } from "../../series/identify.ts";
import { type CaseSummary, titleOf } from "../network/case-summary.ts";
import { casePath, judgmentPath } from "../page-names.ts";

/** Its kind, its page, what is shown of it, and what else it may be found by. `assets/search.js` reads these. */
export type SearchEntry = [
  kind: "case" | "judgment",
  path: string,
  title: string,
  facts: string,
  note: string,
  hidden: string,
];

/** The overview loads the parts one after another, and searches what it has. */
export const ENTRIES_A_PART = 5000;

export function caseEntry({ slug, name, otherNames, citations, spellings, citers }: CaseSummary): SearchEntry {
  const note = `cited by ${citers.toLocaleString("en-GB")}`;
  const hidden = [...otherNames, ...spellings].join("; ");
  return ["case", casePath(slug), name ?? citations[0], citations.slice(name ? 0 : 1).join("; "), note, hidden];
}

export function judgmentEntry(judgment: JudgmentRow): SearchEntry {
  const { file, name, citation, canonical, court, date } = judgment;
  const note = [courtOf(canonical, court), date].filter(Boolean).join(" · ");
  return [
    "judgment",
    judgmentPath(file),
    titleOf(judgment),
    name && citation || "",
    note,
    `${canonical ?? ""}; ${file}`,
  ];
}

export const SEARCH_START = "addEntries(JSON.parse(";

export function searchScript(entries: readonly SearchEntry[]): string {
  // Browsers read JSON far faster than the same thing written as code.
  return `${SEARCH_START}${JSON.stringify(JSON.stringify(entries)).replaceAll("<", "\\u003c")}));\n`;
}
