// The few citations that bear on one case, found without grouping all of an archive's.

import type { ParallelGroup } from "./decisions.ts";
import { caseKey } from "../cases/keys.ts";
import { splitVolume } from "../cases/volumes.ts";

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
