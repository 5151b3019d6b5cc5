// What a run gives the ledger to keep. It passes between threads, so it is plain data.

import { ofKind } from "../document/marks.ts";
import type { Fingerprints } from "../files/fingerprint.ts";
import type { AnnotatedBytes, PlacedMark } from "../formats/akn/annotate-bytes.ts";

export interface Indexed extends Pick<AnnotatedBytes, "marks" | "warnings" | "about"> {
  readonly fingerprints: Fingerprints;
}

/** Stands for the rows of the built-in rules, which are a part of the engine. Their ids and meanings never change. */
export const BUILTIN_RULES = '"builtin"';

/** All that decides an output besides its input, in a form that is equal when the effect is. */
export interface SettingsRecord {
  readonly engine: string;
  readonly options: string;
  readonly rules: string;
  readonly rulesSha256: string;
  readonly cases: string;
  readonly casesSha256: string;
}

/** How many of each a judgment has. A run that passes over it reports these. */
export interface Counts {
  readonly citations: number;
  readonly unwrapped: number;
  readonly inDoubt: number;
  readonly withheld: number;
  readonly mentions: number;
  readonly unknowns: number;
}

export function countsOf(marks: readonly PlacedMark[]): Counts {
  const citations = ofKind(marks, "citation");
  return {
    citations: citations.length,
    unwrapped: citations.filter(({ wrapped }) => wrapped !== "yes").length,
    inDoubt: citations.filter(({ doubt }) => doubt !== undefined).length,
    withheld: citations.filter(({ link }) => link.state === "withheld").length,
    mentions: ofKind(marks, "mention").length,
    unknowns: ofKind(marks, "unknown").length,
  };
}
