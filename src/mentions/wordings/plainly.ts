// Wordings that are said only of a case, and so outweigh its name's being a place's too. In the examples it is Ansty.

import type { Wording } from "../../prose/context.ts";
import { anyOf, pattern } from "../../prose/vocabulary.ts";
import { JUDGE, NAME, POINTER_BACK } from "./parts.ts";

const THE = /\b[Tt]he [“‘"]?$/;
const LISTED = pattern`${NAME}(?:,| and| or) `;
const PARAGRAPH = /(?:para(?:graph)?s?\.?|§§?) ?/;
const AT_PLACE = pattern`at (?:\[\d{1,3}[\]–-]|(?:${PARAGRAPH}|(?:pp?\.|pages?) ?)\[?\d)|${PARAGRAPH}\d`;
/** A page "of" something is that thing's. */
const OF_NOTHING_ELSE = /(?!\d*\]? of (?!the judgment|(?:his|her) (?:judgment|speech)))/;
const AT_MARGIN_LETTER = pattern`at \d{1,4}[A-H]\b(?! (?!${JUDGE})[A-Z])`;
const OF_SOMEONE = /(?: of (?:the )?[A-Z][\w .'’-]{1,40})?/;
const DECISION = anyOf`decision judge?ment speech opinion dictum dicta ratio reasoning holding ruling`;

export const PLAINLY_A_CASE: readonly Wording[] = [
  {
    name: "called-a-case",
    reason: "It is called a case.",
    before: THE,
    after: /^[”’"]? [Cc]ase\b(?! (?:officer|manage|file|worker|notes))/,
    examples: ["the Ansty case"],
    counterexamples: ["the Ansty case officer"],
  },
  {
    name: "called-a-decision",
    reason: "It is called a decision or a judgment.",
    before: THE,
    after: /^[”’"]? (?:decision|judge?ment)\b(?! (?:letter|notice|debt|maker))/,
    examples: ["The Ansty decision"],
    counterexamples: ["the Ansty decision letter"],
  },
  {
    name: "first-of-cases",
    reason: "It starts a list of cases.",
    before: /\b[Tt]he $/,
    after: pattern`^(?:(?:,| and| or) ${NAME}){1,3} (?:cases|decisions|judgments)\b`,
    examples: ["the Ansty and Colley cases"],
    counterexamples: ["the Ansty and Colley families"],
  },
  {
    name: "last-of-cases",
    reason: "It ends a list of cases.",
    before: pattern`\b[Tt]he ${LISTED}{1,3}$`,
    after: /^ (?:cases|decisions|judgments)\b/,
    examples: ["the Colley and Ansty decisions"],
    counterexamples: ["Colley and Ansty decisions"],
  },
  {
    name: "pointed-back-to",
    reason: "The reader is sent back to where it was cited.",
    after: POINTER_BACK,
    examples: ["Ansty (above)", "Ansty, supra, at 5", "Ansty (op cit)", "Ansty, loc cit", "Ansty (below)"],
    counterexamples: ["Ansty, above the shop"],
  },
  {
    name: "pinpointed",
    reason: "It is given a paragraph or a page, and is no witness's, whose evidence has those too.",
    before: /(?<!\b(?:evidence|statements?|affidavits?|report|letter|submissions?|examination) (?:of|from|by) )$/,
    after: pattern`^,? ?\(?(?:${AT_PLACE}${OF_NOTHING_ELSE}|${AT_MARGIN_LETTER}|\[\d{1,3}\])`,
    examples: [
      "in Ansty at [4]",
      "see Ansty, at para 4",
      "see Ansty para 4",
      "Ansty [4]",
      "In Ansty at 77B Lord Orme said",
    ],
    counterexamples: ["the evidence of Ansty at [4]", "Ansty at page 4 of the bundle"],
  },
  {
    name: "paragraph-of",
    reason: "A paragraph is said to be in it.",
    before: /(?:\[\d{1,3}\]|\b[Pp]ara(?:graph)?s?\.? \d+(?:(?: to | and |[-–])\d+)?) (?:of|in) $/,
    after: /^(?!['’]s)/,
    examples: ["paragraph 4 of Ansty", "at [4] in Ansty"],
    counterexamples: ["paragraph 4 of Ansty's letter"],
  },
  {
    name: "decided-in",
    reason: "A decision or a speech is said to be in it.",
    before:
      pattern`\b(?:${DECISION}${OF_SOMEONE} in |(?:decisions|judgments|speeches)${OF_SOMEONE} in ${LISTED}{0,3})$`,
    after: /^(?!['’]s)/,
    examples: ["the decision in Ansty", "the speech of Lord Orme in Ansty", "the decisions in Colley and Ansty"],
    counterexamples: ["the decision in Ansty's favour"],
  },
  {
    name: "case-of",
    reason: 'It is "the case of" the name.',
    before: /\b(?:case|authority|ratio|ratio decidendi) of $/,
    after: /^(?!['’]s)/,
    examples: ["the case of Ansty"],
    counterexamples: ["the case of Ansty's son"],
  },
];
