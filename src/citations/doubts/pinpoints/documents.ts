// The place is in another document than the case cited.

import { DASH } from "../../layout.ts";
import { readSpeaker } from "../../pinpoints/speaker.ts";
import { isPage, openingOf, type WouldBePinpoint } from "../../pinpoints/would-be.ts";
import type { Check } from "../check.ts";
import { isBroughtIn, isOfAnotherCourt } from "./speakers.ts";
import { CITING, DOCUMENT, IN_VIEW_OF } from "./words.ts";

const DIRECTION =
  "(?:above(?! all\\b)|below|supra|infra|ante|post(?!-)|here(?:of|in|under|inabove)|earlier(?! \\w))\\b";
/** "above" and its like, with the punctuation that may stand between it and the number. */
const CROSS_REFERENCE = new RegExp(
  `^\\.?\\)? ?(?:[,;:]|${DASH})? ?(?:[([]${DIRECTION}[)\\]]|[([]?(?:see |as |just |immediately )?${DIRECTION})`,
);

/** Far quicker to compile, and most places are followed by no such word. */
const HAS_DIRECTION = new RegExp(DIRECTION);

/** The length of the cross-reference that text starts with, or 0. */
export function crossReferenceLength(text: string): number {
  return HAS_DIRECTION.test(text) ? CROSS_REFERENCE.exec(text)?.[0].length ?? 0 : 0;
}

const PREPOSITION = /^\.?(?<pause>\)?,|\))? \(?(?<word>of|in|to|from|within|under) (?<object>.*)/;
/** After "in" or "to", the start of a thing's name. */
const NAMES_A_THING = /^(?:(?:the|an?|this|that|these|those|his|her|its|their|my|our)\b|[A-Z[“‘"]|\w+['’]s )/;
const IDIOM =
  /^\w+ (?:(?:following|same|similar|like|clearest|well-known) )?(?:terms|way|effect|context|passages?|light|course|absence|words|regard|respect|connection|extent|sense|case (?:of|before|about|concerning) [a-z])/;
const DOCUMENT_SOON = new RegExp(`^(?:[\\w'’-]+ ){0,3}${DOCUMENT}`, "i");
const DOCUMENT_NEXT = new RegExp(`^ ${DOCUMENT}`, "i");
const DOCUMENT_AT_ONCE = new RegExp(`^,? \\(?(?!the |an? |and |where |that )(?:[\\w'’-]+ )?${DOCUMENT}`, "i");

const JUDGMENT =
  "(?:(?:leading|lead|majority|dissenting|concurring|reported) )?(?:judge?ment|decision|opinion|speech|" +
  "report|reasons|transcript|case|authority)\\b";
const THE_JUDGMENT = new RegExp(`^(?:the|that|his|her|their|its) ${JUDGMENT}`, "i");
const ITS_AUTHORS_JUDGMENT = new RegExp(`^['’]s? ${JUDGMENT}`, "i");
/** After "the judgment", words that pick out another one. */
const ANOTHER_JUDGMENT = new RegExp(
  "^,? \\(?(?:below|now\\b|under (?:appeal|challenge|review)|appealed|challenged|complained|impugned|being|dated|" +
    "at first instance|on appeal|(?:which|that) is (?:under|the subject|challenged|appealed)|" +
    "in (?:the (?:court|tribunal|present|instant)|this|these proceedings|issue|question)|refusing|to refuse)",
);
const ANOTHER_CASE = /^ in [A-Z]/;

/** Whether the words after "of" name the decision cited: "the judgment", "Lord Orme's speech", "which". */
function namesTheDecision(words: string, wouldBe: WouldBePinpoint): boolean {
  if (/^which\b/.test(words)) return true;
  let author = readSpeaker(words);
  const owned = author && ITS_AUTHORS_JUDGMENT.exec(words.slice(author.words.length));
  const length = owned ? author!.words.length + owned[0].length : THE_JUDGMENT.exec(words)?.[0].length;
  if (!length) return false;
  let rest = words.slice(length);
  const [byline] = /^ (?:of|(?:given |delivered )?by) /.exec(rest) ?? [];
  if (!owned) author = byline ? readSpeaker(rest.slice(byline.length)) : undefined;
  if (byline && !owned) {
    if (!author) return false;
    rest = rest.slice(byline.length + author.words.length);
  }
  if (author && (author.role === "outsider" || isOfAnotherCourt(author, wouldBe.cited))) return false;
  return !ANOTHER_JUDGMENT.test(rest) && !ANOTHER_CASE.test(rest) && !DOCUMENT_NEXT.test(rest);
}

const CITES = new RegExp(CITING);
/** How far the verb may stand before the citation, with the case's name between. */
const LONGEST_CITING = 120;
const DOCUMENT_CITES = new RegExp(`${DOCUMENT},? (?:(?!was |is |been )\\w+ ){0,2}?${CITING}`, "i");
const JUDGE_CITES = new RegExp(
  `\\b(?:[Jj]udge(?: [A-Z]\\w+)?|[Tt]ribunal|FTT|[Ii]nspector|[Ss]?[Hh]e|L?J) (?:\\w+ ){0,2}?${CITING}`,
);
const DECISION_AS_SUBJECT = new RegExp(`^ of \\w+ ${JUDGMENT} (?!and |where |which |that |of |in )[a-z]`);
/** A verb that has the paragraph for its subject. */
const FINITE_VERB =
  /^ (?:is|are|was|were|has|have|does|did|can(?:not)?|must|should|appl(?:ies|ied)|requires|no longer)\b/;
const OPENS_WITH_GROUND = new RegExp(`^(?:In (?:the )?|On the )?(?:${CITING}|${IN_VIEW_OF})`, "i");
const OWN_JUDGMENT = /^ (?:of|in) (?:his|her|their|its|the) (?:judgment|decision|reasons)\b(?! of)/;

export const OTHER_DOCUMENTS: readonly Check<WouldBePinpoint>[] = [
  {
    name: "cross-reference",
    effect: "no-pinpoint",
    reason: "A word such as “above” shows that the paragraph is in this judgment.",
    examples: [
      "[2014] EWCA Civ 41 (paragraph 12, above)",
      "[2014] EWCA Civ 41 at [12] (below)",
      "[2014] EWCA Civ 41, paras 12(b) and 13 – supra",
      "[2014] EWCA Civ 41 (see [12] et seq. above)",
    ],
    counterexamples: ["[2014] EWCA Civ 41 at [12], quoted above", "[2014] EWCA Civ 41 at [12], above all"],
    applies: (_, { follows }) => crossReferenceLength(follows) > 0,
  },
  {
    name: "of-another-document",
    effect: "no-pinpoint",
    reason: "The words after the paragraph give it to another document.",
    examples: [
      "[2014] EWCA Civ 41, paragraph 12 of the decision letter",
      "[2014] EWCA Civ 41, paragraph 12, of Mr Dent's statement",
      "[2014] EWCA Civ 41, paragraph 12 in the Framework",
      "[2014] EWCA Civ 41, para 12, Schedule 2",
      "[2014] EWCA Civ 41 at [12] of the judgment under appeal",
      "[2014] EWCA Civ 41 at [12] of the decision of the Upper Tribunal",
      "[2014] EWCA Civ 41 at [12] of this judgment",
    ],
    counterexamples: [
      "[2014] EWCA Civ 41 at [12] of the judgment of the Court of Appeal",
      "[2014] EWCA Civ 41 at [12] of Coyle LJ's judgment",
      "[2014] EWCA Civ 41 at [12] in these terms",
      "[2014] EWCA Civ 41 at [12] to the effect that it was so",
    ],
    applies(_, wouldBe) {
      const { follows, preposition } = wouldBe;
      const phrase = PREPOSITION.exec(follows)?.groups;
      if (!phrase) {
        return !isPage(wouldBe) && DOCUMENT_AT_ONCE.test(follows) && !(preposition && follows.startsWith(","));
      }
      const { pause, word, object } = phrase;
      if (namesTheDecision(object, wouldBe)) return false;
      if (word === "of") return !/^course\b/.test(object) && (pause !== ")" || DOCUMENT_SOON.test(object));
      if (IDIOM.test(object) || /^(?:relation|respect|support|response)\b/.test(object)) return false;
      if (DOCUMENT_SOON.test(object) || THE_JUDGMENT.test(object) || /^(?:this|my|our) judgment/.test(object)) {
        return true;
      }
      // In "referred at [12] to the duty", the "to" is the verb's.
      return !pause && NAMES_A_THING.test(object) && (word === "in" || (word === "to" && wouldBe.isDirect));
    },
  },
  {
    name: "starts-next-clause",
    effect: "no-pinpoint",
    reason: "The case is given as a ground, and the paragraph is the subject of what follows.",
    examples: [
      "In the light of Tarn v Oake [2014] EWCA Civ 41, paragraph 398 cannot stand.",
      "Following Tarn v Oake [2014] EWCA Civ 41, paragraphs 12 and 13 were amended.",
    ],
    counterexamples: [
      "Following Tarn v Oake [2014] EWCA Civ 41, para 12, the claim must fail.",
      "The test applied in Tarn v Oake [2014] EWCA Civ 41 at paragraph 12 is strict.",
      "In Tarn v Oake [2014] EWCA Civ 41, paragraph 12 is in point.",
    ],
    applies: (passage, wouldBe) =>
      wouldBe.isDirect && !wouldBe.preposition && wouldBe.style === "paragraph" &&
      FINITE_VERB.test(wouldBe.follows) && OPENS_WITH_GROUND.test(openingOf(passage, wouldBe)),
  },
  {
    name: "where-it-was-cited",
    effect: "no-pinpoint",
    reason: "The paragraph may be the one in which another document cites the case.",
    examples: [
      "The skeleton argument cites Tarn v Oake [2014] EWCA Civ 41 at paragraph 12.",
      "The judge referred to Tarn v Oake [2014] EWCA Civ 41 at [12] of her judgment.",
    ],
    counterexamples: ["The judge referred to Tarn v Oake [2014] EWCA Civ 41 at [12]."],
    applies(passage, wouldBe) {
      const { lead, follows, style } = wouldBe;
      if (lead.speaker || lead.isTied) return false;
      if (OWN_JUDGMENT.test(follows) && JUDGE_CITES.test(openingOf(passage, wouldBe))) return true;
      // In "Relying on Tarn v Oake, paragraph 12 of the decision refused…", the paragraph is the subject of the verb.
      if (!wouldBe.preposition && DECISION_AS_SUBJECT.test(follows) && isBroughtIn(passage, wouldBe)) return true;
      const cites = style === "paragraph" && CITES.test(passage.before(wouldBe.cited[0].start, LONGEST_CITING));
      return cites && DOCUMENT_CITES.test(openingOf(passage, wouldBe));
    },
  },
];
