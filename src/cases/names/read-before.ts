// Reads the name that ends before a citation, from its last word back to its first.

import { Emphasis } from "../../document/document.ts";
import type { CaseName } from "../../document/marks.ts";
import { isNumeral } from "../../prose/letters.ts";
import { endsSentence } from "../../prose/sentences.ts";
import type { Word, Words } from "../../prose/words.ts";
import { isInnerComma, isInnerMark, isInnerPreposition, isInnerSquareBracket } from "./inner-words.ts";
import { asShortName, nameOf } from "./name.ts";
import {
  ALSO_NAMES,
  CONNECTORS,
  COURT_LABELS,
  DASHES,
  EX_PARTE,
  isVersus,
  JUDICIAL,
  PROSE,
  QUOTES,
  SIGNALS,
  SUFFIXES,
} from "./vocabulary.ts";

const MOST_WORDS = 60;
const MOST_STRAYS = 2;
const LONGEST_BRACKET = 30;
const POINTS_TO_PLACE = /^(?:at|pp?|pa(?:ra|ge)\w*)$/;

/** Whether a name may run on across the break at an offset. */
export type RunsOn = (breakOffset: number) => boolean;

/** The name whose last word is `words.at(last)`. */
export function readNameBefore(words: Words, last: number, runsOn: RunsOn): CaseName | undefined {
  const emphasisEnd = emphasisedRun(words, last);
  /** Where a name without "v" would start: at the first word so far, unless a comma or a stray word came since. */
  let first = last - 1;
  let isCut = false;
  let strays = 0;
  for (let i = last; i < last + MOST_WORDS; i++) {
    const word = words.at(i);
    if (!word || (word.kind === "break" && !(i > last && runsOn(word.start)))) break;
    const opener = i > last && strays === 0 ? openerEndingAt(words, i) : undefined;
    if (opener !== undefined) return nameOf(words, opener, last, "full");
    if (isVersus(word) || (word.key === "v" && isCapitalVersus(words, i, last))) {
      const start = i > last ? startOfFirstParty(words, i, emphasisEnd, runsOn) : undefined;
      return start === undefined ? undefined : nameOf(words, start, last, "full");
    }
    const reach = word.kind === "break" ? i : reachOfPart(words, i, i < emphasisEnd, i === last);
    if (reach === undefined && (i === last || !mayStray(word) || ++strays > MOST_STRAYS)) break;
    isCut ||= reach === undefined || (word.text === "," && i >= emphasisEnd);
    i = reach ?? i;
    if (!isCut) first = i;
  }
  const isSetApart = emphasisEnd > last;
  first = withoutLead(words, isSetApart ? Math.min(first, emphasisEnd - 1) : first, last - 1);
  return first >= last ? asShortName(words, first, last, isSetApart) : undefined;
}

/** A word that wants its capital, as in "Ansty v Brill telecom Ltd". It counts only if a "v" is found beyond it. */
function mayStray({ kind, key, text }: Word): boolean {
  return kind === "small" && !text.endsWith(".") && !PROSE.has(key) && !SIGNALS.has(key) && !JUDICIAL.has(key);
}

/** The index of the first word of the word, mark or bracket that ends at an index, if a name may have it. */
function reachOfPart(words: Words, index: number, isEmphasised: boolean, isLast: boolean): number | undefined {
  const word = words.at(index)!;
  const before = words.at(index + 1);
  // "Ansty v Brill [1952] and The Lapwing": a year in square brackets ends the case before.
  if (word.text === "]" && !isLast && before?.text.length === 4 && isNumeral(before.text)) return undefined;
  if (word.text === ")" || word.text === "]") return openingOf(words, index);
  if (word.text === "," || (word.text === ":" && before?.key === "re")) return index;
  if (word.text === ".") return before && !endsSentence(withStop(before)) ? index : undefined;
  if (isInnerMark(words, index, isLast) || (!isLast && isInnerPreposition(words, index))) return index;
  if (word.key === "as" && before?.key === "trading") return index + 1;
  if (!isLast && endsSentence(word) && !isAbbreviation(word, words.at(index - 1)!, isEmphasised)) return undefined;
  return (isEmphasised ? word.text !== "(" : isNameWord(word, isLast)) ? index : undefined;
}

/** No sentence starts with "v" or a comma, and in italics a short word with a stop is one such as "Cal." */
function isAbbreviation(word: Word, next: Word, isEmphasised: boolean): boolean {
  return isVersus(next) || next.text === "," || (isEmphasised && word.kind === "capitalised" && word.key.length < 5);
}

function startOfFirstParty(words: Words, versus: number, emphasisEnd: number, runsOn: RunsOn): number | undefined {
  let first = versus;
  let emphasis: Emphasis | undefined;
  for (let i = versus + 1; i < versus + MOST_WORDS; i++) {
    const word = words.at(i);
    // A line may end anywhere in a name, but a whole name does not reach back into the line before.
    if (word?.kind === "break" && first === versus && runsOn(word.start)) continue;
    if (!word || word.kind === "break") break;
    const isEmphasised = i < emphasisEnd && words.emphasisOf(word) !== Emphasis.None;
    if (isVersus(word) && !isEmphasised) {
      first = afterEarlierName(words, i, versus);
      break;
    }
    if (word.kind === "capitalised") {
      emphasis ??= words.emphasisOf(word) || undefined;
      if ((emphasis && words.emphasisOf(word) !== emphasis) || JUDGE_AFTER_NAME.includes(word.key)) break;
    }
    if (word.kind === "number" && isPinpoint(words, i, emphasis)) break;
    if (word.text === "," && !isEmphasised && !isInnerComma(words, i)) break;
    if (word.key === "and" && ["appeal", "lords"].includes(words.at(i + 1)?.key ?? "")) break;
    if ((word.text === "]" && !isInnerSquareBracket(words, i)) || (DASHES.has(word.text) && !isEmphasised)) break;
    const isLowerCaseParty = mayStray(word) && (first === versus || words.at(i - 1)!.text === "&");
    const reach = isLowerCaseParty ? i : reachOfPart(words, i, isEmphasised, false);
    if (reach === undefined) break;
    first = i = reach;
  }
  first = withoutLead(words, first, versus);
  return first > versus ? first : undefined;
}

/** "at 399 and Ansty v Brill", but not "4 Quay Ltd v Brill". */
function isPinpoint(words: Words, index: number, partysEmphasis: Emphasis | undefined): boolean {
  const next = words.at(index - 1)!;
  if (partysEmphasis !== undefined && words.emphasisOf(words.at(index)!) !== partysEmphasis) return true;
  const before = words.at(index + 1);
  const leadsOn = next.kind === "small" || next.kind === "mark";
  return before?.kind !== "capitalised" && !isVersus(next) &&
    (leadsOn || POINTS_TO_PLACE.test(before?.key ?? ""));
}

/** In "Ansty v Brill and Cole v Dray", the second name starts after the first "and". */
function afterEarlierName(words: Words, earlierVersus: number, versus: number): number {
  for (let i = earlierVersus - 1; i > versus; i--) if (words.at(i)!.key === "and") return i;
  return earlierVersus - 1;
}

function withStop(word: Word): Word {
  return { ...word, text: `${word.text}.` };
}

/** A capital V may be an initial, or a child. Between two other words, with no small v before it, it is versus. */
function isCapitalVersus(words: Words, index: number, last: number): boolean {
  const before = words.at(index + 1);
  return index > last && before !== undefined && !isVersus(before) && before.key !== "re" &&
    (before.kind === "capitalised" || before.text === ")") && !SIGNALS.has(before.key);
}

function isNameWord({ key, kind }: Word, isLast: boolean): boolean {
  if (kind === "mark") return key === "&" || key === "+" || QUOTES.has(key) || DASHES.has(key);
  if (kind === "small") return SUFFIXES.has(key) || (!isLast && (CONNECTORS.has(key) || EX_PARTE.has(key)));
  return true;
}

/** "per Orme LJ Ansty v Brill" */
const JUDGE_AFTER_NAME = ["lj", "ljj", "jj", "cj", "qc", "kc"];

/**
 * Just past the run of italics or underlining that ends with a name. Any word in it belongs to the name. A run that
 * holds a sentence, as a quotation does, sets nothing apart and is not counted.
 */
function emphasisedRun(words: Words, last: number): number {
  let emphasis: Emphasis | undefined;
  let end = last;
  for (let i = last, depth = 0; i < last + MOST_WORDS; i++) {
    const word = words.at(i);
    if (!word || word.kind === "break" || (word.text === "(" && depth === 0)) return end;
    if (word.text === ")") depth++;
    else if (word.text === "(") depth--;
    if (word.kind === "mark" || isVersus(word)) {
      if (word.text === "(" && end === i) end++;
      continue;
    }
    const own = words.emphasisOf(word);
    // A closing "(No 2)" is often left in plain type.
    if (own === Emphasis.None && depth > 0) continue;
    emphasis ??= own;
    if (own === Emphasis.None || own !== emphasis) return end;
    const isProse = (depth === 0 && word.kind === "small" && PROSE.has(word.key)) ||
      (word.text === "in" && JUDICIAL.has(words.at(i + 1)?.key ?? ""));
    if (isProse && !isInnerPreposition(words, i)) return last;
    end = i + 1;
  }
  return last;
}

/** The index of the bracket that the one at an index closes. */
export function openingOf(words: Words, closing: number): number | undefined {
  for (let i = closing, depth = 0; i < closing + LONGEST_BRACKET; i++) {
    const text = words.at(i)?.text;
    if (text === undefined) break;
    if (text === ")" || text === "]") depth++;
    else if ((text === "(" || text === "[") && --depth === 0) return i;
  }
  return undefined;
}

/** Backwards, as the words come. */
const OPENERS = ["re In", "re in in", "re", "of matter the in", "of estate the in", "of goods the in"]
  .map((opener) => opener.split(" "));

/** The index of the first word of a "Re" or an "In the matter of" that ends at an index. */
function openerEndingAt(words: Words, index: number): number | undefined {
  const { key } = words.at(index)!;
  if (key !== "re" && key !== "of") return undefined;
  // "In Re Ansty" is a sentence's own "In", and "In re Ansty" is all the name.
  if (words.at(index)!.text.startsWith("R")) return index;
  const opener = OPENERS.find((keys) =>
    keys.every((each, i) => words.at(index + i)?.key === each || words.at(index + i)?.text === each)
  );
  return opener && index + Math.min(opener.length, key === "re" ? 2 : Infinity) - 1;
}

/** Drops the words that lead up to a name, such as "See also" and "of the". `floor` is just after them all. */
function withoutLead(words: Words, first: number, floor: number): number {
  for (; first > floor; first--) {
    const { key, kind, text } = words.at(first)!;
    const isOnlyWord = first === floor + 1;
    const isLead = kind === "mark"
      ? text !== "(" && !(QUOTES.has(key) && closesQuote(words, first, floor))
      : kind === "small"
      ? (CONNECTORS.has(key) && !PARTICLES.includes(key)) || SIGNALS.has(key) || SUFFIXES.has(key)
      : kind === "number"
      ? text.endsWith(".")
      : !isOnlyWord && (COURT_LABELS.has(key) ? words.at(first - 1)!.key === "and" : isSignal(key));
    if (kind === "break" || isLead) continue;
    if (text !== "(") break;
    // A name does not start with brackets: they hold a list's letter, or the end of the last sentence.
    while (first > floor + 1 && words.at(first)!.text !== ")") first--;
  }
  return first;
}

function isSignal(key: string): boolean {
  return SIGNALS.has(key) && !ALSO_NAMES.has(key);
}

/** Small words that start a surname. */
const PARTICLES = ["de", "du", "van", "von", "der", "di", "da", "la", "le", "el", "al"];

function closesQuote(words: Words, opening: number, floor: number): boolean {
  for (let i = opening - 1; i > floor; i--) if (QUOTES.has(words.at(i)!.key)) return true;
  return false;
}
