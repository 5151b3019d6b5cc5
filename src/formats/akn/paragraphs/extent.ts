// How much of what follows a paragraph's number belongs to it.

import { type Line, type Lines, Role } from "./lines.ts";
import { isItemMark, isLaterItemMark, PLAIN } from "./numbers.ts";
import { isUnbroken, type OwnParagraph } from "./runs.ts";
import {
  closesQuotation,
  couldBeHeading,
  headsAnnex,
  introduces,
  isDeeper,
  isFinished,
  isInNote,
  isLooseFootnote,
  looksLikeHeading,
  namesJudge,
  opensQuotation,
  startsMidSentence,
} from "./signs.ts";

/** Text from an offset to the next stretch, and the paragraph that it belongs to. */
export interface Stretch {
  readonly start: number;
  readonly label: string | undefined;
}

/** Shares out the text between one of the judgment's paragraphs and the next. At the ends there is only one. */
export function stretchesOf(lines: Lines, paragraph?: OwnParagraph, next?: OwnParagraph): Stretch[] {
  const between = lines.all.slice(paragraph?.index ?? 0, next?.index);
  const starts = [
    ...paragraph ? [{ start: paragraph.start, value: paragraph.number.value, label: paragraph.number.label }] : [],
    ...runInNumbers(lines, between, paragraph, next),
  ];
  const margin = (paragraph ?? next)?.margin ?? 0;
  return starts.flatMap(({ start, value, label }, i) => {
    const following = starts.at(i + 1);
    const isClosed = following
      ? following.value === value + 1
      : next !== undefined && !next.startsRun && isUnbroken({ ...(paragraph ?? next).number, value }, next.number);
    const own = between.filter((line) => line.end > start && line.start < (following?.start ?? Infinity));
    const stretches = [{ start, label }, ...laterLines(lines, own, label, margin, isClosed)];
    return stretches.filter((stretch) => stretch.start < (following?.start ?? Infinity));
  });
}

/**
 * Gives a paragraph the lines after its first. If it is closed, that is if the next number follows, all is its own up
 * to a heading. If not, a lost paragraph or an annex may start anywhere, and it keeps only what plainly hangs from it.
 */
function laterLines(lines: Lines, own: readonly Line[], label: string, margin: number, isClosed: boolean): Stretch[] {
  const stretches: Stretch[] = [];
  const end = isClosed ? startOfNextHeadings(lines, own, margin) : own.length;
  let isHeaded = false;
  let isQuoting = false;
  let hasInnerHeadings = false;
  let i = 1;
  for (; i < end; i++) {
    const [before, line] = [own[i - 1], own[i]];
    const isIntroduced = introduces(lines, before);
    const isSetIn = isDeeper(lines.margin(line), margin) || lines.hasQuotationStyle(line);
    isQuoting = opensQuotation(lines, line) || isQuoting && !closesQuotation(lines, before);
    if (line.startsPart || !isClosed && !isIntroduced && (headsAnnex(lines, line) || namesJudge(lines, line))) break;

    // Conversion from PDF gives a heading's style to a line in mid-sentence, if it holds a case's name in italics.
    const mayBeHeading = line.role === Role.Heading || isHeaded || isIntroduced || isFinished(lines, before);
    if (mayBeHeading && looksLikeHeading(lines, line) && !isItemMark(lines.opening(line))) {
      // A quotation or a list may have headings of its own.
      hasInnerHeadings ||= !isHeaded && isIntroduced;
      isHeaded ||= !(hasInnerHeadings || isQuoting || isClosed && isSetIn);
    } else if (isHeaded) {
      isHeaded = !(isClosed && isLaterItemMark(lines.opening(line)) && stretches.at(-2)?.label === label);
    } else if (!isClosed && !(isSetIn || isIntroduced || hangsOn(lines, before, line))) break;
    if (isHeaded && !isClosed) break;
    stretches.push({
      start: line.start,
      label: isHeaded || !isSetIn && isLooseFootnote(lines, line) ? undefined : label,
    });
  }
  stretches.push({ start: own[i - 1].end, label: undefined });
  return stretches;
}

/** An item, a quotation, or the rest of a sentence. */
function hangsOn(lines: Lines, before: Line, line: Line): boolean {
  if (line.number && before.number && line.number.value === before.number.value + 1) return true;
  if (isItemMark(lines.opening(line)) || opensQuotation(lines, line)) return true;
  return startsMidSentence(lines, line) && (!isFinished(lines, before) || closesQuotation(lines, before));
}

/** The headings just before a paragraph are its own, and not the last one's. Returns the index of the first. */
function startOfNextHeadings(lines: Lines, own: readonly Line[], margin: number): number {
  let first = own.length;
  for (; first > 1; first--) {
    const [before, line] = [own[first - 2], own[first - 1]];
    const isPlainHeading = couldBeHeading(lines, line) && line.role === Role.Prose && line.start === line.wordsStart &&
      !isDeeper(lines.margin(line), margin) && (isFinished(lines, before) || looksLikeHeading(lines, before));
    if (!isPlainHeading && !looksLikeHeading(lines, line)) break;
  }
  return first;
}

interface RunIn extends Stretch {
  readonly value: number;
  readonly label: string;
}

/** The most numbers that are looked for before a run's first, or after its last. */
const MOST_AT_AN_END = 2;
const NUMBER_IN_TEXT = /(?<=^|[\s\0"”’.:])(\d{1,4})\.[\s\0]+(?=[\p{Lu}"“‘])/gu;
/** What makes a number the end of a sentence: "at paragraph 80. The", "1.80. The". */
const NAMES_NUMBER =
  /(?:\b(?:para(?:graph)?|page|section|article|rule|clause|regulation|claim|ground|issue|no|pp?|s|r|at|and|to|of|in|is|was|aged?)s?\.?\s+|\d\.|[\]\d]\s+[A-Z][\w.]*\s+)$/i;

/**
 * Conversion from PDF often runs a paragraph on from the heading or the quotation before it: "The second witness 80.
 * She was…". A number is taken from within a line only if the count lacks it just there, and it is there once.
 */
function runInNumbers(lines: Lines, between: readonly Line[], paragraph?: OwnParagraph, next?: OwnParagraph): RunIn[] {
  if (between.length === 0 || (paragraph ?? next)?.number.style !== PLAIN) return [];
  const low = paragraph?.number.value ?? 0;
  if (paragraph && (!next || next.startsRun)) return [];
  const high = next?.number.value ?? 0;
  if (high - low < 2 || high - low > 1 + (paragraph ? 10 : MOST_AT_AN_END)) return [];

  const from = between[0].wordsStart;
  const text = lines.document.text(from, between[between.length - 1].end);
  const found = new Map<number, number | undefined>();
  for (const { index, 1: digits } of text.matchAll(NUMBER_IN_TEXT)) {
    const value = Number(digits);
    if (value <= low || value >= high || NAMES_NUMBER.test(text.slice(Math.max(0, index - 24), index))) continue;
    if (!isInNote(lines, from + index)) {
      found.set(value, found.has(value) ? undefined : from + index);
    }
  }
  const numbers: RunIn[] = [];
  for (const [value, start] of found) {
    if (start !== undefined && value > (numbers.at(-1)?.value ?? low)) {
      numbers.push({ start, value, label: `${value}` });
    }
  }
  return numbers;
}
