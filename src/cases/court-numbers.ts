// Neutral citations as a court, a year and a number, and the slips that turn one into another.

import { remembered } from "../caches.ts";
import { identify } from "../series/identify.ts";
import { isInRanges } from "../series/ranges.ts";
import { SERIES, type Series } from "../series/table.ts";

export interface CourtNumber {
  readonly court: Series;
  readonly year: number;
  readonly number: number;
}

/** Lettered numbers and appeal numbers are counted apart from a court's ordinary ones. */
const YEAR_AND_NUMBER = /^\[\{year\}\] [A-Za-z ]+ \{number\}(?: \(\w+\))?$/;
const LARGEST_NUMBER = 999_999;

export function courtNumberOf(canonical: string): CourtNumber | undefined {
  const facts = identify(canonical);
  if (facts?.series.kind !== "court" || !YEAR_AND_NUMBER.test(facts.form.shape)) return undefined;
  const [year, number] = canonical.match(/\d+/g)!.map(Number);
  return number <= LARGEST_NUMBER ? { court: facts.series, year, number } : undefined;
}

/** The same for one year and number in any court. */
export function slotOf(year: number, number: number): number {
  return number * 10_000 + year;
}

export function isSameNumber(a: CourtNumber, b: CourtNumber): boolean {
  return a.court === b.court && a.year === b.year && a.number === b.number;
}

let families: Map<string, Series> | undefined;

/** The row for a court without its division, such as `EWHC`, if it is cited with one. */
function familyOf(court: Series): Series | undefined {
  families ??= new Map(
    SERIES.filter(({ kind, abbreviation, forms }) =>
      kind === "court" && !forms?.some(({ address }) => address) && SERIES.some((row) => row.family === abbreviation)
    ).map((row) => [row.abbreviation, row]),
  );
  return families.get(court.family ?? court.abbreviation);
}

/** Whether it could be of several divisions, as `[2013] EWHC 5` and `[2005] EWCA 5` could. */
export function lacksDivision({ court }: CourtNumber): boolean {
  return familyOf(court) === court;
}

export function areOneFamily(a: CourtNumber, b: CourtNumber): boolean {
  return a.court === b.court || (familyOf(a.court) !== undefined && familyOf(a.court) === familyOf(b.court));
}

/** Whether the two courts drew on one sequence of numbers, so that a number was given only once between them. */
export function shareNumbers(a: CourtNumber, b: CourtNumber): boolean {
  const years = areOneFamily(a, b) ? familyOf(a.court)?.sharedNumbers : undefined;
  return a.court === b.court || (years !== undefined && isInRanges(a.year, years));
}

/** A division of the High Court, and the specialist courts whose judgments are cited under its name or their own. */
const DIVISIONS = [["Ch", "Pat", "IPEC"], ["QB", "KB", "Comm", "Admlty", "TCC", "Mercantile"], ["Costs", "SCCO"]]
  .map((courts) => courts.map((court) => `EWHC (${court})`));

export function areOneDivision(a: CourtNumber, b: CourtNumber): boolean {
  return DIVISIONS.some((courts) => courts.includes(a.court.abbreviation) && courts.includes(b.court.abbreviation));
}

/** The numbers that have a digit dropped, added or changed, or two neighbouring digits swapped. */
export const slipsOf = remembered((number: number): ReadonlySet<number> => {
  const digits = String(number);
  const slips = new Set<number>();
  for (let i = 0; i <= digits.length; i++) {
    const [before, after] = [digits.slice(0, i), digits.slice(i)];
    slips.add(Number(before + after.slice(1))).add(
      Number(before + after.slice(1, 2) + after.slice(0, 1) + after.slice(2)),
    );
    for (let digit = 0; digit <= 9; digit++) {
      slips.add(Number(before + digit + after)).add(Number(before + digit + after.slice(1)));
    }
  }
  slips.delete(number);
  slips.delete(0);
  return slips;
}, 64);

/** Whether two citations differ in one thing: a digit of the number, the year, or the court. */
export function isOneSlip(a: CourtNumber, b: CourtNumber): boolean {
  if (a.number !== b.number) return a.year === b.year && isSameSequence(a, b) && slipsOf(a.number).has(b.number);
  return a.year === b.year ? a.court !== b.court : isSameSequence(a, b);
}

function isSameSequence(a: CourtNumber, b: CourtNumber): boolean {
  return shareNumbers(a, b) || (areOneFamily(a, b) && (lacksDivision(a) || lacksDivision(b)));
}
