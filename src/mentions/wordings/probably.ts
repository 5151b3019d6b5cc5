// Wordings that are said of a case, but could be of a place, or of a person in the story. In the examples it is Ansty.

import type { Wording } from "../../prose/context.ts";
import { anyOf, pattern } from "../../prose/vocabulary.ts";
import { JUDGE, NAME } from "./parts.ts";

const COURT = anyOf`
  Court_of_Appeal Supreme_Court House_of_Lords Privy_Council Divisional_Court Court_of_Justice CJEU ECJ ECtHR EAT
  Grand_Chamber (?:Upper_)?Tribunal UT FTT Board House their_Lordships majority minority`;
/** "The county court in Ansty" sits there. */
const THE_COURT = /(?<!(?:[Cc]ounty|Crown|[Mm]agistrates['’]?|[Ff]amily|\ba) )\b[Cc]ourt/;
/** What a report calls the people in a case. */
const ROLE = anyOf`
  [Cc]laimant [Pp]laintiff [Dd]efendant [Aa]ppellant [Aa]pplicant [Rr]espondent offender accused taxpayer tenant
  landlord employee patentee` + "s?";
/** What courts do with the law. */
const RULED = anyOf`
  held decided said stated explained observed established (?:set|laid|pointed)_(?:out|down) recognised confirmed
  approved applied considered summarised emphasised identified expressed endorsed quoted discussed noted reviewed
  accepted rejected argued adopted addressed analysed described formulated articulated enunciated affirmed reiterated
  restated cited made_clear`;
/** What a decision holds. */
const RULING = anyOf`
  rule warnings? comments? conclusions? guidance guidelines principles? test approach facts analysis discussion
  observations? remarks passages? propositions? criteria issues? point arguments?`;
const IN_A_CASE =
  pattern`(?:${COURT}|[Cc]ourt|[Jj]udge|it was ${RULED}|${ROLE}|issues?|questions?|facts|a similar ${RULING})\b`;
const SEE = /[Ss]ee(?: also| again| generally| further|,? (?:for example|e\.?g\.?))?,?|[Cc]f\.?/;
const FOLLOWING = anyOf`
  [Aa]pplying [Ff]ollowing (?:I|[Ww]e)_(?:follow|apply) [Dd]istinguish(?:ing|ed)? [Cc]iting [Oo]verrul(?:ed|ing)
  [Uu]nlike_in`;
const FROM = anyOf`
  (?:clear|plain|follows|distinguishable|distinguished|passages?)_from (?:bound|governed)_by in_(?:the_)?light_of
  (?:was|were)_(?:referred|taken)_to`;
const CLAUSE_ENDS =
  /^ ?(?:[.,;:)]|(?:and|per|that|where|which|in which|for the proposition|in support|as authority)\b|$)/;
const SUCH_AS = /(?:[Cc]ases?|[Aa]uthorities|[Dd]ecisions),? (?:such as|like|including) /;
const IS = /(?:was|is|has been|can be|should be) (?:not |also |later |wrongly |correctly )?/;
const TREATED = anyOf`
  an?_(?:\w+_)?(?:case|decision|authority) authority binding decided (?:followed|applied)_in approved overruled
  distinguish\w+ cited concerned_with`;
const HOLDS = anyOf`
  concerned_an? establishe[sd]_that binds (?:shows|decides|demonstrates|illustrates)_that
  makes_(?:it_)?(?:clear|plain)_that lays_down does_not_(?:apply|assist(?=[.,]|_(?:me|us|the)\b))`;
const IN = /\b[Ii]n $/;

export const PROBABLY_A_CASE: readonly Wording[] = [
  {
    name: "judge-in",
    reason: "A judge or a court is said to be in it.",
    before: pattern`(?:${JUDGE}|${COURT}|${THE_COURT})(?: \(as s?he then was\))?(?: [a-z]+){0,3} in $`,
    examples: ["Orme LJ in Ansty", "as the Supreme Court held in Ansty"],
    counterexamples: ["the county court in Ansty"],
  },
  {
    name: "in-it-a-judge",
    reason: 'What happened "in" it is what happens in a case.',
    before: IN,
    after:
      pattern`^(?: and ${NAME})?,? (?:(?:however|for example|itself),? )?(?:[Tt]he |this )?(?:${JUDGE}|${IN_A_CASE})`,
    examples: [
      "In Ansty, Lord Orme said",
      "in Ansty the Court of Appeal held",
      "In Ansty this court agreed",
      "In Ansty it was accepted",
      "In Ansty the tenant had paid",
    ],
    counterexamples: ["In Ansty it was raining"],
  },
  {
    name: "laid-down-in",
    reason: "Some law is said to be in it.",
    before: pattern`\b(?:${RULED}|be found|${RULING}(?: given| taken| made| arose| arise)?) in $`,
    examples: ["the test in Ansty", "as set out in Ansty", "the guidance given in Ansty", "as noted in Ansty"],
    counterexamples: ["the house in Ansty"],
  },
  {
    name: "party-in",
    reason: 'The story of a party "in" it is told.',
    before: pattern`\b[Tt]he ${ROLE} in $`,
    after: /^ (?:was|were|had)\b/,
    examples: ["The claimant in Ansty was a tenant"],
    counterexamples: ["He met the claimant in Ansty today"],
  },
  {
    name: "signalled",
    reason: "It follows a word that brings in an authority, and ends the clause.",
    before: pattern`\b(?:${SEE}|${FOLLOWING}) $`,
    after: /^ ?(?:[.,;:)]|and\b|per\b|$)/,
    examples: ["It is settled: see Ansty.", "Applying Ansty, I refuse", "see, for example, Ansty.", "I follow Ansty."],
    counterexamples: ["He went to see Ansty at home"],
  },
  {
    name: "reasoned-from",
    reason: "The judge reasons from it, or is bound by it.",
    before: new RegExp(`\\b${FROM} $`, "i"),
    after: CLAUSE_ENDS,
    examples: ["It is clear from Ansty that it fails", "I am bound by Ansty.", "In the light of Ansty, it fails"],
    counterexamples: ["It is clear from Ansty's letter"],
  },
  {
    name: "relied-on",
    reason: "Someone relies on it. In the past tense that is likelier to be said of a party.",
    before: /\b(?:relies|reliance(?: (?:is|was) placed)?) (?:on|upon) $/,
    after: CLAUSE_ENDS,
    examples: ["She relies on Ansty for the proposition"],
    counterexamples: ["She relied on Ansty.", "She relies on Ansty to pay"],
  },
  {
    name: "among-authorities",
    reason: "It is an example of a case, or has facts.",
    before: pattern`\b(?:${SUCH_AS}(?:${NAME}(?:,| and) ){0,3}|facts of )$`,
    examples: ["Cases such as Ansty are rare", "The facts of Ansty were these"],
    counterexamples: ["Firms such as Ansty are rare"],
  },
  {
    name: "given-a-page",
    reason: "It is given a judge, or a number that ends its clause, as a time or an address would not.",
    before: /(?:\b(?:In|[Ss]ee|also) |[(;:] ?|^ ?)$/,
    after: /^,? (?:at \d{1,4}(?:[-–]\d+)?(?:[,;)]|\.(?!\d)|$)|per (?:Lord|Lady|[A-Z]\w+ L?J\b))/,
    examples: ["See Ansty at 45.", "It is so: Ansty, per Lord Orme"],
    counterexamples: ["See Ansty at 10.30"],
  },
  {
    name: "treated-as-authority",
    reason: "It is said to be, or to do, what an authority is or does.",
    after: pattern`^ (?:${IS}${TREATED}|${HOLDS})\b`,
    examples: ["Ansty was wrongly decided", "Ansty is authority for this", "Ansty makes clear that it fails"],
    counterexamples: ["Ansty makes clear in its skeleton"],
  },
  {
    name: "names-a-principle",
    reason: "A principle is named after it.",
    before: /\b[Tt]he $/,
    after:
      /^ (?:principles?|test|guidelines|criteria|factors|doctrine|line of (?:cases|authorit\w+))\b(?! (?:results?|site|centre))/,
    examples: ["the Ansty principle", "the Ansty guidelines", "the Ansty line of authority"],
    counterexamples: ["the Ansty test results"],
  },
  {
    name: "compared",
    reason: "The present case is compared with it.",
    before: /(?:\bAs|, as|\(as|\b[Uu]nlike|as was the case) in $/,
    after: /^[,.)]/,
    examples: ["As in Ansty, it fails"],
    counterexamples: ["As in Ansty Road"],
  },
  {
    name: "its-case",
    reason: "It is an old case, known by its party.",
    before: IN,
    after: /^['’]s case\b/,
    examples: ["in Ansty's case"],
    counterexamples: ["It is Ansty's case that"],
  },
];

/** One holds shares or an office in a company, and lives in a town. */
const HELD_OR_LIVED = anyOf`
  shares? shareholders? shareholding holdings? stake interests? partners? role position invest\w* live[sd]? living
  based born work\w* employed arrived land property premises house offices?`;

/** Too weak alone, and enough for a name that the judgment has shown elsewhere to be a case's. */
export const PERHAPS_A_CASE: readonly Wording[] = [
  {
    name: "in-it",
    reason: 'Something is "in" it.',
    before: pattern`(?<!\b${HELD_OR_LIVED} )${IN}`,
    after: /^(?!['’])/,
    examples: ["It was not spelled out in Ansty", "the discussion in Ansty"],
    counterexamples: ["He had shares in Ansty"],
  },
  {
    name: "names-an-approach",
    reason: "An approach or a kind of case is named after it.",
    before: /\b(?:[Tt]he|an?) $/,
    after: /^ (?:approach|type|exception|jurisdiction|direction|sense)\b/,
    examples: ["the Ansty approach"],
    counterexamples: ["the Ansty offer"],
  },
];
