// A passage of which part is struck through is read twice: as it now stands, and as it is written, for the citations
// that are struck through whole.

import { type Document, textOf } from "../document/document.ts";
import type { Finds, FoundCitation, UnknownMark } from "../document/marks.ts";
import { byStart, overlapping, type TextRange, without } from "../document/ranges.ts";
import { hasWord } from "../prose/letters.ts";
import { Excerpt } from "./passage.ts";

/** Finds what an excerpt cites. All ranges are in the whole text. */
type Read = (excerpt: Excerpt, isPartlyStruck: (range: TextRange) => boolean) => Finds;

export function readPartlyStruck(document: Document, block: TextRange, read: Read): Finds {
  const struckIn = (range: TextRange): TextRange[] => overlapping(document.struck, range);
  // Struck stops and spaces cannot change which case is meant.
  const hasStanding = (range: TextRange): boolean =>
    without(range, struckIn(range)).some(({ start, end }) => hasWord(textOf(document, start, end)));
  const hasStruck = (range: TextRange): boolean =>
    struckIn(range).some(({ start, end }) =>
      hasWord(textOf(document, Math.max(start, range.start), Math.min(end, range.end)))
    );

  const standing = read(new Excerpt(document, without(block, struckIn(block))), hasStruck);
  const written = read(new Excerpt(document, [block]), (range) => hasStruck(range) && hasStanding(range));
  const taken = inOrder<TextRange>(standing.citations, standing.unknowns);
  const isFurther = (range: TextRange): boolean => hasStruck(range) && overlapping(taken, range).length === 0;
  return {
    citations: withGroupsApart(standing.citations, written.citations.filter(isFurther)),
    unknowns: inOrder<UnknownMark>(standing.unknowns, written.unknowns.filter(isFurther)),
  };
}

function inOrder<Range extends TextRange>(...lists: (readonly Range[])[]): Range[] {
  return lists.flat().sort(byStart);
}

/** A citation that is struck through is parallel to none that stands. */
function withGroupsApart(standing: readonly FoundCitation[], struck: readonly FoundCitation[]): FoundCitation[] {
  return inOrder(standing, struck.map((each) => ({ ...each, parallelGroup: each.parallelGroup + standing.length })));
}
