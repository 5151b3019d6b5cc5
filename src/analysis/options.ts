import type { LinkOptions } from "../cases/link-options.ts";
import type { CaseList } from "../cases/list/case-list.ts";
import type { MatchingOptions } from "../citations/find.ts";

/** How to find citations. */
export interface FindOptions extends MatchingOptions, LinkOptions {
  /** Known cases, from `compileCases` or `loadCases`, against which each citation's name is checked. Default: none. */
  readonly cases?: CaseList;
  /** Withhold the address of a citation that `cases` does not have. Default: false. */
  readonly onlyListed?: boolean;
}

export function checkCaseOptions({ cases, onlyListed }: FindOptions): void {
  if (onlyListed && !cases) throw new RangeError("onlyListed needs a case list; give `cases` too");
}
