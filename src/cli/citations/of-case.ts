// Which rows answer `citations --of`.

import { Agreement, compareNames } from "../../cases/compare/compare.ts";
import { caseKey } from "../../cases/keys.ts";
import { findInText } from "../../citations/find.ts";
import { Decisions } from "../../citator/decisions.ts";
import { neighbourhoodOf } from "../../citator/pairings.ts";
import { searchNames } from "../../citator/search-names.ts";
import { isMisprint } from "../../document/link.ts";
import { InputError } from "../../input-error.ts";
import type { CitationIndex } from "../../ledger/citation-index.ts";
import type { CitingJudgment } from "../../ledger/index-rows.ts";
import type { StoredRef } from "../../ledger/mark-rows.ts";
import { printErr } from "../print.ts";

/** The citations of a case, by any judgment but its own. The case is given by a citation or by its name. */
export function citationsOf(written: string, index: CitationIndex, withMentions = false): CitingJudgment[] {
  // The rules that made the index say what a spelling means, whatever today's rules are.
  const found = index.ruleSets().flatMap((rules) => findInText(written, { rules }));
  const isCitation = found.length > 0 ||
    index.namesGiven([written]).some(({ canonical }) => caseKey(canonical) === caseKey(written));
  const names = isCitation ? new Set<string>() : namesAnswering(written, index);
  const seeds = isCitation ? [written, ...found.map(({ canonical }) => canonical)] : index.citationsNamed([...names]);
  const { citations: near, pairings } = neighbourhoodOf(seeds, (citations) => index.pairings(citations));
  const decisions = new Decisions(pairings);
  const wanted = isCitation
    ? new Set(seeds.map((each) => decisions.keyOf(each)))
    : casesNamed(written, names, near, index, decisions);
  const isWanted = (canonical?: string): boolean => canonical !== undefined && wanted.has(decisions.keyOf(canonical));
  const answers = (mark: StoredRef, own: string | null): boolean => {
    const canonical = mark.listedAs ?? mark.canonical;
    if (own !== null && decisions.keyOf(own) === decisions.keyOf(canonical)) return false;
    if (mark.kind === "citation" && isWanted(mark.likely)) return true;
    if (isCitation) return isWanted(canonical);
    // A misprint that was found out is no citation of the stranger whose number it has.
    return (mark.name !== undefined && names.has(mark.name.text)) || (isWanted(canonical) && !isMisprint(mark.link));
  };
  return [...index.citing({ withMentions, near })]
    .map(({ judgment, marks }) => ({ judgment, marks: marks.filter((mark) => answers(mark, judgment.canonical)) }));
}

function namesAnswering(written: string, index: CitationIndex): Set<string> {
  if (index.hasEarlierFormat()) {
    printErr("warning: an earlier release annotated some of these files, and recorded no names. Run annotate again.");
  }
  const names = searchNames(written, index.names());
  if (names.size > 0 || !index.judgments().some(() => true)) return names;
  throw new InputError(
    `No rule reads "${written}" as a citation, and no case here has that name. Write a citation in full, such as ` +
      '"[2019] UKSC 41", or a name, such as "Ansty v Brill".',
  );
}

/** The keys of the cases that go by a name: in a list, in their own judgment, or with most of those who name them. */
function casesNamed(
  name: string,
  answering: ReadonlySet<string>,
  near: readonly string[],
  index: CitationIndex,
  decisions: Decisions,
): Set<string> {
  const balance = new Map<string, number>();
  const listed = index.caseRows().map(({ citation, name }) => ({ canonical: citation, name, judgments: Infinity }));
  const given = [...listed, ...index.namesGiven(near)].filter((each) => each.name !== null);
  for (const each of given) {
    if (!answering.has(each.name!)) continue;
    const key = decisions.keyOf(each.canonical);
    balance.set(key, (balance.get(key) ?? 0) + each.judgments);
  }
  for (const each of given) {
    const key = each.judgments < Infinity ? decisions.keyOf(each.canonical) : "";
    if (balance.has(key) && compareNames(name, each.name!) < Agreement.Unclear) {
      balance.set(key, balance.get(key)! - each.judgments);
    }
  }
  return new Set([...balance].filter(([_, votes]) => votes >= 0).map(([key]) => key));
}
