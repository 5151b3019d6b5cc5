// What says that two citations are of one case, though they never stood together, and where that leads.

import { Agreement, bestAgreement } from "../cases/compare/compare.ts";
import { areOneFamily, courtNumberOf, lacksDivision, shareNumbers, slotOf } from "../cases/court-numbers.ts";
import { caseKey, splitVolume } from "../cases/keys.ts";
import type { CaseRow } from "../cases/known-cases.ts";
import { groupBy } from "../group-by.ts";
import type { ParallelGroup } from "./decisions.ts";

/** A list is believed before any number of judges. */
const LISTED = Number.MAX_SAFE_INTEGER / 2 ** 20;

export function listedPairing(main: string, other: string): ParallelGroup {
  const citations = [main, other].map((canonical) => ({
    canonical,
    isNeutral: courtNumberOf(canonical) !== undefined,
  }));
  return { citations, judgments: LISTED };
}

export function listedPairings(rows: readonly CaseRow[]): ParallelGroup[] {
  return rows.flatMap(({ citation, alsoCitedAs = [] }) => alsoCitedAs.map((other) => listedPairing(citation, other)));
}

export interface NameGiven {
  readonly canonical: string;
  readonly name?: string | null;
}

/**
 * Pairs `[2013] EWHC 5` with `[2013] EWHC 5 (Ch)`, where just one division fits: by its name, or, since the High Court
 * gives a number once, by there being no name against it.
 */
export function divisionPairings(seen: readonly NameGiven[]): ParallelGroup[] {
  const numbered = seen.flatMap((each) => {
    const cited = courtNumberOf(each.canonical);
    return cited ? { ...each, cited } : [];
  });
  return [...groupBy(numbered, ({ cited }) => slotOf(cited.year, cited.number)).values()].flatMap((slot) => {
    const bares = slot.filter(({ cited }) => lacksDivision(cited));
    if (bares.length === 0) return [];
    const divisions = [...groupBy(slot.filter(({ cited }) => !lacksDivision(cited)), ({ canonical }) => canonical)]
      .map(([canonical, own]) => ({
        canonical,
        cited: own[0].cited,
        names: [...new Set(own.map(({ name }) => name ?? ""))],
      }));
    return bares.flatMap((bare) => {
      const fitting = divisions.filter(({ cited, names }) =>
        areOneFamily(cited, bare.cited) &&
        bestAgreement(bare.name ?? "", names) >= (shareNumbers(cited, bare.cited) ? Agreement.Unclear : Agreement.Faint)
      );
      return fitting.length === 1 ? { ...listedPairing(fitting[0].canonical, bare.canonical), judgments: 1 } : [];
    });
  });
}

/** The few citations that bear on one case, found without grouping all of an archive's. */
export interface Neighbourhood {
  /** The citations asked about, and all that a chain of pairings leads to from them. */
  readonly citations: readonly string[];
  /** `Decisions` groups those citations from these as it would from all the pairings there are. */
  readonly pairings: readonly ParallelGroup[];
}

/** `pairingsNear` gives at least each pairing that has one of the citations, in any spelling and any volume. */
export function neighbourhoodOf(
  seeds: readonly string[],
  pairingsNear: (citations: readonly string[]) => readonly ParallelGroup[],
): Neighbourhood {
  const keys = new Map<string, string>();
  const keyOf = (canonical: string): string => {
    if (!keys.has(canonical)) keys.set(canonical, splitVolume(caseKey(canonical)).bare);
    return keys.get(canonical)!;
  };
  const reached = new Map(seeds.map((seed) => [keyOf(seed), seed]));
  for (;;) {
    const citations = [...reached.values()];
    const pairings = pairingsNear(citations)
      .filter((group) => group.citations.some(({ canonical }) => reached.has(keyOf(canonical))));
    for (const { canonical } of pairings.flatMap((group) => group.citations)) reached.set(keyOf(canonical), canonical);
    if (reached.size === citations.length) return { citations, pairings };
  }
}
