// A citation that starts in one block and ends in the next, as in a judgment that was converted line by line.

import { type Document, textOf } from "../document/document.ts";
import type { UnknownMark } from "../document/marks.ts";
import type { TextRange } from "../document/ranges.ts";
import { hasYear } from "../rules/citation-types.ts";
import { isBlank } from "../spaces.ts";
import { BREAK_UNIT, PASSAGE_BREAK } from "../units.ts";
import type { Candidate } from "./candidate.ts";
import { expectsCitation } from "./cues.ts";
import { BROKEN_ACROSS_BLOCKS } from "./doubts/unknown-reasons.ts";
import { seriesOf } from "./leftovers.ts";
import { findNumber } from "./numbers.ts";
import { Excerpt, type Passage } from "./passage.ts";
import type { Reader } from "./read-passage.ts";
import type { Shape } from "./unknowns.ts";

/** How much of each block is read: enough for the doubts to see a case's name. */
const BEFORE = 100;
const AFTER = 56;
/** A citation has its year or its number at least this near to any place in it. */
const REACH = 40;
const LONGEST_LABEL = 10;

/** A sentence or an item of a list has ended, or the last word is ordinary prose. Nearly every block ends so. */
const CLOSED = /(?:[\d)\]] ?[.;:]|[;?!”"]|\b(?!cases?\b|nos?\b|and\b)[a-z]{2,}[.,:]?)$/;
/** A citation may have begun: with a number, or as in `Case C-`, `App no.`, `UKEAT/` and `R(IS)`. */
const STARTED = /\d|\b(?:[Cc]ases?|App\w*|Series|[Nn]os?|[A-Z]+|R ?\(\w*\)?)\W*$/;
/** A number with no word of prose before it, which does not start a citation of its own. */
const REST_WITH_NUMBER = /^(?![[(]\d{4}[\])])[a-z]*(?:[^\da-z\s][a-z]*|\s+(?:nos?|and|of|v)?(?![a-z\s])){0,32}\d/;
const OPEN_BRACKET = /\([A-Za-z\s]{0,12}$/;
/** After "(B)", a capital starts an item of a list, unless it starts the name of the case's judge. */
const LABEL = /^[([] ?(?:[A-Z][A-Za-z\d ]{1,11} ?[)\]]|[A-Z] ?[)\]](?! ?(?!HHJ|D?DJ|Recorder|H\w\w Honour)[A-Z“"‘]))/;
/** Digits that are no paragraph's number and start no sentence, since a citation's sequel follows them. */
const REST_OF_NUMBER = /^(?:\/\d+|\d{1,4}(?: ?\([A-Z][A-Za-z]+\)|(?=[,;](?: [a-z[(]|$)| at (?:\[|para)|\)[.,;])))/;
/** Whatever the series, a year in square brackets and then an abbreviation. A heading may have capitals too. */
const SURE_SHAPE = /^\[\d{4}\] (?:\d|.*\b[A-Z]{2,5}\b)|^\(\d{4}\) \d+ .*\b[A-Z]{2,5}\b/;

/** Whether these digits start a line and come before a slash, as in `C-1` and `23/05`, which no index would find. */
export function mayEndCaseNumber(units: Uint16Array, start: number, end: number): boolean {
  if (end === units.length || units[end] !== 0x2f || start === 0) return false;
  if (units[start - 1] !== BREAK_UNIT && units[start - 1] !== 0x0a) return false;
  // Tables are full of dates and pages of bundles, which go on.
  return units[end + 3] !== 0x2f && units[end + 2] !== 0x2f && !((units[end + 3] ^ 0x30) < 10);
}

/** Looks at the breaks round a text's passages, which it must be given in order. */
export class BrokenCitations {
  /** In the order of the text. */
  readonly found: UnknownMark[] = [];
  #lastBreak = -1;

  constructor(private readonly document: Document, private readonly reader: Reader) {}

  lookAround({ start, end }: TextRange): void {
    // The passage before may be only a paragraph's number.
    for (let i = Math.max(0, start - LONGEST_LABEL); i < start; i++) {
      if (this.#isOpen(i) && this.#isPromisingWithin(start, Math.min(end, start + REACH))) this.#lookAt(i);
    }
    if (this.#isOpen(end) && this.#isPromisingWithin(Math.max(start, end - REACH), end)) this.#lookAt(end);
  }

  /** Whether there is a break at an offset that has not been looked at. */
  #isOpen(offset: number): boolean {
    const { units } = this.document;
    return offset < units.length && units[offset] === BREAK_UNIT && offset > this.#lastBreak;
  }

  #lookAt(breakOffset: number): void {
    this.#lastBreak = breakOffset;
    const tail = this.#tailBefore(breakOffset);
    const ending = this.#text({ start: Math.max(tail.start, tail.end - REACH), end: tail.end });
    if (CLOSED.test(ending) || !STARTED.test(ending)) return;
    const next = this.document.blockAfter(breakOffset);
    if (next === undefined) return;
    const head = this.#headFrom(next);
    const broken = mayGoOn(ending, this.#text(head)) ? this.#across(tail, head) : undefined;
    if (!broken || broken.start < (this.found.at(-1)?.end ?? 0)) return;
    // A paragraph's number may stand between the two parts.
    const gap = this.#text({ start: tail.end, end: head.start }).replaceAll(PASSAGE_BREAK, "\n").replace(/\S/g, "");
    const text = this.#text({ ...broken, end: tail.end }) + gap + this.#text({ ...broken, start: head.start });
    const { start, end, series } = broken;
    this.found.push({ kind: "unknown", start, end, text, series, reason: BROKEN_ACROSS_BLOCKS.name });
  }

  #across(tail: TextRange, head: TextRange): Shape | undefined {
    const [before, after] = [this.#text(tail), this.#text(head)];
    const crosses = ({ start, end, isSure }: JoinedMatch): boolean => isSure && start < tail.end && end > head.start;
    const spaced = this.#read([tail, head], " ");
    // The break may be within a number.
    const mayBeGlued = /\d$/.test(before) && /^\d/.test(after);
    const crossing = spaced.find(crosses) ?? (mayBeGlued ? this.#read([tail, head], "").find(crosses) : undefined);
    const sequel = (LABEL.exec(after) ?? REST_OF_NUMBER.exec(after))?.[0];
    if (!crossing && !sequel) return undefined;

    const whole = /[\d)]$/.test(before) &&
      this.#read([tail], "").find(({ end, canonical }) => canonical !== undefined && end === tail.end);
    if (whole) {
      // It passes for a citation, so only a plain sequel that changes it is believed.
      const isUnchanged = spaced.some(({ start, canonical }) => start === whole.start && canonical === whole.canonical);
      if (!sequel || isUnchanged) return undefined;
      return { ...whole, end: Math.max(crossing?.end ?? 0, head.start + sequel.length) };
    }
    // In "Case" and "C-123/05", the second block says it all.
    const isWholeInHead = crossing?.canonical?.includes("/") &&
      this.#read([head], "").some(({ start, canonical }) => start < crossing.end && canonical === crossing.canonical);
    return isWholeInHead ? undefined : crossing;
  }

  #read(parts: readonly TextRange[], joint: string): JoinedMatch[] {
    const excerpt = new Excerpt(this.document, parts, joint);
    const { passage } = excerpt;
    const { winners, unknowns } = this.reader.read(passage);
    const matches = winners.map((match) => ({
      ...excerpt.placeFolded(match),
      series: seriesOf(passage, match),
      canonical: match.identity.canonical,
      isSure: isSure(passage, match),
    }));
    const shapes = unknowns.map((shape) => ({
      ...excerpt.placeFolded(shape),
      series: shape.series,
      isSure: SURE_SHAPE.test(passage.text.slice(shape.start, shape.end)),
    }));
    return [...matches, ...shapes];
  }

  /** The indexes read across breaks, so they find a broken citation's number as they do any other's. */
  #isPromisingWithin(start: number, end: number): boolean {
    const visit = (from: number, to: number): boolean => this.reader.isPromising(start + from, start + to);
    return findNumber(this.document.units.subarray(start, end), 0, visit) >= 0;
  }

  #tailBefore(end: number): TextRange {
    const { units } = this.document;
    while (end > 0 && isBlank(units[end - 1])) end--;
    let start = end;
    while (start > 0 && end - start < BEFORE && units[start - 1] !== BREAK_UNIT) start--;
    return { start, end };
  }

  #headFrom(start: number): TextRange {
    const { units } = this.document;
    while (start < units.length && isBlank(units[start])) start++;
    let end = start;
    while (end < units.length && end - start < AFTER && units[end] !== BREAK_UNIT) end++;
    return { start, end };
  }

  #text({ start, end }: TextRange): string {
    return textOf(this.document, start, end);
  }
}

/** Reading two blocks together is slow, and few pairs pass this. */
function mayGoOn(tail: string, head: string): boolean {
  return REST_WITH_NUMBER.test(head) || LABEL.test(head) || (head !== "" && OPEN_BRACKET.test(tail));
}

/** Of the parts of a broken citation, one like `1 WLR 896` after `[1998]` is right by itself, so it keeps its ref. */
export function isWholeWithoutYear({ rule }: Candidate): boolean {
  return !hasYear(rule.type) && !rule.type.padded && rule.type.slots.length === 2;
}

/** A match, or an unknown, in the whole text. */
interface JoinedMatch extends Shape {
  /** An unknown has none. */
  readonly canonical?: string;
  /** Whether it could hardly be the chance meeting of two blocks. */
  readonly isSure: boolean;
}

/** A block may well end in a bare number and the next start with capitals, so such a form needs a case's name. */
function isSure(passage: Passage, { start, rule }: Candidate): boolean {
  const isBare = /\d/.test(passage.text[start]);
  const isPlainlyNeutral = hasYear(rule.type) && rule.isNeutral;
  return !isBare || isPlainlyNeutral || expectsCitation(passage, start);
}
