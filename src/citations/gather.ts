// From the passages that are worth reading to the findings of the whole text.

import { type Document, textOf } from "../document/document.ts";
import type { Finds, FoundCitation, UnknownMark } from "../document/marks.ts";
import { byStart, overlapping, type TextRange } from "../document/ranges.ts";
import { assembleCitations } from "./assemble.ts";
import { BrokenCitations, isWholeWithoutYear } from "./broken.ts";
import type { Candidate } from "./candidate.ts";
import { PARTLY_STRUCK } from "./doubts/unknown-reasons.ts";
import { seriesOf } from "./leftovers.ts";
import { type Excerpt, Passage } from "./passage.ts";
import type { Reader } from "./read-passage.ts";
import { readPartlyStruck } from "./struck.ts";

export class Gatherer {
  readonly #citations: FoundCitation[] = [];
  readonly #unknowns: UnknownMark[] = [];
  readonly #broken: BrokenCitations;
  /** The next number for a group of parallels. */
  #groups = 0;

  constructor(private readonly document: Document, private readonly reader: Reader) {
    this.#broken = new BrokenCitations(document, reader);
  }

  /** Passages must come in the order of the text. */
  add(block: TextRange): void {
    const { document } = this;
    // First, so that half a citation gives no address to a parallel.
    this.#broken.lookAround(block);
    const { citations, unknowns } = overlapping(document.struck, block).length > 0
      ? readPartlyStruck(document, block, (excerpt, isPartlyStruck) => this.#inExcerpt(excerpt, isPartlyStruck))
      : this.#inPassage(new Passage(document.units.subarray(block.start, block.end), block.start, document.about.year));
    for (const citation of citations) {
      this.#groups = Math.max(this.#groups, citation.parallelGroup + 1);
      this.#citations.push(citation);
    }
    for (const unknown of unknowns) this.#unknowns.push(unknown);
  }

  finish(): Finds {
    const unknowns = [...this.#unknowns, ...this.#broken.found].sort(byStart);
    return { citations: this.#citations, unknowns };
  }

  #inExcerpt(excerpt: Excerpt, isPartlyStruck: (range: TextRange) => boolean): Finds {
    const { citations, unknowns } = this.#inPassage(
      excerpt.passage,
      (range) => excerpt.placeFolded(range),
      isPartlyStruck,
    );
    const placed = citations.map((citation) => {
      const { start, end } = excerpt.place(citation);
      return { ...citation, start, end, text: textOf(this.document, start, end) };
    });
    return { citations: placed, unknowns };
  }

  /** `place` takes a range of the folded text to the whole text. The citations keep the passage's own offsets. */
  #inPassage(
    passage: Passage,
    place = ({ start, end }: TextRange) => ({ start: passage.originalOffset(start), end: passage.originalOffset(end) }),
    isPartlyStruck = (_: TextRange) => false,
  ): Finds {
    const read = this.reader.read(passage);
    const unknowns: UnknownMark[] = [];
    const isBroken = (range: TextRange): boolean => overlapping(this.#broken.found, range).length > 0;
    const isSecondPart = (range: TextRange): boolean =>
      overlapping(this.#broken.found, range).every(({ start, end }) => start < range.start && end === range.end);
    const report = ({ start, end }: TextRange, series: string, reason: string): void =>
      void unknowns.push({ kind: "unknown", start, end, text: textOf(this.document, start, end), series, reason });
    const standing: Candidate[] = [];
    for (const match of read.winners) {
      const range = place(match);
      if (isBroken(range) && !(isWholeWithoutYear(match) && isSecondPart(range))) continue;
      if (isPartlyStruck(range)) report(range, seriesOf(passage, match), PARTLY_STRUCK.name);
      else standing.push(match);
    }
    for (const unknown of read.unknowns) {
      const range = place(unknown);
      if (!isBroken(range)) {
        report(range, unknown.series, (isPartlyStruck(range) ? PARTLY_STRUCK : unknown.reason).name);
      }
    }
    return { citations: assembleCitations(passage, standing, this.#groups), unknowns };
  }
}
