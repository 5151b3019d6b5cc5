// What the finder does with a text, and why. Every answer comes from the finder's own parts.

import { type ClosestRule, closestRule } from "../rules/closest-rule.ts";
import { draftRow } from "../rules/draft-row.ts";
import type { ManifestRow } from "../rules/manifest.ts";
import { indexOf, type RuleSet } from "../rules/rule-set.ts";
import { foldSpaces } from "../rules/spaces.ts";
import type { Doc } from "../tokens/doc.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import { byCloseness, type Candidate } from "./candidate.ts";
import type { Citation, TextRange } from "./citation.ts";
import { findCitations } from "./find.ts";
import { type Doubt, doubtAbout } from "./guards.ts";
import { Passage } from "./passage.ts";
import { plainSearch } from "./search.ts";

export interface Explanation {
  /** The text as rules see it, with its spaces folded. */
  readonly doc: Doc;
  readonly matches: ExplainedMatch[];
  readonly misses: Miss[];
}

export interface ExplainedMatch {
  readonly rule: string;
  readonly text: string;
  readonly nearMiss: boolean;
  readonly outcome: "wins" | "loses" | Doubt;
  /** For one that loses, the rule that it loses to and the step of precedence that decides. */
  readonly loss?: { readonly to: string; readonly reason: LossReason };
}

export type LossReason = "longer" | "earlier" | "exact" | "nearer" | "canonical" | "id";

/** Text that no rule took. */
export interface Miss {
  readonly doc: Doc;
  readonly closest: ClosestRule | undefined;
  readonly draft: ManifestRow | undefined;
}

export function explain(written: string, rules: RuleSet): Explanation {
  const text = foldSpaces(written).trim();
  const index = indexOf(rules);
  const passage = new Passage(text);
  const { citations, unknowns } = findCitations(text, { rules });

  // A rule's nearest reading of a span stands for any others that it has.
  const candidates = plainSearch(index, false).candidates(passage).sort(byCloseness)
    .filter((candidate, i, all) =>
      all.findIndex((other) => other.rule === candidate.rule && sameRange(other, candidate)) === i
    )
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const winners = candidates.filter((candidate) => citations.some((citation) => isOf(citation, candidate)));
  const matches = candidates.map((candidate): ExplainedMatch => {
    const { rule, start, end, distance } = candidate;
    const match = { rule: rule.id, text: text.slice(start, end), nearMiss: distance > 0 };
    if (winners.includes(candidate)) return { ...match, outcome: "wins" };
    const doubt = doubtAbout(passage, candidate);
    const winner = winners.find((other) => other.start < end && start < other.end);
    if (doubt || !winner) return { ...match, outcome: doubt ?? "loses" };
    return { ...match, outcome: "loses", loss: { to: winner.rule.id, reason: lossReason(candidate, winner) } };
  });

  const missed = unknowns.length > 0 || candidates.length > 0 ? unknowns.map((unknown) => unknown.text) : [text];
  const ids = new Set(rules.rows.map(({ id }) => id));
  const misses = missed.map((part) => tokenize(part)).map((doc) => ({
    doc,
    closest: closestRule(index.rules, doc),
    draft: draftRow(doc, ids),
  }));
  return { doc: tokenize(text), matches, misses };
}

function sameRange(a: TextRange, b: TextRange): boolean {
  return a.start === b.start && a.end === b.end;
}

function isOf(citation: Citation, candidate: Candidate): boolean {
  return citation.rule === candidate.rule.id && sameRange(citation, candidate);
}

function lossReason(loser: Candidate, winner: Candidate): LossReason {
  if (!sameRange(loser, winner)) return winner.end - winner.start > loser.end - loser.start ? "longer" : "earlier";
  if (winner.distance !== loser.distance) return winner.distance === 0 ? "exact" : "nearer";
  return winner.rule.isCanonical === loser.rule.isCanonical ? "id" : "canonical";
}
