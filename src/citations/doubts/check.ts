import type { TextRange } from "../../document/ranges.ts";
import type { Passage } from "../passage.ts";
import type { Doubt } from "./doubt.ts";

/** A doubt, and the test for it. */
export interface Check<Subject> extends Doubt {
  applies(passage: Passage, subject: Subject): boolean;
}

/** Gives the first of the checks that applies, and notes it on the passage. */
export function raiseFirst<Subject extends TextRange>(
  checks: readonly Check<Subject>[],
  passage: Passage,
  subject: Subject,
): Doubt | undefined {
  for (const check of checks) {
    if (!check.applies(passage, subject)) continue;
    passage.raise(check, subject);
    return check;
  }
  return undefined;
}
