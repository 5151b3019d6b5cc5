// A place is a number written as a paragraph or page is: `at [21]-[23]`, `paras 5 and 7`, `at 380C`. Whose it is
// remains to be seen.

import type { TextRange } from "../../document/ranges.ts";
import { DASH } from "../layout.ts";

/** Its range runs from its preposition to the last number of its range or list. */
export interface Place extends TextRange {
  readonly preposition: "at" | "in" | undefined;
  /** What shows that the number is a place. A bare number has nothing to show it. */
  readonly style: "paragraph" | "bracketed" | "page" | "bare";
  readonly isPlural: boolean;
  /** The first number, and where it ends. */
  readonly digits: string;
  readonly digitsEnd: number;
  /** The second number of a range or list. */
  readonly next: number | undefined;
  readonly isList: boolean;
  /** Whether more than one number is meant, as a range, a list and "ff" show. */
  readonly runsOn: boolean;
}

const PARAGRAPH_LABEL = "(?:\\b(?:[Pp]ara(?:graph)?|PARA)s?\\.?|§§?|¶¶?)";
const PAGE_LABEL = "\\b(?:pp?\\.?|pages?)";
const NOT_A_YEAR = "(?!(?:1[6-9]\\d\\d|20[0-3]\\d)\\])";
const OPENINGS = [
  `(?<paragraph>${PARAGRAPH_LABEL}) ?\\[?`,
  `(?<page>${PAGE_LABEL}) ?`,
  `(?<bracketed>\\[)${NOT_A_YEAR}(?=\\d+(?:(?:\\(\\w{1,4}\\))*\\]| ?(?:${DASH}|to |, )\\s?\\d+\\]))`,
  "(?<=\\bat |^ ?, ?)",
];
const FIRST_NUMBER = new RegExp(`(?:\\b(?<preposition>at|in) ?)?(?:${OPENINGS.join("|")})(?<digits>\\d+)`, "g");
const LONGEST_OPENING = "at paragraphs. [".length;

const MARGIN_LETTERS = `[A-Ha-h](?: ?${DASH} ?[A-Ha-h]|[B-H])?\\b`;
const SUBPARAGRAPH = `(?:(?<=\\))(?:,| and| to| ?${DASH}))? ?\\((?:\\d{1,2}|[a-z]|[ivx]{1,4})\\)`;
/** What may cling to a number: `]`, `(b)(ii)`, a page's margin letters. */
const TRAPPINGS = new RegExp(`^(?:${MARGIN_LETTERS})?(?:${SUBPARAGRAPH}){0,6}\\]?(?:${SUBPARAGRAPH}){0,6}`);
const AND_FOLLOWING = /^ ?(?:ff?\b|et seq\b\.?|and following\b|onwards\b)/;
const RANGE_LINK = ` ?(?:${DASH}{1,2}|to) ?`;
const LIST_LINK = "(?:,? (?:and|or|&) |, ?)";
const IS_LIST = new RegExp(LIST_LINK);
const FURTHER = {
  bracketed: new RegExp(`^(?:${RANGE_LINK}\\[?|${LIST_LINK}\\[| ?\\[)${NOT_A_YEAR}(\\d+)`),
  plain: new RegExp(`^(?:${RANGE_LINK}|${LIST_LINK})\\[?${NOT_A_YEAR}(\\d+)`),
  // "paragraph 5 and paragraph 7 of the Schedule" is one list, but an "at" before it would tie the first to the case.
  relabelled: new RegExp(`^ (?:and|to) ${PARAGRAPH_LABEL} ?(\\d+)`),
};

/** The first place in a text that starts at `offset` of its passage. */
export function findPlace(text: string, offset: number): Place | undefined {
  // Most citations are followed by no digit, and no place can start long before the first.
  const firstDigit = text.search(/\d/);
  if (firstDigit < 0) return undefined;
  FIRST_NUMBER.lastIndex = Math.max(0, firstDigit - LONGEST_OPENING);
  const match = FIRST_NUMBER.exec(text);
  if (!match) return undefined;
  const { preposition, paragraph, page, bracketed, digits } = match.groups!;
  const digitsEnd = match.index + match[0].length;
  const further: number[] = [];
  let end = digitsEnd;
  while (true) {
    end += TRAPPINGS.exec(text.slice(end))![0].length;
    const rest = text.slice(end);
    const item = FURTHER[text[end - 1] === "]" ? "bracketed" : "plain"].exec(rest) ??
      (preposition ? null : FURTHER.relabelled.exec(rest));
    if (!item) break;
    further.push(Number(item[1]));
    end += item[0].length;
  }
  const [following = ""] = AND_FOLLOWING.exec(text.slice(end)) ?? [];
  return {
    start: offset + match.index,
    end: offset + end + following.length,
    preposition: preposition as Place["preposition"],
    style: paragraph ? "paragraph" : page ? "page" : bracketed ? "bracketed" : "bare",
    isPlural: /s|§§|¶¶|pp/.test(paragraph ?? page ?? ""),
    digits,
    digitsEnd: offset + digitsEnd,
    next: further[0],
    isList: IS_LIST.test(text.slice(digitsEnd, end)),
    runsOn: further.length > 0 || following !== "",
  };
}
