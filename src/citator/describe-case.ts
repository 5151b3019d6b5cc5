// What one case is called, how it is cited and where it is, from all that cite it, its own judgment and any list.

import { caseAddressOf } from "../cases/addresses.ts";
import { Agreement, bestAgreement, compareNames } from "../cases/compare/compare.ts";
import { SHORTLIST_LENGTH } from "../cases/compare/shortlist.ts";
import { courtNumberOf, lacksDivision } from "../cases/court-numbers.ts";
import { caseKey, mayBeOneReport, splitVolume } from "../cases/keys.ts";
import type { CaseRow } from "../cases/known-cases.ts";
import type { CaseName, CitationMark } from "../document/marks.ts";
import { groupBy } from "../group-by.ts";
import { lettersOf } from "../rules/index/skeleton.ts";
import { foldSpaces } from "../spaces.ts";

/** One citation of the case, in the judgment at `file`. */
type CitationInFile = Pick<CitationMark, "text" | "canonical" | "listedAs" | "link" | "isNeutral"> & {
  readonly name?: Pick<CaseName, "text" | "form">;
  readonly file: string;
};

/** What the case's own judgment says of it. */
export interface OwnJudgment {
  readonly canonical: string | null;
  readonly name: string | null;
}

export interface CaseDescription {
  readonly name: string | undefined;
  /** Names that are not just other spellings of it. */
  readonly otherNames: readonly string[];
  /** The main one first. */
  readonly citations: readonly string[];
  /** Other ways in which judges have typed its citations. */
  readonly spellings: readonly string[];
  readonly address: string | undefined;
}

const MOST_OTHERS = 5;

export function describeCase(
  cited: readonly CitationInFile[],
  held: readonly OwnJudgment[],
  listed: readonly CaseRow[],
): CaseDescription {
  // Every page that cites the case repeats these.
  const distinct = citationsOf(cited, held, listed).slice(0, SHORTLIST_LENGTH);
  const citations = distinct.filter((citation, i) =>
    !distinct.slice(0, i).some((other) => isShortFor(citation, other))
  );
  const [name, ...otherNames] = namesOf(cited, held, listed);
  const letters = new Set(citations.map(lettersOf));
  const typed = commonest(cited, ({ text }) => letters.has(lettersOf(text)) ? undefined : foldSpaces(text));
  return {
    name,
    otherNames,
    citations,
    spellings: [...distinct.filter((each) => !citations.includes(each)), ...typed.slice(0, MOST_OTHERS)],
    address: mainAddress(cited, citations[0]),
  };
}

/** Each once: neutral citations first, then reports, and last a number without its division. */
function citationsOf(
  cited: readonly CitationInFile[],
  held: readonly OwnJudgment[],
  listed: readonly CaseRow[],
): string[] {
  const known = [...held.map(({ canonical }) => canonical!), ...listed.map(({ citation }) => citation)];
  const neutral = new Set([
    ...known.filter(courtNumberOf),
    ...cited.flatMap((use) => use.isNeutral ? use.canonical : use.listedAs ?? []),
  ]);
  const rank = (citation: string): number => {
    const number = courtNumberOf(citation);
    return !neutral.has(citation) ? 2 : number ? lacksDivision(number) ? 3 : 0 : citation.includes("EU:") ? 1 : 0;
  };
  const all = [
    ...known,
    ...commonest(cited, (use) => use.listedAs),
    ...commonest(cited, (use) => use.canonical),
    ...listed.flatMap(({ alsoCitedAs = [] }) => alsoCitedAs),
  ];
  return [...groupBy(all, caseKey).values()].map(([first]) => first).sort((a, b) => rank(a) - rank(b));
}

/** That of its main citation, or else the commonest. */
function mainAddress(cited: readonly CitationInFile[], main: string | undefined): string | undefined {
  const own = cited.find(({ canonical, listedAs, link }) =>
    (listedAs ?? canonical) === main && link.state === "linked"
  );
  return own ? caseAddressOf(own.link) : commonest(cited, ({ link }) => caseAddressOf(link))[0];
}

/** Whether it only leaves out the other's division, or has or lacks a volume 1. */
function isShortFor(citation: string, other: string): boolean {
  const [number, full] = [citation, other].map(courtNumberOf);
  if (number && full) return lacksDivision(number) && number.year === full.year && number.number === full.number;
  return mayBeOneReport(splitVolume(caseKey(citation)), splitVolume(caseKey(other)));
}

/** Lawyers know a case by the name that judges give it, which is seldom its front page's in capitals. */
function namesOf(cited: readonly CitationInFile[], held: readonly OwnJudgment[], listed: readonly CaseRow[]): string[] {
  const given = (form: string): string[] => commonest(cited, ({ name }) => name?.form === form ? name.text : undefined);
  const official = [...held.flatMap(({ name }) => name ?? []), ...listed.map(({ name }) => name)];
  const fits = (name: string): boolean => official.length === 0 || bestAgreement(name, official) >= Agreement.Faint;
  const all = [...given("full").filter(fits), ...official, ...given("full"), ...given("short")];
  const kept: string[] = [];
  for (const name of all.length > 0 ? all : given("borrowed").slice(0, 1)) {
    if (
      kept.length <= MOST_OTHERS &&
      !kept.some((other) => name === other || compareNames(name, other) >= Agreement.SameButFrequent)
    ) kept.push(name);
  }
  return kept;
}

/** The values, by how many judgments have each. */
function commonest(uses: readonly CitationInFile[], valueOf: (use: CitationInFile) => string | undefined): string[] {
  const files = new Map<string, Set<string>>();
  for (const use of uses) {
    const value = valueOf(use);
    if (value !== undefined) files.set(value, (files.get(value) ?? new Set()).add(use.file));
  }
  return [...files].sort(([a, m], [b, n]) => n.size - m.size || b.length - a.length || (a < b ? -1 : 1)).map((
    [value],
  ) => value);
}
