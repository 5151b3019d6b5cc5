// The names that judgments give one citation, sorted into rival claims.

import { Agreement, compareNames } from "../compare/compare.ts";
import { partiesOf } from "../compare/parties.ts";
import { SHORTLIST_LENGTH } from "../compare/shortlist.ts";
import { type CourtNumber, courtNumberOf, shareNumbers } from "../court-numbers.ts";
import type { Sighting } from "./sightings.ts";

/** That a citation is of the case that goes by these names. */
export interface Claim {
  readonly citation: string;
  readonly cited: CourtNumber;
  /** The fullest, which is the first of `names`. */
  readonly name: string;
  readonly names: ReadonlySet<string>;
  /** How many independent judgments make it. A judgment's word on itself outweighs any number. */
  readonly weight: number;
}

/** The result depends on the set of sightings, and not on their order. Past a shortlist, weaker claims are left out. */
export function claimsOf(citation: string, sightings: readonly Sighting[]): Claim[] {
  const byName = [...Map.groupBy(sightings.filter(({ name }) => name !== ""), ({ name }) => name)]
    .map(([name, own]) => ({ name, own, weight: weigh(own), hasSides: Number(partiesOf(name).sides.length > 1) }))
    .sort((a, b) =>
      Number(b.weight === Infinity) - Number(a.weight === Infinity) || b.hasSides - a.hasSides ||
      b.weight - a.weight || b.name.length - a.name.length || (a.name < b.name ? -1 : 1)
    );
  const cited = courtNumberOf(citation)!;
  const claims: { names: string[]; sightings: Sighting[] }[] = [];
  for (const { name, own } of byName) {
    let claim = claims.find(({ names }) => compareNames(name, names[0]) >= Agreement.OneParty);
    if (!claim && claims.length === SHORTLIST_LENGTH) continue;
    if (!claim) claims.push(claim = { names: [], sightings: [] });
    claim.names.push(name);
    for (const sighting of own) claim.sightings.push(sighting);
  }
  return claims.map(({ names, sightings }) => ({
    citation,
    cited,
    name: names[0],
    names: new Set(names),
    weight: weigh(sightings),
  }));
}

export function weigh(sightings: readonly Sighting[]): number {
  return sightings.some(({ isOwn }) => isOwn) ? Infinity : new Set(sightings.map(({ witness }) => witness)).size;
}

/** The claims that give a claim's number to another case. */
export function rivalsOf(claim: Claim, among: readonly Claim[]): Claim[] {
  return among.filter((other) =>
    shareNumbers(claim.cited, other.cited) && compareNames(claim.name, other.name) < Agreement.Unclear
  );
}

/** The names of a claim, less those that only spell an earlier one another way. */
export function distinctNames({ names }: Claim): string[] {
  const kept: string[] = [];
  for (const name of names) {
    if (kept.length === SHORTLIST_LENGTH) break;
    if (!kept.some((other) => compareNames(name, other) >= Agreement.SameButFrequent)) kept.push(name);
  }
  return kept;
}
