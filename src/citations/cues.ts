// What the words round a would-be citation say of it.

import type { Passage } from "./passage.ts";

export const MONTH = "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|" +
  "Sep(?:t(?:ember)?)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)";

const NAME_WORD = '(?:[A-Z(“"‘&\\d][^ ]*|of|and|the|for|de|others|another|anor|ors|plc|ex|p\\.?|parte)';
const CASE_NAME = new RegExp(
  `(?:\\bvs?\\.?|-v-|\\b[Rr]e:?|\\bparte|\\bex p\\.?|\\bThe|\\b(?:Goods|Estate) of)(?: ${NAME_WORD}){0,12}` +
    ` (?:[A-Z(“"‘][^ ]*|others|another|anor|ors|plc|\\d+\\)),? ?[([]?$|[A-Z]\\w+['’]s [Cc]ase,? \\(?$`,
);
const ANOTHER_CITATION = /[A-Za-z.] \d+\)?[,;] \(?$|\breported (?:at|in|as) $|[([]\d{4}[)\]],? $/;

/** Whether a case's name ends just before an offset. */
export function followsCaseName(passage: Passage, offset: number): boolean {
  return CASE_NAME.test(passage.before(offset, 160));
}

/** Whether a citation is to be expected at an offset: after a case's name, its year or another citation. */
export function expectsCitation(passage: Passage, offset: number): boolean {
  return followsCaseName(passage, offset) || ANOTHER_CITATION.test(passage.before(offset, 24));
}

const AFTER_MONTH = new RegExp(`\\b(?:${MONTH}\\.?,?|Act|Rules|Regulations|Order) $`);

/** Whether the year at an offset belongs to a date, or to the title of an enactment. */
export function endsDateOrTitle(passage: Passage, offset: number): boolean {
  return AFTER_MONTH.test(passage.before(offset, 16));
}

/** Whether the text from an offset goes on as it does after a citation, and not as the rest of a phrase. */
export function endsCitation(passage: Passage, offset: number): boolean {
  return /^\.?(?: ?$| ?[,;:.)\]([”"’–—](?!\d)| ?\[\d| (?:at|per|paras?|paragraphs?|and)\b| ?§)/.test(
    passage.after(offset, 14),
  );
}

const EU_SETTING = /\b(?:ECR|E\.C\.R|EU:|CMLR|ETMR|CJEU|ECJ|OHIM|EUIPO|Commission|General Court|First Instance)/;

/** Whether the text round a range speaks of the EU's courts or reports. */
export function isInEuSetting(passage: Passage, start: number, end: number): boolean {
  return EU_SETTING.test(passage.before(start, 100) + passage.after(end, 140));
}
