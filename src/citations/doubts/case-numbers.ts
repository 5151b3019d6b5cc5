// Luxembourg, Strasbourg and the European Patent Office all number their cases like "12/04". So do bundles,
// transcripts, State aid files and ratios.

import { type Candidate, factsOf } from "../candidate.ts";
import { followsParties, isIn, type Setting, SETTINGS } from "../cues.ts";
import { DASH } from "../layout.ts";
import type { Passage } from "../passage.ts";
import type { Check } from "./check.ts";
import { DOCUMENT_LABEL } from "./not-cases.ts";

/** A match of this kind, taken apart. */
export interface CaseNumber extends Candidate {
  readonly court: "luxembourg" | "patent-office" | "strasbourg";
  /** What stands before the number, such as "Case C-" or "no. ". */
  readonly prefix: string;
  readonly number: string;
  readonly yy: string;
  readonly hasDash: boolean;
}

const PARTS = /^(\D*)(\d+) ?\/ ?(\d+)/;
const HAS_DASH = new RegExp(DASH);

/** Whether it is the number of an application to Strasbourg. */
export function isApplication(candidate: Candidate): boolean {
  return factsOf(candidate)?.series.abbreviation === "App no";
}

export function caseNumberOf(passage: Passage, candidate: Candidate): CaseNumber | undefined {
  if (!candidate.rule.type.padded) return undefined;
  const level = factsOf(candidate)?.series.level;
  if (!candidate.rule.type.isEuCase && level !== "patents" && !isApplication(candidate)) return undefined;
  const [, prefix, number, yy] = PARTS.exec(passage.text.slice(candidate.start, candidate.end)) ?? [];
  const court = candidate.rule.type.isEuCase ? "luxembourg" : isApplication(candidate) ? "strasbourg" : "patent-office";
  return number === undefined ? undefined : { ...candidate, court, prefix, number, yy, hasDash: HAS_DASH.test(prefix) };
}

const AFTER_CASES = /\bcases? (?:nos?\.? )?$/i;
const WITHIN_REFERENCE = /[/[{]$|[A-Za-z]-$/;
/** The word "case" or "cases" and the numbers of its list so far, with the word before it. */
const LIST_SO_FAR = /(\w*) ?\b([Cc]ases?) (?:[Nn]os?\.? )?(?:[\d/]+(?:,|,? (?:and|&|to)|\W)? ?)*$/;
const NAME_FOLLOWS = /^(?:(?:,|,? (?:and|&|to)) [\d/]+)*[,:]? \(?[A-Z]/;
const PARTIES_OR_REPORT = /\bv\b|\bE\.?C\.?R\b|EU:/;
const STATE_AID: Setting = { words: /(?<![Ll]egal )\b[Aa]id\b/, before: 80, after: 60 };
const STATE_AID_LABEL = /(?<![Ll]egal )\b[Aa]id (?:\(?(?:[Cc]ase|[Ff]ile|[Mm]easure|[Dd]ecision|[Nn]o\.?) )*\(?$/;
const FORMER_FILE = /^ \(ex[ -]?(?:NN?|CP|E)\b/;
const CITED_AS_DECISION = /\b(?:[Dd]ecisions?|[Cc]ases?|[Oo]pinion|[Ii]n|[Ss]ee(?: also)?|cf\.?|citing|Boards?) \(?$/;
/** "Ansty/Widget": the Boards' decisions are named by the proprietor and a headword. */
const HEADWORD = /^,? \(?[A-Z][\w .&-]{0,50}\/ ?[A-Za-z]/;
const IN_LIST_OF_DECISIONS = /[TGJ] \d+\/\d\d(?:,|;| and| or) $/;
/** A neighbour whose number only the Boards would write: padded, or the Enlarged Board's. */
const OTHER_BOARD_DECISIONS: Setting = { words: /\b(?:T[- ]?0\d{3}|G \d)\/\d\d\b/, before: 50, after: 50 };
const APPLICATION = /^App/i;
/** The respondent at Strasbourg is always a state. */
const AGAINST_STATE = new RegExp(
  "\\bv\\.? (?:[Tt]he |Federal |Republic of )*(?:UK|United Kingdom|Albania|Andorra|Armenia|Austria|Azerbaijan|Belgium|" +
    "Bosnia|Bulgaria|Croatia|Cyprus|Czech|Denmark|Estonia|Finland|France|Georgia|Germany|Greece|Hungary|Iceland|" +
    "Ireland|Italy|Latvia|Liechtenstein|Lithuania|Luxembourg|(?:North )?Macedonia|Malta|Moldova|Monaco|Montenegro|" +
    "Netherlands|Norway|Poland|Portugal|Romania|Russia|San Marino|Serbia|Slovakia|Slovenia|Spain|Sweden|" +
    "Switzerland|Turkey|Türkiye|Ukraine)\\b",
);
const OTHER_APPLICATION = /\b(?:planning|patent|mark|licen[cs]e|grant|claim|case|file|regulation|directive|EE?C\)?) $/i;

/** The Boards pad their numbers to four digits, and Luxembourg never does. */
function isPaddedToFour(number: string): boolean {
  return number.length === 4 && number[0] === "0";
}

/** Whether a name follows, with its parties or its report. */
function isFollowedByCase(passage: Passage, { end }: CaseNumber): boolean {
  return NAME_FOLLOWS.test(passage.after(end, 60)) && PARTIES_OR_REPORT.test(passage.after(end, 90));
}

/** The General Court first had a thousand cases in a year in 2023. The Boards began in 1979. */
function isBeyondGeneralCourt({ number, yy }: CaseNumber): boolean {
  const year = Number(yy) % 100;
  return Number(number) >= 1000 && (year >= 79 || year < 23);
}

function speaksOfPatentOffice(passage: Passage, match: CaseNumber): boolean {
  if (isPaddedToFour(match.number) || isBeyondGeneralCourt(match)) return true;
  return (isIn(SETTINGS.patentOffice, passage, match) ||
    (match.hasDash && isIn(OTHER_BOARD_DECISIONS, passage, match))) &&
    !(match.hasDash && isIn(SETTINGS.luxembourg, passage, match));
}

export const CASE_NUMBERS: readonly Check<CaseNumber>[] = [
  {
    name: "reference-to-papers",
    effect: "unmarked",
    reason: "It is a page of a bundle, an exhibit or the Official Journal.",
    examples: ["The exhibit C-1/23 is lost.", "See [2004] OJ C-123/12.", "He said so at [T 129/29].", "tab G 7/97"],
    counterexamples: ["See case no. C-12/14.", "See C-12/14."],
    applies(passage, match) {
      const before = passage.before(match.start, 16);
      if (match.court === "strasbourg" || /^case/i.test(match.prefix) || AFTER_CASES.test(before)) return false;
      return WITHIN_REFERENCE.test(before) || DOCUMENT_LABEL.test(before) || isIn(SETTINGS.exhibits, passage, match);
    },
  },
  {
    name: "ratio-not-case",
    effect: "unmarked",
    reason: "It is a ratio or a fraction after the ordinary word “case”.",
    examples: [
      "In such cases 50/50 is the starting point.",
      "In such cases 40/60 Mr Orme would accept.",
      "In these cases 20/80 or 30/70 is usual.",
      "Cases 25/75 in the wife's favour are rare.",
      "Case C-6/90 and 9/10 of the rest",
    ],
    counterexamples: ["Joined cases 38/62 and 40/62 were cited.", "See cases 6/64 and 9/70 Ansty v Brill."],
    applies(passage, match) {
      const { court, prefix, number, yy, start, end } = match;
      if (court !== "luxembourg" || /[CTF]\W*$/.test(prefix)) return false;
      if (/^ of\b(?! \d)/.test(passage.after(end, 6))) return true;
      const [, wordBefore, word] = LIST_SO_FAR.exec(passage.before(start + prefix.length, 80)) ?? [];
      if (word === undefined || /^joined$/i.test(wordBefore) || isFollowedByCase(passage, match)) return false;
      const isNamed = NAME_FOLLOWS.test(passage.after(end, 60));
      if (Number(number) + Number(yy) === 100 && (word === "cases" || /^ [a-z]/.test(passage.after(end, 2)))) {
        return true;
      }
      return word === "cases" && !isNamed && !isIn(SETTINGS.luxembourg, passage, match);
    },
  },
  {
    name: "state-aid-file",
    effect: "unmarked",
    reason: "It is the number of a State aid file at the Commission.",
    examples: [
      "The Commission closed State aid Case C 41/05 with a negative decision.",
      "Its decision in Case C-41/05 (ex NN 17/05) was negative.",
      "The Commission opened Case C 41/05 concerning aid to Ansty.",
      "Its State aid decision (Case C-41/05) was annulled.",
    ],
    counterexamples: [
      "On State aid see Case C-280/00 Ansty.",
      "the State aid case C-280/00 Ansty",
      "Legal aid was at issue in Case C 279/09.",
      "See the legal aid case C-279/09.",
    ],
    applies(passage, match) {
      const { court, identity, hasDash, start, end } = match;
      if (court !== "luxembourg" || !identity.canonical.includes("C-")) return false;
      if (FORMER_FILE.test(passage.after(end, 8))) return true;
      const speaksOfAid = hasDash ? STATE_AID_LABEL.test(passage.before(start, 30)) : isIn(STATE_AID, passage, match);
      // The Commission writes no dash, so with one a name is enough.
      return speaksOfAid && !(hasDash ? NAME_FOLLOWS.test(passage.after(end, 60)) : isFollowedByCase(passage, match));
    },
  },
  {
    name: "patent-office-not-luxembourg",
    effect: "unmarked",
    reason: "It is a decision of the European Patent Office, and not the General Court's case of that number.",
    examples: [
      "See Case T-0071/06.",
      "The Technical Board of Appeal said so in Case T-641/00.",
      "Case T-1173/97 was followed.",
      "See Case T-123/04 and G 7/97.",
    ],
    counterexamples: ["The General Court in Case T-321/05 did not follow the EPO.", "See Case T-1077/23."],
    applies: (passage, match) =>
      match.court === "luxembourg" && match.identity.canonical.includes("T-") && speaksOfPatentOffice(passage, match),
  },
  {
    name: "no-sign-of-patent-office",
    effect: "unmarked",
    reason: "Nothing shows it to be the European Patent Office's, and transcripts and bundles are numbered alike.",
    examples: ["He accepted this (T41/21).", "Ansty v Commission, T700/14", "It is at G2/14."],
    counterexamples: ["See T 641/00.", "the Enlarged Board in G1/93", "In T12/81 Ansty/Widgets", "See G 7/97."],
    applies(passage, match) {
      const { court, prefix, number, hasDash, start, end } = match;
      if (court !== "patent-office" || speaksOfPatentOffice(passage, match)) return false;
      if (hasDash || isIn(SETTINGS.luxembourg, passage, match) || isIn(SETTINGS.paperwork, passage, match)) return true;
      // No trial has a hundred days of transcript.
      if (number.length > 2 || HEADWORD.test(passage.after(end, 60))) return false;
      const before = passage.before(start, 20);
      // The Enlarged Board gives only a few decisions a year.
      if (prefix === "G " && Number(number) <= 12) return false;
      return !prefix.endsWith(" ") || !(CITED_AS_DECISION.test(before) || IN_LIST_OF_DECISIONS.test(before) ||
        number[0] === "0");
    },
  },
  {
    name: "no-sign-of-strasbourg",
    effect: "unmarked",
    reason: "Neither a case's name nor the words around show it to be an application to Strasbourg.",
    examples: [
      "Planning application no. 12345/06 was refused.",
      "Under Regulation (EC) No 1346/00 and the Human Rights Act",
      "Ansty v Brill, Case No. 8542/17",
      "Ansty v Brill Council, application no. 1234/05",
      "The Strasbourg grant for Application 2005/06 was late.",
    ],
    counterexamples: [
      "Orsk v Latvia (Application no. 12345/06)",
      "Orsk v. Latvia [GC], no. 12345/06, § 40",
      "Orsk v Latvia (Application no. 2005/06)",
      "Strasbourg struck out App no 12345/06.",
    ],
    applies(passage, match) {
      const { court, prefix, number, yy, start } = match;
      if (court !== "strasbourg") return false;
      if (OTHER_APPLICATION.test(passage.before(start, 14))) return true;
      // A bare number is a later one of a list whose first has passed.
      if (prefix === "") return false;
      const isAgainstState = AGAINST_STATE.test(passage.before(start, 90));
      const isAtStrasbourg = isIn(SETTINGS.strasbourg, passage, match);
      if (!APPLICATION.test(prefix)) return !isAgainstState || !(isAtStrasbourg || followsParties(passage, start));
      if (isAgainstState || AGAINST_STATE.test(passage.after(match.end, 60))) return false;
      if (passage.text[start - 1] === "(" && number.length > 3 && followsParties(passage, start)) return false;
      const isSpanOfYears = /^(?:19|20)\d\d$/.test(number) && (Number(number) + 1) % 100 === Number(yy);
      // Only Strasbourg's applications are cited as "App no".
      return isSpanOfYears || !(isAtStrasbourg || /^App\.? [Nn]o/.test(prefix));
    },
  },
];
