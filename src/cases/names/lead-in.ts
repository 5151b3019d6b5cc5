// What may stand between a name and its citation.

import type { Document } from "../../document/document.ts";
import { endsSentence } from "../../prose/sentences.ts";
import { either, MONTH, pattern, phrases, wordSet } from "../../prose/vocabulary.ts";
import type { Word, Words } from "../../prose/words.ts";
import { openingOf } from "./read-before.ts";
import { DASHES, MONTH_KEYS, QUOTES } from "./vocabulary.ts";

/** "the Ansty case, now reported at", "Ansty v Brill, HL, neutral citation no" */
const FILLERS = wordSet`
  case cases joined reported now also at as in neutral citation number no ncn supra above ca hl pc dc decision
  judgment itself unreported unrep`;
/** A footnote may introduce its citation. */
const NOTE_SIGNALS = wordSet`see cf eg at reported in`;
const PUNCTUATION = wordSet`, : ( [`;
/** What a bracket holds that is about the case, and is no part of its name: a number, a date, a court or an alias. */
const ASIDE = new RegExp(
  either(
    /^.(?:[“"‘]|unrep(?:orted)?\b|supra|above|below|cited|op\.? cit)/,
    /^.(?:(?:joined )?cases?|app(?:lication|n)?s?\.?) (?:nos?\b|numbers?\b|\S*\d|[CT]\b)/,
    /^.(?:CA|HL|SC|PC|ECJ|CJEU|Court of Appeal|House of Lords|Supreme Court|Privy Council|Grand Chamber).$/,
    /^.(?!.*(?:child|re |and ))[^()]*\w{3} (?:L?JJ?|CJ|MR|QC|KC)\.?\)$/,
    pattern`\d[-/]\d|\d ${MONTH}|^.\d{4}.$|^\[(?!No)[^\]]*\d`,
  ),
  "i",
);
/** Or the start of a range of them, as in "C-12-14/98". */
const CASE_NUMBER = /^(?:[CT][-‑]?)?\d+[-/]\d+|^[CT][-‑]\d+$/;
/** "(Application nos 12/06 and", "(Cases C-1/98 P to" */
const BEFORE_NUMBERS = wordSet`application applications app nos and to p`;
/** "Ansty's Case" and "the Ansty Test Cases" keep their last word. */
const KEEPS_CASE = /['’]s$|^Test$/;
const MOST_WORDS = 40;

export interface LeadIn {
  /** The index of the last word of what may be the name. */
  readonly last: number;
  /** The break that parts the two, if any. */
  readonly join?: ReturnType<Document["joinAt"]>;
}

/** Goes back from a citation to where its name would end. Undefined if nothing can stand there. */
export function skipLeadIn(words: Words, document: Document): LeadIn | undefined {
  let join: LeadIn["join"];
  let needsNote = false;
  for (let i = 0; i < MOST_WORDS; i++) {
    const word = words.at(i);
    if (!word) return undefined;
    if (word.kind === "break") {
      if (join || !(join = document.joinAt(word.start))) return undefined;
    } else if (word.text === ")" || word.text === "]") {
      const opening = openingOf(words, i);
      if (opening === undefined || !ASIDE.test(words.textOf(words.at(opening)!, word))) return leadIn(i);
      i = opening;
    } else if (word.kind === "number" && MONTH_KEYS.has(words.at(i + 1)?.key ?? "")) i += lengthOfDate(words, i) - 1;
    else if (words.lengthOfPhrase(i, CLAUSES) > 0) i += words.lengthOfPhrase(i, CLAUSES) - 1;
    else if (lengthOfCourt(words, i) > 0) i += lengthOfCourt(words, i) - 1;
    else if (!join && NOTE_SIGNALS.has(word.key) && words.at(i + 1)?.kind === "break") needsNote = true;
    else if (!isFiller(words, i, word, join === "note")) return leadIn(i);
  }
  return undefined;

  function leadIn(last: number): LeadIn | undefined {
    const word = words.at(last)!;
    if (needsNote && join !== "note") return undefined;
    // "…said in Ansty v Brill. [2019] UKSC 4 is different." A stop may end a sentence, or be a slip.
    return join === "line" && endsSentence(word) ? undefined : { last, join };
  }
}

/** "Ansty v Brill, which is reported at" */
const CLAUSES = phrases`
  which_is_reported which_is_now_reported the_neutral_citation_for_which_is the_neutral_citation_of_which_is
  whose_neutral_citation_is`;
const COURTS = phrases`court_of_appeal supreme_court house_of_lords first_instance`;

/** "Ansty in the Court of Appeal", "Ansty v Brill, Supreme Court", counted back from the court's last word. */
function lengthOfCourt(words: Words, index: number): number {
  const court = words.lengthOfPhrase(index, COURTS);
  if (court === 0) return 0;
  const length = words.at(index + court)?.text === "the" ? court + 1 : court;
  return ["in", "at", ","].includes(words.at(index + length)?.text ?? "") ? length : 0;
}

/** "of 16 December 1992", counted back from its year. */
function lengthOfDate(words: Words, year: number): number {
  const length = words.at(year + 2)?.kind === "number" ? 3 : 2;
  return words.at(year + length)?.key === "of" ? length + 1 : length;
}

function isFiller(words: Words, index: number, word: Word, isBeforeNote: boolean): boolean {
  const { key, kind, text } = word;
  if (kind === "mark") {
    if (isBeforeNote && (text === "." || text === ";")) return true;
    // An opening quote belongs to the citation, and a closing one to a ship.
    return PUNCTUATION.has(text) || DASHES.has(text) || (QUOTES.has(text) && "“‘".includes(text));
  }
  if (CASE_NUMBER.test(text)) return true;
  if (BEFORE_NUMBERS.has(key) && [index - 1, index + 1].some((i) => i >= 0 && isNumbering(words.at(i)))) return true;
  if (key.startsWith("case") && KEEPS_CASE.test(words.at(index + 1)?.text ?? "")) return false;
  // "Re CA" and "Ansty v PC" end in a party.
  return FILLERS.has(key) && !["v", "re"].includes(words.at(index + 1)?.key ?? "") && !isPartysWord(word);
}

function isNumbering(word: Word | undefined): boolean {
  return word !== undefined && (CASE_NUMBER.test(word.text) || word.key === "no" || word.key === "nos");
}

/** "Ansty Holdings AS" */
function isPartysWord({ text, key }: Word): boolean {
  return (key === "as" && text !== "as") || (key === "at" && text === "AT") || (key === "in" && text === "IN");
}
