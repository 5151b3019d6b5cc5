// Whether two names are of one case.

import { type Parties, partiesOf } from "./parties.ts";
import { isSameParty, Likeness, likenessOf, startsAlike } from "./parties-alike.ts";
import { namesLike } from "./shortlist.ts";

/** From the strongest evidence against, to the strongest for. */
export enum Agreement {
  /** They have nothing in common: "Ansty v Brill" and "Cole v Dray". */
  Different,
  /** Only an office: "Ansty v SSHD" and "Cole v SSHD". Appeals that were heard together look like this. */
  OfficeOnly,
  /** One says too little: "A v B" and "Ansty v Brill". */
  Unclear,
  /** A frequent name on one side, and nothing on the other: "Smith v Brill" and "Smith v Dray". */
  Faint,
  /** A rare name on one side, and nothing on the other: "Ansty v Brill" and "Ansty v Dray". */
  OneParty,
  /** They agree, in words that many cases have: "Re B" and "B (A Child), Re". */
  SameButFrequent,
  /** They agree: "R (Ansty) v SSHD" and "Ansty, R (on the application of) v Secretary of State". */
  Same,
}

/** The order of the names does not matter, nor does that of their parties, who change places on appeal. */
export function compareNames(one: string, other: string): Agreement {
  const [a, b] = [partiesOf(one), partiesOf(other)];
  if (a.sides.length === 0 || b.sides.length === 0) return Agreement.Unclear;
  const [best, second = Likeness.Possible] = pairedLikenesses(a, b);
  if (best === Likeness.Rare) return second > Likeness.None ? Agreement.Same : Agreement.OneParty;
  if (best === Likeness.Frequent) return second > Likeness.None ? Agreement.SameButFrequent : Agreement.Faint;
  if (best > Likeness.None && second > Likeness.None) {
    return wordsOf(a) === wordsOf(b) ? Agreement.SameButFrequent : Agreement.Unclear;
  }
  if (best === Likeness.Office) return Agreement.OfficeOnly;
  // "In the matter of an Application for Judicial Review" may be anyone's.
  return namesNobody(a) || namesNobody(b) ? Agreement.Unclear : Agreement.Different;
}

/** The best that a name does against any of a case's. */
export function bestAgreement(name: string, names: readonly string[]): Agreement {
  return namesLike(name, names).reduce((best, other) => Math.max(best, compareNames(name, other)), Agreement.Different);
}

/**
 * Whether a party is the same in both, and not just one of its words: "Ansty Quay Ltd" is not "Brill Quay Ltd". To
 * show that a name fits its number, a word will do. To pick a case out of many, this is needed as well.
 */
export function shareParty(one: string, other: string): boolean {
  const [a, b] = [partiesOf(one).sides, partiesOf(other).sides];
  return a.some((party) => b.some((each) => isSameParty(party, each)));
}

/** Whether the sides can be paired so that each pair starts alike. "Re B" is not "R (B) v A Trust". */
export function startAlike(one: string, other: string): boolean {
  const [a, b] = [partiesOf(one).sides, partiesOf(other).sides];
  return a.length === b.length && a.every((party) => b.some((each) => startsAlike(party, each)));
}

/** Whether one is "(No 2)" and the other "(No 3)". Listings often leave the number out, so its absence says nothing. */
export function haveOtherOrdinals(one: string, other: string): boolean {
  const [a, b] = [partiesOf(one).ordinal, partiesOf(other).ordinal];
  return a !== undefined && b !== undefined && a !== b;
}

/** The likeness of the two sides that are most alike, and then, if both names have more, of the best other pair. */
function pairedLikenesses(a: Parties, b: Parties): [Likeness, Likeness?] {
  const pairs = a.sides.flatMap((one, i) => b.sides.map((other, j) => ({ i, j, likeness: likenessOf(one, other) })));
  const best = Math.max(...pairs.map(({ likeness }) => likeness));
  if (a.sides.length === 1 || b.sides.length === 1) return [best];
  const others = pairs.filter(({ likeness }) => likeness === best)
    .flatMap((first) => pairs.filter(({ i, j }) => i !== first.i && j !== first.j));
  return [best, Math.max(...others.map(({ likeness }) => likeness))];
}

function wordsOf({ sides }: Parties): string {
  return sides.flatMap(({ words }) => words).sort().join(" ");
}

function namesNobody({ sides }: Parties): boolean {
  return sides.length === 1 && sides[0].telling.length + sides[0].initials.length === 0;
}
