// A short form has little shape of its own, so it also fits rules of court, bundles, dates and chapters.

import { hasYear } from "../../rules/citation-types.ts";
import { isDigitAt } from "../../rules/index/skeleton.ts";
import { type Candidate, factsOf } from "../candidate.ts";
import { endsDateOrTitle, expectsCitation, followsCaseName, followsParties, isIn, SETTINGS } from "../cues.ts";
import type { Passage } from "../passage.ts";
import type { Check } from "./check.ts";

/** A word that labels a part of a document, as in "Part 7" or "tab 3". */
export const DOCUMENT_LABEL = new RegExp(
  "\\b(?:part|rules?|r|cpr|fpr|paras?|paragraphs?|sections?|ss?|schedule|bundles?|tabs?|pages?|pp?|exhibits?|files?|" +
    "folder|divider|claims?|nos?|number|items?|day|room|clause|article|appendix|annex|chapter|ref|reference|form|box|OJ)" +
    "[.:]? [[(]?$",
  "i",
);
const ENDS_IN_LETTER = /[A-Za-z]-?$/;
const SUBPARAGRAPH = /^[.:]\d/;
const ARTICLE = /\b(?:[Tt]he|a) $/;
/** "Ch" and "P" are also short for chapter and page. */
const CHAPTER_OR_PAGE = /^\[(\d{4})\] (?:Ch|P) (\d+)$/;
const BOOK_OR_ACT = /\b(?:edition|edn?|Act|Report|Press)\b\.?[,)]? ?\(?$/i;
/** "Pellam, Land Law", "Pellam on the Law of Tolls" */
const AUTHOR_AND_TITLE =
  /[A-Z][a-z]+(?:,| on)(?: (?:[A-Z][a-z]+|of|and|the)){0,6} (?:Law|Practice|Procedure)(?: (?:[A-Z][a-z]+|of|and|the)){0,4} $/;
const MOST_CHAPTERS = 99;

function letterCount({ identity }: Candidate): number {
  return identity.canonical.replace(/[^A-Za-z]/g, "").length;
}

/** Whether it is like "47 TC 58": a volume first, and no year. */
function startsWithVolume(passage: Passage, { start, rule }: Candidate): boolean {
  return isDigitAt(passage.text, start) && !hasYear(rule.type) && !rule.type.isEuCase;
}

function isTerse(passage: Passage, candidate: Candidate): boolean {
  return startsWithVolume(passage, candidate) && letterCount(candidate) <= 3 &&
    !followsCaseName(passage, candidate.start);
}

export const NOT_CASES: readonly Check<Candidate>[] = [
  {
    name: "year-of-something-else",
    effect: "unmarked",
    reason: "Its year belongs to a date, a title or a phrase.",
    examples: ["On 4 May 2019 SC 12 was served.", "It was the 2019 FCA 12 month review."],
    counterexamples: ["Ansty v Brill 2019 SC 12"],
    applies(passage, candidate) {
      const { start, rule } = candidate;
      if (!isDigitAt(passage.text, start) || !hasYear(rule.type)) return false;
      const letters = letterCount(candidate);
      return (letters < 3 && endsDateOrTitle(passage, start)) ||
        (letters < 4 && ARTICLE.test(passage.before(start, 5)));
    },
  },
  {
    name: "part-of-document",
    effect: "unmarked",
    reason: "Its first number is that of a rule, a bundle, a paragraph or the like.",
    examples: ["He ignored CPR Part 7 PD 5.", "See bundle 2 TC 45."],
    applies(passage, candidate) {
      if (!startsWithVolume(passage, candidate)) return false;
      const before = passage.before(candidate.start, 16);
      return DOCUMENT_LABEL.test(before) || ENDS_IN_LETTER.test(before) ||
        SUBPARAGRAPH.test(passage.after(candidate.end, 2));
    },
  },
  {
    name: "among-the-papers",
    effect: "unmarked",
    reason: "It is a short form without a case's name, in square brackets or among words about the papers.",
    examples: ["The letter [3 TC 145] was not sent.", "See the trial bundle at 3 ER 145."],
    counterexamples: ["Despite the CPR, Inspector v Garth 47 TC 58 applies."],
    applies: (passage, candidate) =>
      isTerse(passage, candidate) &&
      (passage.text[candidate.start - 1] === "[" || isIn(SETTINGS.paperwork, passage, candidate)),
  },
  {
    name: "practice-direction",
    effect: "unmarked",
    reason: "Without a case's name, PD and a number under a hundred is a practice direction.",
    examples: ["He ignored 7 PD 5."],
    counterexamples: ["The Lapwing 7 PD 5.", "See 7 PD 512."],
    applies: (passage, candidate) =>
      / PD \d\d?$/.test(candidate.identity.canonical) && isTerse(passage, candidate) &&
      !expectsCitation(passage, candidate.start),
  },
  {
    name: "chapter-of-book",
    effect: "unmarked",
    reason: "It is a chapter or a page of a book or an Act, after its year.",
    examples: [
      "See Pellam, The Law of Easements (2015) Ch. 7, for the history.",
      "See Pellam on Tolls, 4th edition [2015] Ch 7.",
      "See Pellam, Land Law [2009] Ch. 3.",
      "The Harbour Tolls Act (1925) Ch. 120 applies.",
    ],
    counterexamples: [
      "Ansty v Brill (2015) Ch. 7",
      "See [2015] Ch 7.",
      "See (1995) Ch 512.",
      "The Lapwing (1947) P 12",
      "In re Ansty, dec'd (1950) Ch. 12",
    ],
    applies(passage, { start, identity }) {
      const [, year, page] = CHAPTER_OR_PAGE.exec(identity.canonical) ?? [];
      if (year === undefined || followsParties(passage, start)) return false;
      if (BOOK_OR_ACT.test(passage.before(start, 14))) return true;
      if (Number(page) <= MOST_CHAPTERS && AUTHOR_AND_TITLE.test(passage.before(start, 80))) return true;
      const isShipInProbate = identity.canonical.includes("P") && followsCaseName(passage, start);
      return passage.text[start] !== "[" && Number(page) <= MOST_CHAPTERS && !isShipInProbate &&
        !PARALLEL_BEFORE.test(passage.before(start, 12));
    },
  },
  {
    name: "article-not-case",
    effect: "unmarked",
    reason: "This journal carries articles as well as cases, and no case's name stands before it.",
    examples: ["See Pellam, “Tolls and Ferries” [1995] Crim LR 169.", "Pellam, The Future of Tolls [1998] JPL 1073"],
    counterexamples: [
      "R v Ansty [1995] Crim LR 169",
      "Attorney General's Reference (No 3 of 1994) [1995] Crim LR 169",
      "Ansty v Brill (a firm) [1998] JPL 1073",
      "Ansty v Brill Council and anr [1998] JPL 1073",
      "Re A (A Child) [2000] 1 FLR 5, [2000] Fam Law 615",
      "Ansty v Secretary of State [1998] EWHC Admin 5; [1998] JPL 1073",
    ],
    applies(passage, candidate) {
      if (factsOf(candidate)?.series.kind !== "mixed") return false;
      const { start } = candidate;
      const parallels = PARALLELS_BEFORE.exec(passage.before(start, 160))?.[0] ?? "";
      return !followsParties(passage, start - parallels.length) || TITLE_END.test(passage.before(start, 3));
    },
  },
];

const PARALLEL_BEFORE = /[A-Za-z.] \d+\)?[,;] $/;
/** The citations that stand between a case's name and this one, with their pinpoints. */
const PARALLELS_BEFORE = /(?:[[(]\d{4}[\])] ?[^[;]{2,40}?(?:\[\d+\])?[,;] ?)+$/;
/** An article's title is in quotation marks, even where it holds a case's name. */
const TITLE_END = /[”"’'],? ?$/;
