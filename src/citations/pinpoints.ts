// The paragraph or page that follows a citation.

import type { Pinpoint } from "./citation.ts";
import { DASH } from "./layout.ts";

/** The court, as it is sometimes named after a report. */
export const COURT_LABEL =
  "(?:,? ?\\(?(?:H\\.?L|S\\.?C|P\\.?C|C\\.?A|D\\.?C|EAT|ECJ|CJEU)\\b\\.?(?: ?\\((?:E|Sc|NI)\\))?\\)?)?";

const JUDGE = "(?:,? \\(?per (?:[A-Z][\\w'’-]*\\.? |of ){0,5}[A-Z][\\w'’-]*\\)?)?";
const LEAD = `^${COURT_LABEL}${JUDGE},? ?\\(?`;
const RANGE = `(?: ?(?:${DASH}|to) ?\\[?\\d{1,5}\\]?)?`;
const WHOLE = "(?!\\d|\\.\\d|/)";
const PARAGRAPH = new RegExp(
  `${LEAD}(?:(?:at|see) )?(?:(?:[Pp]ara(?:graph)?s?\\.?|§§?|¶¶?) ?\\[?(\\d{1,4})${WHOLE}(?! \\d|(?!ff?\\b)[A-Za-z])\\]?|` +
    `\\[(\\d{1,3})(?: ?${DASH} ?\\d+)?\\])${RANGE}`,
);
const PAGE = new RegExp(
  `${LEAD}(?:(?:at )?(?:pp?\\.?|pages?) ?(\\d{1,5})|(?:at |(?<=, ?))(\\d{1,5})(?=[A-H]?(?:[-–,;.):]| \\(| (?:per|and|to|where|when|that)\\b| ?$)))` +
    `${WHOLE}(?:[A-H](?:${DASH}[A-H])?\\b)?${RANGE}`,
);

/** "Paragraph 5 of the Schedule" and "paragraph 5 above" are not paragraphs of the case cited. */
const OF_SOMETHING_ELSE =
  /^(?:\(\w+\)|(?:,| and| to) \[?\d+\]?)* (?:above|below|supra|infra|hereof|(?:of|in|to) (?![[\d]|(?:the|that|his|her|their|its) (?:judgment|decision|opinion|speech|report)\b(?! (?:below|under|of the (?:judge|tribunal)))|which\b))/;

/** Reads the pinpoint that text starts with, and says how long it is. A neutral citation has no pages. */
export function readPinpoint(text: string, isNeutral: boolean): { pinpoint: Pinpoint; length: number } | undefined {
  const paragraph = PARAGRAPH.exec(text);
  const match = paragraph ?? PAGE.exec(text);
  if (!match || OF_SOMETHING_ELSE.test(text.slice(match[0].length))) return undefined;
  const number = Number(match[1] ?? match[2]);
  const isBareParagraph = isNeutral && match[1] === undefined;
  if (number === 0 || (!paragraph && isBareParagraph && !/at \d{1,3}(?![\dA-H])/.test(match[0]))) return undefined;
  return { pinpoint: { kind: paragraph || isBareParagraph ? "paragraph" : "page", number }, length: match[0].length };
}
