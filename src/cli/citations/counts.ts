import { caseAddressOf } from "../../cases/addresses.ts";
import type { Decisions } from "../../citator/decisions.ts";
import { NO_ADDRESS } from "../../document/link.ts";
import { ofKind } from "../../document/marks.ts";
import type { CitingJudgment } from "../../ledger/index-rows.ts";
import type { StoredCitation } from "../../ledger/mark-rows.ts";
import type { Cell } from "./listing.ts";

export const COUNT_COLUMNS = [
  "file",
  "citation",
  "name",
  "canonical",
  "cited_name",
  "href",
  "citations",
  "mentions",
] as const;

type CountRow = Record<typeof COUNT_COLUMNS[number], Cell>;

/** A row for each authority of a judgment, the most discussed first. */
export function countAuthorities({ judgment, marks }: CitingJudgment, decisions: Decisions): CountRow[] {
  // A run of parallel citations is one citation of one case, and a misprint is counted by itself.
  const keyOfRun = (run: readonly StoredCitation[]): string => {
    const main = run.find(({ isNeutral }) => isNeutral) ?? run[0];
    return decisions.of(main) ?? `?${decisions.keyOf(main.canonical)}`;
  };
  const runs = Map.groupBy(ofKind(marks, "citation"), ({ parallelGroup }) => parallelGroup);
  const keys = new Map([...runs.values()].flatMap((run) => run.map(({ canonical }) => [canonical, keyOfRun(run)])));
  const byCase = Map.groupBy(
    marks,
    (mark) => mark.kind === "citation" ? keyOfRun(runs.get(mark.parallelGroup)!) : keys.get(mark.canonical),
  );
  return [...byCase.values()].map((own) => {
    const cited = ofKind(own, "citation");
    const { canonical, link } = cited.find(({ isNeutral }) => isNeutral) ?? cited[0] ?? own[0];
    return {
      ...{ ...judgment, canonical, href: caseAddressOf(link) ?? NO_ADDRESS },
      cited_name: own.find(({ name }) => name)?.name?.text,
      citations: new Set(cited.map(({ parallelGroup }) => parallelGroup)).size,
      mentions: own.length - cited.length,
    };
  }).sort((a, b) => b.citations + b.mentions - a.citations - a.mentions);
}
