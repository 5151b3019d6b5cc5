// What the finder does with a text, and why. Every answer comes from the finder's own parts.

import { byStart, type TextRange } from "../document/ranges.ts";
import { type ClosestRule, closestRule } from "../rules/closest-rule.ts";
import { draftRow } from "../rules/draft-row.ts";
import type { ManifestRow } from "../rules/manifest.ts";
import { indexOf, type RuleSet } from "../rules/rule-set.ts";
import { journalNamed } from "../series/identify.ts";
import type { Series } from "../series/table.ts";
import type { Doc } from "../tokens/doc.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import { assembleCitations } from "./assemble.ts";
import { byCloseness, type Candidate } from "./candidate.ts";
import type { Doubt } from "./doubts/doubt.ts";
import { doubtAbout } from "./doubts/matches.ts";
import { NO_RULE } from "./doubts/unknown-reasons.ts";
import { type LikelyCitation, likelyCitations } from "./likely-series.ts";
import { Passage } from "./passage.ts";
import { readPassage } from "./read-passage.ts";
import { plainSearch } from "./search.ts";

export interface Explanation {
  /** The text as rules see it, with its spaces folded. */
  readonly doc: Doc;
  readonly matches: ExplainedMatch[];
  readonly doubts: ExplainedDoubt[];
  readonly articles: ExplainedArticle[];
  readonly misses: Miss[];
}

/** Text that no rule took, because it is in a journal. */
export interface ExplainedArticle {
  readonly text: string;
  readonly journal: Series;
}

export interface ExplainedDoubt {
  readonly doubt: Doubt;
  /** What it is about. */
  readonly text: string;
}

export interface ExplainedMatch {
  readonly rule: string;
  readonly text: string;
  readonly nearMiss: boolean;
  /** "wins", "loses", or the name of the doubt that leaves it unmarked. */
  readonly outcome: string;
  /** For one that loses, the rule that it loses to and the step of precedence that decides. */
  readonly loss?: { readonly to: string; readonly reason: LossReason };
}

export type LossReason = "longer" | "earlier" | "exact" | "nearer" | "canonical" | "id";

/** Text that no rule took. */
export interface Miss {
  readonly doc: Doc;
  readonly closest: ClosestRule | undefined;
  /** What it may be a misprint of. If there is any, no row is drafted. */
  readonly likely: LikelyCitation[];
  readonly draft: ManifestRow | undefined;
}

export function explain(written: string, rules: RuleSet, judgmentYear?: number): Explanation {
  const passage = new Passage(written.trim(), 0, judgmentYear);
  const { text } = passage;
  const index = indexOf(rules);
  const { winners, unknowns, ...reading } = readPassage(passage, plainSearch(index, false), false);
  assembleCitations(passage, winners, 0);
  const doubts = doubtsThatTold(passage, winners);

  // A rule's nearest reading of a span stands for any others that it has.
  const candidates = reading.candidates.toSorted(byCloseness)
    .filter((candidate, i, all) =>
      all.findIndex((other) => other.rule === candidate.rule && sameRange(other, candidate)) === i
    )
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const matches = candidates.map((candidate): ExplainedMatch => {
    const { rule, start, end, distance } = candidate;
    const match = { rule: rule.id, text: text.slice(start, end), nearMiss: distance > 0 };
    if (winners.includes(candidate)) return { ...match, outcome: "wins" };
    const doubt = doubtAbout(passage, candidate);
    const winner = winners.find((other) => other.start < end && start < other.end);
    if (doubt || !winner) return { ...match, outcome: doubt?.name ?? "loses" };
    return { ...match, outcome: "loses", loss: { to: winner.rule.id, reason: lossReason(candidate, winner) } };
  });

  // What a doubt dropped has a rule already.
  const unruled = unknowns.filter(({ reason }) => reason === NO_RULE).map(({ start, end }) => text.slice(start, end));
  const articles = reading.articles.map(({ start, end, journal }) => ({ text: text.slice(start, end), journal }));
  if (unknowns.length + articles.length + candidates.length + doubts.length === 0) {
    const journal = /\d/.test(text) ? journalNamed(text) : undefined;
    if (journal) articles.push({ text, journal });
    else unruled.push(text);
  }
  const ids = new Set(rules.rows.map(({ id }) => id));
  const misses = unruled.map((part) => {
    const doc = tokenize(part);
    const likely = likelyCitations(part, passage, index.rules);
    const draft = likely.length > 0 ? undefined : draftRow(doc, ids);
    return { doc, closest: closestRule(index.rules, doc), likely, draft };
  });
  return { doc: tokenize(text), matches, doubts, articles, misses };
}

/** Each doubt once, in the order of the text, but for those about a reading that would have lost anyway. */
function doubtsThatTold({ raised, text }: Passage, winners: readonly Candidate[]): ExplainedDoubt[] {
  const told = raised.filter(({ doubt, start, end }) =>
    doubt.effect !== "unmarked" || !winners.some((winner) => winner.start <= start && end <= winner.end)
  );
  const distinct = new Map(told.map((each) => [`${each.doubt.name} ${each.start} ${each.end}`, each]));
  return [...distinct.values()].sort(byStart)
    .map(({ doubt, start, end }) => ({ doubt, text: text.slice(start, end) }));
}

function sameRange(a: TextRange, b: TextRange): boolean {
  return a.start === b.start && a.end === b.end;
}

function lossReason(loser: Candidate, winner: Candidate): LossReason {
  if (!sameRange(loser, winner)) return winner.end - winner.start > loser.end - loser.start ? "longer" : "earlier";
  if (winner.distance !== loser.distance) return winner.distance === 0 ? "exact" : "nearer";
  return winner.rule.isCanonical === loser.rule.isCanonical ? "id" : "canonical";
}
