// A greedy rule keeps matches that do not overlap. Working from the longest match at each start, and not from all
// matches, keeps `+` over a long run linear.
import type { Doc } from "../tokens/doc.ts";
import type { CompiledPattern } from "./compile.ts";
import { longestMatches, type TokenRange } from "./match.ts";
import type { PatternSearch } from "./pattern-index.ts";

/**
 * Which of two overlapping matches a rule keeps: the one that starts first, or the longer.
 *
 * @internal
 */
export type Greedy = "FIRST" | "LONGEST";

interface RankedRange extends TokenRange {
  readonly pattern: CompiledPattern;
}

/** The matches that a greedy rule keeps, in the order in which it takes them. */
export function chooseGreedily(
  greedy: Greedy,
  searches: readonly PatternSearch<{ readonly pattern: CompiledPattern }>[],
  doc: Doc,
): TokenRange[] {
  const candidates: RankedRange[] = [];
  for (const { entry: { pattern }, within } of searches) {
    longestMatches(pattern, doc, within).forEach((length, offset) => {
      if (length > 0) candidates.push({ pattern, start: within.start + offset, end: within.start + offset + length });
    });
  }
  return greedy === "FIRST" ? chooseFirst(candidates) : chooseLongest(candidates, doc);
}

function chooseFirst(candidates: RankedRange[]): TokenRange[] {
  const chosen: TokenRange[] = [];
  for (const candidate of candidates.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (candidate.start >= (chosen.at(-1)?.end ?? 0)) chosen.push(candidate);
  }
  return chosen;
}

function chooseLongest(candidates: readonly RankedRange[], doc: Doc): TokenRange[] {
  const byLength: RankedRange[][] = [];
  for (const candidate of candidates) (byLength[candidate.end - candidate.start] ??= []).push(candidate);

  const chosen: TokenRange[] = [];
  const taken = new Set<number>();
  for (let length = byLength.length - 1; length > 0; length--) {
    for (const { pattern, start, end } of byLength[length]?.sort((a, b) => a.start - b.start) ?? []) {
      if (taken.has(start)) continue;
      let free = start;
      while (free < end && !taken.has(free)) free++;
      if (free === end) {
        chosen.push({ start, end });
        for (let index = start; index < end; index++) taken.add(index);
        continue;
      }
      // A shorter match from the same start may still fit before what was taken.
      const [shorter] = longestMatches(pattern, doc, { start, end: free });
      if (shorter > 0) (byLength[shorter] ??= []).push({ pattern, start, end: start + shorter });
    }
  }
  return chosen;
}
