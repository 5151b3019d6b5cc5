// The case list that is learnt from the judgments in a ledger, whether or not they were annotated with it.

import { courtNumberOf } from "../cases/court-numbers.ts";
import type { CitationIndex } from "./citation-index.ts";
import { EvidenceStore } from "./evidence-store.ts";

export interface LearntRow {
  readonly citation: string;
  readonly name: string;
  readonly reports: readonly string[];
  /** How many independent judgments give its name or a report of it. */
  readonly judgments: number;
}

/** A row for each name of each case, by year and number. A case's reports are on its first. */
export function* learntRows(index: CitationIndex): Generator<LearntRow> {
  using held = new DisposableStack();
  const store = EvidenceStore.temporary(held);
  const unread = { input: "", reader: "", inputSha256: "", inputSignature: null };
  store.transaction(() => {
    for (const judgment of index.judgments()) store.record(judgment.file, unread, index.evidenceIn(judgment));
  });
  const learnt = store.learnt();
  for (const { citation } of store.numbers()) {
    for (const listed of learnt.track(() => learnt.numbered(courtNumberOf(citation)!)).value) {
      const { reports, judgments } = learnt.track(() => learnt.describe(listed)).value;
      yield* listed.names.map((name, i) => ({
        citation: listed.citation,
        name,
        reports: i === 0 ? reports : [],
        judgments,
      }));
    }
  }
}
