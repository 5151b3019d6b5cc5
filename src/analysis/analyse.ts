// The stages, put together for every caller and every format: find, name, resolve, and then settle overlaps.

import { linkCitations, linkedToParagraph, type LinkOptions, linksOf } from "../cases/addresses.ts";
import type { Evidence } from "../cases/archive/sightings.ts";
import { type CaseList, knownIn } from "../cases/list/case-list.ts";
import { nameCitations } from "../cases/names/name-citations.ts";
import { statedIn, type Verdict, verdictsOn } from "../cases/verdicts.ts";
import { findCitationsIn, findInText, type MatchingOptions } from "../citations/find.ts";
import type { Document } from "../document/document.ts";
import type { Finds, Mark, NamedCitation, RefMark } from "../document/marks.ts";
import { byStart } from "../document/ranges.ts";
import { findMentions } from "../mentions/find-mentions.ts";
import { filterSpans } from "../patterns/filter-spans.ts";
import type { RuleSet } from "../rules/rule-set.ts";

/** How to find citations. */
export interface FindOptions extends MatchingOptions, LinkOptions {
  /** Known cases, from `compileCases` or `loadCases`, against which each citation's name is checked. Default: none. */
  readonly cases?: CaseList;
  /** Withhold the address of a citation that `cases` does not have. Default: false. */
  readonly onlyListed?: boolean;
}

export function checkCaseOptions({ cases, onlyListed }: FindOptions): void {
  if (onlyListed && !cases) throw new RangeError("onlyListed needs a case list; give `cases` too");
}

/** What `--cases archive` has worked out for a document before it annotates it. */
export interface Learnt {
  /** These take the place of `options.cases`. */
  readonly verdicts?: readonly Verdict[];
  /** What `findAndName` gave. */
  readonly finds?: Finds<NamedCitation>;
}

/** All that a document cites, in the order of its text. */
export function analyse(document: Document, options: FindOptions, learnt: Learnt = {}): Mark[] {
  const { rules, cases, onlyListed } = options;
  const links = linksOf(options);
  const { citations: named, unknowns } = learnt.finds ?? findAndName(document, options);
  const verdicts = learnt.verdicts ?? (cases ? verdictsOn(named.map(statedIn), knownIn(cases)) : []);
  const citations = linkCitations(named, verdicts, { ...links, rules, onlyListed });
  const mentions = links.linkNames ? findMentions(document, { citations, unknowns }, ownCitation(document, rules)) : [];
  const refs = arbitrate([...citations, ...mentions]);
  return [...links.linkPinpoints ? refs.map(linkedToParagraph) : refs, ...unknowns].sort(byStart);
}

/** The stages that depend on no case list. */
export function findAndName(document: Document, options: MatchingOptions): Finds<NamedCitation> {
  const found = findCitationsIn(document, options);
  return { citations: nameCitations(document, found), unknowns: found.unknowns };
}

export function evidenceIn(document: Document, { citations }: Finds<NamedCitation>, rules?: RuleSet): Evidence {
  return { canonical: ownCitation(document, rules), name: document.about.name, citations: citations.map(statedIn) };
}

/** The canonical form of the citation that a judgment gives as its own. */
export function ownCitation({ about: { citation } }: Document, rules: RuleSet | undefined): string | undefined {
  return citation && findInText(citation, { rules })[0]?.canonical;
}

/** Refs cannot overlap. Of two marks that do, whatever their kinds, the longer stays, and then the earlier. */
function arbitrate(marks: readonly RefMark[]): RefMark[] {
  return filterSpans(marks.toSorted(byStart));
}
