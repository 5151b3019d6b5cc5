// What the listings and the review pages read from the ledger, besides marks.

import type { StoredRef } from "./mark-rows.ts";

export interface Totals {
  readonly judgments: number;
  readonly citations: number;
  readonly linked: number;
  readonly mentions: number;
}

export interface JudgmentRow {
  /** It changes whenever the file is annotated. */
  readonly id: number;
  /** Its path in the output folder, and its input's path from there. */
  readonly file: string;
  readonly input: string;
  readonly checksum: string;
  readonly citation: string | null;
  readonly canonical: string | null;
  readonly name: string | null;
  readonly date: string | null;
  readonly court: string | null;
}

/** A judgment, and the citations and mentions in it that were asked for, in the order of its text. */
export interface CitingJudgment {
  readonly judgment: JudgmentRow;
  readonly marks: readonly StoredRef[];
}

/** A series that has unknowns, with the first place where it is cited. */
export interface UnknownSeries {
  readonly series: string;
  readonly count: number;
  readonly example: string;
  readonly file: string;
  readonly paragraph: string | null;
}

export interface FailedFile {
  readonly file: string;
  readonly failure: string;
}
