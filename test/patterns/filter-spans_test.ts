import assert from "node:assert/strict";
import { filterSpans } from "../../src/patterns/filter-spans.ts";

const kept = (...ranges: [number, number][]) =>
  filterSpans(ranges.map(([start, end], index) => ({ start, end, index }))).map(({ index }) => index);

Deno.test("the longest span wins, then the earliest, then the first given", () => {
  assert.deepEqual(kept([0, 2], [1, 4]), [1]);
  assert.deepEqual(kept([1, 3], [0, 2]), [1]);
  assert.deepEqual(kept([5, 7], [5, 7]), [0]);
});

Deno.test("neighbours both stay, in order of start", () => {
  assert.deepEqual(kept([1002, 1005], [1000, 1002]), [1, 0]);
});

Deno.test("a span that lost keeps no other out", () => {
  assert.deepEqual(kept([0, 4], [3, 6], [5, 6]), [0, 2]);
});
