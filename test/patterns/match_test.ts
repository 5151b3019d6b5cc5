import assert from "node:assert/strict";
import * as fc from "fast-check";
import { compilePattern } from "../../src/patterns/compile.ts";
import { findMatches, furthestAttempt } from "../../src/patterns/match.ts";
import { tokenize } from "../../src/tokens/tokenizer.ts";

Deno.test("the matches are those of the same pattern as a regular expression over letters", () => {
  const letter = fc.constantFrom("a", "b", "c");
  const spec = fc.record({ ORTH: letter, OP: fc.constantFrom("{1}", "!", "?", "+", "*", "{2}", "{1,3}", "{2,}") });
  const limit = fc.constantFrom(undefined, 2, 4);
  fc.assert(
    fc.property(
      fc.array(spec, { minLength: 1, maxLength: 4 }),
      fc.array(letter),
      limit,
      (specs, letters, maxTokens) => {
        const expression = new RegExp(
          `^${specs.map(({ ORTH, OP }) => OP === "!" ? `[^${ORTH}]` : ORTH + OP).join("")}$`,
        );
        const expected = letters.flatMap((_, last) => letters.map((_, start) => ({ start, end: last + 1 })))
          .filter(({ start, end }) => start < end && end - start <= (maxTokens ?? Infinity))
          .filter(({ start, end }) => expression.test(letters.slice(start, end).join("")));
        assert.deepEqual(findMatches(compilePattern(specs), tokenize(letters.join(" ")), { maxTokens }), expected);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a run of wildcards tests each of 100,000 tokens a bounded number of times, match or no match", () => {
  let tests = 0;
  const extraTest = () => () => ++tests > 0;
  const pattern = compilePattern([...Array(10).fill({ OP: "*" }), { IS_DIGIT: true }], { extraTest });
  const words = "a ".repeat(100_000);
  assert.deepEqual(findMatches(pattern, tokenize(words)), []);
  assert.equal(findMatches(pattern, tokenize(words + "1")).length, 100_001);
  assert.ok(tests < 50 * 100_000, `${tests} tests`);
});

Deno.test("furthestAttempt() says where the best attempt failed", () => {
  const pattern = compilePattern([{ ORTH: "[" }, { IS_DIGIT: true, OP: "+" }, { ORTH: "]" }, { ORTH: "UKSC" }]);
  const attempt = (text: string) => furthestAttempt(pattern, tokenize(text));
  assert.deepEqual(attempt("[x] [20 31] UKXX"), { start: 3, tokenIndex: 7, specIndex: 3, matched: 4 });
  assert.deepEqual(attempt("[2031"), { start: 0, tokenIndex: 2, specIndex: 2, matched: 2 });
  assert.deepEqual(attempt("[2031] UKSC 4"), { start: 0, tokenIndex: 4, specIndex: 4, matched: 4 });
  assert.deepEqual(attempt(""), { start: 0, tokenIndex: 0, specIndex: 0, matched: 0 });
});
