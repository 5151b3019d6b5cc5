// The name that a citation borrows when none stands before it: from the sentence that its footnote hangs on, its case's
// history, a label after it, or the judgment in hand.

import type { Document } from "../../document/document.ts";
import type { CaseName } from "../../document/marks.ts";
import { endsSentence } from "../../prose/sentences.ts";
import { either, phrases, wordSet } from "../../prose/vocabulary.ts";
import { type Word, Words } from "../../prose/words.ts";
import { nameOf } from "./name.ts";
import { endOfName } from "./read-after.ts";
import { readNameBefore } from "./read-before.ts";
import { isVersus, JUDICIAL, QUOTES } from "./vocabulary.ts";

/** What the last few sentences of a passage have of names. */
export interface Earlier {
  /** Each "v" and "Re", nearest first. */
  readonly markers: readonly Word[];
  /** Whether the words ran out first, at the previous citation. */
  readonly reachesCitation: boolean;
}

/** Looks back from `words.at(last)` over some sentences. `limit` is where the previous citation ends. */
export function lookBack(words: Words, last: number, sentences: number, limit: number): Earlier {
  const markers: Word[] = [];
  for (let i = last;; i++) {
    const word = words.at(i);
    if (!word) return { markers, reachesCitation: limit > 0 && words.reaches(limit) };
    const endsOne = i > last && (endsSentence(word) || word.text === ".");
    if (word.kind === "break" || (endsOne && --sentences === 0)) return { markers, reachesCitation: false };
    if (isVersus(word) || word.text === "Re") markers.push(word);
  }
}

/** The name round the only "v", if that has no citation of its own. The citation may be another case's. */
export function onlyNameIn(
  document: Document,
  { markers, reachesCitation }: Earlier,
  end: number,
  limit: number,
): CaseName | undefined {
  if (markers.length !== 1 || reachesCitation) return undefined;
  const after = Words.after(document, markers[0].end, end);
  if (after.at(0)?.kind !== "capitalised") return undefined;
  const name = readNameBefore(Words.before(document, after.at(endOfName(after, 0).last)!.end, limit), 0, () => false);
  return name?.form === "full" ? { ...name, form: "borrowed" } : undefined;
}

/** These say that what is cited is another stage of the case just mentioned. */
const STAGES = phrases`
  appealed affirmed reversed upheld overturned instance on_appeal on_the_appeal by_the_court_of_appeal
  by_the_supreme_court by_the_house_of_lords`;
const LONGEST_STAGE = 12;

/** Whether the words just before a citation introduce it as a stage of a case: "…, which was reversed on appeal:". */
export function introducesStage(words: Words): boolean {
  let count = 0;
  for (let word; count < LONGEST_STAGE && (word = words.at(count)); count++) {
    if (word.kind === "break" || (count > 0 && endsSentence(word))) break;
  }
  return Array.from({ length: count }).some((_, i) => (words.lengthOfPhrase(i, STAGES) || Infinity) <= count - i);
}

const LONGEST_LABEL = 6;
/** With one of these, a label says what the decision is and not whose: “the Orme Judgment”, “Liability Trial”. */
const DESCRIBING = wordSet`judgment judgement decision ruling order reasons trial hearing appeal proceedings award`;

/** As in [2019] UKSC 4 (“Ansty SC”). `words` are those after the citation and its parallels. */
export function readLabel(words: Words): CaseName | undefined {
  if (words.at(0)?.text !== "(" || !QUOTES.has(words.at(1)?.key ?? "")) return undefined;
  const first = words.at(2);
  if (first?.kind !== "capitalised" || JUDICIAL.has(first.key)) return undefined;
  for (let i = 2; i < 2 + LONGEST_LABEL; i++) {
    const word = words.at(i);
    if (!word || word.kind === "break" || DESCRIBING.has(word.key)) break;
    if (QUOTES.has(words.at(i + 1)?.key ?? "") && words.at(i + 2)?.text === ")") return nameOf(words, 2, i, "borrowed");
  }
  return undefined;
}

/** "my earlier judgment", "a ruling I gave", "in these proceedings", "This is an appeal from", "On appeal from:" */
const OWN_CASE = either(
  // "In my judgment" alone means "I think".
  /\bmy (?:\w+ ){1,2}judgments?\b|(?<!\bin )\bmy judgments?\b|\bmy (?:\w+ )?(?:decision|ruling)s?\b/,
  /\bin my judgment (?:of|dated|at|on|given|handed|delivered|reported)\b/,
  /\bi (?:gave|made|delivered|handed down) (?:a |my )?(?:\w+ )?(?:judgment|ruling)/,
  /\b(?:judgment|ruling) (?:which |that )?i (?:gave|made|delivered|handed down)\b/,
  /\b(?:judgments?|stage|earlier) (?:\w+ ){0,8}in (?:these proceedings|this litigation|the instant case)\b/,
  /^(?:this is an?|these are) (?:\w+ )?appeals?\b|\bjudgment under appeal\b|\bon appeal from :$/,
);
const OTHER_CASE =
  /\b(?:an)?other (?:\w+ )?(?:case|claim|action|appeal|proceeding)s?\b|\b(?:related|linked|companion|separate|different|that case|case of)\b/;

/** Whether the sentence before a citation, which names no case, says that it is of the case in hand. */
export function citesOwnCase(words: Words): boolean {
  const keys: string[] = [];
  for (let i = 0, word; (word = words.at(i)) && word.kind !== "break"; i++) {
    if (endsSentence(word) || word.text === ".") break;
    if (isVersus(word) || word.key === "re") return false;
    keys.push(word.key);
  }
  const sentence = keys.reverse().join(" ");
  return OWN_CASE.test(sentence) && !OTHER_CASE.test(sentence);
}
