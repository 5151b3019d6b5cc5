// Words and marks that usually end a name, and the company in which they are inside one.

import { either, pattern, wordSet } from "../../prose/vocabulary.ts";
import type { Words } from "../../prose/words.ts";
import { isVersus, SUFFIXES } from "./vocabulary.ts";

/** These lead to a place or a kind. Most words before "in" lead to a case: "the Divisional Court in Ansty". */
const COURT_AT =
  /(?:Crown|County|Magistrates?\W*) Court at|(?:District|Regional|Circuit|Provincial|Local|City) Court (?:at|in)/;
const OFFICE_AT = /Officer at|Prosecutor(?:['’]s Office)? (?:at|in)|Test Claimants in|Trustees? in(?= Bankruptcy)/;
const PLACED = new RegExp(pattern`\b${either(COURT_AT, OFFICE_AT)}(?= \p{L}+$)`, "u");
const LONGEST_PLACED = 4;

/** The "at" of "Crown Court at Brill", counted back from a citation. */
export function isInnerPreposition(words: Words, index: number): boolean {
  const { text } = words.at(index)!;
  if (index === 0 || (text !== "at" && text !== "in")) return false;
  const phrase = Array.from({ length: LONGEST_PLACED + 2 }, (_, n) => words.at(index + LONGEST_PLACED - n)?.text);
  return PLACED.test(phrase.join(" "));
}

/** "Hello! Ltd", "Which? v Ansty" */
export function isInnerMark(words: Words, index: number, isLast: boolean): boolean {
  const [mark, before] = [words.at(index)!, words.at(index + 1)];
  if ((mark.text !== "!" && mark.text !== "?") || before?.kind !== "capitalised") return false;
  return isLast || isVersus(words.at(index - 1)!) || SUFFIXES.has(words.at(index - 1)!.key);
}

/** With a comma before them, these still belong to the first party: "Ansty, Inc", "Ansty, R (on the application of)". */
const AFTER_COMMA = wordSet`inc ltd llc llp lp sa sl r regina`;
/** "Secretary of State for Business, Innovation and Skills" */
const PORTFOLIOS = wordSet`business children culture digital environment housing innovation transport`;
const LATER_PORTFOLIOS = wordSet`communities culture energy enterprise food innovation local media schools transport`;

/** Whether a comma in plain type is inside the first party's name. */
export function isInnerComma(words: Words, index: number): boolean {
  const { key } = words.at(index - 1)!;
  return AFTER_COMMA.has(key) || (LATER_PORTFOLIOS.has(key) && PORTFOLIOS.has(words.at(index + 1)?.key ?? ""));
}

/** The "]" of "Ansty [UK] Ltd". Any other closes a pinpoint or an editor's words. */
export function isInnerSquareBracket(words: Words, index: number): boolean {
  return words.at(index + 1)?.kind === "capitalised" && words.at(index + 2)?.text === "[" &&
    SUFFIXES.has(words.at(index - 1)!.key);
}
