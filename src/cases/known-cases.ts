import type { CourtNumber } from "./court-numbers.ts";

/** A decision that a list knows. */
export interface ListedCase {
  /** Its main citation, in canonical form. */
  readonly citation: string;
  readonly names: readonly string[];
  readonly address: string | undefined;
  readonly courtNumber: CourtNumber | undefined;
  /** Whether its names are known only from judges who cite it. */
  readonly isHearsay: boolean;
}

/**
 * A row that has been checked. Its citations are in canonical form.
 *
 * @internal
 */
export interface CaseRow {
  readonly citation: string;
  readonly name: string;
  readonly alsoCitedAs?: readonly string[];
  readonly address?: string;
}

/** What can be asked of a case list, whether it was read from a file or learnt from an archive. */
export interface KnownCases {
  /** The cases that have a citation, as their main one or another. Of very many, those likeliest to have the name. */
  citedAs(canonical: string, name?: string): readonly ListedCase[];
  /** The cases of any court that have a year and number. */
  numbered(courtNumber: CourtNumber): readonly ListedCase[];
  /** The cases of a name that are one slip from a citation. It may give more, of any name or distance. */
  near(courtNumber: CourtNumber, name: string): readonly ListedCase[];
  /** The cases of a name in a citation's year. It may give more. */
  namesakes(courtNumber: CourtNumber, name: string): readonly ListedCase[];
}
