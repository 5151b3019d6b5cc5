// How citations are told to be the same, however a manifest or a list spells them.

import { identify } from "../series/identify.ts";

/** A citation without its punctuation, spacing or letter case, which a manifest may leave in its canonical forms. */
export function caseKey(canonical: string): string {
  return (canonical.toLowerCase().match(/\d+|\p{L}+/gu) ?? []).map((part) => part.replace(/^0*(\d+)/, " $1 ")).join("");
}

/** As `caseKey`, and the same for `[1990] 1 AC 5` and `[1990] AC 5` in a series that may omit its only volume. */
export function citationKey(canonical: string): string {
  const key = caseKey(canonical);
  const { bare, volume } = splitVolume(key);
  return volume === "1" && identify(canonical)?.series.mayOmitVolume ? bare : key;
}

const YEAR_VOLUME_REST = /^( \d{4} )(?: (\d+) )?(\p{L}.*)$/u;

/** A report's key, taken apart. */
export interface Volumed {
  /** The key without any volume. */
  readonly bare: string;
  /** The key with volume 1. */
  readonly first: string;
  readonly volume: string | undefined;
}

/** Takes apart a key from `caseKey`. One that has no year is all of a piece. */
export function splitVolume(key: string): Volumed {
  const [, year, volume, rest] = YEAR_VOLUME_REST.exec(key) ?? [];
  return rest === undefined
    ? { bare: key, first: key, volume: undefined }
    : { bare: year + rest, first: `${year} 1 ${rest}`, volume };
}

/** Whether two citations in one series could be of one report: they differ at most in that one omits its volume. */
export function mayBeOneReport(a: Volumed, b: Volumed): boolean {
  return a.bare === b.bare && (a.volume === undefined || b.volume === undefined || a.volume === b.volume);
}
