// The parts that several wordings are built from.

import { anyOf, either, pattern, TITLES } from "../../prose/vocabulary.ts";

const STYLED = anyOf`${TITLES.peer} Sir HHJ Judge Master Mrs?_Justice`;
export const JUDGE: RegExp = either(
  pattern`${STYLED}(?: (?:of )?[A-Z][\w'’-]*){1,4}`,
  /[A-Z][\w'’-]+ (?:L\.? ?J|J|CJ|MR|JSC|LC|V-C|P)J?\.?/,
);
/** Another name in the same list. */
export const NAME = /[A-Z][\w'’-]+(?: [A-Z][\w'’-]+)?/;
export const YEAR_IN_BRACKETS = /[[(] ?(?:1[6-9]|20)\d\d ?[\])]/;

const FOOTNOTE = /(?:n|fn|note|footnote)\.? ?\d+/;
/** "Above" is a pointer only if nothing hangs on it, as in "above the shop". */
const BACK = /(?:supra|above(?! (?:the|an?|his|her|its|their|all)\b)|ante|ibid|(?:op|loc)\.? ?cit)\b\.?/;
const CITED_BACK = pattern`[([]? ?(?:(?:cited|referred to|see|discussed) )?${BACK}(?:,? ${FOOTNOTE})?`;
const IN_BRACKETS = pattern`\((?:${FOOTNOTE}(?: above)?|(?:already|previously) cited|(?:cited |see )?below(?=\)))`;
/** "(supra)", ", cited above", "(n 3)", ", supra note 3" */
export const POINTER_BACK = new RegExp(
  pattern`^[”’"]?(?: case)?,? ?${either(CITED_BACK, IN_BRACKETS)}(?: ?[)\]])?`,
  "i",
);
