// Wordings that show that "ibid" may refer to something else than the last case.

import type { Wording } from "../../prose/context.ts";
import { anyOf, either, pattern } from "../../prose/vocabulary.ts";
import { YEAR_IN_BRACKETS } from "./parts.ts";

const PROVISION = /(?:sub)?sections?|ss?\.? ?\d|rules?|rr?\.|reg(?:ulation)?s?\b|art(?:icle)?s?\b|[Ss]ch/;
const PART_OF_BOOK = /[Vv]ol|[Cc]h(?:apter)?\b|[Pp]art\b/;
/** "7-005" and "para 4.2", but not the range "12-14". */
const BOOKS_PARAGRAPH = /(?:§|\[|para\w*\.? ?)?\d+[.-]\d{2,3}\b(?<!\d\d-\d\d)|(?:§|para\w*\.? ?)\d+\.\d/;
const NOT_A_SIGNAL = /(?!See\b|Cf\b|[A-Z][a-z]+ly\b|Lord \w|L?J\b)/;

/** These stand beside the word itself. */
export const OF_ANOTHER_SOURCE: readonly Wording[] = [
  {
    name: "cites-a-provision",
    reason: "It points to a place that no judgment has.",
    after: pattern`^\.?\)?,? ?(?:see |at )?${either(PROVISION, PART_OF_BOOK, BOOKS_PARAGRAPH)}`,
    examples: ["ibid, section 4", "ibid at §7-005"],
    counterexamples: ["ibid at 12-14"],
  },
  {
    name: "follows-a-name",
    reason: "It follows a name that is no judge's, such as an author's.",
    before: pattern`\b${NOT_A_SIGNAL}[A-Z][\w'’]*\)?(?<!\bL?J|Lord \w+|Court|Appeal|Lords),? ?[([]?$`,
    examples: ["Orme, ibid", "Orme (op cit)"],
    counterexamples: ["Lord Orme, ibid"],
  },
];

const NUMBERED = /(?:[Ss]ections?|ss?\.?|[Aa]rt(?:icle|\.)|[Ss]chedule|rule|regulation) ?\d+/;
const PUBLICATION = anyOf`
  [Rr]eport Review Inquiry Guidance Code Policy Manual Hansard Law_Com\w* (?:White|Green|Consultation)_(?:Book|Paper)
  textbook article lecture commentary analysis ed edn edition [Vv]ol`;
const NO_JUDGE =
  /(?!L?JJ?\b|[JP]SC|MR|CJ|Court|Appeal|Lords|CA\b|HL\b)(?<!(?:Lord|Lady|Baroness|Justice|Sir \w+|Lord \w+ of) )/;

/** These stand anywhere after the last case, and before the word. */
export const OTHER_SOURCES: readonly Wording[] = [
  {
    name: "legislation",
    reason: "Legislation is cited.",
    after: pattern`\b(?:Acts?|Regulations?|Rules?|CPR|Directive|Convention|Practice Direction|${NUMBERED})\b`,
    examples: ["The Harbours Act is plain", "So says Schedule 2"],
    counterexamples: ["The rule is plain"],
  },
  {
    name: "publication",
    reason: "A book or a paper is cited.",
    after: pattern`\b(?:${PUBLICATION}|[A-Z][a-z]+ on [A-Z]\w+|[A-Z][a-z]+['’]s Laws?)\b`,
    examples: ["So says the White Paper", "So says Orme on Harbours"],
    counterexamples: ["So says Orme on appeal"],
  },
  {
    name: "document-in-the-case",
    reason: "One of the papers in the case is cited.",
    after:
      /\b(?:[Ss]tatement of [A-Z]|(?:witness|his|her) statement|(?:affidavit|transcript|letter|e-?mail|skeleton)\b|[Cc]lause \d)/,
    examples: ["She says so in her statement", "Clause 4 is plain"],
    counterexamples: ["That statement of principle is plain"],
  },
  {
    name: "unknown-case",
    reason: "A case is named that was not found.",
    after: pattern`\b(?:op\.? cit|supra|v)\b|\b[Rr]e [A-Z]|${YEAR_IN_BRACKETS}`,
    examples: ["So held in Colley v Drayton", "So held in Re Colley"],
    counterexamples: ["So held in 1990"],
  },
  {
    name: "name-with-a-place",
    reason: "A name that is no judge's is given a page.",
    after: pattern`(?<=[\w,;:] )${NO_JUDGE}[A-Z][\w'’]+,? \(?(?:at \[?\d|(?:at )?(?:pp?|pages?|para\w*)\.? ?\d)`,
    examples: ["See Orme, The Law of Harbours, p 4", "See Colley at [3]"],
    counterexamples: ["So said Lord Orme at [3]"],
  },
];
