// Which citations are of one case, learnt from the parallel citations that judges write.

import { courtNumberOf, lacksDivision } from "../cases/court-numbers.ts";
import { caseKey, mayBeOneReport, splitVolume, type Volumed } from "../cases/keys.ts";
import { isMisprint } from "../document/link.ts";
import type { RefMark } from "../document/marks.ts";
import { identify } from "../series/identify.ts";

/** Citations that stood together, and in how many judgments. */
export interface ParallelGroup {
  readonly citations: readonly { readonly canonical: string; readonly isNeutral: boolean }[];
  readonly judgments: number;
}

interface Decision {
  readonly keys: string[];
  /** Its citation in each series that has one. All neutral citations count as one series. */
  readonly series: Map<string, Volumed>;
}

const NEUTRAL = "";

/** An ECLI, and a number without its division, are neutral, but a case has another neutral citation as well. */
function standsBesideNeutral(canonical: string): boolean {
  const cited = courtNumberOf(canonical);
  return cited ? lacksDivision(cited) : canonical.includes("EU:");
}

/**
 * Groups citations into cases. A case has one neutral citation, and one citation in any series, so a judge's misprint
 * cannot join two cases whose proper citations are known: the pairings that more judgments make are believed first.
 * A report that is cited without its volume is taken to be in volume 1, unless its parallels say otherwise.
 */
export class Decisions {
  readonly #byKey = new Map<string, Decision>();
  readonly #keys = new Map<string, string>();

  constructor(groups: Iterable<ParallelGroup>) {
    const pairings = new Map<string, { pair: [string, string]; judgments: number }>();
    const canonicals = new Set<string>();
    for (const { citations: written, judgments } of groups) {
      const citations = written.map((each) => ({
        ...each,
        isNeutral: each.isNeutral && !standsBesideNeutral(each.canonical),
      }));
      const keys = citations.map(({ canonical, isNeutral }) => this.#add(caseKey(canonical), isNeutral));
      for (const { canonical, isNeutral } of citations) if (!isNeutral) canonicals.add(canonical);
      const hub = keys[Math.max(0, citations.findIndex(({ isNeutral }) => isNeutral))];
      for (const key of keys) {
        const pair = [hub, key].sort() as [string, string];
        pairings.set(String(pair), { pair, judgments: judgments + (pairings.get(String(pair))?.judgments ?? 0) });
      }
    }
    const reports = [...canonicals].map((canonical) => ({ canonical, ...splitVolume(caseKey(canonical)) }));
    const inLaterVolume = new Set(reports.filter(({ volume = "1" }) => volume !== "1").map(({ bare }) => bare));
    // Where a year may have one volume, the two are one citation. Elsewhere a volume was forgotten, and it is a guess.
    for (const report of reports) {
      if (!inLaterVolume.has(report.bare) && identify(report.canonical)?.series.mayOmitVolume) {
        this.#joinVolumeOne(report);
      }
    }
    for (const { pair } of [...pairings.values()].sort((a, b) => b.judgments - a.judgments)) this.#join(...pair);
    for (const report of reports) this.#joinVolumeOne(report);
  }

  /** The key of the decision that a mark cites or mentions. A misprint has none. */
  of({ canonical, listedAs, link }: Pick<RefMark, "canonical" | "listedAs" | "link">): string | undefined {
    return isMisprint(link) ? undefined : this.keyOf(listedAs ?? canonical);
  }

  /** The same for every citation of one case. */
  keyOf(canonical: string): string {
    let key = this.#keys.get(canonical);
    if (key === undefined) {
      const written = caseKey(canonical);
      const { bare, volume } = splitVolume(written);
      this.#keys.set(canonical, key = this.#byKey.get(written)?.keys[0] ?? (volume === "1" ? bare : written));
    }
    return key;
  }

  #add(key: string, isNeutral: boolean): string {
    const series = isNeutral ? NEUTRAL : key.replace(/[\d ]/g, "");
    if (!this.#byKey.has(key)) this.#byKey.set(key, { keys: [key], series: new Map([[series, splitVolume(key)]]) });
    return key;
  }

  #joinVolumeOne({ bare, first, volume = "1" }: Volumed): void {
    if (volume === "1") this.#join(this.#add(bare, false), this.#add(first, false));
  }

  #join(first: string, second: string): void {
    const [kept, joined] = [this.#byKey.get(first)!, this.#byKey.get(second)!];
    if (kept === joined) return;
    for (const [series, citation] of joined.series) {
      if (!mayBeOneReport(kept.series.get(series) ?? citation, citation)) return;
    }
    for (const [series, citation] of joined.series) {
      if (kept.series.get(series)?.volume === undefined) kept.series.set(series, citation);
    }
    for (const key of joined.keys) {
      kept.keys.push(key);
      this.#byKey.set(key, kept);
    }
  }
}
