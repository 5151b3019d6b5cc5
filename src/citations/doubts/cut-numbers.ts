// A match whose number may not be the whole of the judge's. A link by half a number leads to a stranger's judgment.

import { MONTH } from "../../prose/vocabulary.ts";
import { hasYear } from "../../rules/citation-types.ts";
import { isDigitAt } from "../../rules/index/skeleton.ts";
import { startsWithOrdinalEnding } from "../../rules/rule.ts";
import { isInRanges } from "../../series/ranges.ts";
import { type Candidate, factsOf } from "../candidate.ts";
import type { Passage } from "../passage.ts";
import type { Check } from "./check.ts";

/** The digits that a match ends with, and the text after them. */
export interface Ending extends Candidate {
  readonly digits: string;
  readonly after: string;
}

/** No number runs on past punctuation or a space unless a digit or a capital comes next. Most matches end so. */
const PLAIN_END = /[,;.:)]?(?:$| (?![\dA-Z]))/y;

/** Undefined if the match plainly ends where its number does. */
export function endingOf(passage: Passage, candidate: Candidate): Ending | undefined {
  PLAIN_END.lastIndex = candidate.end;
  if (PLAIN_END.test(passage.text)) return undefined;
  let start = candidate.end;
  while (isDigitAt(passage.text, start - 1)) start--;
  const digits = passage.text.slice(start, candidate.end);
  if (!digits) return undefined;
  const { end, rule, identity, distance } = candidate;
  return { start: candidate.start, end, rule, identity, distance, digits, after: passage.after(end, 20) };
}

/** Indentation between two spans, or a space that has no width. */
const LAYOUT = /\n[ \t]|^[\xad\u200b-\u200f\u2060\ufeff]+$/;

function isPartedByLayout(passage: Passage, space: number): boolean {
  const { text } = passage;
  return text[space] === " " && isDigitAt(text, space - 1) && isDigitAt(text, space + 1) &&
    LAYOUT.test(passage.originalText(space, space + 1));
}

const ENDS_IN_NUMBER_OR_SIGN = /(?:\d[-.,:–]?|[/_£$€\ufffc])$/;

export const CUT_START: Check<Candidate> = {
  name: "starts-within-number",
  effect: "unmarked",
  reason: "Its first number is the end of a longer number or of a sum of money.",
  examples: ["She paid £12 TC 4 times.", "See items 3-5 TC 12."],
  applies: (passage, { start, rule }) =>
    isDigitAt(passage.text, start) && !rule.type.isEuCase &&
    (ENDS_IN_NUMBER_OR_SIGN.test(passage.before(start, 2)) ||
      (!hasYear(rule.type) && isPartedByLayout(passage, start - 1))),
};

/** A digit of any script, a blank to be filled in, or an entity that was not expanded. */
const MORE_OF_NUMBER = /^(?:\p{Nd}|_\d|[Xx]+\b|\?\?|\ufffc)/u;
const THOUSANDS = /^[,.'’]\d{3,5}\b/;
/** Letters within the digits, as in 1O5, or those that look like 0 and 1 at the end. */
const LETTERS_AS_DIGITS = /^(?:[A-Za-z]{1,2}\d|[OoIl]+(?![a-z]))/;
/** These look like 5, 8, 2 and 6. After a report's page, a letter is a place in its margin. */
const CAPITALS_AS_DIGITS = /^[SBZG][SBZGOIl]*\b/;
const DAY_OF_MONTH = new RegExp(`^ ${MONTH}(?: \\d{4}\\b|[,.;)]|$)`);
/** More digits, unless they are a date's day or the volume of another citation. */
const SPACED_DIGITS = new RegExp(`^ (\\d{1,5})\\b(?! ${MONTH}\\b| [A-Z][A-Za-z.'’&() ]{1,12} \\d|[./]\\d)`);
const ORDINARY_NUMBERS = "1-9999";

export const CUT_ENDINGS: readonly Check<Ending>[] = [
  {
    name: "number-cut-short",
    effect: "unmarked",
    reason: "Its number runs on beyond the match.",
    examples: ["[2019] EWCA Civ 1,234", "[2019] EWCA Civ 12XX", "[2019] UKSC 4١"],
    counterexamples: ["[1986] 1 WLR 924,930"],
    applies: (_, { digits, after }) => MORE_OF_NUMBER.test(after) || (digits.length === 1 && THOUSANDS.test(after)),
  },
  {
    name: "letter-for-digit",
    effect: "unmarked",
    reason: "Its number goes on in letters that were typed for digits.",
    examples: [
      "[2019] EWCA Civ 1O5",
      "[2015] EWCA Civ 1OO",
      "[2019] EWCA Civ 12l.",
      "[2015] EWCA Civ 7S, at [4]",
      "[2015] EWCA Civ 4SO",
    ],
    counterexamples: ["[1992] 1 AC 123B", "[2019] UKSC 4In that case"],
    applies: (_, { after, rule }) =>
      LETTERS_AS_DIGITS.test(after) || (rule.isNeutral && CAPITALS_AS_DIGITS.test(after)),
  },
  {
    name: "number-is-date",
    effect: "unmarked",
    reason: "Its number is an ordinal, or the day of a month.",
    examples: ["[2019] EAT 12 March 2019", "The [2019] UKSC 1st edition."],
    counterexamples: ["[2019] EWCA Civ 120 May LJ"],
    applies: (_, { digits, after }) =>
      startsWithOrdinalEnding(after) || (digits.length < 3 && DAY_OF_MONTH.test(after)),
  },
  {
    name: "number-parted-by-layout",
    effect: "unmarked",
    reason: "Its number goes on after indentation or an invisible space.",
    examples: ["[1988] AC 22\n\t8, which", "[2012] EWCA Civ 13\n\t\t\n\t  31", "[2019] UKSC 4\u200b1"],
    applies: (passage, { end }) => isPartedByLayout(passage, end),
  },
  {
    name: "number-parted-by-space",
    effect: "unmarked",
    reason: "More digits follow after a space, and together they could be its number.",
    examples: ["[2012] EWCA Civ 13 31, where", "[2019] EWCA Civ 1 234.", "[2014] EWHC 12 34 (Ch)", "[1988] AC 22 8."],
    counterexamples: [
      "[2019] UKSC 4 12 March 2019",
      "[2002] EWCA Civ 173 1 WLR 475",
      "[2019] UKSC 41 50",
      "[1990] 1 WLR 12 15",
    ],
    applies(_, ending) {
      const { digits, after, rule } = ending;
      const [, more] = SPACED_DIGITS.exec(after) ?? [];
      if (more === undefined || rule.type.padded) return false;
      if (digits.length === 1 && more.length >= 3) return true;
      if (rule.isNeutral) return isInRanges(Number(digits + more), factsOf(ending)?.series.numbers ?? ORDINARY_NUMBERS);
      // A later page is a pinpoint that lacks its comma.
      return digits.length <= 2 && Number(more) < Number(digits);
    },
  },
  {
    name: "part-of-file-number",
    effect: "unmarked",
    reason: "Its number is the first part of a file number.",
    examples: ["[2019] UKSC 2019/0175", "[2016] UKIPTrib 15-110-CH", "[2009] EHRR 26766/05", "Case C-12/14/2"],
    counterexamples: ["[1986] 1 WLR 187-9", "[1986] 1 WLR 187/8"],
    applies(_, { after, rule, identity }) {
      if (rule.type.isEuCase) return SLASH_AND_MORE.test(after);
      if (rule.isNeutral || identity.ruleAddress !== undefined) return FURTHER_PART.test(after);
      return (hasYear(rule.type) ? SLASH_AND_YEAR : SLASH_AND_MORE).test(after);
    },
  },
];

const SLASH_AND_MORE = /^\/\d/;
const FURTHER_PART = /^(?:[-–/]\d| \d\d \d)/;
/** A report's pages may run on, as in "187/8", but two digits after a slash are the year of a case number. */
const SLASH_AND_YEAR = /^\/\d\d\b/;
