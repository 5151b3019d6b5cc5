// What the pages and the graph show of one case, and of one judgment.

import type { CaseRow } from "../../cases/known-cases.ts";
import { type CaseDescription, describeCase } from "../../citator/describe-case.ts";
import { ofKind } from "../../document/marks.ts";
import type { JudgmentRow } from "../../ledger/index-rows.ts";
import type { StoredRef } from "../../ledger/mark-rows.ts";
import { caseSlug } from "../page-names.ts";

/** One place where a judgment cites or mentions a case. A run of parallel citations has one for each. */
export type Use = StoredRef & { readonly file: string };

/** The same for the citations of one run of parallels in one judgment. */
export function placeKey(use: StoredRef): number {
  return use.kind === "citation" ? use.parallelGroup : -1 - use.start;
}

export interface CaseSummary extends CaseDescription {
  readonly key: string;
  readonly slug: string;
  /** The files in the archive that are this case. */
  readonly files: readonly string[];
  /** How many judgments cite it, and at how many places they cite or mention it. */
  readonly citers: number;
  readonly places: number;
}

export function summarise(
  key: string,
  uses: readonly Use[],
  held: readonly JudgmentRow[],
  listed: readonly CaseRow[],
): CaseSummary {
  const described = describeCase(ofKind(uses, "citation"), held, listed);
  const citations = described.citations.length > 0 ? described.citations : [uses[0].canonical];
  return {
    ...described,
    key,
    slug: caseSlug(citations[0]),
    citations,
    files: held.map(({ file }) => file),
    citers: new Set(uses.map(({ file }) => file)).size,
    places: new Set(uses.map((use) => `${placeKey(use)} ${use.file}`)).size,
  };
}

export function yearOf({ date, canonical }: JudgmentRow): number | undefined {
  const year = date?.slice(0, 4) ?? /^\[(\d{4})\]/.exec(canonical ?? "")?.[1];
  return year === undefined ? undefined : Number(year);
}

export function titleOf({ name, citation, file }: JudgmentRow): string {
  return name ?? citation ?? file;
}
