import { keptWith } from "../../caches.ts";
import type { CaseRow, KnownCases } from "../known-cases.ts";
import { ListIndex } from "./list-index.ts";

/** Known cases, ready for `annotate` and `findCitations`. Get one from `compileCases` or `loadCases`. */
export class CaseList {
  /** @internal */
  readonly rows: readonly CaseRow[];
  /** A sentence for each row that was skipped, or read only in part, with its place and the cause. */
  readonly warnings: readonly string[];

  /** @internal */
  constructor(rows: readonly CaseRow[], warnings: readonly string[] = []) {
    this.rows = rows;
    this.warnings = warnings;
  }
}

/** A list's index, built when first asked for: a run in which no file has changed never needs it. */
export const knownIn = keptWith((list: CaseList): KnownCases => new ListIndex(list.rows));
