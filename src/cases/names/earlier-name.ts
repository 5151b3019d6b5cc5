// A name that stands some way before a citation: in the sentence that its footnote hangs on, or in its case's history.

import type { Document } from "../../document/document.ts";
import type { CaseName } from "../../document/marks.ts";
import { endsSentence } from "../../prose/sentences.ts";
import { wordSet } from "../../prose/vocabulary.ts";
import { type Word, Words } from "../../prose/words.ts";
import { endOfName } from "./read-after.ts";
import { readNameBefore } from "./read-before.ts";
import { isVersus } from "./vocabulary.ts";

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
const STAGES = wordSet("appealed affirmed reversed upheld overturned instance");
const STAGE_PHRASES: readonly (readonly string[])[] = [
  ["on", "appeal"],
  ["on", "the", "appeal"],
  ["by", "the", "court", "of", "appeal"],
  ["by", "the", "supreme", "court"],
  ["by", "the", "house", "of", "lords"],
];
const LONGEST_STAGE = 12;

/** Whether the words just before a citation introduce it as a stage of a case: "…, which was reversed on appeal:". */
export function introducesStage(words: Words): boolean {
  for (let i = 0; i < LONGEST_STAGE; i++) {
    const word = words.at(i);
    if (!word || word.kind === "break" || (i > 0 && endsSentence(word))) return false;
    const startsPhrase = (phrase: readonly string[]): boolean =>
      i + 1 >= phrase.length && phrase.every((key, n) => words.at(i - n)!.key === key);
    if (STAGES.has(word.key) || STAGE_PHRASES.some(startsPhrase)) return true;
  }
  return false;
}
