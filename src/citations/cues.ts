// What the words round a would-be citation say of it.

import type { TextRange } from "../document/ranges.ts";
import { MONTH } from "../prose/vocabulary.ts";
import type { Passage } from "./passage.ts";

const NAME_WORD = '(?:[A-Z(“"‘&\\d][^ ]*|of|and|the|for|de|others|another|anor|anr|ors|plc|ex|p\\.?|parte)';
/** What may end a party's name in small letters, as in "Ansty and anr" or "Brill (a firm)". */
const DESCRIPTION = "others|another|anor|anr|ors|plc|dec['’]?d\\.?|deceased|\\(an? [a-z]+\\)";
const REST_OF_NAME = `(?: ${NAME_WORD}){0,12} (?:[A-Z(“"‘][^ ]*|${DESCRIPTION}|\\d+\\)),? ?[([]?$`;
/** "Ansty v Brill", "Re Ansty", "ex parte Ansty", "Ansty's case", "Attorney General's Reference (No 3 of 1994)". */
const PARTIES = new RegExp(
  `(?:\\bvs?\\.?|-v-|\\b[Rr]e:?|\\bparte|\\bex p\\.?|\\b(?:Goods|Estate) of|\\bReference(?= \\(?Nos?\\b))${REST_OF_NAME}|[A-Z]\\w+['’]s [Cc]ase,? \\(?$`,
);
/** "The Lapwing", which a book's title can pass for. */
const SHIP = new RegExp(`\\bThe${REST_OF_NAME}`);
const ANOTHER_CITATION = /[A-Za-z.] \d+\)?[,;] \(?$|\breported (?:at|in|as) $|[([]\d{4}[)\]],? $/;
const LONGEST_NAME = 160;

/** Whether a name that can only be a case's ends just before an offset. */
export function followsParties(passage: Passage, offset: number): boolean {
  return PARTIES.test(passage.before(offset, LONGEST_NAME));
}

/** Whether a case's name ends just before an offset. */
export function followsCaseName(passage: Passage, offset: number): boolean {
  return followsParties(passage, offset) || SHIP.test(passage.before(offset, LONGEST_NAME));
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

const END_OF_CITATION = /^\.?(?: ?$| ?[,;:.)\]([”"’–—](?!\d)| ?\[\d| (?:at|per|paras?|paragraphs?|and)\b| ?§)/;

/** Whether the text from an offset goes on as it does after a citation, and not as the rest of a phrase. */
export function endsCitation(passage: Passage, offset: number): boolean {
  return END_OF_CITATION.test(passage.after(offset, 14));
}

/** Words that show what a stretch of text is about, and how far before and after a citation they count. */
export interface Setting {
  readonly words: RegExp;
  readonly before: number;
  readonly after: number;
}

export const SETTINGS = {
  luxembourg: {
    words: /\b(?:ECR|E\.C\.R|EU:|EUECJ|CMLR|ETMR|CJEU|ECJ|OHIM|EUIPO|Commission|General Court|First Instance)/,
    before: 100,
    after: 140,
  },
  patentOffice: {
    words:
      /\b(?:EPO|OJ ?EPO|EPOR|EPC|TBA|EBA)\b|European Patent (?:Office|Convention)|(?:Enlarged|Technical|Legal) Board/,
    before: 300,
    after: 200,
  },
  strasbourg: {
    words: /\b(?:Strasbourg|ECt?HR|E\.?H\.?R\.?R|Grand Chamber|Human Rights)|\[GC\]|\(dec\.?\)/,
    before: 200,
    after: 100,
  },
  paperwork: {
    words: /\b(?:CPR|FPR|[Pp]ractice [Dd]irections?|[Bb]undles?|[Ee]xhibit\w*|[Cc]laim [Nn]|[Tt]ranscript)/,
    before: 60,
    after: 40,
  },
  exhibits: { words: /\b(?:[Bb]undle|[Ee]xhibit)/, before: 30, after: 20 },
} as const satisfies Record<string, Setting>;

export function isIn({ words, before, after }: Setting, passage: Passage, { start, end }: TextRange): boolean {
  return words.test(`${passage.before(start, before)} ${passage.after(end, after)}`);
}
