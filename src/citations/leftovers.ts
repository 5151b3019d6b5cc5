// What a passage holds that looks like a citation and is not marked: which of it is an unknown, and why.

import { byStart, overlapping, type TextRange } from "../document/ranges.ts";
import { filterSpans } from "../patterns/filter-spans.ts";
import { journalNamed } from "../series/identify.ts";
import type { Series } from "../series/table.ts";
import { byCloseness, type Candidate, factsOf } from "./candidate.ts";
import { expectsCitation, followsParties } from "./cues.ts";
import { CASE_NUMBERS, caseNumberOf } from "./doubts/case-numbers.ts";
import { CUT_ENDINGS, CUT_START } from "./doubts/cut-numbers.ts";
import type { Doubt } from "./doubts/doubt.ts";
import { NOT_CASES } from "./doubts/not-cases.ts";
import { NO_RULE } from "./doubts/unknown-reasons.ts";
import { Passage } from "./passage.ts";
import { type Shape, unknownShapes } from "./unknowns.ts";

/** An unknown, in a passage's folded text. */
export interface Unknown extends Shape {
  readonly reason: Doubt;
}

export interface Article extends TextRange {
  readonly journal: Series;
}

export interface Leftovers {
  /** In the order of the text. */
  readonly unknowns: Unknown[];
  /** The shapes that no rule fits because they are in a journal. */
  readonly articles: Article[];
}

/** A match, and the doubt that leaves it unmarked. */
export interface Dropped extends Candidate {
  readonly doubt: Doubt;
}

const SHOW_NO_CASE: ReadonlySet<Doubt> = new Set([...NOT_CASES, ...CASE_NUMBERS]);
const OF_ENDINGS: ReadonlySet<Doubt> = new Set(CUT_ENDINGS);

export function sortLeftovers(
  passage: Passage,
  shapes: readonly Shape[],
  dropped: readonly Dropped[],
  winners: readonly Candidate[],
): Leftovers {
  const leftovers: Leftovers = { unknowns: [], articles: [] };
  if (shapes.length + dropped.length === 0) return leftovers;
  const doubts = doubtsByStart(passage, dropped);
  for (const shape of shapes) {
    const doubt = doubts.get(shape.start);
    if (doubt && SHOW_NO_CASE.has(doubt)) continue;
    const journal = journalNamed(shape.series);
    if (journal && (journal.kind === "journal" || !mayBeCaseNote(passage, shape, doubt))) {
      leftovers.articles.push({ ...shape, journal });
    } else leftovers.unknowns.push({ ...shape, reason: doubt ?? NO_RULE });
  }
  const cut = dropped.filter((match) =>
    overlapping(winners, match).length + overlapping(shapes, match).length === 0 && isCutCitation(passage, match)
  );
  for (const match of filterSpans(cut.sort(byCloseness))) {
    leftovers.unknowns.push({ ...match, series: seriesOf(passage, match), reason: match.doubt });
  }
  leftovers.unknowns.sort(byStart);
  return leftovers;
}

/** A doubted match in a journal may also follow a parallel citation, as a sound one may. */
function mayBeCaseNote(passage: Passage, { start }: Shape, doubt: Doubt | undefined): boolean {
  return doubt ? expectsCitation(passage, start) : followsParties(passage, start);
}

/** The name under which a match is counted as an unknown: as its shape spells it, like any other, if it has one. */
export function seriesOf(passage: Passage, match: Candidate): string {
  const [shape] = unknownShapes(new Passage(passage.text.slice(match.start, match.end)), []);
  return shape?.series ?? factsOf(match)?.series.abbreviation ?? (match.rule.row.family || match.rule.id);
}

/** The doubt that tells most of the text at each offset: that of the closest match, or else of a would-be near miss. */
function doubtsByStart({ raised }: Passage, dropped: readonly Dropped[]): Map<number, Doubt> {
  const weakestFirst = [
    ...raised.toSorted((a, b) => a.end - b.end),
    ...dropped.toSorted((a, b) => a.end - b.end || byCloseness(b, a)),
  ];
  return new Map(weakestFirst.map(({ start, doubt }) => [start, doubt]));
}

/** Enough to reach back over the rest of a number. */
const NUMBER_BEFORE = /[\d .,:–-]*$/;

/** Whether only its number is in doubt. Those doubts are raised first, so the others have yet to be asked. */
function isCutCitation(passage: Passage, match: Dropped): boolean {
  if (match.doubt === CUT_START) {
    // Without a name before it, it is a sum of money or a range far more often than a citation.
    const before = passage.before(match.start, 8);
    const numberStart = match.start - NUMBER_BEFORE.exec(before)![0].trimStart().length;
    return before.endsWith(" ") || expectsCitation(passage, numberStart);
  }
  if (!OF_ENDINGS.has(match.doubt) || NOT_CASES.some((check) => check.applies(passage, match))) return false;
  const caseNumber = caseNumberOf(passage, match);
  return !caseNumber || !CASE_NUMBERS.some((check) => check.applies(passage, caseNumber));
}
