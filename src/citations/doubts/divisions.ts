// What stands after a near miss's number may be its division, or the start of something else.

import { isLetterOrDigitAt } from "../../rules/index/skeleton.ts";
import { endsCitation } from "../cues.ts";
import type { Passage } from "../passage.ts";
import type { Check } from "./check.ts";
import { isOrdinaryWord, type NearMiss } from "./near-misses.ts";

export interface Division extends NearMiss {
  /** As the form spells it, and as the text does. */
  readonly standard: string;
  readonly written: string;
  readonly gapBefore: string;
  /** Whether it has both its brackets. */
  readonly isClosed: boolean;
}

export function divisionOf(passage: Passage, miss: NearMiss): Division | undefined {
  const { layout: { steps, suffixStep }, match } = miss;
  if (suffixStep === steps.length) return undefined;
  const standard = steps.slice(suffixStep).map(({ atom }) => atom).join("");
  const written = passage.before(match.end, standard.length);
  const { start, end, layout, rule } = miss;
  return {
    start,
    end,
    layout,
    match,
    rule,
    standard,
    written,
    gapBefore: match.gaps[suffixStep],
    isClosed: end > match.end,
  };
}

const SECOND_LABEL = /^[ ,./(-]+[A-Z][A-Za-z]+\.?\)/;
const VERSUS = /^\.? v\b/;
/** These abbreviations are no words, so the rest of the sentence may follow them. */
const NO_WORDS = ["Ch", "Fam"];
const PROSE = /^ (?!v\b)[A-Za-z]{2}/;

export const DIVISIONS: readonly Check<Division>[] = [
  {
    name: "letter-is-not-tier",
    effect: "unmarked",
    reason: "The letter after the number is the next item of a list, or a child's initial.",
    examples: ["[2019] EWFC 126, (b) Re X", "[2019] EWFC 126 (B and C)"],
    counterexamples: ["[2019] EWFC 126 (b)"],
    applies: (passage, { standard, written, gapBefore, isClosed, end }) =>
      standard.length === 1 &&
      (isClosed ? written !== standard && /^ ?[A-Z]/.test(passage.after(end, 2)) : /[([]/.test(gapBefore)),
  },
  {
    name: "two-divisions",
    effect: "unmarked",
    reason: "A second label follows the first, and neither is chosen.",
    examples: ["[2006] EWHC 873 (QBD, Admin)"],
    applies: (passage, { isClosed, end }) => !isClosed && SECOND_LABEL.test(passage.after(end, 18)),
  },
  {
    name: "word-is-not-division",
    effect: "unmarked",
    reason: "The word after the number starts the next phrase.",
    examples: [
      "[2006] EWHC 873 Costs follow the event.",
      "[2006] EWHC 873 Chief Master Orme",
      "[2019] EWFC 126 B v C was different.",
    ],
    counterexamples: ["[2006] EWHC 873 Admin is on point", "[2006] EWHC 873 Ch is on point"],
    applies(passage, { standard, written, gapBefore, isClosed, end }) {
      if (isClosed) return false;
      if (isLetterOrDigitAt(passage.text, end) || /^[)\]]/.test(gapBefore)) return true;
      const after = passage.after(end, 4);
      if (!isOrdinaryWord(standard)) return VERSUS.test(after);
      if (written[0] !== standard[0] || (gapBefore.includes(",") && standard.length === 1)) return true;
      return !endsCitation(passage, end) && !(NO_WORDS.includes(standard) && PROSE.test(after));
    },
  },
];
