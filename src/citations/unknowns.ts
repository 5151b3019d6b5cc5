// Text that is shaped like a citation: a year, perhaps a volume, an abbreviation and a number.

import type { TextRange } from "../document/ranges.ts";
import { MONTH } from "../prose/vocabulary.ts";
import { BREAK_UNIT } from "../units.ts";
import { endsDateOrTitle } from "./cues.ts";
import type { Passage } from "./passage.ts";

const YEAR = "(?:1[5-9]|20)\\d\\d";
/** A year with a digit lost or doubled, or parted by indentation. It counts only before capitals. */
const MISTYPED_YEAR = "\\[(?:(?:19|20)(?:\\d|\\d{3})|[12](?=[\\d ]{4}\\])\\d* \\d+)\\] ?(?:\\d )?(?=[A-Z]{2})";
/** Before 1800 a year in round brackets is a case's, even with no volume. */
const OLD_YEAR = "\\(1[5-7]\\d\\d\\) ";
const VOLUME = "(?:\\d{1,3} ?\\d?|l|I(?= [A-Z]\\.?[A-Za-z])) ?";
const WORD = "(?:[A-Z][A-Za-z'’]{0,13}\\b\\.?|\\([A-Z\\d][A-Za-z. ]{0,9}\\)|&)";
const SERIES = `(?=[A-Z])(?:[A-Z][A-Za-z'’]{0,13}(?=\\d)|${WORD} ?){1,6}?`;
const NUMBER =
  "(?:[A-Z]{0,2}[-_]?\\d+|l-?\\d+|(?<=[A-Z]{2}[^\\d]{1,6})[[(]\\d+[\\])])(?:[_/]\\d+)*(?!\\d)(?: ?\\([A-Z][A-Za-z\\d]{0,9}\\))?";
const SHAPE = new RegExp(
  `(?:\\[ ?${YEAR} ?[\\])] ?(?:${VOLUME})?|\\( ?${YEAR} ?[\\])] ?(?:${VOLUME}|(?=[A-Z]\\.?[A-Z]))|${OLD_YEAR}|${MISTYPED_YEAR}|` +
    `(?<![\\w/.,:-])${YEAR} (?:\\d )?(?=[A-Z]{3,8} \\d))(${SERIES})${NUMBER}`,
  "g",
);

/** Words that stand between a year and a number in ordinary prose. */
const NO_SERIES = new RegExp(
  `^(?:${MONTH}|Act|Art(?:icles?)?|Chapters?|Sections?|Schedules?|Parts?|Paras?|Paragraphs?|Pages?|Rules?|Vol(?:ume)?|No|` +
    "In|On|At|The|Table|Figure|SI|CPR|FPR|OJ(?: ?[LC])?|USD|GBP|EUR|CHF|AED|RUB|VAT|ISO|AND|FOR)(?:$| )",
);

/**
 * A quick test that every shape passes, at the digits that end its year: the next letter is a capital, and comes after
 * a closing bracket or starts three. Within a block, no other mark comes between, and a whole year that is closed was
 * also opened. The text's spaces need not be folded.
 */
export function mayBeYearOfShape(units: Uint16Array, start: number, end: number): boolean {
  const isWhole = end - start === 4;
  if (end === units.length || (!isWhole && units[end] !== 0x5d)) return false;
  let isClosed = false;
  let isBroken = false;
  for (let i = end, digits = 0; i < units.length && digits <= 4; i++) {
    const unit = units[i];
    if (isCapitalAt(units, i)) {
      if (!isClosed) return isCapitalAt(units, i + 1) && isCapitalAt(units, i + 2);
      return isWhole ? isBroken || mayBeOpened(units, start) : isCapitalAt(units, i + 1);
    }
    // An "l" may be a volume, typed for "1".
    if (unit === 0x6c) continue;
    if (unit >= 0x61 && unit <= 0x7a) return false;
    if (unit >= 0x30 && unit <= 0x39) digits++;
    else if (unit === 0x5d || unit === 0x29) isClosed = true;
    else if (unit === BREAK_UNIT) isBroken = true;
    else if (!isBroken && !mayBeSpace(unit)) return false;
  }
  return false;
}

/** Whether an opening bracket, or the start of a block, is the last thing before an offset. */
function mayBeOpened(units: Uint16Array, offset: number): boolean {
  while (offset > 0 && units[offset - 1] !== BREAK_UNIT && mayBeSpace(units[offset - 1])) offset--;
  return offset === 0 || units[offset - 1] === BREAK_UNIT || units[offset - 1] === 0x5b || units[offset - 1] === 0x28;
}

function mayBeSpace(unit: number): boolean {
  return unit <= 0x20 || unit >= 0x80;
}

function isCapitalAt(units: Uint16Array, index: number): boolean {
  return index < units.length && units[index] >= 0x41 && units[index] <= 0x5a;
}

export interface Shape extends TextRange {
  readonly series: string;
}

/** The shapes in a passage that overlap none of the citations, which are in the order of the text. */
export function unknownShapes(passage: Passage, citations: readonly TextRange[]): Shape[] {
  const shapes: Shape[] = [];
  let next = 0;
  // `matchAll` would copy the expression for each passage.
  for (let match; (match = SHAPE.exec(passage.text));) {
    const { 0: written, 1: words, index: start } = match;
    const end = start + written.length;
    while (next < citations.length && citations[next].end <= start) next++;
    if (next < citations.length && citations[next].start < end) continue;
    const series = words.replace(/(?<=\b[A-Z])\. ?(?=[A-Z]\b)/g, "").replace(/\. ?/g, " ").trim();
    if (NO_SERIES.test(series) || (/^\d/.test(written) && endsDateOrTitle(passage, start))) continue;
    shapes.push({ start, end, series });
  }
  return shapes;
}
