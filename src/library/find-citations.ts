import { analyse, checkCaseOptions, type FindOptions } from "../analysis/analyse.ts";
import { plainDocument } from "../document/document.ts";
import { ofKind } from "../document/marks.ts";
import { citationOf, type Findings, type Mention, mentionOf, unknownOf } from "./results.ts";

/** What `findCitations` gives. */
export interface TextFindings extends Findings {
  /** With `linkNames`, where the cases are mentioned without their citations. */
  readonly mentions: Mention[];
}

/**
 * Finds the case citations in plain text. One that runs across a blank line is an unknown.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { citations, unknowns } = findCitations("See Ansty v Brill [1986] 1 W.L.R. 924 at 930 and [2020] XYZR 7.");
 * assert.equal(citations[0].canonical, "[1986] 1 WLR 924");
 * assert.equal(citations[0].citedName, "Ansty v Brill");
 * assert.deepEqual([citations[0].start, citations[0].end], [18, 37]);
 * assert.deepEqual(citations[0].pinpoint, { kind: "page", number: 930 });
 * assert.equal(unknowns[0].series, "XYZR");
 * ```
 *
 * @throws {RangeError} If `onlyListed` is set without `cases`.
 */
export function findCitations(text: string, options: FindOptions = {}): TextFindings {
  checkCaseOptions(options);
  const marks = analyse(plainDocument(text), options);
  return {
    citations: ofKind(marks, "citation").map(citationOf),
    unknowns: ofKind(marks, "unknown").map(unknownOf),
    mentions: ofKind(marks, "mention").map(mentionOf),
  };
}
