import type { Span } from "../tokens/span.ts";
import { filterSpans } from "./filter-spans.ts";
import { show } from "./pattern-error.ts";

/**
 * Chooses among the spans that a document already has and those just found. The named filters leave none overlapping:
 * `longest` treats both alike, and the other two favour one kind and then the longest.
 */
export type SpanFilter =
  | "longest"
  | "preferExisting"
  | "preferNew"
  | ((existing: readonly Span[], found: readonly Span[]) => readonly Span[]);

/** The function that a filter stands for. */
export function resolveFilter(filter: SpanFilter): Exclude<SpanFilter, string> {
  if (typeof filter === "function") return filter;
  switch (filter) {
    case "longest":
      return (existing, found) => filterSpans([...existing, ...found]);
    case "preferExisting":
      return (existing, found) => [...existing, ...filterSpans(clearOf(existing, found))];
    case "preferNew":
      return (existing, found) => {
        const kept = filterSpans(found);
        return [...clearOf(kept, existing), ...kept];
      };
    default:
      throw new RangeError(`${show(filter)} is no filter. Use "longest", "preferExisting", "preferNew" or a function.`);
  }
}

/** The candidates that share no token with any of `obstacles`. */
function clearOf(obstacles: readonly Span[], candidates: readonly Span[]): Span[] {
  const taken = new Uint8Array(obstacles.reduce((most, { end }) => Math.max(most, end), 0));
  for (const { start, end } of obstacles) taken.fill(1, start, end);
  return candidates.filter(({ start, end }) => !taken.subarray(start, end).includes(1));
}
