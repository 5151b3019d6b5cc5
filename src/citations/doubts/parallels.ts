// Reasons that two neighbouring citations are not of one decision. A case's history is often cited in one breath.

import type { Identity } from "../../rules/rule.ts";
import { type Courts, courtsOf, mayBeOneCourt } from "../../series/courts.ts";
import { identify } from "../../series/identify.ts";
import type { Doubt } from "./doubt.ts";

/** A citation, with what the words beside it say of it. */
export interface Neighbour extends Identity {
  /** The courts that a label after it names. */
  readonly labelled?: Courts;
  readonly followsBracket?: boolean;
}

/** A doubt about two citations, in the order of the text, and the test for it. */
interface PairCheck extends Doubt {
  applies(first: Neighbour, second: Neighbour): boolean;
}

/** The first reason for which two citations are not of one decision. */
export function whyNotParallel(first: Neighbour, second: Neighbour): Doubt | undefined {
  return NOT_PARALLEL.find((check) => check.applies(first, second));
}

/** The Law Reports can take this many years to print a decision. */
const LONGEST_DELAY = 3;
/** A European case is numbered when it is lodged, and may be decided and printed this much later. */
const LONGEST_PROCEEDINGS = 12;
const HOME_NATIONS = ["UK", "EW", "SC", "NI"];
/** European and international reports print any country's courts. */
const ANYWHERE = ["", "EU", "INT"];

function seriesOf({ canonical }: Neighbour): string {
  return canonical.replace(/[\d[\]]+|\(\d+\)/g, "").trim();
}

function areOfOtherCourts(first: Neighbour, second: Neighbour): boolean {
  const [a, b] = [first, second].map(({ labelled, canonical }) => {
    const series = identify(canonical)?.series;
    return labelled ?? (series && courtsOf(series));
  });
  return a !== undefined && b !== undefined && !mayBeOneCourt(a, b);
}

/** Whether a report of some year could be of a case whose number ends in the year that it was lodged. */
function fitsLodging({ canonical }: Neighbour, year: number): boolean {
  const yy = identify(canonical)?.numbers.yy;
  return yy !== undefined && (year - Number(yy) % 100) % 100 <= LONGEST_PROCEEDINGS;
}

export const NOT_PARALLEL: readonly PairCheck[] = [
  {
    name: "same-series-twice",
    effect: "no-parallel",
    reason: "A series reports a decision only once.",
    examples: ["[2018] 1 WLR 5; [2020] 1 WLR 9"],
    applies: (a, b) => seriesOf(a) === seriesOf(b),
  },
  {
    name: "two-neutral-citations",
    effect: "no-parallel",
    reason: "A decision has only one neutral citation.",
    examples: ["[2018] EWCA Civ 7; [2019] UKSC 41"],
    counterexamples: ["Case C-123/12, EU:C:2014:317"],
    applies: (a, b) => a.isNeutral && b.isNeutral && !(a.isEuCase && b.canonical.includes("EU:")),
  },
  {
    name: "another-country",
    effect: "no-parallel",
    reason: "The two are of different countries.",
    examples: ["[2018] EWCA Civ 7; (2019) 265 CLR 13"],
    counterexamples: ["[2018] UKPC 7; [2019] 1 NZLR 13"],
    applies(...both) {
      const places = both.map(({ jurisdiction }) => jurisdiction);
      if (places[0] === places[1] || places.some((place) => ANYWHERE.includes(place))) return false;
      if (places.includes("UK") && places.every((place) => HOME_NATIONS.includes(place))) return false;
      // The Privy Council hears appeals from many countries.
      return !both.some(({ canonical }) => identify(canonical)?.series.abbreviation === "UKPC");
    },
  },
  {
    name: "labelled-another-court",
    effect: "no-parallel",
    reason: "The report is labelled with another court.",
    examples: [
      "[2014] EWCA Civ 41; [2016] 1 WLR 9 (UKSC)",
      "[2014] EWHC 41 (Ch); [2016] 1 WLR 9 [CA]",
      "[2014] EWCA Civ 41; [2016] 1 WLR 9 at 20, H.L.(E.)",
      "[2014] EWCA Civ 41; [2016] 1 WLR 9 (on appeal)",
    ],
    counterexamples: ["[2014] EWCA Civ 41; [2016] 1 WLR 9 (CA)", "[2014] EWHC 41 (Admin); [2016] 1 WLR 9 (DC)"],
    applies: (a, b) => (a.labelled ?? b.labelled) !== undefined && areOfOtherCourts(a, b),
  },
  {
    name: "series-of-another-court",
    effect: "no-parallel",
    reason: "The series does not report that court.",
    examples: ["[2018] EWCA Civ 7; [2020] AC 373", "2016 SC 20; [2016] UKSC 41", "[2013] UKSC 5; 2013 JC 20"],
    counterexamples: ["[2016] UKSC 41; 2017 SC (UKSC) 20", "[2015] CSIH 41; 2016 SC 20"],
    applies: areOfOtherCourts,
  },
  {
    name: "years-apart",
    effect: "no-parallel",
    reason: "The report is older than the decision, or too much later.",
    examples: ["[2019] UKSC 41, [1990] 1 AC 373", "[2012] UKSC 41, [2018] AC 373", "Case C-123/12, [2005] ECR I-5"],
    counterexamples: ["Case C-123/98 [2002] ECR I-5"],
    applies(a, b) {
      const delay = (b.year ?? NaN) - (a.year ?? NaN);
      if (!Number.isNaN(delay)) {
        return delay < (a.isNeutral ? 0 : -LONGEST_DELAY) || delay > (b.isNeutral ? 0 : LONGEST_DELAY);
      }
      const [{ year }, undated] = a.year === undefined ? [b, a] : [a, b];
      return undated.isNeutral && year !== undefined && !fitsLodging(undated, year);
    },
  },
  {
    name: "number-starts-next-case",
    effect: "no-parallel",
    reason: "A European case's number comes before its report, so one that follows a report starts the next case.",
    examples: ["[2000] ECR I-27, para 21; C-436/99 Ansty"],
    counterexamples: ["Ansty v Brill [2000] ECR I-27 (Case C-436/99)"],
    applies: (a, b) => !a.isNeutral && b.isNeutral && b.year === undefined && !b.followsBracket,
  },
  {
    name: "report-without-year",
    effect: "no-parallel",
    reason: "A report with no year could be of any age, so it takes no court's address.",
    examples: ["[2018] EWCA Civ 7; 47 TC 145"],
    counterexamples: ["(1854) 9 Exch 341, 156 ER 145"],
    applies: (...both) =>
      both.some(({ isNeutral, year }) => !isNeutral && year === undefined) &&
      both.some(({ isNeutral, ruleAddress }) => isNeutral || ruleAddress !== undefined),
  },
];

export const CONTESTED: Doubt = {
  name: "belongs-to-next",
  effect: "no-parallel",
  reason: "The punctuation puts the report with the citation after it, which is of another decision.",
  examples: ["[2018] EWCA Civ 7; [2019] 1 WLR 5, [2019] UKSC 41", "[2018] EWCA Civ 7; [2019] 1 WLR 5, [2091] UKSC 41"],
};
