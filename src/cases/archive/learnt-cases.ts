// The case list that an archive's sightings amount to. No entry is stored: each is worked out from all its sightings
// when it is asked for, so it cannot depend on the order in which they came.

import { Agreement, compareNames, haveOtherOrdinals } from "../compare/compare.ts";
import { SHORTLIST_LENGTH } from "../compare/shortlist.ts";
import { type CourtNumber, courtNumberOf, isOneSlip } from "../court-numbers.ts";
import type { KnownCases, ListedCase } from "../known-cases.ts";
import { type Claim, claimsOf, distinctNames, rivalsOf, weigh } from "./claims.ts";
import { nameTopics, numberTopic, reportTopic, type Sighting } from "./sightings.ts";
import { TrackedCache } from "./tracked-cache.ts";

/** Finished entries are small and asked for often. The steps towards them are large, and seldom wanted again. */
const MOST_REMEMBERED = { entries: 20_000, steps: 5000 };
/** A word that more of one year's cases have picks none of them out. */
const MOST_NAMESAKES = 300;

export class LearntCases implements KnownCases {
  readonly #cache = new TrackedCache();
  readonly #entry = this.#cache.shelf(MOST_REMEMBERED.entries);
  readonly #step = this.#cache.shelf(MOST_REMEMBERED.steps);

  constructor(private readonly sightingsOf: (topic: string) => Sighting[]) {}

  /** Does some work that asks this list, and gives the topics on which its result depends. */
  track<Value>(work: () => Value): { value: Value; topics: string[] } {
    return this.#cache.track(work);
  }

  citedAs(canonical: string): readonly ListedCase[] {
    const cited = courtNumberOf(canonical);
    if (!cited) return this.#entry(`report ${canonical}`, () => this.#reportedAs(canonical));
    return this.numbered(cited).filter(({ courtNumber }) => courtNumber!.court === cited.court);
  }

  numbered(cited: CourtNumber): readonly ListedCase[] {
    return this.#entry(
      `cases ${numberTopic(cited)}`,
      () =>
        [...Map.groupBy(this.#believed(cited), ({ citation }) => citation)].map(([citation, claims]) => ({
          citation,
          names: claims.flatMap(distinctNames),
          address: undefined,
          courtNumber: claims[0].cited,
          isHearsay: claims.every(({ weight }) => weight < Infinity),
        })),
    );
  }

  near(cited: CourtNumber, name: string): ListedCase[] {
    return this.#ofName(cited, name).filter((other) => isOneSlip(cited, other)).flatMap((other) =>
      this.numbered(other)
    );
  }

  namesakes(cited: CourtNumber, name: string): ListedCase[] {
    return this.#ofName(cited, name).filter(({ year }) => year === cited.year).flatMap((other) => this.numbered(other));
  }

  /** The reports that lead to a case, and how many independent judgments name it or give it a report. */
  describe({ citation, courtNumber }: ListedCase): { reports: string[]; judgments: number } {
    const own = this.#about(numberTopic(courtNumber!)).filter((sighting) => sighting.citation === citation);
    const reports = [...new Set(own.map(({ report }) => report))].filter(Boolean).sort()
      .filter((report) => this.citedAs(report)[0]?.citation === citation);
    return { reports, judgments: new Set(own.map(({ witness }) => witness)).size };
  }

  /** The case that most independent judgments give a report to. A tie gives none. */
  #reportedAs(report: string): ListedCase[] {
    const claimants = [...Map.groupBy(this.#about(reportTopic(report)), ({ citation }) => citation)]
      .map(([citation, sightings]) => ({ citation, sightings, isTied: true, weight: weigh(sightings) }))
      .sort((a, b) => b.weight - a.weight || (a.citation < b.citation ? -1 : 1));
    // Those past a shortlist are not looked into, so they can stop another from winning but cannot win.
    const [first, second] = claimants.map((claimant, i) => {
      if (i >= SHORTLIST_LENGTH) return claimant;
      const { citation, sightings } = claimant;
      const claims = this.#believed(courtNumberOf(citation)!).filter((claim) => claim.citation === citation);
      // A judge whose name for the number is not believed has probably mistyped it.
      const believed = sightings.filter(({ name }) => name === "" || claims.some(({ names }) => names.has(name)));
      const isTied = claims.some((claim) => sightings.some(({ name }) => claim.names.has(name)) && this.#isTied(claim));
      return { citation, isTied, weight: weigh(believed) };
    }).sort((a, b) => b.weight - a.weight);
    return first && !first.isTied && first.weight > (second?.weight ?? 0) ? [...this.citedAs(first.citation)] : [];
  }

  /**
   * Whether one judgment's word stands against another's, who gives the number to another case or the case a number
   * one slip away. One of the two has mistyped, and there is no telling which.
   */
  #isTied(claim: Claim): boolean {
    if (claim.weight > 1) return false;
    return rivalsOf(claim, this.#believed(claim.cited)).length > 0 ||
      this.#namesakesNearby(claim, Agreement.Same).length > 0;
  }

  /** The claims to a year and number, less those that look like misprints. */
  #believed(cited: CourtNumber): Claim[] {
    return this.#step(`believed ${numberTopic(cited)}`, () => {
      const claims = this.#claims(cited);
      const standing = claims.filter((claim) => !this.#belongsNearby(claim, rivalsOf(claim, claims)));
      // One judgment's word does not stand against several.
      return standing.filter((claim) =>
        claim.weight > 1 || !rivalsOf(claim, standing).some(({ weight }) => weight > 1)
      );
    });
  }

  /**
   * Whether a name is better attested one slip away. As much will do if the number is claimed for another case too.
   * If it is not, only one judgment's word is overruled, since a dispute may have two decisions with like numbers.
   */
  #belongsNearby(claim: Claim, rivals: readonly Claim[]): boolean {
    const { weight } = claim;
    const isContested = rivals.some((rival) => rival.weight >= weight);
    if (weight === Infinity || (weight > 1 && !isContested)) return false;
    return this.#namesakesNearby(claim, isContested ? Agreement.SameButFrequent : Agreement.Same)
      .some((other) => isContested ? other.weight >= weight : other.weight > weight);
  }

  /** The claims that give a claim's name a number one slip from its own. */
  #namesakesNearby({ cited, name }: Claim, least: Agreement): Claim[] {
    const isSame = ({ name: other }: Claim): boolean =>
      !haveOtherOrdinals(name, other) && compareNames(name, other) >= least;
    return this.#ofName(cited, name).filter((other) => isOneSlip(cited, other))
      .flatMap((other) => this.#claims(other).filter((claim) => claim.cited.court === other.court && isSame(claim)));
  }

  /** In the order of their citations. */
  #claims(cited: CourtNumber): Claim[] {
    return this.#step(
      `claims ${numberTopic(cited)}`,
      () =>
        [...Map.groupBy(this.#about(numberTopic(cited)), ({ citation }) => citation)]
          .sort(([a], [b]) => a < b ? -1 : 1).flatMap(([citation, sightings]) => claimsOf(citation, sightings)),
    );
  }

  /** The citations that have been seen with a word of a name, in a citation's year or with its number. */
  #ofName(cited: CourtNumber, name: string): CourtNumber[] {
    return nameTopics(cited, name).flatMap((topic) =>
      this.#step(topic, () => {
        const sightings = this.#about(topic);
        return sightings.length > MOST_NAMESAKES ? [] : sightings.map(({ citation }) => courtNumberOf(citation)!);
      })
    );
  }

  #about(topic: string): Sighting[] {
    this.#cache.read(topic);
    return this.sightingsOf(topic);
  }
}
