// Which citations are of one case, learnt from the parallel citations that judges write.

/** Citations that stood together, and in how many judgments. */
export interface ParallelGroup {
  readonly citations: readonly { readonly canonical: string; readonly isNeutral: boolean }[];
  readonly judgments: number;
}

/** A citation without its punctuation, spacing or letter case, which a manifest may leave in its canonical forms. */
export function caseKey(canonical: string): string {
  return (canonical.toLowerCase().match(/\d+|\p{L}+/gu) ?? []).map((part) => part.replace(/^0*(\d+)/, " $1 ")).join("");
}

interface Case {
  readonly keys: string[];
  /** The series in which it has a citation. All neutral citations count as one series. */
  readonly series: Set<string>;
}

const NEUTRAL = "";

/**
 * Groups citations into cases. A case has one neutral citation, and one citation in any series, so a judge's misprint
 * cannot join two cases whose proper citations are known: the pairings that more judgments make are believed first.
 */
export class Cases {
  readonly #byKey = new Map<string, Case>();
  readonly #keys = new Map<string, string>();

  constructor(groups: Iterable<ParallelGroup>) {
    const pairings = new Map<string, { pair: [string, string]; judgments: number }>();
    for (const { citations, judgments } of groups) {
      const keys = citations.map(({ canonical, isNeutral }) => this.#add(canonical, isNeutral));
      const hub = keys[Math.max(0, citations.findIndex(({ isNeutral }) => isNeutral))];
      for (const key of keys) {
        const pair = [hub, key].sort() as [string, string];
        pairings.set(String(pair), { pair, judgments: judgments + (pairings.get(String(pair))?.judgments ?? 0) });
      }
    }
    for (const { pair } of [...pairings.values()].sort((a, b) => b.judgments - a.judgments)) this.#join(...pair);
  }

  /** The same for every citation of one case. */
  keyOf(canonical: string): string {
    let key = this.#keys.get(canonical);
    if (key === undefined) this.#keys.set(canonical, key = caseKey(canonical));
    return this.#byKey.get(key)?.keys[0] ?? key;
  }

  #add(canonical: string, isNeutral: boolean): string {
    const key = caseKey(canonical);
    const series = isNeutral ? NEUTRAL : key.replace(/[\d ]/g, "");
    if (!this.#byKey.has(key)) this.#byKey.set(key, { keys: [key], series: new Set([series]) });
    return key;
  }

  #join(first: string, second: string): void {
    const [kept, joined] = [this.#byKey.get(first)!, this.#byKey.get(second)!];
    if (!kept.series.isDisjointFrom(joined.series)) return;
    for (const series of joined.series) kept.series.add(series);
    for (const key of joined.keys) {
      kept.keys.push(key);
      this.#byKey.set(key, kept);
    }
  }
}
