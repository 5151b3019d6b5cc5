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

const indexes = new WeakMap<CaseList, KnownCases>();

/** A list's index, built when first asked for: a run in which no file has changed never needs it. */
export function knownIn(list: CaseList): KnownCases {
  let index = indexes.get(list);
  if (!index) indexes.set(list, index = new ListIndex(list.rows));
  return index;
}
