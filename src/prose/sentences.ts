// Where a sentence ends.

import { anyOf, pattern, wordSet } from "./vocabulary.ts";
import type { Word } from "./words.ts";

/** A full stop after one of these, or after an initial, ends no sentence. */
const ABBREVIATIONS = "Mr Mrs Ms Dr Prof Messrs St No Nos v vs cf Cf e.g i.e Co Corp Ltd Inc Bros Assn Cie Pte Pty";
/** Nor in running prose does one after these. Before a name it may: "He used the App. Ansty v Brill is in point." */
const OUTSIDE_NAMES = "p pp para paras Rep App Cr Cal Cir Corpn Rt Hon";
/** These may end a sentence, but not where a name goes on. */
const WITHIN_NAMES = "plc anor anr ors assoc dept govt intl ins mfg rly ry exp al reg jr sr soc ag gen att am comm " +
  "comrs commrs llp llc gmbh bhd sdn univ bldg ex re";

const ABBREVIATION = anyOf`[A-Z] ${OUTSIDE_NAMES} ${ABBREVIATIONS.replaceAll(".", "\\.")}`;
/** In text whose spaces are folded: the end of one sentence, and the space before the next. */
export const SENTENCE_END: RegExp = pattern`(?<!\b${ABBREVIATION})[.?!][”’")]? (?=[A-Z“‘"(])`;

const KEYS = wordSet`${ABBREVIATIONS.replaceAll(".", "")} ${WITHIN_NAMES}`;

/** Whether a word's full stop ends its sentence, and so any name that it is in. */
export function endsSentence({ text, key, kind }: Word): boolean {
  if (!text.endsWith(".")) return false;
  if (kind !== "capitalised" && kind !== "small") return true;
  return key.length > 1 && text.indexOf(".") === text.length - 1 && !KEYS.has(key);
}

/** Whether a block of text ends in one of some marks, with any closing quotes and brackets after it. */
export function endsIn(marks: string, text: string): boolean {
  return marks.includes(/([^ "”’')\]])[ "”’')\]]*$/.exec(text)?.[1] ?? " ");
}
