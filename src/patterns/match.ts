// A pattern is an automaton whose state is the index of the next step; the state after the last step accepts.
// All of an attempt's states advance together, so nothing backtracks.
import type { Doc } from "../tokens/doc.ts";
import type { CompiledPattern, Step } from "./compile.ts";

/** Tokens from `start` up to `end`. */
export interface TokenRange {
  start: number;
  end: number;
}

/** Where to look for matches. */
export interface SearchLimits {
  /** The tokens to search; the whole document by default. */
  readonly within?: Readonly<TokenRange>;
  /** Leaves out matches longer than this. */
  readonly maxTokens?: number;
}

/** How far the best attempt at a pattern got. */
export interface Attempt {
  /** The token at which it began. */
  start: number;
  /** The token at which it failed, which is the document's length if the tokens ran out. */
  tokenIndex: number;
  /** The token of the pattern that failed there; one past the last if the pattern matched. */
  specIndex: number;
  /** How many tokens it took. */
  matched: number;
}

/** Attempts from several starts that are in the same states, and so have the same future. */
interface Attempts {
  starts: number[];
  states: number[];
  /** No match of theirs ends later. */
  lastEnd: number;
}

/** Every match of at least one token, ordered by end and then by start. */
export function findMatches(pattern: CompiledPattern, doc: Doc, options: SearchLimits = {}): TokenRange[] {
  const { start = 0, end = doc.length } = options.within ?? {};
  const { maxTokens = Infinity } = options;
  if (!pattern.isFixed) return findVariable(pattern, doc, { start, end }, maxTokens);

  const { steps } = pattern;
  const matches: TokenRange[] = [];
  if (steps.length > maxTokens) return matches;
  for (let first = start; first + steps.length <= end; first++) {
    let taken = 0;
    while (taken < steps.length && steps[taken].test(doc, first + taken)) taken++;
    if (taken === steps.length) matches.push({ start: first, end: first + taken });
  }
  return matches;
}

function findVariable(pattern: CompiledPattern, doc: Doc, within: TokenRange, maxTokens: number): TokenRange[] {
  const { steps } = pattern;
  const matches: TokenRange[] = [];
  // Only starts that are known to lead to a match are tried, so a search that fails is linear.
  const longest = longestMatches(pattern, doc, within);
  const mayMerge = maxTokens === Infinity && steps.some((step) => step.repeats);
  let live: Attempts[] = [];
  for (let index = within.start; index < within.end; index++) {
    const length = Math.min(longest[index - within.start], maxTokens);
    if (length > 0) live.push({ starts: [index], states: enter(steps, 0, []), lastEnd: index + length });
    if (live.length === 0) continue;

    for (const attempts of live) {
      attempts.states = advance(steps, attempts.states, doc, index);
      if (attempts.states.at(-1) !== steps.length) continue;
      for (const start of attempts.starts) matches.push({ start, end: index + 1 });
    }
    live = live.filter(({ lastEnd }) => lastEnd > index + 1);
    if (mayMerge && live.length > 1) live = mergeAlike(live);
  }
  return matches.sort((a, b) => a.end - b.end || a.start - b.start);
}

function mergeAlike(live: readonly Attempts[]): Attempts[] {
  const byStates = new Map<string, Attempts>();
  for (const attempts of live) {
    const key = String.fromCharCode(...attempts.states);
    const earlier = byStates.get(key);
    if (earlier) { for (const start of attempts.starts) earlier.starts.push(start); }
    else byStates.set(key, attempts);
  }
  return [...byStates.values()];
}

/** For each token of the range, the length of the longest match that starts there, or 0. One pass, backwards. */
export function longestMatches({ steps }: CompiledPattern, doc: Doc, { start, end }: Readonly<TokenRange>): number[] {
  const lengths = new Array<number>(end - start).fill(0);
  // For each state, the furthest end that can be reached from it at the token in hand, or -1.
  const reach = new Array<number>(steps.length + 1).fill(-1);
  reach[steps.length] = end;
  for (let state = steps.length - 1; state >= 0 && steps[state].optional; state--) reach[state] = end;

  for (let index = end - 1; index >= start; index--) {
    let afterStep = reach[steps.length];
    reach[steps.length] = index;
    for (let state = steps.length - 1; state >= 0; state--) {
      const { test, optional, repeats } = steps[state];
      const byTaking = repeats ? reach[state] : afterStep;
      const bySkipping = optional ? reach[state + 1] : -1;
      afterStep = reach[state];
      reach[state] = byTaking > bySkipping && test(doc, index) ? byTaking : bySkipping;
    }
    if (reach[0] > index) lengths[index - start] = reach[0] - index;
  }
  return lengths;
}

/** The attempt that took most tokens before it failed; of equals, the one further into the pattern, then the first. */
export function furthestAttempt({ steps }: CompiledPattern, doc: Doc): Attempt {
  let best: Attempt | undefined;
  for (let start = 0; !best || start + best.matched <= doc.length; start++) {
    let states = enter(steps, 0, []);
    let tokenIndex = start;
    for (; tokenIndex < doc.length; tokenIndex++) {
      const next = advance(steps, states, doc, tokenIndex);
      if (next.length === 0) break;
      states = next;
    }
    const specIndex = steps[states.at(-1)!]?.specIndex ?? steps.at(-1)!.specIndex + 1;
    const matched = tokenIndex - start;
    if (!best || matched > best.matched || (matched === best.matched && specIndex > best.specIndex)) {
      best = { start, tokenIndex, specIndex, matched };
    }
  }
  return best;
}

/** The states, in order, that follow from `states` by taking the token at `index`. */
function advance(steps: readonly Step[], states: readonly number[], doc: Doc, index: number): number[] {
  const next: number[] = [];
  for (const state of states) {
    if (state === steps.length) break;
    const target = steps[state].repeats ? state : state + 1;
    const isNew = next.length === 0 || target > next[next.length - 1];
    if (isNew && steps[state].test(doc, index)) enter(steps, target, next);
  }
  return next;
}

/** Adds a state, and those reached from it by passing over optional steps. */
function enter(steps: readonly Step[], state: number, states: number[]): number[] {
  states.push(state);
  while (state < steps.length && steps[state].optional) states.push(++state);
  return states;
}
