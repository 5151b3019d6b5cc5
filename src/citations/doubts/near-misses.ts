// Text that has a form's letters and numbers, but may be something else. The less of a citation's shape is left, the
// more its surroundings must vouch for it.

import type { TextRange } from "../../document/ranges.ts";
import { hasYear } from "../../rules/citation-types.ts";
import { isLetterOrDigitAt } from "../../rules/index/skeleton.ts";
import type { Rule } from "../../rules/rule.ts";
import { endsCitation, endsDateOrTitle, expectsCitation, isIn, SETTINGS } from "../cues.ts";
import { DASH, gapAfterYear, type Layout, type LayoutMatch } from "../layout.ts";
import type { Check } from "./check.ts";

/** Its range takes in the brackets at either end, which `match` does not. */
export interface NearMiss extends TextRange {
  readonly layout: Layout;
  readonly match: LayoutMatch;
  /** The first rule of its form. */
  readonly rule: Rule;
}

/** Series and divisions that are also words, or short for words, in the case given here. */
const ORDINARY_WORDS = new Set(
  ("add am an as at camp cat ch costs cox dow east eat ed ex fam hare id in ip is it keen law lev mod no nor or " +
    "pat pc pp price re rep sc show sim so term us vent mercantile family commercial patent patents").split(" "),
);

export function isOrdinaryWord(letters: string): boolean {
  return letters.length === 1 || ORDINARY_WORDS.has(letters.toLowerCase());
}

function keepsCase({ match: { letters }, layout }: NearMiss): boolean {
  return letters === layout.letters || letters === letters.toUpperCase();
}

/** Whether its letters could hardly be anything but the series. */
function isDistinct(miss: NearMiss): boolean {
  const { letters } = miss.match;
  return !isOrdinaryWord(letters) && (letters.length > 4 || (letters.length > 2 && keepsCase(miss)));
}

function startsWithLetters({ layout }: NearMiss): boolean {
  return layout.steps[0].kind === "letter";
}

export const WITHIN_WORD: Check<NearMiss> = {
  name: "starts-within-word",
  effect: "unmarked",
  reason: "Its first letters are the end of a longer word.",
  examples: ["See the SHOWCASE 26/62."],
  applies: (passage, miss) => startsWithLetters(miss) && isLetterOrDigitAt(passage.text, miss.start - 1),
};

export const LOOSE_FORMS: readonly Check<NearMiss>[] = [
  {
    name: "ordinary-word",
    effect: "unmarked",
    reason: "In these small letters, the series is an ordinary word or abbreviation.",
    examples: ["Orme, Harbours [2019] p 12.", "The (2019) cat 5 cable.", "See lr 3 hl 330."],
    counterexamples: ["[2019] ewca civ 615"],
    applies(_, miss) {
      const { letters } = miss.match;
      // A form that is itself in small letters, as "no 123/04" is, may start a sentence.
      if (keepsCase(miss) || miss.layout.letters === letters.toLowerCase()) return false;
      return isOrdinaryWord(letters) || (startsWithLetters(miss) && letters.length <= 4);
    },
  },
  {
    name: "number-of-next-phrase",
    effect: "unmarked",
    reason: "Punctuation parts the number from the court, and it goes on as the start of a phrase.",
    examples: ["It is in the volume for [2019] UKSC. 12 witnesses were called."],
    counterexamples: ["[2019] UKSC. 12 at [4]"],
    applies(passage, { rule, layout, match: { gaps, end, letters } }) {
      if (!rule.row.uri_template || layout.suffixStep < layout.steps.length) return false;
      const gap = gaps.at(-1)!;
      const endsSentence = gap.includes(". ") && !gaps.at(-2)!.includes(".") && /[A-Z]$/.test(letters);
      const closesAside = /[)\]]/.test(gap) && !/[([]/.test(gaps.join(""));
      return (gap.includes(",") || endsSentence || closesAside) && !endsCitation(passage, end);
    },
  },
  {
    name: "year-ends-an-aside",
    effect: "unmarked",
    reason: "A second bracket and a stop close the phrase after its year, so that is a page or a paragraph.",
    examples: [
      "He denied it (see his statement [1295]). TC16 did not.",
      "It was agreed (at [2004]), AC 12 being absent.",
    ],
    counterexamples: ["Poole v Garth [2020]) AC 780", "Poole v Garth [2019]). UKSC 5"],
    applies: (_, miss) =>
      miss.layout.steps[0].kind === "year" && /\]\)[.,]/.test(gapAfterYear(miss.layout, miss.match)) &&
      !isDistinct(miss),
  },
  {
    name: "no-year-and-no-name",
    effect: "unmarked",
    reason: "It is a misprint without a year, and no case's name or other citation stands before it.",
    examples: ["They met at 9 Beav. 117 that day."],
    counterexamples: ["Re Fyne (9 Beav. 117)"],
    applies(passage, miss) {
      if (startsWithLetters(miss) || hasYear(miss.rule.type)) return false;
      const isLong = isDistinct(miss) && miss.match.letters.length > 4;
      return !keepsCase(miss) || !(isLong || expectsCitation(passage, miss.start));
    },
  },
  {
    name: "no-brackets-and-no-name",
    effect: "unmarked",
    reason: "Its year lacks its brackets, and no case's name or other citation stands before it.",
    examples: ["In 2019 AC 12 was served.", "In March 2019 UKSC 5 was listed."],
    counterexamples: ["Poole v Garth 2020 AC 780", "See 2019 UKSC 4."],
    applies(passage, miss) {
      const { layout, match, start } = miss;
      if (startsWithLetters(miss) || !hasYear(miss.rule.type)) return false;
      const brackets = passage.text.slice(start, match.start) + gapAfterYear(layout, match);
      const hasVolume = layout.steps[1].kind === "number";
      if (/[[\]]/.test(brackets) || (/\(.*\)/.test(brackets) && (hasVolume || isDistinct(miss)))) return false;
      const standsAlone = isDistinct(miss) && match.gaps.every((gap) => !gap.includes(",")) &&
        !isLetterOrDigitAt(passage.text, start - 1) && !endsDateOrTitle(passage, start);
      return !standsAlone && !(keepsCase(miss) && expectsCitation(passage, start));
    },
  },
];

const HAS_DASH = new RegExp(DASH);
const WORD_CASE = /^case(?:no)?/i;
const EU_REPORT_FOLLOWS = /^[^.;]{0,90}?(?:\] E\.?C\.?R|EU:C:)/;
const PROSE_FOLLOWS = /^(?: [a-z]|\.)/;

export const LOOSE_EU_CASES: readonly Check<NearMiss>[] = [
  {
    name: "case-is-a-noun",
    effect: "unmarked",
    reason: "The word “case” belongs to the sentence, and not to the number.",
    examples: [
      "See the Ansty case (C-411/16).",
      "In the Ansty case, C-411/16, it was so.",
      "In that case 5/60 is due.",
    ],
    counterexamples: ["See case C-411/16.", "See case 26/62 Ansty."],
    applies(passage, miss) {
      const { letters, gaps, end } = miss.match;
      if (!WORD_CASE.test(letters)) return false;
      const gapAfterWord = gaps["case".length];
      if (/[([,]/.test(gapAfterWord) || (gapAfterWord.includes(".") && letters.startsWith("case"))) return true;
      return letters === "case" && PROSE_FOLLOWS.test(passage.after(end, 2)) &&
        !isIn(SETTINGS.luxembourg, passage, miss);
    },
  },
  {
    name: "no-dash-and-no-sign-of-luxembourg",
    effect: "unmarked",
    reason: "Without its dash it may be a page of a bundle or another body's number, and nothing says otherwise.",
    examples: ["The note is at C1/23.", "The decision in Case F 641/00."],
    counterexamples: ["Case C 123/05", "C123/05 Ansty [2006] ECR I-5", "Case T 64/00 Ansty v Commission"],
    applies(passage, miss) {
      const { letters, gaps, start, end } = miss.match;
      const court = letters.replace(WORD_CASE, "");
      const [hasWord, hasDash] = [court !== letters, HAS_DASH.test(gaps.at(-2)!)];
      if (court !== court.toUpperCase()) return !hasWord || !hasDash;
      if (court === "" || hasDash) return false;
      if (hasWord) return court !== "C" && !isIn(SETTINGS.luxembourg, passage, miss);
      return court !== "C" || !EU_REPORT_FOLLOWS.test(passage.after(end, 110)) || passage.text[start - 1] === "[";
    },
  },
];
