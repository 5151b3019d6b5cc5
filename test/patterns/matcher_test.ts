import assert from "node:assert/strict";
import * as fc from "fast-check";
import { compilePattern } from "../../src/patterns/compile.ts";
import { filterSpans } from "../../src/patterns/filter-spans.ts";
import { findMatches } from "../../src/patterns/match.ts";
import { Matcher } from "../../src/patterns/matcher.ts";
import type { Pattern } from "../../src/patterns/pattern.ts";
import { Doc } from "../../src/tokens/doc.ts";
import { tokenize } from "../../src/tokens/tokenizer.ts";

const found = (pattern: Pattern, doc: Doc) => new Matcher().add("x", [pattern]).matchSpans(doc).map(({ text }) => text);

Deno.test("matches come by end, then start, then rule, and once each", () => {
  const matcher = new Matcher().add("one", [[{ ORTH: "b" }], [{ LOWER: "b" }]]).add("two", [[{ OP: "?" }, {
    text: "b",
  }]]);
  assert.deepEqual(matcher.match(tokenize("a b")), [
    { name: "two", start: 0, end: 2 },
    { name: "one", start: 1, end: 2 },
    { name: "two", start: 1, end: 2 },
  ]);
});

Deno.test("rules can be added to, looked up and removed between searches", () => {
  const matcher = new Matcher().add("x", [[{ ORTH: "a" }]]);
  const starts = () => matcher.match(tokenize("a b")).map(({ start }) => start);
  assert.deepEqual(starts(), [0]);
  matcher.add("x", [[{ ORTH: "b" }]], { greedy: "FIRST" });
  assert.deepEqual([starts(), matcher.size, matcher.has("x")], [[0, 1], 1, true]);
  assert.deepEqual(matcher.get("x"), {
    patterns: [[{ ORTH: "a" }], [{ ORTH: "b" }]],
    greedy: "FIRST",
    onMatch: undefined,
  });
  matcher.remove("x");
  assert.deepEqual([starts(), matcher.size, matcher.has("x"), matcher.get("x")], [[], 0, false, undefined]);
  assert.throws(() => matcher.remove("x"), /no rule "x"/);
});

Deno.test("onMatch is called for each of its rule's matches, with all of them in hand", () => {
  const calls: unknown[] = [];
  const matcher = new Matcher().add("a", [[{ ORTH: "a" }]]).add("b", [[{ ORTH: "b" }]], {
    onMatch: (match, doc, index, matches) => calls.push([match.start, doc.text, index, matches.length]),
  });
  matcher.match(tokenize("b a b"));
  assert.deepEqual(calls, [[0, "b a b", 0, 3], [2, "b a b", 2, 3]]);
});

Deno.test("in a span, matches count from its start and spans from the document's", () => {
  const matcher = new Matcher().add("x", [[{ ORTH: "a" }, { ORTH: "b", OP: "+" }]]);
  const span = tokenize("a b a b b").span(1, 4);
  assert.deepEqual(matcher.match(span), [{ name: "x", start: 1, end: 3 }]);
  assert.deepEqual(matcher.matchAligned(span), [{ name: "x", start: 1, end: 3, alignments: [0, 1] }]);
  assert.deepEqual(matcher.matchSpans(span).map(({ start, end, label }) => [start, end, label]), [[2, 4, "x"]]);
});

Deno.test("the index and the greedy filters give what trying every pattern everywhere would", () => {
  const letter = fc.constantFrom("a", "b", "c");
  const value = fc.oneof(letter, fc.record({ IN: fc.array(letter) }), fc.record({ NOT_IN: fc.array(letter) }));
  const spec = fc.record({ LOWER: value, OP: fc.constantFrom("{1}", "{1}", "!", "?", "+", "*", "{1,2}") });
  const patterns = fc.array(fc.array(spec, { minLength: 1, maxLength: 3 }), { maxLength: 3 });
  fc.assert(
    fc.property(patterns, fc.array(letter, { maxLength: 20, size: "max" }), (patterns, letters) => {
      const doc = tokenize(letters.join(" "));
      const all = patterns.flatMap((pattern) => findMatches(compilePattern(pattern), doc));
      const first = all.toSorted((a, b) => a.start - b.start || b.end - a.end)
        .reduce((kept, next) => next.start < (kept.at(-1)?.end ?? 0) ? kept : [...kept, next], [] as typeof all);
      const keys = (matches: typeof all) => matches.map(({ start, end }) => `${start}-${end}`).sort();
      const indexed = (greedy?: "FIRST" | "LONGEST") => keys(new Matcher().add("x", patterns, { greedy }).match(doc));
      assert.deepEqual(indexed(), [...new Set(keys(all))]);
      assert.deepEqual(indexed("FIRST"), keys(first));
      assert.deepEqual(indexed("LONGEST"), keys(filterSpans(all)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("a greedy rule takes a run of 100,000 tokens without listing its five billion matches", () => {
  const doc = tokenize("a ".repeat(100_000));
  for (const greedy of ["FIRST", "LONGEST"] as const) {
    const matcher = new Matcher().add("run", [[{ ORTH: "a", OP: "+" }]], { greedy });
    assert.deepEqual(matcher.match(doc), [{ name: "run", start: 0, end: 100_000 }]);
  }
});

Deno.test("annotations match when they are supplied", () => {
  const doc = Doc.fromWords(["Appeals", "fail"], { lemmas: ["appeal", "fail"], morphs: ["Number=Plur|Case=Nom", ""] });
  assert.deepEqual(found([{ LEMMA: "appeal" }], doc), ["Appeals"]);
  assert.deepEqual(found([{ MORPH: "Number=Plur|Case=Nom" }, { MORPH: "" }], doc), ["Appeals fail"]);
});

Deno.test("an annotation that the document lacks is an error, even where nothing could match", () => {
  const doc = tokenize("a");
  assert.throws(
    () => found([{ ORTH: "z" }, { POS: "NOUN" }], doc),
    /Pattern 1 of "x", token 2: POS comes from .*\{ pos \}/,
  );
  assert.throws(() => found([{ IS_SENT_START: true }], doc), /sentStarts/);
  assert.throws(() => found([{ _: { toString: "a" } }], doc), /no extension "toString"/);
});

Deno.test("extensions take every predicate, FUZZY and REGEX over a list included", () => {
  const doc = tokenize("ab cdef").annotate({
    extensions: { loud: (token) => token.text.toUpperCase(), odd: [null, 1.5] },
  });
  assert.deepEqual(found([{ _: { loud: { FUZZY1: "CDEX" } } }], doc), ["cdef"]);
  assert.deepEqual(found([{ _: { loud: { REGEX: { NOT_IN: ["^C", "Z"] } } } }], doc), ["ab"]);
  assert.deepEqual(found([{ _: { odd: { "<": 2 } } }], doc), ["cdef"]);
});

Deno.test("a bad pattern is named, and none of its rule is added", () => {
  const matcher = new Matcher();
  // @ts-expect-error: the types refuse it too.
  assert.throws(() => matcher.add("x", [[{}], [{}, { LOWR: "a" }]]), /Pattern 2 of "x", token 2: "LOWR"/);
  // @ts-expect-error: a list of tokens, not of patterns.
  assert.throws(() => matcher.add("x", [{ ORTH: "a" }]), /add takes a list of patterns/);
  // @ts-expect-error: a phrase.
  assert.throws(() => matcher.add("x", ["a b"]), /PhraseMatcher/);
  // @ts-expect-error: a flag is not text.
  assert.throws(() => matcher.add("x", [[{ is_digit: "yes" }]]), /true or false/);
  // @ts-expect-error: not a greedy filter.
  assert.throws(() => matcher.add("x", [[{}]], { greedy: "longest" }), /"FIRST" or "LONGEST"/);
  // @ts-expect-error: not tokenized.
  assert.throws(() => matcher.match("text"), /Pass tokenize\(text\)/);
  assert.equal(matcher.size, 0);
});
