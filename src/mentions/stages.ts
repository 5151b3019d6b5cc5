// Which stage of a dispute a sentence speaks of.

import { areOfOneDispute, type Authority, courtsOfAuthority, mainCitation } from "../citator/authorities.ts";
import { type Context, endsWith } from "../prose/context.ts";
import { pattern } from "../prose/vocabulary.ts";
import type { Level } from "../series/table.ts";

export interface Stage {
  /** The courts that the words can mean. */
  readonly levels: readonly Level[];
  /** The courts from which it hears appeals, if it is sure to be an appeal. */
  readonly hears?: readonly Level[];
  /** Whether the words imply an appeal, of which a report that names no court is the likelier to be. */
  readonly wasAppealed?: boolean;
  /** The citations of another court of the same level. */
  readonly rulesOut?: RegExp;
  readonly words: string;
}

/** A Lord Justice sits in the Divisional Court too. A peer may sit anywhere, and so settles nothing. */
const STAGES: readonly Stage[] = [
  {
    levels: ["final"],
    hears: ["appeal", "criminal", "first"],
    words: "Supreme Court|House of Lords|Privy Council|their Lordships|HL|UKSC|SC|[JP]SC",
  },
  { levels: ["appeal", "criminal"], hears: ["first"], words: "Court of Appeal|CA" },
  { levels: ["appeal", "criminal", "first"], words: String.raw`L\.? ?JJ?|Lo?r?a?dy? Justice [A-Z][\w'’-]+` },
  { levels: ["first"], wasAppealed: true, words: "first instance" },
  {
    levels: ["first"],
    words: String.raw`(?<=[Tt]he )(?:trial )?judge|High Court|Divisional Court|(?<=[a-z] )J|Mrs? Justice [A-Z][\w'’-]+`,
  },
  { levels: ["europe"], rulesOut: /\bC-\d|\bEU:C:/, words: "General Court" },
  // The Law Reports have Luxembourg's decisions, but not Strasbourg's.
  { levels: ["europe"], rulesOut: /\bC-\d|\bEU:C:|\b(?:ECR|AC|QB|Ch)\b/, words: "ECtHR|Strasbourg [Cc]ourt" },
  {
    levels: ["europe"],
    words:
      "CJEU|ECJ|Court of Justice|Grand Chamber|European Court(?: of \\w+(?: Rights)?)?|Advocate General(?: [A-Z]\\w+)?",
  },
];

/** After one of these, the court is not the case's own: "Orme J applied the test in Ansty". */
const OF_ANOTHER_CASE =
  "to|by|on|of|with|and|that|applied|applying|cited|citing|followed|following|quoted|quoting|adopted|distinguished";
const GIVING_JUDGMENT = String.raw`,? (?:giving|delivering) the (?:\w+ )?judgment(?: of the [Cc]ourt)?`;
const PER = String.raw`per (?:[A-Z][\w-]+ ){0,2}`;
const PINPOINT = String.raw`,? (?:at )?(?:\[\d+\]|para\w* \d+)`;
/** "In Ansty the Court of Appeal was reversed" is said of the appeal from it. */
const PASSIVE = " (?:was|were) (?:reversed|overruled|upheld|affirmed)";

const PATTERNS = STAGES.map((stage) => {
  const words = `(?:${stage.words})`;
  const bench = String.raw`\b${words}\.?(?:['’]s)?(?: \(as s?he then was\))?`;
  return {
    stage,
    // "the Court of Appeal in Ansty", "Orme LJ's judgment in Ansty"
    before: new RegExp(`${bench}(?:${GIVING_JUDGMENT})?,?(?: (?!(?:${OF_ANOTHER_CASE}) )[a-z]+){0,3} in (?:the )?$`),
    // "Ansty in the Court of Appeal", "Ansty (CA)", "Ansty at first instance", "Ansty at [4], per Orme LJ"
    after: pattern`^(?: case)?(?:,? ?\(?(?:in the |at |${PER})?|${PINPOINT},? \(?${PER})${words}\b`,
    // "In Ansty, the Supreme Court"
    subject:
      pattern`^(?: case)?(?: \([^()]*\))?,? (?:however,? )?(?:the |(?:[A-Z][\w'’-]+ ){1,2})?${words}\b(?!${PASSIVE})`,
  };
});

/** Most sentences name no court, which one search shows. */
const ANY_STAGE = pattern`\b(?:${STAGES.map(({ words }) => words).join("|")})\b`;
const REACH = 70;
/** In years, between a decision and its report. */
const LONGEST_DELAY = 2;
const IN = /\b[Ii]n (?:the )?$/;
const IN_OPENS_CLAUSE = /(?:^|[.,:;)] |that )[Ii]n (?:(?:his|her|its) judgment in )?(?:the )?$/;

/** The stage in which the words round a name put it. */
export function stageSaid({ before, after }: Context): Stage | undefined {
  const mayFollow = ANY_STAGE.test(after.slice(0, REACH));
  const following = mayFollow ? PATTERNS.find((each) => each.after.test(after)) : undefined;
  if (following || !endsWith(before, IN)) return following?.stage;
  const leading = ANY_STAGE.test(before) ? PATTERNS.find((each) => endsWith(before, each.before)) : undefined;
  if (leading || !mayFollow || !endsWith(before, IN_OPENS_CLAUSE)) return leading?.stage;
  return PATTERNS.find((each) => each.subject.test(after))?.stage;
}

/** The one decision that a name stands for here. None if it fits several, or the sentence speaks of another stage. */
export function chooseStage(
  authorities: readonly Authority[],
  said: Stage | undefined,
  citedInSentence: () => readonly Authority[],
): Authority | undefined {
  if (!said) {
    const cited = authorities.length === 1
      ? authorities
      : citedInSentence().filter((each) => authorities.includes(each));
    return cited.every((each) => each === cited[0]) ? cited[0] : undefined;
  }
  const possible = authorities.filter((each) =>
    (levelsOf(each)?.some((level) => said.levels.includes(level)) ?? true) &&
    !said.rulesOut?.test(each.citations[0].canonical)
  );
  if (authorities.length === 1 && !said.wasAppealed) return possible[0];
  const known = possible.filter(levelsOf);
  // Reports that name no court are nearly all of domestic ones.
  if (known.length === 1 && said.levels.includes("europe")) return known[0];
  if (possible.length === 1 && known.length === 0 && said.hears) {
    return authorities.every((each) => each === possible[0] || isOtherDecision(each, possible[0]))
      ? possible[0]
      : undefined;
  }
  // A report of the same name that names no court is of this decision, or of a stage that the sentence rules out.
  if (known.length === 1) {
    return possible.every((each) => each === known[0] || areOfOneDispute(each, known[0])) ? known[0] : undefined;
  }
  if (known.length < possible.length) return undefined;
  // Between the Court of Appeal and a lower court, a Lord Justice is the former's.
  const likeliest = known.filter((each) => !levelsOf(each)!.includes("first"));
  return likeliest.length === 1 && said.levels.includes("first") ? likeliest[0] : undefined;
}

/** Whether a report that names no court cannot be of a decision: one that is European, or years older. */
function isOtherDecision(decision: Authority, report: Authority): boolean {
  const [decided, reported] = [decision, report].map((each) => mainCitation(each).year);
  return levelsOf(decision)?.join() === "europe" || (!!decided && !!reported && reported - decided > LONGEST_DELAY);
}

/** Whether a stage can only be an appeal from a decision. */
export function isAppealFrom({ hears }: Stage, authority: Authority): boolean {
  return hears !== undefined && (levelsOf(authority)?.every((level) => hears.includes(level)) ?? false);
}

function levelsOf(authority: Authority): readonly Level[] | undefined {
  const levels = courtsOfAuthority(authority)?.levels;
  return levels?.length ? levels : undefined;
}
