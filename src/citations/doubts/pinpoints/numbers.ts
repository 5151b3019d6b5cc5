// The number is not that of a paragraph or page.

import { MONTH } from "../../../prose/vocabulary.ts";
import { DASH } from "../../layout.ts";
import { readSpeaker } from "../../pinpoints/speaker.ts";
import { followsNeutral, isPage, openingOf, type WouldBePinpoint } from "../../pinpoints/would-be.ts";
import type { Check } from "../check.ts";

/** Units are endless, so a bare number is judged by the few things that may follow a pinpoint. */
const AFTER_PINPOINT = new RegExp(
  "^(?: ?$| ?[,;.:)\\]”](?!\\d| ?(?:%|per ?cent))| ?[[(§](?!%|[\\w -]+\\) ?(?:%|[a-z]))| [–—-] |" +
    " (?:per (?:[A-Z]|the )|(?:and|to)(?! (?:an? )?(?:half|quarter|third|one|two|three))\\b|" +
    "(?:where|when|that|which|as follows|paras?|paragraphs?)\\b))",
);
const COMMON_UNIT = new RegExp(
  `^(?:[.:,]\\d|[ -]?(?:%|per ?cent|(?:years?|months?|weeks?|days?|hours?|times|million|o['’]clock|[ap]\\.?m|${MONTH})\\b))`,
);
/** A report seldom runs to more pages. */
const LONGEST_REPORT = 200;
const STREET = /^, (?:[A-Z]\w+ ){1,3}(?:Street|Road|Avenue|Square|Place|Gardens)\b/;
const VALUING = /\b(?:set(?! out)|fixed|assessed|valued|capped|awarded|calculated|priced|quantified|estimated)\b/;
const THOUSANDS = /\d,\d{3}\b/;

/** "5.1", "5/6", "276ADE", "4-004", but not "50ff". */
const NUMBER_GOES_ON = new RegExp(`^(?:\\.\\d|/|${DASH}0|(?!ff?\\b)[A-Za-z])`);
const PAGE_GOES_ON = /^(?:\.\d|\/)/;

/** Hardly a judgment has so many paragraphs. */
const MOST_PARAGRAPHS = 2000;
const LONGEST_PAGE = 5;
/** Few ranges are wider, and a wider allowance would take in more true paragraphs. */
const WIDEST_RANGE = 15;

/** Whether the digits part into the two ends of a likely range, as 2123 and 912 do and 1234 does not. */
function partsIntoRange(digits: string): boolean {
  const middle = digits.length >> 1;
  const width = Number(digits.slice(middle)) - Number(digits.slice(0, middle));
  return digits[middle] !== "0" && width > 0 && width <= WIDEST_RANGE;
}

/** Whether the number is a little past the report's first page, which is good evidence of a page. */
function isWithinReport(wouldBe: WouldBePinpoint): boolean {
  const firstPage = /\d+$/.exec(wouldBe.cited.at(-1)!.identity.canonical)?.[0];
  const pagesOn = Number(wouldBe.digits) - Number(firstPage);
  return isPage(wouldBe) && pagesOn >= 0 && pagesOn <= LONGEST_REPORT;
}

export const UNSOUND_NUMBERS: readonly Check<WouldBePinpoint>[] = [
  {
    name: "quantity-or-date",
    effect: "no-pinpoint",
    reason: "Nothing marks the number as a paragraph or page, and it reads as a quantity, a time or a date.",
    examples: [
      "[2014] EWCA Civ 41 at 10 per cent",
      "[2014] EWCA Civ 41 at 10-15%",
      "[2014] EWCA Civ 41 at 10 to 12 years",
      "[2014] EWCA Civ 41 at 10,000.",
      "[2014] EWCA Civ 41 at 10:30",
      "[2014] 1 WLR 41, 12 and 13 March 2014",
      "The multiplier was fixed in Tarn v Oake [2014] EWCA Civ 41 at 12.",
    ],
    counterexamples: ["[2014] EWCA Civ 41 at 10 per Coyle LJ", "[2014] 1 WLR 41 at 48 Coyle LJ said so"],
    applies(passage, wouldBe) {
      const { style, start, end, follows, lead } = wouldBe;
      if (style !== "bare") return false;
      if (isWithinReport(wouldBe)) return COMMON_UNIT.test(follows);
      if (THOUSANDS.test(passage.text.slice(start, end)) || STREET.test(follows)) return true;
      if (!AFTER_PINPOINT.test(follows) && readSpeaker(follows.slice(1))?.role !== "judge") return true;
      return lead.predicate.includes(" ") || VALUING.test(lead.predicate) ||
        (followsNeutral(wouldBe) && VALUING.test(openingOf(passage, wouldBe)));
    },
  },
  {
    name: "not-a-plain-number",
    effect: "no-pinpoint",
    reason: "Judgments number their paragraphs 1, 2, 3, and this number is of another kind.",
    examples: [
      "[2014] EWCA Civ 41, para 5.1",
      "[2014] EWCA Civ 41, paragraph 276ADE",
      "[2014] EWCA Civ 41, para 4-004",
      "[2014] EWCA Civ 41 at [0]",
    ],
    counterexamples: ["[2014] EWCA Civ 41, para 50ff", "[2014] EWCA Civ 41, para 5(b)", "[2014] 1 WLR 41 at 48C-E"],
    applies: (passage, wouldBe) =>
      Number(wouldBe.digits) === 0 ||
      (isPage(wouldBe) ? PAGE_GOES_ON : NUMBER_GOES_ON).test(passage.after(wouldBe.digitsEnd, 4)),
  },
  {
    name: "bare-number",
    effect: "no-pinpoint",
    reason: "A neutral citation has no pages, and nothing shows that this number is a paragraph.",
    examples: ["[2014] EWCA Civ 41, 50.", "[2014] EWCA Civ 41 at 1250."],
    counterexamples: ["[2014] EWCA Civ 41 at 50.", "[2014] 1 WLR 41, 50."],
    applies: (_, wouldBe) =>
      wouldBe.style === "bare" && followsNeutral(wouldBe) && (!wouldBe.preposition || wouldBe.digits.length > 3),
  },
  {
    name: "range-without-dash",
    effect: "no-pinpoint",
    reason: "The number looks like the two ends of a range that has lost its dash.",
    examples: [
      "[2014] EWCA Civ 41, paras 8789",
      "[2014] EWCA Civ 41, paras 101105",
      "[2014] EWCA Civ 41, paras 912",
      "[2014] EWCA Civ 41, paras 1214 and 20",
      "[2014] EWCA Civ 41, paras 87 89",
      "[2014] EWCA Civ 41 at [2123]",
      "[2014] EWCA Civ 41 at [1214]",
    ],
    counterexamples: [
      "[2014] EWHC 41 (Ch), para 1234",
      "[2014] EWHC 41 (Ch) at [1214]-[1216]",
      "[2014] EWHC 41 (Ch), paras 1046 to 1054",
      "[2014] EWHC 41 (Ch), para 912",
    ],
    applies(passage, wouldBe) {
      const { digits, digitsEnd, isPlural, next = 0, runsOn } = wouldBe;
      if (isPage(wouldBe)) return digits.length > LONGEST_PAGE;
      if (Number(digits) >= MOST_PARAGRAPHS || /^ \d/.test(passage.after(digitsEnd, 2))) return true;
      if (digits.length < 3 || next > Number(digits)) return false;
      const lacksSecond = isPlural && !runsOn;
      return digits.length === 3 ? lacksSecond && partsIntoRange(digits) : lacksSecond || partsIntoRange(digits);
    },
  },
];
