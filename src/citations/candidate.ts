import type { TextRange } from "../document/ranges.ts";
import { byPrecedence, type Identity, type Rule } from "../rules/rule.ts";
import { type Identified, identify } from "../series/identify.ts";

/** A match that may yet lose to another. Its offsets are in a passage's folded text. */
export interface Candidate extends TextRange {
  readonly rule: Rule;
  readonly identity: Identity;
  /** How many slips part the text from the form it was read as, plus one; 0 if the rule's pattern matched. */
  readonly distance: number;
}

/** As much of a candidate as its pinpoint depends on. A case's name can be this too. */
export interface Cited extends TextRange {
  readonly identity: Pick<Identity, "canonical" | "isNeutral">;
}

/** Of two candidates for one span, the first wins: an exact match, else the nearest miss; then by rule. */
export function byCloseness(a: Candidate, b: Candidate): number {
  return a.distance - b.distance || byPrecedence(a.rule, b.rule);
}

/** What the table of courts and series says of a candidate, if it has a row for it. */
export function factsOf({ identity }: Cited): Identified | undefined {
  return identify(identity.canonical);
}
