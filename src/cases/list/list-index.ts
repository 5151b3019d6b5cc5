import { addToGroup } from "../../group-by.ts";
import { shortlist } from "../compare/shortlist.ts";
import { type CourtNumber, courtNumberOf, slipsOf, slotOf } from "../court-numbers.ts";
import { citationKey } from "../keys.ts";
import type { CaseRow, KnownCases, ListedCase } from "../known-cases.ts";

interface IndexedCase extends ListedCase {
  readonly names: string[];
  address: string | undefined;
}

/** A case list in memory. */
export class ListIndex implements KnownCases {
  /** Most citations are a court's numbers, which need no key to be made for them. */
  readonly #bySlot = new Map<number, IndexedCase[]>();
  readonly #byYear = new Map<number, IndexedCase[]>();
  readonly #byKey = new Map<string, IndexedCase>();
  readonly #byOtherKey = new Map<string, IndexedCase[]>();

  constructor(rows: readonly CaseRow[]) {
    for (const { citation, name, alsoCitedAs = [], address } of rows) {
      const courtNumber = courtNumberOf(citation);
      const entry = this.#main(citation, courtNumber) ?? this.#add(citation, courtNumber);
      entry.names.push(name);
      entry.address = address ?? entry.address;
      for (const other of alsoCitedAs) addToGroup(this.#byOtherKey, citationKey(other), entry);
    }
  }

  citedAs(canonical: string, name = ""): ListedCase[] {
    const main = this.#main(canonical, courtNumberOf(canonical));
    const all = this.#byOtherKey.size > 0 ? this.#byOtherKey.get(citationKey(canonical)) ?? [] : [];
    const others = shortlist(name, all, ({ names }) => names);
    return [...new Set(main ? [main, ...others] : others)];
  }

  numbered({ year, number }: CourtNumber): readonly ListedCase[] {
    return this.#bySlot.get(slotOf(year, number)) ?? [];
  }

  near({ year, number }: CourtNumber): ListedCase[] {
    const slots = [...slipsOf(number)].map((slip) => slotOf(year, slip));
    for (const other of this.#byYear.keys()) slots.push(slotOf(other, number));
    return slots.flatMap((slot) => this.#bySlot.get(slot) ?? []);
  }

  namesakes({ year }: CourtNumber, name: string): readonly ListedCase[] {
    return shortlist(name, this.#byYear.get(year) ?? [], ({ names }) => names);
  }

  #main(citation: string, courtNumber: CourtNumber | undefined): IndexedCase | undefined {
    if (!courtNumber) return this.#byKey.get(citationKey(citation));
    const inSlot = this.#bySlot.get(slotOf(courtNumber.year, courtNumber.number));
    return inSlot?.find((entry) => entry.courtNumber!.court === courtNumber.court);
  }

  #add(citation: string, courtNumber: CourtNumber | undefined): IndexedCase {
    const entry = { citation, names: [], address: undefined, courtNumber, isHearsay: false };
    if (courtNumber) {
      addToGroup(this.#bySlot, slotOf(courtNumber.year, courtNumber.number), entry);
      addToGroup(this.#byYear, courtNumber.year, entry);
    } else this.#byKey.set(citationKey(citation), entry);
    return entry;
  }
}
