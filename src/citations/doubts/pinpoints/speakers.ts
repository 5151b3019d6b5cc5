// A place further on in the sentence is the case's only if its own court speaks there, and of nothing else.

import { courtsOf, mayBeOneCourt } from "../../../series/courts.ts";
import { type Cited, factsOf } from "../../candidate.ts";
import type { Passage } from "../../passage.ts";
import { namesJudge, readSpeaker, type Speaker } from "../../pinpoints/speaker.ts";
import { openingOf, type WouldBePinpoint } from "../../pinpoints/would-be.ts";
import type { Check } from "../check.ts";
import { CITING, DOCUMENT, IN_VIEW_OF, SAYING } from "./words.ts";

/** Judges by their style, and the courts in which it is not met. */
const DO_NOT_SIT: readonly [style: RegExp, courts: RegExp][] = [
  [/ L?\.?JJ?\.?$|\b(?:Mrs?|Ms|Lord|Lady) Justice (?!Clerk|General)/, /^UK(?:SC|HL)$/],
  [/\b(?:HHJ|DJ|UTJ|Judge|Recorder|Sheriff|Master) (?!of |L?CJ)(?<!Lord Judge )/, /^(?:UK(?:SC|HL|PC)|EWCA Civ)$/],
];

/** Whether a speaker cannot be the court that gave the decision, or one of its judges. */
export function isOfAnotherCourt({ role, words, courts }: Speaker, cited: readonly Cited[]): boolean {
  return cited.some((candidate) => {
    const series = factsOf(candidate)?.series;
    if (!series) return false;
    if (role === "judge") return DO_NOT_SIT.some(([style, not]) => not.test(series.abbreviation) && style.test(words));
    const own = courtsOf(series);
    return courts !== undefined && own !== undefined && !mayBeOneCourt(courts, own);
  });
}

const LOWER_COURT =
  /\b(?:below|first instance|trial|under appeal|on appeal|(?:present|instant|this) (?:case|appeal))\b/;
/** "had held" tells what happened before the case reached this court. */
const PLUPERFECT = /^had (?!this|the|to)/;
const ARGUING = /\b(?:submit|argu|contend|plead|alleg|depos|testif)(?:ted|ied|ed|es|s)\b/;
const PARTY = /\b(?:judge|tribunal|inspector|counsel|witness|claimant|defendant|appellant|respondent)s?(?:['’]|\b)/i;

const VERSUS = / v\.? /;
const CASE_NAME = new RegExp(`${VERSUS.source}|\\b(?:Re|ex parte) [A-Z]`);
const CITES = new RegExp(`(?<!\\b(?:the|be|as) )${CITING}(?=,? [^ (]| \\(.)`);
const QUOTES = /^(?:cit|quot)/;
const NAMES_DOCUMENT = new RegExp(
  `${DOCUMENT}(?<!the rules|^ notes|(?:following|gave|this) guidance)|\\b(?:above|supra)\\b`,
  "i",
);
/** A statute's section or article has no paragraph that "at" could point to. */
const PROPER_NAME = /\b(?!Article\b)[A-Z]/;

const AUXILIARY =
  "(?:was|is|has|have|also|both|all|earlier|then|further|again|later|himself|herself|went on to|goes on to|\\w+ly)";
const VERB_PHRASE = new RegExp(`^(?:${AUXILIARY} )*(?:(?<saying>${SAYING})|(?<other>[a-z]+)\\b)(?<object>.*)`);
const NO_OBJECT = /^(?: (?:this|so|it|thus|out|on|as follows|the following|this to say|\w+ly))*$/;
/** These take "at" or "in" for themselves: "looked at paragraph 5". */
const TAKES_PLACE_AS_OBJECT = /^(?:look|arriv|glanc|point|aim|err|interven)/;
/** Things that stand at a place in some other judgment. */
const OTHERS_WORDS =
  /\b(?:passages?|findings?|reasoning|dict(?:um|a)|decisions?|judgments?|cases?|authority|conclusions?|allegations?|what|words|direction)\b|\w['’]s\b/;

/** What starts a clause about the case that is named next. */
const OWN_CLAUSE =
  /(?:^|[,:(“] ?|\b(?:and|but|that|as|[Aa]s|[Tt]hus|[Ss]o) )[Ii]n (?!(?:the )?(?:light|view|line|accordance|reliance))|\b[Ss]ee\b|;/;
const BRINGS_IN = new RegExp(`${CITING}|${IN_VIEW_OF}`, "i");

/** Whether the sentence has the case as an authority for someone else, or as one of several. */
export function isBroughtIn(passage: Passage, wouldBe: WouldBePinpoint): boolean {
  const clause = openingOf(passage, wouldBe).split(OWN_CLAUSE).at(-1)!;
  const followsAnother = wouldBe.previousEnd > wouldBe.cited[0].start - clause.length ||
    clause.split(VERSUS).length > 2;
  return followsAnother || BRINGS_IN.test(clause);
}

function isOutsider(passage: Passage, wouldBe: WouldBePinpoint, { role, words }: Speaker): boolean {
  if (role === "outsider") return !(words === "the Tribunal" && wouldBe.cited.some(isUpperTribunal));
  if (role !== "pronoun" || words === "it") return false;
  const opening = openingOf(passage, wouldBe);
  return /he$/.test(words) ? !namesJudge(opening) : !wouldBe.lead.isTied && !opening.startsWith("In ");
}

function isUpperTribunal(candidate: Cited): boolean {
  return factsOf(candidate)?.series.family === "UKUT";
}

export const OTHER_SPEAKERS: readonly Check<WouldBePinpoint>[] = [
  {
    name: "another-speaker",
    effect: "no-pinpoint",
    reason: "The speaker may be the judge below, counsel or a witness, and not the court cited.",
    examples: [
      "In Tarn v Oake [2014] EWCA Civ 41 the judge said at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 Mr Dent QC said at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 Dent J, at first instance, said at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 Dent J had held at [21]",
      "Counsel cited Tarn v Oake [2014] EWCA Civ 41, as I said at [21]",
    ],
    counterexamples: ["In Tarn v Oake [2014] EWHC 41 (Ch) Ann Dent QC, sitting as a deputy judge, said at [21]"],
    applies(passage, wouldBe) {
      const { speaker, words, predicate } = wouldBe.lead;
      if (wouldBe.isDirect) return false;
      return (speaker !== undefined && isOutsider(passage, wouldBe, speaker)) || LOWER_COURT.test(words) ||
        PARTY.test(words) || PLUPERFECT.test(predicate) || ARGUING.test(predicate);
    },
  },
  {
    name: "speaker-of-another-court",
    effect: "no-pinpoint",
    reason: "The court or judge who speaks is not of the court cited.",
    examples: [
      "In Tarn v Oake [2014] UKSC 41 the Court of Appeal said at [21]",
      "In Tarn v Oake [2014] UKSC 41, [2014] 1 WLR 9 Coyle LJ said at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 HHJ Dent said at [21]",
    ],
    counterexamples: [
      "In Tarn v Oake [2014] EWCA Civ 41 the Court of Appeal said at [21]",
      "In Tarn v Oake [2014] EWHC 41 (Admin) Coyle LJ said at [21]",
    ],
    applies: (_, { lead: { speaker }, cited }) => speaker !== undefined && isOfAnotherCourt(speaker, cited),
  },
  {
    name: "another-source-between",
    effect: "no-pinpoint",
    reason: "Another case or document is named between the citation and the paragraph.",
    examples: [
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ, citing Eyre v Fell at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ explained Eyre at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ set out the guidance at paragraph 21",
    ],
    counterexamples: ["In Tarn v Oake [2014] EWCA Civ 41 (“Tarn”) Coyle LJ, with whom Dent LJ agreed, said at [21]"],
    applies: (_, { isDirect, lead: { words, predicate } }) =>
      !isDirect &&
      (CASE_NAME.test(words) || CITES.test(words) || QUOTES.test(predicate) || NAMES_DOCUMENT.test(words) ||
        PROPER_NAME.test(predicate)),
  },
  {
    name: "not-where-it-is-said",
    effect: "no-pinpoint",
    reason: "The paragraph may be what the judge speaks of, and not where the judge speaks.",
    examples: [
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ construed paragraph 21",
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ looked at paragraph 21",
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ explained the exception in paragraph 21",
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ said that the test at [21] was wrong",
    ],
    counterexamples: [
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ summarised the principles at [21]",
      "In Tarn v Oake [2014] EWCA Civ 41 Coyle LJ held that the duty was strict (at [21])",
    ],
    applies(passage, { lead: { predicate }, preposition, style, start }) {
      if (predicate === "") return false;
      const { saying, other = "", object = "" } = VERB_PHRASE.exec(predicate)?.groups ?? {};
      if (!saying && !other || /[.:;“"‘)]/.test(predicate) || TAKES_PLACE_AS_OBJECT.test(other)) return true;
      const isSetOff = /(?:\((?:see )?|, )$/.test(passage.before(start, 5));
      if (NO_OBJECT.test(object) || / (?:this|see)$/.test(object) && isSetOff) {
        return !preposition && !(saying && (isSetOff || style === "bracketed"));
      }
      if (!saying || OTHERS_WORDS.test(object)) return true;
      return !isSetOff && (preposition !== "at" || /\b(?:that|which|whether)\b/.test(object));
    },
  },
  {
    name: "case-cited-by-speaker",
    effect: "no-pinpoint",
    reason: "The speaker may be applying the case, and so speaking in another.",
    examples: [
      "Applying Tarn v Oake [2014] EWCA Civ 41, Dent J held at [21]",
      "In the light of the decision in Tarn v Oake [2014] EWCA Civ 41, the court held at [21]",
      "In Eyre v Fell [2015] EWCA Civ 9, like Tarn v Oake [2014] EWCA Civ 41, Coyle LJ said at [21]",
      "Relying on Tarn v Oake [2014] EWCA Civ 41, at [21] the judge refused the claim",
    ],
    counterexamples: [
      "She relied on Tarn v Oake [2014] EWCA Civ 41, where Coyle LJ said at [21]",
      "She relied on the lease, but in Tarn v Oake [2014] EWCA Civ 41 Coyle LJ said at [21]",
    ],
    applies(passage, wouldBe) {
      const { lead: { speaker, isTied, predicate }, isDirect, follows, cited } = wouldBe;
      if (isTied) return false;
      const startsClause = isDirect && passage.after(cited[0].end, 1) === "," && readSpeaker(follows.slice(1));
      const speaksOn = !isDirect && speaker && (predicate !== "" || /^,? [a-z]/.test(follows));
      return Boolean(startsClause || speaksOn) && isBroughtIn(passage, wouldBe);
    },
  },
];
