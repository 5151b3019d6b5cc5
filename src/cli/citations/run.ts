import { Decisions } from "../../citator/decisions.ts";
import { neighbourhoodOf } from "../../citator/pairings.ts";
import { hrefOf } from "../../document/link.ts";
import { ofKind } from "../../document/marks.ts";
import { InputError } from "../../input-error.ts";
import { readIndex } from "../../ledger/citation-index.ts";
import type { CitingJudgment, JudgmentRow } from "../../ledger/index-rows.ts";
import type { StoredRef } from "../../ledger/mark-rows.ts";
import { printErr, warnIfPartial } from "../print.ts";
import { oneLine } from "../text.ts";
import { userPath } from "../user-path.ts";
import { COUNT_COLUMNS, countAuthorities } from "./counts.ts";
import { type Cell, type Format, type Layout, printListing } from "./listing.ts";
import { citationsOf } from "./of-case.ts";

export interface CitationsFlags {
  readonly of?: string;
  readonly unknown?: boolean;
  readonly each?: boolean;
  readonly doubts?: boolean;
  readonly mentions?: boolean;
  readonly counts?: boolean;
  readonly format: Format | "graphml";
}

const CITATION_COLUMNS = [
  "file",
  "citation",
  "name",
  "paragraph",
  "text",
  "canonical",
  "href",
  "rule",
  "pinpoint",
  "cited_name",
  "doubt",
  "likely",
] as const;
type Column = typeof CITATION_COLUMNS[number] | "kind";
const CITATIONS: Layout<Column> = {
  columns: CITATION_COLUMNS,
  heading: ["file", "citation", "name"],
  optional: ["rule", "likely", "href", "doubt", "cited_name"],
};
const DOUBTS: typeof CITATIONS = { ...CITATIONS, optional: ["rule", "href", "pinpoint", "canonical"] };
const WITH_MENTIONS: Layout<Column> = { ...CITATIONS, columns: [...CITATION_COLUMNS, "kind"] };
const COUNTS: Layout<typeof COUNT_COLUMNS[number]> = {
  columns: COUNT_COLUMNS,
  heading: ["file", "citation", "name"],
  optional: ["href"],
};
const UNKNOWN_COLUMNS = ["series", "count", "example", "file", "paragraph"] as const;
const OCCURRENCE_COLUMNS = ["file", "paragraph", "text", "series", "reason"] as const;

export async function runCitations(
  out: string,
  { of, unknown, each, doubts, mentions, counts, format }: CitationsFlags,
): Promise<void> {
  if (format === "graphml") {
    if (unknown || doubts || counts) {
      throw new InputError("--format graphml gives judgments and cases. It can go only with --of.");
    }
    const { printGraph } = await import("./graph.ts");
    return readIndex(userPath(out), (index) => printGraph(index, of));
  }
  const count = readIndex(userPath(out), (index) => {
    warnIfPartial(index.unfinished());
    if (each) {
      const occurrences = () => index.unknowns().map((row) => ({ ...row, text: oneLine(row.text) }));
      return printListing({ columns: OCCURRENCE_COLUMNS, heading: ["file"] }, occurrences, format);
    }
    if (unknown) {
      const series = index.unknownSeries().map((row) => ({ ...row, example: oneLine(row.example) }));
      return printListing({ columns: UNKNOWN_COLUMNS }, () => series, format);
    }
    if (doubts && index.hasEarlierFormat()) {
      printErr(
        "warning: an earlier release annotated some of these files, and recorded no doubts. Run annotate again.",
      );
    }
    const withMentions = mentions || counts;
    const ofCase = of === undefined ? undefined : citationsOf(of, index, withMentions);
    if (withMentions && !index.hasMentions()) {
      printErr("No mentions were looked for. Annotate with --link-names.");
    }
    const citing = (): IteratorObject<CitingJudgment> =>
      (ofCase?.values() ?? index.citing({ withMentions })).map(({ judgment, marks }) => ({
        judgment,
        marks: doubts ? ofKind(marks, "citation").filter(({ doubt }) => doubt) : marks,
      }));
    if (counts) {
      const near = ofCase && [...new Set(ofCase.flatMap(({ marks }) => marks.map(({ canonical }) => canonical)))];
      const decisions = new Decisions(
        near ? neighbourhoodOf(near, (each) => index.pairings(each)).pairings : index.pairings(),
      );
      return printListing(COUNTS, () => citing().flatMap((each) => countAuthorities(each, decisions)), format);
    }
    const rows = () => citing().flatMap(({ judgment, marks }) => marks.map((mark) => listed(judgment, mark)));
    return printListing(doubts ? DOUBTS : mentions ? WITH_MENTIONS : CITATIONS, rows, format);
  });
  if (count > 0) return;
  if (unknown || doubts) printErr(`No citation is ${unknown ? "unknown" : "in doubt"}.`);
  else printErr(`No judgment here cites ${of ?? "a case"}.`);
}

function listed({ file, citation, name }: JudgmentRow, mark: StoredRef): Record<Column, Cell> {
  const { kind, paragraph, canonical, pinpoint } = mark;
  const { rule, doubt, likely } = kind === "citation" ? mark : { rule: mark.basis, doubt: null, likely: null };
  return {
    ...{ file, citation, name, paragraph, text: oneLine(mark.text), canonical, href: hrefOf(mark.link), rule },
    ...{
      pinpoint: pinpoint && `${pinpoint.kind} ${pinpoint.number}`,
      cited_name: mark.name?.text,
      doubt,
      likely,
      kind,
    },
  };
}
