// Which numbered lines are the judgment's own paragraphs.
//
// Its own numbers count up from start to end, while those of a quotation or a list count for a while and stop. So we
// look for the weightiest run of rising numbers, and then for others before and after it: a summary, an annex or a
// second opinion may count afresh.

import type { Line, Lines } from "./lines.ts";
import { type ParagraphNumber, PLAIN, SECTION } from "./numbers.ts";
import { closesQuotation, headsAnnex, introduces, isDeeper } from "./signs.ts";

export interface OwnParagraph {
  /** The index of its line, and where that starts. */
  readonly index: number;
  readonly start: number;
  readonly number: ParagraphNumber;
  /** Its margin, or else the judgment's usual one. */
  readonly margin: number;
  /** It is the first of a run. */
  readonly startsRun: boolean;
}

/** What a number's surroundings suggest that it is. */
enum Look {
  Own,
  /** It is set in further than most. */
  Indented,
  /** It counts on from a "1." after a colon. */
  Listed,
  /** It is in a quotation's style, or counts on from a number that opened a quotation. */
  Quoted,
}

interface NumberedLine extends OwnParagraph {
  margin: number;
  startsRun: boolean;
  look: Look;
  /** The weight of the best run that ends here, and the member before. */
  weight: number;
  previous: NumberedLine | undefined;
}

/** No look rules a number out, since conversion garbles looks. It only loses to a rival that looks better. */
const WEIGHTS = { [Look.Own]: 1, [Look.Indented]: 0.4, [Look.Listed]: 0.4, [Look.Quoted]: 0.05 };
/** For a number that may be none, and for a "12A", which must not take the place of "12". */
const WEAK_WEIGHT = 0.3;
/** Conversion loses numbers, so a run may leap some, at a cost for the leap and for each number lost. */
const LEAP_COST = 0.5;
const LOST_COST = 0.2;
const MOST_LOST = 9;
/** For each inch between the margins of two neighbours. It only settles ties. */
const SHIFT_COST = 0.1;
/** Of two runs that are otherwise equal, the more compact wins: a table of contents does not start the judgment. */
const PASSING_COST = 0.01;
const ROUNDING = 1e-6;
/** Each search is linear, and this keeps their sum so. */
const DEEPEST_SEARCH = 24;
/** How many numbers a judge may use twice. */
const LONGEST_SLIP = 3;
/** A few numbers may count up by chance, and few lists are long. */
const SHORT_RUN = 5;
const LONG_RUN = 40;
/** How many lines of title and contents may stand before the first paragraph. */
const OPENING_LINES = 40;
/** The margin of the courts' template, in inches. */
const USUAL_MARGIN = 0.5;
/** How many lines before a run its annex's heading may stand. */
const ANNEX_REACH = 6;

export function ownParagraphs(lines: Lines): OwnParagraph[] {
  const all = candidatesIn(lines);
  const main = mainRun(lines, all);
  if (!main) return [];
  const { style } = main[0].number;
  const own: NumberedLine[] = [];

  /** Adds a run in its place among those that are found before and after it. */
  function add(run: readonly NumberedLine[], candidates: readonly NumberedLine[], depth: number): void {
    let at = candidates.indexOf(run[0]);
    search(candidates.slice(0, at), depth + 1);
    run[0].startsRun = true;
    own.push(run[0]);
    for (let member = 1; member < run.length; member++) {
      const from = at + 1;
      at = candidates.indexOf(run[member], from);
      if (at > from) own.push(...straysBetween(run[member - 1], candidates.slice(from, at), run[member]));
      own.push(run[member]);
    }
    search(candidates.slice(at + 1), depth + 1);
  }

  function search(candidates: readonly NumberedLine[], depth: number): void {
    if (candidates.length === 0 || depth >= DEEPEST_SEARCH) return;
    const run = weightiestRun(candidates);
    if (isFurtherRun(lines, run, style, own.at(-1))) add(run, candidates, depth);
    else search(others(candidates, run), depth + 1);
  }

  add(main, all, 0);
  return own;
}

function mainRun(lines: Lines, candidates: readonly NumberedLine[]): NumberedLine[] | undefined {
  for (let depth = 0; depth < DEEPEST_SEARCH && candidates.length > 0; depth++) {
    const run = weightiestRun(candidates);
    if (isMainRun(lines, run) && !isEnclosed(lines, run, candidates)) return run;
    candidates = others(candidates, run);
  }
  return undefined;
}

function others(candidates: readonly NumberedLine[], run: readonly NumberedLine[]): NumberedLine[] {
  const members = new Set(run);
  return candidates.filter((candidate) => !members.has(candidate));
}

function candidatesIn(lines: Lines): NumberedLine[] {
  const candidates: NumberedLine[] = [];
  const margins: number[] = [];
  lines.all.forEach((line, index) => {
    const { number, start } = line;
    if (!number) return;
    const margin = lines.margin(line) ?? NaN;
    const look = number.opensQuotation || lines.hasQuotationStyle(line) ? Look.Quoted : Look.Own;
    if (look === Look.Own && number.style === PLAIN) margins.push(Number.isNaN(margin) ? USUAL_MARGIN : margin);
    candidates.push({ index, start, number, margin, startsRun: false, look, weight: 0, previous: undefined });
  });
  // Lists and quotations may be half of all the numbers, but they lie deeper.
  const usual = Math.max(0, Float64Array.from(margins).sort()[Math.floor(margins.length / 3)] ?? USUAL_MARGIN);

  const latest = new Map<string, NumberedLine>();
  const latestOwn = new Map<string, NumberedLine>();
  for (const candidate of candidates) {
    const { style } = candidate.number;
    if (Number.isNaN(candidate.margin)) candidate.margin = usual;
    if (candidate.look === Look.Own) {
      candidate.look = lookAfter(lines, candidate, latest.get(style), latestOwn.get(style)) ??
        (isDeeper(candidate.margin, usual) ? Look.Indented : Look.Own);
    }
    latest.set(style, candidate);
    if (candidate.look === Look.Own) latestOwn.set(style, candidate);
  }
  return candidates;
}

/** Whether a number starts a list, or counts on within a list or a quotation. */
function lookAfter(
  lines: Lines,
  candidate: NumberedLine,
  latest?: NumberedLine,
  latestOwn?: NumberedLine,
): Look | undefined {
  const before: Line | undefined = lines.all[candidate.index - 1];
  if (!before) return undefined;
  if (candidate.number.value === 1) return introduces(lines, before) ? Look.Listed : undefined;
  if (!latest || latest.look < Look.Listed || !follows(candidate, latest)) return undefined;
  const resumes = latestOwn && follows(candidate, latestOwn) && !isDeeper(candidate.margin, latestOwn.margin);
  const hasEnded = resumes || isDeeper(latest.margin, candidate.margin) ||
    (latest.look === Look.Quoted && closesQuotation(lines, before));
  return hasEnded ? undefined : latest.look;
}

function follows(candidate: NumberedLine, earlier: NumberedLine): boolean {
  return candidate.number.value === earlier.number.value + 1;
}

/** Whether no number is missing between two of a run. */
export function isUnbroken(earlier: ParagraphNumber, later: ParagraphNumber): boolean {
  if (earlier.style !== later.style) return true;
  return later.value <= earlier.value + 1 || (later.value > SECTION && later.value % SECTION === 1);
}

/** Finds the best run that ends at each number from the best that end at the few numbers below it. */
function weightiestRun(candidates: readonly NumberedLine[]): NumberedLine[] {
  /** By style, then by value. The best end in a whole section, such as 2.1 to 2.9, is filed under 2.0. */
  const endsByStyle = new Map<string, Map<number, NumberedLine>>();
  let best = candidates[0];
  let bestWeight = -Infinity;
  let greatest = -Infinity;
  candidates.forEach((candidate, position) => {
    const { style, value } = candidate.number;
    let ends = endsByStyle.get(style);
    if (!ends) endsByStyle.set(style, ends = new Map());
    // Weights are kept with a credit for their position, so that those of different places can be compared.
    const credit = position * PASSING_COST;
    let weight = credit;
    candidate.previous = undefined;
    const place = value % SECTION;
    for (let lost = 0; lost <= MOST_LOST && lost < place; lost++) {
      // Mostly the number before ends the best run so far, and no leap could beat it.
      if (lost > 0 && weight >= greatest - LEAP_COST) break;
      const previous = lost < place - 1 ? ends.get(value - lost - 1) : endOfSectionBefore(ends, value - place);
      const joined = previous ? previous.weight - costOfStep(previous, candidate, lost) : -Infinity;
      if (joined > weight) {
        weight = joined;
        candidate.previous = previous;
      }
    }
    candidate.weight = weight + weightOf(candidate) + PASSING_COST;
    greatest = Math.max(greatest, candidate.weight);
    keepBetter(ends, value, candidate);
    if (value > SECTION) keepBetter(ends, value - place, candidate);
    if (value > SECTION ** 2) keepBetter(ends, value - value % SECTION ** 2, candidate);
    if (candidate.weight - credit > bestWeight + ROUNDING) {
      best = candidate;
      bestWeight = candidate.weight - credit;
    }
  });

  const run: NumberedLine[] = [];
  for (let member: NumberedLine | undefined = best; member; member = member.previous) run.push(member);
  run.reverse();
  // The first paragraph's number may be lost, and a last paragraph may quote others that happen to count on from it.
  const last = run.findLastIndex(({ look }) => look < Look.Listed);
  if (last < run.length / 2 - 1 && run[0].look >= Look.Listed || last < 0) return run;
  return run.slice(run.findIndex(({ look }) => look !== Look.Quoted), last + 1);
}

function weightOf({ look, number }: NumberedLine): number {
  const isLettered = number.label.charCodeAt(number.label.length - 1) >= 0x41 && number.style === PLAIN;
  return WEIGHTS[look] * (number.isWeak || isLettered ? WEAK_WEIGHT : 1);
}

function costOfStep(from: NumberedLine, to: NumberedLine, lost: number): number {
  return (lost > 0 ? LEAP_COST + lost * LOST_COST : 0) + Math.min(Math.abs(to.margin - from.margin), 1) * SHIFT_COST;
}

/** Of two that weigh the same, but for rounding, the later is kept: a quotation ends before the judge resumes. */
function keepBetter(ends: Map<number, NumberedLine>, value: number, candidate: NumberedLine): void {
  if (candidate.weight > (ends.get(value)?.weight ?? -Infinity) - ROUNDING) ends.set(value, candidate);
}

/** For section 3 that is section 2; for 3.2 it is 3.1; for 3.1 it is all of 2. */
function endOfSectionBefore(ends: ReadonlyMap<number, NumberedLine>, section: number): NumberedLine | undefined {
  if (section === 0) return undefined;
  const opensChapter = section > SECTION ** 2 && section % SECTION ** 2 === SECTION;
  return ends.get(section - SECTION - (opensChapter ? SECTION ** 2 : 0));
}

/**
 * A judgment with no numbers may yet have numbered lists and quotations. They fill less of it, and do not open it. But a
 * short judgment with a long schedule fills little too.
 */
function isMainRun(lines: Lines, run: readonly NumberedLine[]): boolean {
  const [first, middle, last] = [run[0], run[run.length >> 1], run[run.length - 1]];
  if (first.look === Look.Quoted || run.length < SHORT_RUN && run.every(({ number }) => number.isWeak)) return false;
  const share = (lines.all[last.index].end - first.start) / lines.document.scanned.units.length;
  if (share > 1 / 2) return true;
  if (middle.look >= Look.Listed || first.number.style.endsWith(")")) return false;
  if (run.length >= LONG_RUN) return true;
  const opensJudgment = first.index < OPENING_LINES && !first.number.isWeak;
  return (opensJudgment || share > 1 / 5) && (middle.look === Look.Own || run.length >= SHORT_RUN);
}

/** In a short judgment, one quotation or list may have more numbers than the judge has. But the judge's go round it. */
function isEnclosed(lines: Lines, run: readonly NumberedLine[], candidates: readonly NumberedLine[]): boolean {
  const [first, last] = [run[0], run[run.length - 1]];
  const { style, value } = first.number;
  if (first === candidates[0] || run.length >= 2 * LONG_RUN) return false;
  const rivals = others(candidates, run).filter(({ number }) => number.style === PLAIN);
  if (rivals.length === 0) return false;
  const rival = weightiestRun(rivals);
  if (rival[0].index > first.index || !isMainRun(lines, rival)) return false;
  // Numbered headings are spread among the paragraphs.
  const within = rival.filter(({ index }) => index > first.index && index < last.index).length;
  if (within > 0 && within >= (rival.length - 2) / 2) return false;
  const startsInMidCount = value > SECTION
    ? value % SECTION > SHORT_RUN || !/^\D*1\./.test(first.number.label)
    : value > SHORT_RUN;
  if (startsInMidCount || style.endsWith(")")) return true;
  const resumes = rival[rival.length - 1].index > last.index;
  return resumes && (style !== PLAIN || isDeeper(first.margin, rival[0].margin));
}

/**
 * Another run counts if it opens an annex, or looks just as the judgment's own paragraphs do. An annex that starts in
 * mid-count is an extract from something else.
 */
function isFurtherRun(lines: Lines, run: readonly NumberedLine[], mainStyle: string, previous?: NumberedLine): boolean {
  const [{ index, look, number }] = run;
  if (run.length < 2 || look === Look.Quoted || number.isWeak || number.style.startsWith("(")) return false;
  const isAnnexed = (from: number) =>
    lines.all.slice(Math.max(0, from), index + 1).some((line) => line.startsPart || headsAnnex(lines, line));
  const looksOwn = look === Look.Own && number.style === mainStyle;
  return number.value % SECTION === 1
    ? looksOwn || isAnnexed(index - ANNEX_REACH)
    : looksOwn && run.length >= SHORT_RUN && !(previous && isAnnexed(previous.index + 1));
}

/** Those of the numbers between two of a run that are the judgment's own all the same. */
function straysBetween(previous: NumberedLine, between: readonly NumberedLine[], next: NumberedLine): NumberedLine[] {
  const alike = between.filter(({ number }) => number.style === previous.number.style);
  const isSlip = countsTwice(previous, alike, next);
  const strays = between.filter((candidate) =>
    isInserted(candidate, previous) || headsSection(candidate, next) ||
    isSlip && candidate.number.style === previous.number.style
  );
  return strays.slice(0, LONG_RUN);
}

/** The "12A" after "12". */
function isInserted({ number, look }: NumberedLine, previous: NumberedLine): boolean {
  return look === Look.Own && number.style === previous.number.style && number.value === previous.number.value &&
    number.label !== previous.number.label;
}

/** A judge may use a number or a few twice, as in 130, 129, 130, 131. Low numbers are more often a list's. */
function countsTwice(previous: NumberedLine, between: readonly NumberedLine[], next: NumberedLine): boolean {
  return between.length <= LONGEST_SLIP && next.number.value > 2 * SHORT_RUN &&
    between.every((candidate, i) =>
      candidate.look === Look.Own && !candidate.number.isWeak && Math.abs(candidate.margin - previous.margin) < 0.1 &&
      (follows(candidate, between[i - 1] ?? previous) || i === 0 && follows(next, between[between.length - 1]))
    );
}

/** The "3." before "3.1", where paragraphs are numbered by section. */
function headsSection({ number, look }: NumberedLine, next: NumberedLine): boolean {
  return look !== Look.Quoted && number.value * SECTION + 1 === next.number.value;
}
