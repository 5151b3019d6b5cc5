// A citation that cannot be real. It is marked, but has no address, and is parallel to no other.

import { isInRanges, parseRanges } from "../../series/ranges.ts";
import { type Candidate, factsOf } from "../candidate.ts";
import type { Check } from "./check.ts";

/** For a judgment that has no date. */
const LAST_POSSIBLE_YEAR = 2099;

function yearsOf(candidate: Candidate): { year: number; years: string } | undefined {
  const { year } = candidate.identity;
  const years = factsOf(candidate)?.series.years;
  return year === undefined || years === undefined ? undefined : { year, years };
}

export const IMPOSSIBLE: readonly Check<Candidate>[] = [
  {
    name: "year-after-judgment",
    effect: "no-address",
    reason: "Its year is more than one after the judgment's own, or with no date to go by, 2100 or later.",
    examples: ["[2041] EWCA Civ 77", "[2022] 1 WLR 5"],
    counterexamples: ["[2021] AC 5"],
    applies: ({ judgmentYear }, { identity: { year = 0 } }) =>
      year > (judgmentYear === undefined ? LAST_POSSIBLE_YEAR : judgmentYear + 1),
  },
  {
    name: "year-before-court",
    effect: "no-address",
    reason: "In that year the court or series did not yet exist, or did not have that name.",
    examples: ["[2001] UKSC 44", "[2010] EWHC 5 (KB)", "[1006] EWCA Civ 512"],
    counterexamples: ["[2009] UKSC 4", "[1998] EWCA Civ 512"],
    applies(_, candidate) {
      const known = yearsOf(candidate);
      return known !== undefined && !isInRanges(known.year, known.years) && known.year < lastOf(known.years);
    },
  },
  {
    name: "year-after-court",
    effect: "no-address",
    reason: "By that year the court or series had closed, or had changed its name.",
    examples: ["[2015] UKHL 2"],
    counterexamples: ["[2009] UKHL 2"],
    applies(_, candidate) {
      const known = yearsOf(candidate);
      return known !== undefined && known.year > lastOf(known.years);
    },
  },
  {
    name: "number-beyond-court",
    effect: "no-address",
    reason: "Its number is far beyond what the court gives in a year.",
    examples: ["[2017] UKSC 311", "[2017] EWCA Civ 20117"],
    counterexamples: ["[2008] EWHC 90110 (Costs)"],
    applies(_, candidate) {
      const facts = factsOf(candidate);
      // Lettered numbers and appeal numbers are counted apart from the court's ordinary ones.
      if (!facts?.series.numbers || !facts.form.shape.includes(" {number}") || candidate.rule.type.padded) return false;
      return !isInRanges(Number(facts.numbers.number), facts.series.numbers);
    },
  },
];

function lastOf(years: string): number {
  return parseRanges(years).at(-1)![1];
}
