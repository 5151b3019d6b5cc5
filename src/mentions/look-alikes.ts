// A word may be set as case names are, and be a person's surname or an ordinary word that is stressed.

import { SIGNALS } from "../cases/names/vocabulary.ts";
import { type Context, endsWith } from "../prose/context.ts";
import { anyOf, pattern, wordSet } from "../prose/vocabulary.ts";

/** Besides `SIGNALS`, what starts a sentence that goes straight on to a case. */
export const OPENERS = wordSet`
  the re a an under given absent despite post pre with without for yet now here hence even only because once unless
  whether does did is was has had can take consider read note apply follow between beyond against within that this
  what why how otherwise nevertheless nonetheless likewise later earlier rather instead perhaps still`;
const CAPITALISED_BEFORE = /(?<![\p{L}\d'’-])(\p{Lu}\p{Ll}+) $/u;
/** "Plainly", "Applying". A forename that ends so, as "Sally" does, is shorter. */
const ADVERB_OR_PARTICIPLE = /^.{5,}ly$|^.{3,}ing$/;
const MID_SENTENCE = /\b[a-z]+,? \p{Lu}\p{Ll}+ $/u;
const STARTS_SENTENCE = /(?:^|[.?!:] |[“‘"])$/;

/** Surnames that are also words which a judge might stress. */
const ORDINARY_WORDS = wordSet`
  best good young long short little small rich strong fair just free still early real true right major prior low close
  direct general golden high large new old only more most all any some one two three first second may will price cash
  land love hope law power page bond`;
/** After a case's name these start a predicate, or join it to another. */
const VERB_OR_LINK = anyOf`
  was is has had does did can cannot may must should and at itself also then thus too concerns shows applies remains
  makes says held [a-z]+ed`;
const GOES_ON_AS_A_NAME = pattern`^(?! [a-z])|^ ${VERB_OR_LINK}\b`;

/** Whether a name that is set apart needs wording all the same: "Jo *Ansty*", "*Best* endeavours". */
export function mayBeNoName(text: string, { before, after }: Context): boolean {
  return followsForename(before) ||
    (ORDINARY_WORDS.has(text.toLowerCase()) && endsWith(before, STARTS_SENTENCE) && !GOES_ON_AS_A_NAME.test(after));
}

function followsForename(before: string): boolean {
  if (!endsWith(before, CAPITALISED_BEFORE)) return false;
  const word = CAPITALISED_BEFORE.exec(before)![1].toLowerCase();
  if (SIGNALS.has(word) || OPENERS.has(word)) return false;
  return endsWith(before, MID_SENTENCE) || !ADVERB_OR_PARTICIPLE.test(word);
}
