// Which listed case a name may be, when it is not that of its own number's.

import { wordSet } from "../prose/vocabulary.ts";
import { Agreement, compareNames, shareParty, startAlike } from "./compare/compare.ts";
import { areSubjectAndParties, isMatter, isProsecution } from "./compare/kinds.ts";
import { isSameParty, isSameWord } from "./compare/parties-alike.ts";
import { partiesOf, type Party } from "./compare/parties.ts";
import { namesLike } from "./compare/shortlist.ts";
import type { ListedCase } from "./known-cases.ts";

/**
 * Whether a name picks a case out of many. Some hundred numbers are one slip from any other, so that one of them may
 * have a word of the name by chance: this asks more than that a name fits its own number.
 */
export function picksOut(name: string, other: string): boolean {
  if ((isMatter(name) && isProsecution(other)) || (isProsecution(name) && isMatter(other))) return false;
  const agreement = compareNames(name, other);
  if (agreement === Agreement.SameButFrequent) return startAlike(name, other);
  const [a, b] = [partiesOf(name).sides, partiesOf(other).sides];
  if (agreement === Agreement.Same && a.length > 1 && b.length > 1) return shareParty(name, other);
  // One party is all there is to go on.
  const mayPick = (party: Party): boolean => agreement === Agreement.Same || !isPublicBody(party);
  return a.filter(mayPick).some((party) => b.filter(mayPick).some((each) => isPlainlySame(party, each)));
}

const PUBLIC_BODIES = wordSet`council borough police constable nhs hospital university authority commission`;

/** These are sued every week: "Ansty v Brill Council" says nothing for "Colley v Brill Council". */
function isPublicBody({ common }: Party): boolean {
  return common.some((word) => PUBLIC_BODIES.has(word));
}

/** One has all the other's naming words: "Ansty" and "Ansty Quay Ltd", but not "Ansty Mills" and "Ansty Quay". */
function isPlainlySame(a: Party, b: Party): boolean {
  return isSameParty(a, b) && (isWithin(a, b) || isWithin(b, a));
}

function isWithin({ telling, initials }: Party, { words }: Party): boolean {
  const runTogether = words.slice(1).map((word, i) => words[i] + word);
  const naming = telling.length > 0 ? telling : initials;
  return naming.every((word) => [...words, ...runTogether].some((other) => isSameSurname(word, other)));
}

const SHORTEST_MISSPELT = 5;

/** "Anstey" is "Ansty". "Anstyford" and "Hansty" are other people. */
function isSameSurname(a: string, b: string): boolean {
  const isClose = a[0] === b[0] && Math.abs(a.length - b.length) <= 1 && isSameWord(a, b);
  return a === b || (isClose && Math.max(a.length, b.length) > SHORTEST_MISSPELT);
}

/** Whether a listed case may well go by a name that differs from its own. */
export function mayGoBy({ names, courtNumber }: ListedCase, name: string): boolean {
  const hearsAppeals = courtNumber !== undefined && courtNumber.court.level !== "first";
  return namesLike(name, names).some((other) =>
    areSubjectAndParties(name, other) || (hearsAppeals && areJoinedAppeals(name, other))
  );
}

/**
 * Appeals against one office on one point are heard together: "Ansty v SSHD" and "Brill v SSHD". A mistyped number
 * seldom falls on another case of that very office.
 */
function areJoinedAppeals(one: string, other: string): boolean {
  if (compareNames(one, other) !== Agreement.OfficeOnly) return false;
  const [a, b] = [officeWords(one), officeWords(other)];
  return a.some((word) => b.includes(word));
}

/** These do not say which office it is. */
const ANY_OFFICE = wordSet`
  secretary state department dept office minister ministry government majestys hm commissioner commissioners council
  authority director general chief board court`;

function officeWords(name: string): string[] {
  return partiesOf(name).sides.filter(({ telling, initials }) => telling.length + initials.length === 0)
    .flatMap(({ common }) => common.filter((word) => !ANY_OFFICE.has(word)));
}
