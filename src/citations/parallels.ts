// Which neighbouring citations are of one decision. In doubt they are not, since a parallel may lend its address.

import type { Candidate } from "./candidate.ts";
import type { Passage } from "./passage.ts";
import { COURT_LABEL } from "./pinpoints.ts";

/** A citation, and where the pinpoint after it ends: at its own end if it has none. */
export interface Pinpointed {
  readonly candidate: Candidate;
  readonly pinpointEnd: number;
}

const JOINER = new RegExp(`^${COURT_LABEL}\\)? ?[,;:=]? ?\\(?(?:(?:also |now |and )?reported (?:at|in|as) )?$`);
const LABEL = new RegExp(`^${COURT_LABEL}`);
/** The Law Reports can take this many years to print a decision. */
const LONGEST_DELAY = 3;

/** Splits a passage's citations, in the order of the text, into groups that each cite one decision. */
export function groupParallels<Item extends Pinpointed>(passage: Passage, items: readonly Item[]): Item[][] {
  const gapAfter = (i: number): string | undefined => {
    const length = (items[i + 1]?.candidate.start ?? Infinity) - items[i].pinpointEnd;
    const gap = length <= 40 ? passage.after(items[i].pinpointEnd, length) : undefined;
    return gap !== undefined && JOINER.test(gap) ? gap : undefined;
  };
  const fits = (a: Item, b: Item): boolean => mayBeOneDecision(passage, a, b);
  const groups: Item[][] = [];
  items.forEach((item, i) => {
    const group = groups.at(-1);
    const gap = group && gapAfter(i - 1);
    const joins = gap !== undefined && group!.length < 20 && group!.every((other) => fits(other, item));
    if (joins && !isContested(i, gap)) group!.push(item);
    else groups.push([item]);
  });
  return groups;

  /** Whether a report stands between two neutral citations, and could as well belong to the second. */
  function isContested(i: number, gapBefore: string): boolean {
    const next = items[i + 1];
    const gap = next?.candidate.rule.isNeutral && !items[i].candidate.rule.isNeutral ? gapAfter(i) : undefined;
    return gap !== undefined && groups.at(-1)!.some(({ candidate }) => candidate.rule.isNeutral) &&
      fits(items[i], next) && gapBefore.includes(";") && !gap.includes(";");
  }
}

function mayBeOneDecision(passage: Passage, first: Pinpointed, second: Pinpointed): boolean {
  const [a, b] = [first.candidate, second.candidate];
  if (seriesOf(a) === seriesOf(b)) return false;
  if (a.rule.isNeutral && b.rule.isNeutral && !(a.rule.type.docket === "EU" && b.reading.canonical.includes("EU:"))) {
    return false;
  }
  const [courtsOfA, courtsOfB] = [possibleCourts(passage, first), possibleCourts(passage, second)];
  if (courtsOfA && courtsOfB && !courtsOfA.some((court) => courtsOfB.includes(court))) return false;
  const delay = (b.reading.year ?? NaN) - (a.reading.year ?? NaN);
  const [least, most] = [a.rule.isNeutral ? 0 : -LONGEST_DELAY, b.rule.isNeutral ? 0 : LONGEST_DELAY];
  return Number.isNaN(delay) || (delay >= least && delay <= most);
}

function seriesOf({ reading }: Candidate): string {
  return reading.canonical.replace(/[\d[\]]+|\(\d+\)/g, "").trim();
}

type Court = "final" | "appeal" | "first" | "europe";

const COURTS_BY_SERIES: [RegExp, Court[]][] = [
  [/^(?:UKSC|UKHL|UKPC|AC|App Cas|SC \((?:HL|UKSC|PC)\))$/, ["final"]],
  [/^(?:EWCA|NICA|CSIH)\b/, ["appeal"]],
  [/^(?:EW[A-Z]+|UKUT|UKFTT|UKAIT|UKIPTrib|(?:UK)?EAT)\b/, ["first"]],
  [/^(?:QB|KB|Ch|Fam)$/, ["appeal", "first"]],
  [/^(?:Case|EU:|ECR|EHRR|ECHR)/, ["europe"]],
];
const COURT_BY_LABEL: Record<string, Court> = {
  HL: "final",
  SC: "final",
  PC: "final",
  CA: "appeal",
  DC: "first",
  EAT: "first",
  ECJ: "europe",
  CJEU: "europe",
};

/** A case's history is often cited in one breath, so the level of court tells its stages apart. */
function possibleCourts(passage: Passage, { candidate, pinpointEnd }: Pinpointed): Court[] | undefined {
  const series = seriesOf(candidate);
  const label = LABEL.exec(passage.after(candidate.end, 14))![1] ?? LABEL.exec(passage.after(pinpointEnd, 14))![1];
  if (label && !candidate.rule.isNeutral) return [COURT_BY_LABEL[label]];
  return COURTS_BY_SERIES.find(([pattern]) => pattern.test(series))?.[1];
}
