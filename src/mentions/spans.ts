// Which stretch of words round a head word is a name.

import {
  ALSO_NAMES,
  CONNECTORS,
  COURT_LABELS,
  EX_PARTE,
  isVersus,
  PROSE,
  SIGNALS,
  SUFFIXES,
} from "../cases/names/vocabulary.ts";
import { type Document, Emphasis, textOf } from "../document/document.ts";
import type { TextRange } from "../document/ranges.ts";
import { endsSentence } from "../prose/sentences.ts";
import { TITLES, wordSet } from "../prose/vocabulary.ts";
import { type Word, Words } from "../prose/words.ts";
import { foldSpaces } from "../spaces.ts";
import { OPENERS } from "./look-alikes.ts";

export interface NameSpan extends TextRange {
  readonly text: string;
  /** How it is set, if that sets it apart: not in a sentence that is all in italics. */
  readonly emphasis: Emphasis;
  /** Whether it is only a part of a longer name, such as "Bank of Ansty" or "Cole and Ansty v Brill". */
  readonly isFragment: boolean;
}

const MOST_WORDS = 22;
const MOST_SPANS = 12;
/** These part the items of a list. */
const SEPARATORS = wordSet`, and or ;`;
/** These may part a name from what leads up to it: "paragraph 5 of Ansty", "the Ansty case". */
const LINKS = wordSet`of the for with on upon under`;
/** Italics often run on over these. */
const TRAILING_MARKS = wordSet`: -`;
/** The Arabic article, which is passed over when names are compared. */
const PREFIXES = wordSet`al el`;
const TITLE_KEYS = wordSet`${TITLES.lay} Sir ${TITLES.peer} HHJ`;
const OFTEN_PLAIN = wordSet`( ) & re ltd plc`;
/** Before one of these, "I" is no numeral. */
const OF_THE_WRITER = wordSet`am have said held think consider agree find accept conclude`;
const JUDGES = new Set(["J", "J.", "LJ", "L.J.", "CJ"]);
/** In brackets, these make a remark, and no part of a name. */
const REMARKS = wordSet`
  supra above below cited ibid op loc see at per para paragraph case unreported unrep ante n fn note`;

const SLASH = 0x2f;
const DASHED_VERSUS = / ?[-–] ?v ?[-–] ?/;
const ENDING = /(?:['’]s|-(?:type|style|compliant|like))\.?$/;

/** `accept` gives what a span's text names. The first span for which it gives something is returned with that. */
export function findSpan<Named>(
  document: Document,
  head: number,
  bounds: TextRange,
  accept: (text: string) => Named | undefined,
): { span: NameSpan; named: Named } | undefined {
  const before = Words.before(document, head, bounds.start);
  const after = Words.after(document, head, bounds.end);
  if (!after.at(0)) return undefined;
  const emphasis = after.emphasisOf(after.at(0)!);
  const leading = stretch(before, -1, emphasis);
  const row = leading.reverse().concat(stretch(after, 1, emphasis));
  while (TRAILING_MARKS.has(row.at(-1)?.key ?? "")) row.pop();
  const emphasisOf = (word: Word): Emphasis => after.emphasisOf(word);
  for (const { first, last } of possibleEnds(row, leading.length, emphasisOf)) {
    const { end, text } = rangeOf(document, row[first], row[last]);
    const named = accept(text);
    if (named === undefined) continue;
    const { start } = row[row[first].text === "re" && row[first - 1]?.text === "In" ? first - 1 : first];
    const isSetApart = emphasis !== Emphasis.None && emphasisOf(row[first]) === emphasis &&
      !isInEmphasisedSentence(before, after, () => document.noteAt(head) !== undefined);
    const isFragment = isSecondBarrel(before, start) || runsOn(row, { first, last }, emphasis, emphasisOf);
    return { span: { start, end, text, emphasis: isSetApart ? emphasis : Emphasis.None, isFragment }, named };
  }
  const half = emphasis === Emphasis.None ? undefined : halfOfPair(document, row, head, accept);
  return half && findSpan(document, head, { ...bounds, ...half }, accept);
}

/** Where a slash bounds the name at `head`, if it joins two names, as in "the Ansty/Colley line". */
function halfOfPair(
  document: Document,
  row: readonly Word[],
  head: number,
  accept: (text: string) => unknown,
): Partial<TextRange> | undefined {
  const word = row.find(({ text }) => text.includes("/"));
  if (!word) return undefined;
  const slash = document.units.indexOf(SLASH, word.start);
  const [start, end] = [row[0].start, row.at(-1)!.end];
  const names = (from: number, to: number): boolean =>
    accept(foldSpaces(textOf(document, from, to)).trim()) !== undefined;
  if (head < slash) return end > slash + 1 && names(slash + 1, end) ? { end: slash } : undefined;
  // Words stop at the mention before, so a slash that starts them follows one.
  return start === slash || names(start, slash) ? { start: slash + 1 } : undefined;
}

interface Ends {
  readonly first: number;
  readonly last: number;
}

/** The first and last word of each span that holds the word at an index, longest first. */
function possibleEnds(row: readonly Word[], at: number, emphasisOf: (word: Word) => Emphasis): Ends[] {
  if (row.length === 1) return at === 0 && mayStart(row[0]) && mayEnd(row[0]) ? [{ first: 0, last: 0 }] : [];
  const parts = ({ key }: Word): boolean => SEPARATORS.has(key) || LINKS.has(key) || key === "(";
  const isCutBefore = (i: number): boolean => {
    if (i === 0 || i === row.length) return true;
    const previous = row[i - 1];
    const word = row[i];
    if (isVersus(previous) || isVersus(word)) return false;
    return parts(previous) || parts(word) || isLead(previous) ||
      (mayLeadUp(previous) && (emphasisOf(previous) === Emphasis.None || row.some(isVersus))) || word.key === ")" ||
      word.text === "Case" ||
      (word.kind === "small" && isLead(word) && !SUFFIXES.has(word.key)) ||
      (previous.kind !== "mark" && emphasisOf(previous) !== emphasisOf(word));
  };
  const pairs: Ends[] = [];
  for (let first = at; first >= 0 && at < row.length; first--) {
    if (!mayStart(row[first]) || !isCutBefore(first)) continue;
    for (let last = first, depth = 0; last < row.length && depth >= 0; last++) {
      depth += row[last].key === "(" ? 1 : row[last].key === ")" ? -1 : 0;
      if (last >= at && depth === 0 && mayEnd(row[last]) && isCutBefore(last + 1)) pairs.push({ first, last });
    }
  }
  return pairs.sort((a, b) => (b.last - b.first) - (a.last - a.first)).slice(-MOST_SPANS);
}

/** Without a possessive, the sentence's full stop, or the "-type" of "an Ansty-type claim". */
function rangeOf(document: Document, first: Word, last: Word): Pick<NameSpan, "end" | "text"> {
  const end = last.end - lengthOfEnding(last);
  const text = textOf(document, first.start, end);
  return { end, text: first === last ? text : foldSpaces(text).replace(DASHED_VERSUS, " v ") };
}

function lengthOfEnding(word: Word): number {
  const { text } = word;
  return ENDING.exec(text)?.[0].length ??
    (endsSentence(word) || text.length === 2 && text[1] === "." ? 1 : 0);
}

/** The words, nearest first, as far as they could all belong to names. */
function stretch(words: Words, direction: 1 | -1, emphasis: Emphasis): Word[] {
  const row: Word[] = [];
  for (let i = 0; i < MOST_WORDS; i++) {
    const word = words.at(i);
    if (!word || word.kind === "break" || (direction < 0 && endsSentence(word))) break;
    const joinsPrefix = direction < 0 && word.text === "-" && PREFIXES.has(words.at(i + 1)?.key ?? "");
    if (!joinsPrefix && !mayBeInName(word, words)) break;
    const isSetOtherwise = emphasis !== Emphasis.None && words.emphasisOf(word) !== emphasis;
    if (isSetOtherwise && !mayBePlainInName(word, row, words)) break;
    if (direction > 0 && i > 0 && startsNextPhrase(words, i)) break;
    if (direction > 0 && word.text === "(" && opensRemark(words, i)) break;
    row.push(word);
    if (direction > 0 && endsSentence(word)) break;
  }
  return row;
}

/** Of a name in italics, the "v" and a "(No 2)" are often left plain, and now and then "Re", "Ltd" or a whole party. */
function mayBePlainInName(word: Word, row: readonly Word[], words: Words): boolean {
  if (isVersus(word) || OFTEN_PLAIN.has(word.key)) return true;
  const isInBrackets = row.filter(({ key }) => key === "(" || key === ")").length % 2 === 1;
  if (isInBrackets || word.kind !== "capitalised") return isInBrackets;
  const neighbour = row.at(-1) ?? words.at(1);
  return neighbour !== undefined && isVersus(neighbour);
}

/** "In Ansty, the Court", "In Ansty Lord Orme", "In Ansty Orme LJ" */
function startsNextPhrase(words: Words, index: number): boolean {
  const { text, key, kind } = words.at(index)!;
  const previous = words.at(index - 1)!;
  if (previous.kind !== "capitalised") return previous.text === "," && text === "the";
  if (text === "I") return OF_THE_WRITER.has(words.at(index + 1)?.key ?? "");
  return text === "the" || TITLE_KEYS.has(key) ||
    (kind === "capitalised" && JUDGES.has(words.at(index + 1)?.text ?? ""));
}

/** "(supra)", "(CA)", and the "(a)" of a list. */
function opensRemark(words: Words, bracket: number): boolean {
  const word = words.at(bracket + 1);
  if (word?.kind === "small" && word.text.length === 1 && words.at(bracket + 2)?.text === ")") return true;
  return !word || word.kind === "mark" || word.kind === "number" || REMARKS.has(word.key) || COURT_LABELS.has(word.key);
}

function mayBeInName(word: Word, words: Words): boolean {
  const { kind, key } = word;
  if (kind === "mark") {
    return "&(),;".includes(key) || (words.emphasisOf(word) !== Emphasis.None && ":/-".includes(key));
  }
  if (kind !== "small") return true;
  return isVersus(word) || key === "re" || key === "or" || CONNECTORS.has(key) || SUFFIXES.has(key) ||
    EX_PARTE.has(key) ||
    ["judgment", "decision", "a"].includes(key) ||
    (words.emphasisOf(word) !== Emphasis.None && !PROSE.has(key) && !SIGNALS.has(key));
}

function isLead({ key, kind }: Word): boolean {
  return (SIGNALS.has(key) && !ALSO_NAMES.has(key)) ||
    (kind === "small" && key !== "re" && !EX_PARTE.has(key) && key !== "v" && !CONNECTORS.has(key)) || key === ")";
}

/** "Given Ansty v Brill", "the Court's Ansty v Brill test" */
function mayLeadUp({ key }: Word): boolean {
  return (OPENERS.has(key) && key !== "re" && key !== "a") || key.endsWith("'s") || key.endsWith("’s");
}

function mayStart(word: Word): boolean {
  if (TITLE_KEYS.has(word.key) && word.key !== "lord" && word.key !== "lady") return false;
  if (word.kind === "small") return ["re", "ex", "de", "van", "von"].includes(word.key);
  return word.kind !== "mark" &&
    !(SIGNALS.has(word.key) && !ALSO_NAMES.has(word.key) && word.text !== word.text.toUpperCase());
}

function mayEnd({ kind, key }: Word): boolean {
  return kind === "mark"
    ? key === ")"
    : kind !== "small" || SUFFIXES.has(key) || key === "judgment" || key === "decision";
}

/** "Colley-Ansty" is another name, though "Post-Ansty" is not. */
function isSecondBarrel(before: Words, start: number): boolean {
  if (before.at(0)?.text !== "-" || before.at(0)!.end !== start) return false;
  const first = before.at(1);
  return first?.kind === "capitalised" && first.end === start - 1 && !["pre", "post", "non"].includes(first.key);
}

/** Whether the words beyond either end of a span, set as it is, carry its name on. */
function runsOn(
  row: readonly Word[],
  { first, last }: Ends,
  emphasis: Emphasis,
  emphasisOf: (word: Word) => Emphasis,
): boolean {
  if (first === 0 && last === row.length - 1) return false;
  const isFull = row.slice(first, last + 1).some(isVersus);
  return [row.slice(0, first).reverse(), row.slice(last + 1)].some((beyond, side) => {
    const end = beyond.findIndex((word) => word.kind !== "mark" && !isVersus(word) && emphasisOf(word) !== emphasis);
    const alike = beyond.slice(0, end < 0 ? undefined : end);
    const [next, second, third] = alike;
    if (!next || next.key === ";" || next.key === ",") return false;
    if (SEPARATORS.has(next.key)) {
      // "Colley v Drayton and Ansty" is one case, and "Colley v Drayton and Ansty v Brill" is two.
      const comma = alike.findIndex(({ key }) => key === "," || key === ";");
      return !isFull && emphasisOf(next) === emphasis && alike.slice(1, comma < 0 ? undefined : comma).some(isVersus);
    }
    // "Re X (Ansty)" has it in the brackets of another name.
    if (side === 0 && next.key === "(" && second && second.kind !== "small" && emphasis !== Emphasis.None) return true;
    if (next.key === "(" || next.key === ")") return alike.some(isVersus) || (next.key === "(" && second?.key === "no");
    // Read backwards, "Code for the Ansty" has its link beyond the "the".
    const [link, name] = next.key === "the" ? [second, third] : [next, second];
    return emphasis !== Emphasis.None && LINKS.has(link?.key) && name?.kind === "capitalised" && !SIGNALS.has(name.key);
  });
}

const LONGEST_EMPHASISED_NAMES = 30;

/** In another type, these end a quotation, and the italics beyond them are another's. */
const QUOTATION_ENDS = wordSet`” "`;

/**
 * Whether the italics or underlining round a word hold other words than names, or are the whole of a heading. A
 * footnote may be a name and no more.
 */
function isInEmphasisedSentence(before: Words, after: Words, isInNote: () => boolean): boolean {
  const emphasis = after.emphasisOf(after.at(0)!);
  let edges = 0;
  for (const words of [before, after]) {
    for (let i = 0;; i++) {
      const word = words.at(i);
      if (i === LONGEST_EMPHASISED_NAMES) return true;
      if (!word || word.kind === "break") {
        if (word || words.isAtEdge) edges++;
        break;
      }
      if ((word.kind !== "mark" || QUOTATION_ENDS.has(word.key)) && words.emphasisOf(word) !== emphasis) break;
      if (word.kind === "small" && !isOfNames(word)) return true;
    }
  }
  return edges === 2 && !isInNote();
}

/** What judges set in italics along with a name. */
const BESIDE_NAMES = wordSet`
  re in or a v cit cf eg ie inter alia mutatis mutandis ibidem judgment decision cases paras paragraphs pp obiter
  dicta principle principles test question questions duty point guidelines`;

function isOfNames(word: Word): boolean {
  const { key } = word;
  return isVersus(word) || CONNECTORS.has(key) || SUFFIXES.has(key) || EX_PARTE.has(key) || REMARKS.has(key) ||
    BESIDE_NAMES.has(key);
}
