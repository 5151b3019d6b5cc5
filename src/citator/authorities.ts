// The decisions that one text cites, each with all its citations and names.

import { keptWith } from "../caches.ts";
import { Agreement, compareNames, startAlike } from "../cases/compare/compare.ts";
import { partiesOf } from "../cases/compare/parties.ts";
import { SHORTLIST_LENGTH } from "../cases/compare/shortlist.ts";
import { areOneFamily, courtNumberOf, lacksDivision } from "../cases/court-numbers.ts";
import { whyNotParallel } from "../citations/doubts/parallels.ts";
import { isMisprint } from "../document/link.ts";
import { type CaseName, type CitationMark, writtenName } from "../document/marks.ts";
import { byStart } from "../document/ranges.ts";
import { groupBy } from "../group-by.ts";
import { editDistance } from "../patterns/edit-distance.ts";
import { type Courts, courtsOf } from "../series/courts.ts";
import { identify } from "../series/identify.ts";
import { Decisions } from "./decisions.ts";
import { divisionPairings, listedPairing } from "./pairings.ts";
import { answersSearch } from "./search-names.ts";

export interface Authority {
  readonly citations: readonly CitationMark[];
  /** The names that stand in the text with those. */
  readonly names: readonly CaseName[];
}

/** An authority that is still being gathered. */
interface Draft {
  readonly citations: CitationMark[];
  readonly names: CaseName[];
}

export function authoritiesOf(citations: readonly CitationMark[]): Map<CitationMark, Authority> {
  const groups = [...groupBy(citations, ({ parallelGroup }) => parallelGroup).values()];
  const decisions = new Decisions([
    ...citations.flatMap(({ listedAs, canonical }) =>
      listedAs && listedAs !== canonical ? listedPairing(listedAs, canonical) : []
    ),
    ...groups.filter((group) => group.length > 1).map((group) => ({ citations: group, judgments: 1 })),
    ...divisionPairings(citations.map(({ canonical, name }) => ({ canonical, name: name?.text }))),
  ]);
  const byKey = new Map<string, Draft>();
  const own = citations.map((citation, i) => {
    // A European case's number and its ECLI are both neutral, so only their group joins them.
    const isParallel = citations[i - 1]?.parallelGroup === citation.parallelGroup;
    // A misprint is not the stranger's case, even if that is cited too.
    const key = (mayBeMisprint(citation) ? "?" : "") + decisions.keyOf(citation.canonical);
    const previous = isParallel && !mayBeMisprint(citation) && !mayBeMisprint(citations[i - 1])
      ? decisions.keyOf(citations[i - 1].canonical)
      : "";
    const authority = byKey.get(key) ?? byKey.get(previous) ?? { citations: [], names: [] };
    byKey.set(key, authority);
    authority.citations.push(citation);
    const name = writtenName(citation);
    if (name && authority.names.at(-1) !== name) authority.names.push(name);
    return authority;
  });
  const distinct = [...new Set(own)];
  distinct.forEach(dropStrayName);
  const merged = mergeNamesakes(distinct);
  return new Map(own.map((authority, i) => {
    while (merged.has(authority)) authority = merged.get(authority)!;
    return [citations[i], authority];
  }));
}

/** A number that has one name several times, and once quite another, was misprinted for the other's. */
function dropStrayName({ names }: Draft): void {
  if (names.length < 3) return;
  const full = names.filter(({ form }) => form === "full");
  const differ = (a: CaseName, b: CaseName): boolean =>
    a.text !== b.text && compareNames(a.text, b.text) === Agreement.Different;
  // Of any three names, two are the usual one.
  const usual = full.length < 3 ? undefined : differ(full[0], full[1]) ? full[2] : full[0];
  const strays = usual ? full.filter((name) => differ(name, usual)) : [];
  if (strays.length === 1) names.splice(names.indexOf(strays[0]), 1);
}

/** "[2013] EWHC 5" has no address for want of its division, and is still the case that is cited in full elsewhere. */
function mayBeMisprint(citation: CitationMark): boolean {
  if (!isMisprint(citation.link)) return false;
  const cited = courtNumberOf(citation.canonical);
  return !cited || !lacksDivision(cited);
}

/** The citation that stands for an authority: a neutral one before a report, and one with an address before others. */
export function mainCitation({ citations }: Authority): CitationMark {
  if (citations.length === 1) return citations[0];
  const rank = ({ isNeutral, link, canonical }: CitationMark): number => {
    const cited = isNeutral ? courtNumberOf(canonical) : undefined;
    return (isNeutral ? 4 : 0) + (cited && lacksDivision(cited) ? 0 : 1) + (link.state === "linked" ? 2 : 0);
  };
  return citations.reduce((best, citation) => rank(citation) > rank(best) ? citation : best);
}

/** Undefined if its citations do not say. */
export const courtsOfAuthority = keptWith(courtsCited);

function courtsCited({ citations }: Authority): Courts | undefined {
  return citations.flatMap(({ canonical, listedAs }) => {
    const series = identify(listedAs ?? canonical)?.series;
    return (series && courtsOf(series)) ?? [];
  }).sort((a, b) => a.levels.length - b.levels.length)[0];
}

/** More decisions of one name than this are left apart, so that the work stays in proportion. */
const MOST_NAMESAKES = 8;
/** A later report may be of the appeal. */
const LONGEST_UNPAIRED_DELAY = 1;

/** Joins "Ansty v Brill [2015] UKSC 30" and "Ansty v Brill [2016] AC 100", though they never stand together. */
function mergeNamesakes(authorities: readonly Draft[]): Map<Draft, Draft> {
  const byWord = new Map<string, Set<Draft>>();
  const isSound = (authority: Authority): boolean =>
    !authority.citations.some(mayBeMisprint) && distinctNames(authority).length <= SHORTLIST_LENGTH;
  for (const authority of authorities.filter(isSound)) {
    for (const word of leadingWords(authority)) byWord.set(word, (byWord.get(word) ?? new Set()).add(authority));
  }
  // The cheapest question comes first: most namesakes are years apart.
  const areOne = (a: Authority, b: Authority): boolean =>
    areOneEuropeanCase(a, b) || isMistypedReport(mainCitation(a), mainCitation(b))
      ? shareName(a, b)
      : areCloseInTime(mainCitation(a), mainCitation(b)) && shareName(a, b) &&
        areReportedAlike(mainCitation(a), mainCitation(b));
  const merged = new Map<Draft, Draft>();
  for (const namesakes of byWord.values()) {
    if (namesakes.size < 2 || namesakes.size > MOST_NAMESAKES) continue;
    dropSlippedNamesakes([...namesakes]);
    for (const authority of namesakes) {
      if (merged.has(authority)) continue;
      const partners = [...namesakes].filter((other) =>
        other !== authority && !merged.has(other) && areOne(authority, other)
      );
      // A report that could be of either of two stages joins neither.
      const isFree = partners.every((one, i) => partners.slice(i + 1).every((other) => areOne(one, other)));
      const [target] = partners;
      if (!target || !isFree || (mainCitation(authority).isNeutral && !mainCitation(target).isNeutral)) continue;
      target.citations.push(...authority.citations);
      target.names.push(...authority.names);
      target.citations.sort(byStart);
      merged.set(authority, target);
    }
  }
  return merged;
}

/** A name that has one number several times, and once has it in another year or division, is of one decision. */
function dropSlippedNamesakes(namesakes: readonly Draft[]): void {
  const neutralsOf = ({ citations }: Authority): CitationMark[] => citations.filter(({ isNeutral }) => isNeutral);
  for (const usual of namesakes.filter((each) => neutralsOf(each).length > 1)) {
    const number = courtNumberOf(mainCitation(usual).canonical);
    for (const other of namesakes.filter((each) => neutralsOf(each).length === 1)) {
      const slipped = courtNumberOf(mainCitation(other).canonical);
      if (!number || slipped?.number !== number.number || !areOneFamily(number, slipped)) continue;
      if (shareName(usual, other)) other.names.length = 0;
    }
  }
}

function areCloseInTime(a: CitationMark, b: CitationMark): boolean {
  return !a.year || !b.year || Math.abs(a.year - b.year) <= LONGEST_UNPAIRED_DELAY;
}

function areReportedAlike(a: CitationMark, b: CitationMark): boolean {
  const [first, second] = b.isNeutral && !a.isNeutral ? [b, a] : [a, b];
  return !whyNotParallel(first, second) ||
    (first.isNeutral === second.isNeutral && !whyNotParallel(second, first));
}

/** In Luxembourg and Strasbourg a name is one case, unless each has a number that is not joined to the other. */
function areOneEuropeanCase(a: Authority, b: Authority): boolean {
  if (![a, b].every((each) => courtsCited(each)?.levels.join() === "europe")) return false;
  const hasNumber = ({ citations }: Authority): boolean =>
    citations.some(({ canonical }) => canonical.includes("/") && !canonical.startsWith("["));
  const starts = new Set(a.names.map(({ start }) => start));
  return !hasNumber(a) || !hasNumber(b) || b.names.some(({ start }) => starts.has(start));
}

/**
 * "(1999) 29 EHRR 615" and "(2000) 29 EHRR 615", "29 EHRR 615" or "(1999) 29 EHRR 616". Neither has an address, so no reader is misled if
 * they are two.
 */
function isMistypedReport(a: CitationMark, b: CitationMark): boolean {
  if (a.isNeutral || b.isNeutral || a.link.state === "linked" || b.link.state === "linked") return false;
  if (a.canonical.endsWith(` ${b.canonical}`) || b.canonical.endsWith(` ${a.canonical}`)) return true;
  const [one, other] = [a, b].map(({ canonical }) => canonical.split(/(\d+)/));
  if (one.length !== other.length || one.filter((part, i) => part !== other[i]).length !== 1) return false;
  const [page, otherPage] = [one.at(-2)!, other.at(-2)!];
  return page === otherPage ? one.length > 5 : page.length > 2 && editDistance(page, otherPage, 2) === 1;
}

function leadingWords({ names }: Authority): Set<string> {
  const words = new Set<string>();
  for (const { text } of names) {
    for (const { telling, initials } of partiesOf(text).sides) {
      const word = telling[0] ?? initials[0];
      if (word) words.add(word);
    }
  }
  return words;
}

/** Whether two have a name in common that few cases have, as "Re C" is not. */
export function areOfOneDispute(a: Authority, b: Authority): boolean {
  return a.names.slice(0, MOST_NAMESAKES).some((one) =>
    b.names.slice(0, MOST_NAMESAKES).some((other) => compareNames(one.text, other.text) === Agreement.Same)
  );
}

function shareName(a: Authority, b: Authority): boolean {
  const [ones, others] = [a, b].map(distinctNames);
  return ones.some((one) => others.some((other) => isSameName(one, other)));
}

function distinctNames({ names }: Authority): string[] {
  return [...new Set(names.map(({ text }) => text))];
}

/** Or one is the other's short form. */
function isSameName(one: string, other: string): boolean {
  if (one === other) return true;
  const [shorter, longer] = [one, other].sort((x, y) => partiesOf(x).sides.length - partiesOf(y).sides.length);
  const [a, b] = [partiesOf(shorter), partiesOf(longer)];
  if (a.ordinal !== b.ordinal) return false;
  if (a.sides.length < b.sides.length) {
    return compareNames(one, other) === Agreement.Same && answersSearch(shorter, longer);
  }
  return compareNames(one, other) >= Agreement.SameButFrequent && startAlike(one, other);
}
