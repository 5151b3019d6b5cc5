// Text that is shaped like a citation: a year, perhaps a volume, an abbreviation and a number.

import type { TextRange } from "./citation.ts";
import { endsDateOrTitle, MONTH } from "./cues.ts";
import type { Passage } from "./passage.ts";

const YEAR = "(?:1[5-9]|20)\\d\\d";
/** A year with a digit lost or doubled, or parted by indentation. It counts only before capitals. */
const MISTYPED_YEAR = "\\[(?:(?:19|20)(?:\\d|\\d{3})|[12](?=[\\d ]{4}\\])\\d* \\d+)\\] ?(?:\\d )?(?=[A-Z]{2})";
const WORD = "(?:[A-Z][A-Za-z'’]{0,13}\\b\\.?|\\([A-Z\\d][A-Za-z. ]{0,9}\\)|&)";
const SERIES = `(?=[A-Z])(?:[A-Z][A-Za-z'’]{0,13}(?=\\d)|${WORD} ?){1,6}?`;
const NUMBER = "[A-Z]{0,2}-?\\d+(?:[_/]\\d+)*(?!\\d)(?: ?\\([A-Z][A-Za-z\\d]{0,9}\\))?";
const SHAPE = new RegExp(
  `(?:\\[ ?${YEAR} ?[\\])] ?(?:\\d{1,4} ?)?|\\( ?${YEAR} ?[\\])] ?(?:\\d{1,4} ?|(?=[A-Z]\\.?[A-Z]))|${MISTYPED_YEAR}|` +
    `(?<![\\w/.,:-])${YEAR} (?:\\d )?(?=[A-Z]{3,8} \\d))(${SERIES})${NUMBER}`,
  "g",
);

/** Words that stand between a year and a number in ordinary prose. */
const NO_SERIES = new RegExp(
  `^(?:${MONTH}|Act|Art(?:icles?)?|Chapters?|Sections?|Schedules?|Parts?|Paras?|Paragraphs?|Pages?|Rules?|Vol(?:ume)?|No|` +
    "In|On|At|The|Table|Figure|SI|CPR|FPR|OJ(?: ?[LC])?|USD|GBP|EUR|CHF|AED|RUB|VAT|ISO|AND|FOR)(?:$| )",
);

/** A quick test that every shape passes, at the end of its year. The text's spaces need not be folded. */
const AFTER_YEAR = /\W*[\])][^A-Za-z]{0,40}[A-Z]|\s+(?:\d\s+)?[A-Z]{3,8}\s+\d/y;
const AFTER_MISTYPED_YEAR = /\]\W*(?:\d\W+)?[A-Z]{2}/y;

export function mayBeYearOfShape(text: string, start: number, end: number): boolean {
  const after = end - start === 4 ? AFTER_YEAR : text[end] === "]" ? AFTER_MISTYPED_YEAR : undefined;
  if (after) after.lastIndex = end;
  return after?.test(text) ?? false;
}

export interface Shape extends TextRange {
  readonly series: string;
}

/** The shapes in a passage that overlap none of the citations, which are in the order of the text. */
export function unknownShapes(passage: Passage, citations: readonly TextRange[]): Shape[] {
  const shapes: Shape[] = [];
  let next = 0;
  for (const { 0: written, 1: words, index: start } of passage.text.matchAll(SHAPE)) {
    const end = start + written.length;
    while (next < citations.length && citations[next].end <= start) next++;
    if (next < citations.length && citations[next].start < end) continue;
    const series = words.replace(/(?<=\b[A-Z])\. ?(?=[A-Z]\b)/g, "").replace(/\. ?/g, " ").trim();
    if (NO_SERIES.test(series) || (/^\d/.test(written) && endsDateOrTitle(passage, start))) continue;
    shapes.push({ start, end, series });
  }
  return shapes;
}
