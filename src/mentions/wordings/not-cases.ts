// Wordings that show a name to be something else than the case that was cited. In the examples it is Ansty.

import type { Wording } from "../../prose/context.ts";
import { anyOf, pattern, ROUGH_MONTH, TITLES } from "../../prose/vocabulary.ts";
import { YEAR_IN_BRACKETS } from "./parts.ts";

const TITLE = anyOf`${Object.values(TITLES).join(" ")}`;
const ON_A_SUBJECT = pattern`(?: (?:and|&) [A-Z]\w+)? on (?!${ROUGH_MONTH} \d|Art|Sect|Issue|Ground)[A-Z][a-z]`;
const EDITION = /(?:,? \(?op\.? ?cit\.?\)?)?,? \(?\d+(?:st|nd|rd|th) ed/;
const TEXTBOOK = /(?:The |An? )?(?:(?:[A-Z]\w+ ){0,2}Law|Principles|Introduction|Guide|Treatise|Handbook)\b/;
const DATE = pattern`\(?\d{1,2}(?:st|nd|rd|th)? ${ROUGH_MONTH} \d{4}`;
const ORDINAL = /\(Nos?\.? ?\d|(?:I{2,3}|IV|No\.? ?\d)\b/;

export const NOT_A_CASE: readonly Wording[] = [
  {
    name: "has-a-title",
    reason: "It has a person's title.",
    before: pattern`\b(?:${TITLE}\.? (?:[A-Z][\w.]* )?|${anyOf`${TITLES.peer}`} [A-Z][\w-]+ of )$`,
    examples: ["the view of Mr Ansty at [4]", "Lord Justice Ansty at [4]", "Lord Orme of Ansty at [4]"],
    counterexamples: ["Lord Orme in Ansty at [4]"],
  },
  {
    name: "is-a-judge",
    reason: "It has a judge's or a silk's letters.",
    after: /^ (?:L\.? ?JJ?|JJ?|CJ|MR|JSC|PSC|LC|V-?C|P|QC|KC)\b(?! ?&)|^(?:,| and) [A-Z]\w+ L?JJ\b/,
    examples: ["per Ansty LJ at [4]", "Ansty and Orme LJJ"],
    counterexamples: ["Ansty P & O"],
  },
  {
    name: "is-a-book",
    reason: "It is a book, an Act or a report.",
    after: pattern`^(?:${ON_A_SUBJECT}|${EDITION}| (?:Act|Regulations|Rules|Report|Review|Inquiry)\b)`,
    examples: ["Ansty on Contracts at [4]", "see Ansty and Orme on Torts", "Ansty (3rd edn)"],
    counterexamples: ["Ansty on Article 8"],
  },
  {
    name: "is-an-author",
    reason: "A book's title follows it.",
    after: pattern`^, [“‘"]?${TEXTBOOK}(?! (?:Soc|Deb|v\b))`,
    examples: ["see Ansty, Principles of Tort", "see Ansty, The Law of Harbours"],
    counterexamples: ["see Ansty, Law Society v Brill"],
  },
  {
    name: "is-a-thing",
    reason: "It is a ship, or is spoken of as a word.",
    before: /\b(?:vessel|ship|MV|m\.v\.|word|term|expression|phrase) [“‘"]?$/,
    examples: ["the vessel Ansty at [4]", "the word Ansty at [4]"],
    counterexamples: ["the vessel in Ansty"],
  },
  {
    name: "is-a-term",
    reason: "It is a term of a contract.",
    after: /^[”’"]? (?:is defined|shall mean)\b/,
    examples: ["As Ansty is defined there"],
    counterexamples: ["Ansty is definite"],
  },
  {
    name: "has-its-own-citation",
    reason: "It has a year, a date or a number of its own, and so is another decision.",
    after: pattern`^,? ?(?:${YEAR_IN_BRACKETS}|\(?unrep|${DATE}|${ORDINAL})`,
    examples: ["Ansty (unreported, 3 May 2001)", "Ansty (3 Febuary 2001)", "Ansty (No 3)", "Ansty II"],
    counterexamples: ["Ansty [45]"],
  },
];

/** These count where no citation goes with the definition. */
export const DEFINING: readonly Wording[] = [
  {
    name: "defines-a-decision",
    reason: "Another decision is to be called by it.",
    before: /\( ?(?:[“‘"]the |(?:the )?[“‘"])$/,
    after: /^ (?:judgment|decision|case)[”’"] ?\)/,
    examples: ['the second judgment ("the Ansty judgment")'],
    counterexamples: ["the Ansty judgment"],
  },
  {
    name: "defines-a-thing",
    reason: "Something else is to be called by it.",
    before: /[“‘"]$/,
    after: /^[”’"] ?\)/,
    examples: ['the seller ("Ansty")'],
    counterexamples: ['"Ansty" was cited'],
  },
];
