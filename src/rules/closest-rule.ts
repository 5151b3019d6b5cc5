import { type Attempt, furthestAttempt } from "../patterns/match.ts";
import type { Doc } from "../tokens/doc.ts";
import type { Rule } from "./rule.ts";
import { skeletonOf } from "./skeleton.ts";

export interface ClosestRule {
  readonly rule: Rule;
  readonly attempt: Attempt;
}

/**
 * The rule that comes nearest to matching a text. Hundreds of patterns take `[2020]` and then fail, so how far a
 * pattern gets is not enough: how like the text its example is counts for more. Of equals, the first given wins.
 */
export function closestRule(rules: readonly Rule[], doc: Doc): ClosestRule | undefined {
  const pairs = letterPairs(doc.text);
  let best: (ClosestRule & { score: number }) | undefined;
  for (const rule of rules) {
    const attempt = furthestAttempt(rule.pattern, doc);
    const examplePairs = letterPairs(rule.row.match_example);
    const likeness = 2 * pairs.intersection(examplePairs).size / (pairs.size + examplePairs.size || 1);
    const score = 2 * likeness + attempt.matched / doc.length;
    if (score > (best?.score ?? 0)) best = { rule, attempt, score };
  }
  return best;
}

function letterPairs(text: string): Set<string> {
  const skeleton = skeletonOf(text);
  return new Set(Array.from(skeleton.slice(1), (letter, i) => skeleton[i] + letter));
}
