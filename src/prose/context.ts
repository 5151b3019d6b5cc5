import { remembered } from "../caches.ts";
import type { Document } from "../document/document.ts";
import type { TextRange } from "../document/ranges.ts";
import { foldSpaces } from "../spaces.ts";
import { BREAK_UNIT, textOfUnits } from "../units.ts";

/** The words on either side of a range, within its passage, with their spaces folded. */
export interface Context {
  readonly before: string;
  readonly after: string;
}

/** The older format indents between its spans, so these hold fewer words than they seem to. */
const [REACH_BACK, REACH] = [160, 260];
const LONGEST_BEFORE = 90;

export function contextOf({ units }: Document, { start, end }: TextRange): Context {
  let [from, to] = [start, end];
  for (const limit = Math.max(0, start - REACH_BACK); from > limit && units[from - 1] !== BREAK_UNIT;) from--;
  for (const limit = Math.min(units.length, end + REACH); to < limit && units[to] !== BREAK_UNIT;) to++;
  const before = foldSpaces(textOfUnits(units.subarray(from, start))).slice(-LONGEST_BEFORE);
  return { before, after: foldSpaces(textOfUnits(units.subarray(end, to))) };
}

const backwardOf = remembered((pattern: RegExp) => new RegExp(`(?<=${pattern.source})`, `${pattern.flags}y`));

/** As `pattern.test(text)`, for a constant pattern that ends in `$`. It is read from the end, not tried at every start. */
export function endsWith(text: string, pattern: RegExp): boolean {
  const backward = backwardOf(pattern);
  backward.lastIndex = text.length;
  return backward.test(text);
}

/** What the words on one side of a name, or on both, show it to be. */
export interface Wording {
  readonly name: string;
  /** One plain sentence. */
  readonly reason: string;
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** Texts that have it, and texts that come close. They run as tests. */
  readonly examples: readonly string[];
  readonly counterexamples: readonly string[];
}

export function findWording(wordings: readonly Wording[], { before, after }: Context): Wording | undefined {
  return wordings.find((each) => (each.after?.test(after) ?? true) && (!each.before || endsWith(before, each.before)));
}
