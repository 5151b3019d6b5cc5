// What a case list says of each citation of a text.

import type { Doubt } from "../citations/doubts/doubt.ts";
import type { CaseName, FoundCitation, NamedCitation } from "../document/marks.ts";
import { groupBy } from "../group-by.ts";
import { checkNumber, type Question, slipFrom } from "./check-number.ts";
import { Agreement, bestAgreement } from "./compare/compare.ts";
import { areOneFamily, type CourtNumber, courtNumberOf, isSameNumber, lacksDivision } from "./court-numbers.ts";
import { NAME_DIFFERS, OTHER_DIVISION, REPEATS_MISPRINT } from "./doubts.ts";
import type { KnownCases, ListedCase } from "./known-cases.ts";
import { mayGoBy } from "./other-names.ts";

/** As much of a named citation as a list is asked about. Ledgers store it, so its members keep their names. */
export interface StatedCitation extends Pick<NamedCitation, "canonical" | "isNeutral" | "parallelGroup"> {
  readonly isImpossible: boolean;
  readonly name?: Pick<CaseName, "text" | "form">;
}

export function statedIn(
  { canonical, isNeutral, parallelGroup, impossibility, name }:
    & Omit<StatedCitation, "isImpossible">
    & Pick<FoundCitation, "impossibility">,
): StatedCitation {
  const isImpossible = impossibility !== undefined;
  return { canonical, isNeutral, parallelGroup, isImpossible, name: name && { text: name.text, form: name.form } };
}

/** Ledgers store this too. */
export interface Verdict {
  /** The main citation of the listed case that it is. */
  readonly listedAs?: string;
  readonly address?: string;
  readonly doubt?: string;
  readonly isWithheld?: boolean;
  /** The citation that the judge probably meant. It is offered to an editor, and never linked to. */
  readonly likely?: string;
}

export function verdictsOn(citations: readonly StatedCitation[], known: KnownCases): Verdict[] {
  const reportsByGroup = groupBy(citations.filter(({ isNeutral }) => !isNeutral), (each) => each.parallelGroup);
  // A judgment cites its authorities again and again.
  const settled = new Map<string, Verdict>();
  const verdicts = citations.map((stated, i): Verdict => {
    const { canonical, isNeutral, isImpossible, name, parallelGroup } = stated;
    const reports = isNeutral ? reportsByGroup.get(parallelGroup)?.map((each) => each.canonical) ?? [] : [];
    const nameSource = name?.form === "borrowed" ? nameSourceOf(citations, i) : undefined;
    const key = JSON.stringify([canonical, isImpossible, name, reports, nameSource]);
    if (!settled.has(key)) settled.set(key, verdictOn(stated, reports, nameSource, known));
    return settled.get(key)!;
  });
  return withRepeats(citations, verdicts);
}

const FURTHEST_NAME_SOURCE = 20;

function nameSourceOf(citations: readonly StatedCitation[], index: number): string | undefined {
  const { name, parallelGroup } = citations[index];
  return citations.slice(Math.max(0, index - FURTHEST_NAME_SOURCE), index)
    .findLast((each) => each.isNeutral && each.parallelGroup !== parallelGroup && each.name?.text === name!.text)
    ?.canonical;
}

function verdictOn(
  stated: StatedCitation,
  reports: readonly string[],
  nameSource: string | undefined,
  known: KnownCases,
): Verdict {
  const { canonical, isNeutral, isImpossible, name } = stated;
  const cited = isNeutral ? courtNumberOf(canonical) : undefined;
  const listed = known.citedAs(canonical, name?.text);
  // An editor may list a misprint as another citation of the case that was meant. It is still some other case's number.
  const holders = listed.filter(({ courtNumber }) =>
    !cited || !courtNumber ||
    (courtNumber.year === cited.year && courtNumber.number === cited.number && areOneFamily(cited, courtNumber))
  );
  if (!name) {
    // A report leads to a case only where a name confirms it, unless it is the case's main citation.
    const own = holders.filter(({ citation }) => isNeutral || citation === canonical);
    return own.length === 1 && !isImpossible ? found(own[0]) : {};
  }
  const question: Question = {
    canonical,
    cited,
    name,
    nameSource,
    reported: reports.flatMap((each) => known.citedAs(each, name.text)),
  };
  if (isImpossible) return { likely: slipFrom(question, known, Agreement.OneParty)?.citation };
  if (!isNeutral) return settle(listed, name, known);
  if (cited && lacksDivision(cited) && listed.length === 0) return settleDivision(question, cited, known);
  const { doubt, likely } = checkNumber(question, known);
  const isWithheld = doubt?.effect === "no-address";
  const own = listed.find(({ names }) => bestAgreement(name.text, names) >= Agreement.OneParty) ??
    holders.find(({ courtNumber }) =>
      holders.length === 1 || (cited && courtNumber && isSameNumber(cited, courtNumber))
    );
  return {
    ...own && !isWithheld && found(own),
    ...doubt ? doubted(doubt, likely?.citation) : likely && { likely: likely.citation },
  };
}

/** The one case of several that the name confirms. Where it confirms two, neither is chosen. */
function settle(cases: readonly ListedCase[], name: Question["name"], known: KnownCases): Verdict {
  const agreements = cases.map(({ names }) => bestAgreement(name.text, names));
  const agreeing = cases.filter((_, i) => agreements[i] >= Agreement.Faint);
  if (agreeing.length === 1) {
    // An archive may have learnt the pairing from a misprint that a list can show up.
    const [{ citation, courtNumber }] = agreeing;
    const { doubt } = checkNumber({ canonical: citation, cited: courtNumber, name, reported: [] }, known);
    return doubt?.effect === "no-address" ? {} : found(agreeing[0]);
  }
  const differs = cases.length > 0 && agreements.every((each) => each < Agreement.Unclear) &&
    !cases.some((listed) => mayGoBy(listed, name.text));
  return differs && name.form !== "borrowed" ? doubted(NAME_DIFFERS) : {};
}

function settleDivision(question: Question, cited: CourtNumber, known: KnownCases): Verdict {
  const inDivisions = known.numbered(cited).filter(({ courtNumber }) => areOneFamily(cited, courtNumber!));
  const verdict = settle(inDivisions, question.name, known);
  if (verdict.listedAs) return verdict;
  const { doubt, likely } = checkNumber(question, known);
  // It has no division to be wrong about.
  return doubt && doubt !== OTHER_DIVISION ? doubted(doubt, likely?.citation) : {};
}

function found({ citation, address }: ListedCase): Verdict {
  return { listedAs: citation, address };
}

function doubted({ name, effect }: Doubt, likely?: string): Verdict {
  return { doubt: name, isWithheld: effect === "no-address" || undefined, likely };
}

/** A misprint that is repeated without its name is no less wrong. */
function withRepeats(citations: readonly StatedCitation[], verdicts: Verdict[]): Verdict[] {
  if (!verdicts.some(({ isWithheld }) => isWithheld)) return verdicts;
  const isNamed = ({ name }: StatedCitation, i: number): boolean =>
    name !== undefined && (name.form !== "borrowed" || verdicts[i].isWithheld === true);
  const named = groupBy([...citations.keys()].filter((i) => isNamed(citations[i], i)), (i) => citations[i].canonical);
  const misprints = new Map(
    [...named].filter(([_, places]) => places.every((i) => verdicts[i].isWithheld)).map((
      [canonical, [i]],
    ) => [canonical, verdicts[i]]),
  );
  return citations.map((stated, i) => {
    const misprint = isNamed(stated, i) ? undefined : misprints.get(stated.canonical);
    return misprint ? doubted(REPEATS_MISPRINT, misprint.likely) : verdicts[i];
  });
}
