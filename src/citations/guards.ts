// Reasons to leave a match unmarked, whether exact or a near miss. Each prevents a wrong link or a false citation.

import { hasYear } from "../rules/citation-types.ts";
import { startsWithOrdinalEnding } from "../rules/rule.ts";
import { isDigitAt } from "../rules/skeleton.ts";
import type { Candidate } from "./candidate.ts";
import { endsDateOrTitle, expectsCitation, followsCaseName, MONTH } from "./cues.ts";
import type { Passage } from "./passage.ts";

export type Doubt = "number-cut-short" | "suffix-left-out" | "not-a-case";

export function doubtAbout(passage: Passage, candidate: Candidate): Doubt | undefined {
  if (startsMidNumber(passage, candidate) || endsMidNumber(passage, candidate)) return "number-cut-short";
  if (leavesSuffixOut(passage, candidate)) return "suffix-left-out";
  return linksAnotherNumber(passage, candidate) || isSomethingElse(passage, candidate) ? "not-a-case" : undefined;
}

/** Old judgments are indented between spans, even where a span ends within a number. Some spaces have no width. */
function partsOneNumber(passage: Passage, space: number): boolean {
  const { text } = passage;
  return text[space] === " " && isDigitAt(text, space - 1) && isDigitAt(text, space + 1) &&
    /^(?:\r?\n[ \t]+|[\xad\u200b-\u200f\u2060\ufeff]+)$/.test(passage.originalText(space, space + 1));
}

function startsMidNumber(passage: Passage, { start, rule }: Candidate): boolean {
  if (!isDigitAt(passage.text, start) || rule.type.isEuCase) return false;
  if (/(?:\d[-.,:–]?|[/_£$€\ufffc])$/.test(passage.before(start, 2))) return true;
  return !hasYear(rule.type) && partsOneNumber(passage, start - 1);
}

const DAY_OF_MONTH = new RegExp(`^ ${MONTH}(?: \\d{4}\\b|[,.;)]|$)`);

function endsMidNumber(passage: Passage, { end, rule, reading }: Candidate): boolean {
  if (!isDigitAt(passage.text, end - 1)) return false;
  const after = passage.after(end, 17);
  const isShort = !isDigitAt(passage.text, end - 3);
  // More digits; a letter typed for one, as in "1O5"; a blank to be filled in; or an entity that was not expanded.
  if (/^(?:\p{Nd}|_\d|[A-Za-z]\d|[OoIl]\b|[Xx]+\b|\?\?|\ufffc)/u.test(after) || startsWithOrdinalEnding(after)) {
    return true;
  }
  if (partsOneNumber(passage, end) || (isShort && DAY_OF_MONTH.test(after))) return true;
  // "1,234" is one number, where "123,125" is a page and its pinpoint.
  if (/^(?:[,.'’]\d{3,5}\b| \d{3,5}\b(?! [A-Z\d]))/.test(after) && !isDigitAt(passage.text, end - 2)) return true;
  if (rule.type.isEuCase) return /^\/\d/.test(after);
  // Only a report's pages run on, as in "187-9" or "187/8". Two digits after a slash are the year of a case number.
  if (rule.isNeutral || reading.href !== "#") return /^(?:[-–/]\d| \d\d \d)/.test(after);
  return (hasYear(rule.type) ? /^\/\d\d\b/ : /^\/\d/).test(after);
}

/** For each court whose label chooses the address, the labels that would choose another. */
const LABELS: [court: RegExp, label: RegExp][] = [
  [/\bEWHC\b/, /^ ?\((Admin|Admlty|Ch|Comm|Costs|SCCO|Fam|IPEC|KB|QB|Pat|TCC)\)/],
  [/\bEWCA\b/, /^ ?\((Civ|Crim)\)/],
  [/\bEW(?:FC|COP)\b/, /^(?:, ?\(| ?)(B|T\d)(?= ?$|[,;:.)]| at\b)/],
  [/./, /^ ?[([] ?(B|T(?:ier)? ?\d) ?[)\]]/],
];

/** `[2024] EWFC 126 (B)` and `[2024] EWFC 126` have different addresses, and of two divisions we choose neither. */
function leavesSuffixOut(passage: Passage, { end, rule, reading: { href, canonical } }: Candidate): boolean {
  if (!rule.isNeutral || href === "#") return false;
  const after = passage.after(end, 14);
  return LABELS.some(([court, label]) => {
    const found = label.exec(after)?.[1];
    return found !== undefined && court.test(canonical) && !canonical.split(/[ ()]/).includes(found);
  });
}

/** "UKSC [45]" ends in a paragraph, and "UKFTT TC07123" in the tribunal's own file number. */
function linksAnotherNumber(passage: Passage, { end, reading }: Candidate): boolean {
  return reading.href !== "#" && /\[\d+\]$|\bTC ?0\d{4}\D?$/.test(passage.before(end, 9) + passage.after(end, 1));
}

const LABEL = new RegExp(
  "\\b(?:part|rules?|r|cpr|fpr|paras?|paragraphs?|sections?|ss?|schedule|bundles?|tabs?|pages?|pp?|exhibits?|files?|" +
    "folder|divider|claims?|nos?|number|items?|day|room|clause|article|appendix|annex|chapter|ref|reference|form|box|OJ)" +
    "[.:]? [[(]?$",
  "i",
);
const PAPERWORK = /\b(?:CPR|FPR|[Pp]ractice [Dd]irections?|[Bb]undles?|[Ee]xhibit\w*|[Cc]laim [Nn]|[Tt]ranscript)/;

/** A short form has little shape of its own, so it also fits rules of court, bundles, claim numbers and dates. */
function isSomethingElse(passage: Passage, { start, end, rule, reading }: Candidate): boolean {
  const { text } = passage;
  const isBareEuCase = rule.type.isEuCase && !/^case/i.test(passage.after(start, 4));
  if (!isDigitAt(text, start) && !isBareEuCase) return false;
  const letters = reading.canonical.replace(/[^A-Za-z]/g, "");
  const before = passage.before(start, 16);
  if (hasYear(rule.type)) {
    return (letters.length < 3 && endsDateOrTitle(passage, start)) ||
      (letters.length < 4 && /\b(?:[Tt]he|a) $/.test(before));
  }
  if (isBareEuCase) {
    if (/\bcases? (?:nos?\.? )?$/i.test(before)) return false;
    const isInLongerNumber = /[/[]$|[A-Za-z]-$/.test(before);
    return isInLongerNumber || LABEL.test(before) ||
      /\b(?:[Bb]undle|[Ee]xhibit)/.test(passage.before(start, 30) + passage.after(end, 20));
  }
  if (LABEL.test(before) || /[A-Za-z]-?$/.test(before) || /^[.:]\d/.test(passage.after(end, 2))) return true;
  if (letters.length > 3 || followsCaseName(passage, start)) return false;
  if (before.endsWith("[") || PAPERWORK.test(passage.before(start, 60) + passage.after(end, 40))) return true;
  // "7 PD 5" is Practice Direction 7 unless something says otherwise. No direction has a hundred paragraphs.
  return letters === "PD" && !/\d{3}$/.test(reading.canonical) && !expectsCitation(passage, start);
}
