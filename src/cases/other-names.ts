// Differences of name that are to be expected of one case. A report of each would bury the misprints.

import { wordSet } from "../prose/vocabulary.ts";
import { Agreement, compareNames } from "./compare/compare.ts";
import { areSubjectAndParties } from "./compare/kinds.ts";
import { partiesOf } from "./compare/parties.ts";
import { namesLike } from "./compare/shortlist.ts";
import type { ListedCase } from "./known-cases.ts";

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
const ANY_OFFICE = wordSet(
  "secretary state department dept office minister ministry government majestys hm commissioner commissioners " +
    "council authority director general chief board court",
);

function officeWords(name: string): string[] {
  return partiesOf(name).sides.filter(({ telling, initials }) => telling.length + initials.length === 0)
    .flatMap(({ common }) => common.filter((word) => !ANY_OFFICE.has(word)));
}
