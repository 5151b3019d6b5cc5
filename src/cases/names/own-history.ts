// A judge cites the earlier stages of the case in hand without naming it.

import { endsSentence } from "../../prose/sentences.ts";
import { either } from "../../prose/vocabulary.ts";
import type { Words } from "../../prose/words.ts";
import { isVersus } from "./vocabulary.ts";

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
