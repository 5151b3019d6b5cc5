import { countPassing } from "../binary-search.ts";

/**
 * A stretch of text. Offsets count UTF-16 units, and `end` is exclusive.
 *
 * @internal
 */
export interface TextRange {
  /** Where it starts. */
  readonly start: number;
  /** Just past its last character. */
  readonly end: number;
}

export function byStart(a: TextRange, b: TextRange): number {
  return a.start - b.start;
}

/** The index of the last item that starts at or before an offset, or -1. They must be in order. */
export function lastStartedBy(items: readonly { readonly start: number }[], offset: number): number {
  return countPassing(items.length, (i) => items[i].start <= offset) - 1;
}

/** Those of the ranges that share a position with another. They must be in order, and apart. */
export function overlapping<Range extends TextRange>(ranges: readonly Range[], { start, end }: TextRange): Range[] {
  const first = countPassing(ranges.length, (i) => ranges[i].end <= start);
  let last = first;
  while (last < ranges.length && ranges[last].start < end) last++;
  return ranges.slice(first, last);
}

/** What is left of a range without some others, which must be in order. */
export function without({ start, end }: TextRange, holes: readonly TextRange[]): TextRange[] {
  const left: TextRange[] = [];
  for (const hole of holes) {
    left.push({ start, end: Math.min(hole.start, end) });
    start = Math.max(start, hole.end);
  }
  return [...left, { start, end }].filter((range) => range.start < range.end);
}

/** In order and apart, with those that overlap or touch made one. */
export function merged(ranges: readonly TextRange[]): TextRange[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of ranges.toSorted(byStart)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}
