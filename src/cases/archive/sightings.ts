// What one judgment says about cases: its own name and citation, and those that it gives others.

import { groupBy } from "../../group-by.ts";
import { partiesOf } from "../compare/parties.ts";
import { type CourtNumber, courtNumberOf, lacksDivision } from "../court-numbers.ts";
import { citationKey } from "../keys.ts";
import type { StatedCitation } from "../verdicts.ts";

/** All that a judgment says by itself. It is read from the words alone, so our own refs are never part of it. */
export interface Evidence {
  /** Its own citation, in canonical form, and its own name. */
  readonly canonical?: string;
  readonly name?: string;
  readonly citations: readonly StatedCitation[];
}

/** One judgment's word that a neutral citation has a name, or a report. Either may be empty. */
export interface Sighting {
  /** The same for every copy of a judgment, and for its press summary, so that they count once. */
  readonly witness: string;
  readonly citation: string;
  readonly name: string;
  readonly report: string;
  readonly isOwn: 0 | 1;
}

/** A sighting is filed under each topic by which it may be looked for. */
export interface Filed extends Sighting {
  readonly topic: string;
}

export const NUMBER_TOPICS = "n ";

/** These sort by year and number. */
export function numberTopic({ year, number }: CourtNumber): string {
  return `${NUMBER_TOPICS}${year} ${String(number).padStart(6, "0")}`;
}

export function reportTopic(canonical: string): string {
  return `r ${citationKey(canonical)}`;
}

/** One slip leaves either the year or the number as it was, so a case is filed by its name under both. */
export function nameTopics({ year, number }: CourtNumber, name: string): string[] {
  const words = partiesOf(name).sides.slice(0, 3).flatMap(({ telling, initials }) =>
    telling.length > 0 ? [telling[0], telling.at(-1)!] : initials.slice(0, 1)
  );
  return [...new Set(words)].flatMap((word) => [`y ${year} ${word}`, `m ${number} ${word}`]);
}

/** `identity` stands for a judgment that has no citation of its own. */
export function sightingsIn({ canonical, name = "", citations }: Evidence, identity: string): Filed[] {
  const witness = canonical === undefined ? identity : citationKey(canonical);
  const filed: Filed[] = [];
  const file = (citation: string, name: string, reports: readonly string[], isOwn: 0 | 1): void => {
    const cited = courtNumberOf(citation);
    if (!cited || lacksDivision(cited)) return;
    const sighting = { witness, citation, name, report: "", isOwn };
    if (name && reports.length === 0) filed.push({ ...sighting, topic: numberTopic(cited) });
    for (const report of reports) {
      for (const topic of [numberTopic(cited), reportTopic(report)]) filed.push({ ...sighting, report, topic });
    }
    // These only point to the citation, so that they stay few however many judgments cite it.
    for (const topic of nameTopics(cited, name)) filed.push({ ...sighting, witness: "", name: "", isOwn: 0, topic });
  };
  if (canonical) file(canonical, name, [], 1);
  const possible = citations.filter(({ isImpossible }) => !isImpossible);
  for (const group of groupBy(possible, ({ parallelGroup }) => parallelGroup).values()) {
    const neutral = group.find(({ isNeutral }) => isNeutral);
    const reports = group.filter(({ isNeutral }) => !isNeutral).map((report) => report.canonical);
    if (neutral) file(neutral.canonical, neutral.name?.form === "borrowed" ? "" : neutral.name?.text ?? "", reports, 0);
  }
  return filed;
}
