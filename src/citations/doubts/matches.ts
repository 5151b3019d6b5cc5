// The doubts that leave a match unmarked, whether it is exact or a near miss.

import { divisionsOf } from "../../series/courts.ts";
import { type Candidate, factsOf } from "../candidate.ts";
import type { Passage } from "../passage.ts";
import { CASE_NUMBERS, caseNumberOf } from "./case-numbers.ts";
import { type Check, raiseFirst } from "./check.ts";
import { CUT_ENDINGS, CUT_START, endingOf } from "./cut-numbers.ts";
import type { Doubt } from "./doubt.ts";
import { NOT_CASES } from "./not-cases.ts";

const BRACKETED_WORD = /^ ?\((\w+)\)/;
/** A tier is so short that judges leave its brackets out. */
const BARE_TIER = /^(?:, ?\(| ?)(B|T\d)(?= ?$|[,;:.)]| at\b)/;
/** Whatever the court, this is a tier. */
const BRACKETED_TIER = /^ ?[([] ?(B|T(?:ier)? ?\d) ?[)\]]/;
const PARAGRAPH_NUMBER = /\[\d+\]$/;
const TAX_FILE_NUMBER = /\bTC ?0\d{4}\D?$/;

/** A match that would be given the address of another judgment than the one cited. */
const WRONG_ADDRESSES: readonly Check<Candidate>[] = [
  {
    name: "suffix-left-out",
    effect: "unmarked",
    reason: "The label after it would change its address, and of two labels neither is chosen.",
    examples: ["[2019] EWCA Civ 123 (Crim)", "[2019] EWHC Ch 123 (Admin)", "[2019] EWCOP 58 (Tier 3)"],
    counterexamples: ["[2019] EWCA Civ 123 (Civ)"],
    applies(passage, candidate) {
      const { end, rule, identity: { ruleAddress, canonical } } = candidate;
      if (!rule.isNeutral || !ruleAddress) return false;
      const after = passage.after(end, 14);
      const isLeftOut = (label?: string): boolean => label !== undefined && !canonical.split(/[ ()]/).includes(label);
      if (isLeftOut(BRACKETED_TIER.exec(after)?.[1])) return true;
      const [, label] = BRACKETED_WORD.exec(after) ?? BARE_TIER.exec(after) ?? [];
      const court = isLeftOut(label) ? factsOf(candidate)?.series : undefined;
      return court !== undefined && divisionsOf(court).includes(label!);
    },
  },
  {
    name: "not-the-judgment-number",
    effect: "unmarked",
    reason: "Its number is a paragraph, or the tribunal's own file number.",
    examples: ["[2019] UKFTT TC07123"],
    applies(passage, { end, identity }) {
      const ending = passage.before(end, 9) + passage.after(end, 1);
      return identity.ruleAddress !== undefined && (PARAGRAPH_NUMBER.test(ending) || TAX_FILE_NUMBER.test(ending));
    },
  },
];

const OF_ANY_MATCH = [CUT_START, ...WRONG_ADDRESSES, ...NOT_CASES];

export const MATCH_DOUBTS: readonly Doubt[] = [...CUT_ENDINGS, ...OF_ANY_MATCH, ...CASE_NUMBERS];

export function doubtAbout(passage: Passage, candidate: Candidate): Doubt | undefined {
  const ending = endingOf(passage, candidate);
  const doubt = (ending && raiseFirst(CUT_ENDINGS, passage, ending)) ?? raiseFirst(OF_ANY_MATCH, passage, candidate);
  if (doubt) return doubt;
  const caseNumber = caseNumberOf(passage, candidate);
  return caseNumber && raiseFirst(CASE_NUMBERS, passage, caseNumber);
}
