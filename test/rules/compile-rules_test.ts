import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { compileRules } from "../../src/rules/compile-rules.ts";
import { patternCell, seriesRow, seriesTokens } from "../support/manifests.ts";

const ROW = seriesRow();
const renamed = (rename) => Object.fromEntries(Object.entries(ROW).map(([name, value]) => [rename(name), value]));

const SHAPES = {
  "booleans and null": { ...ROW, is_canonical: true, is_neutral: false, uri_template: null },
  "Postgres's t and f": { ...ROW, is_canonical: "t", is_neutral: "f" },
  "numbers, and NaN for an empty cell": { ...ROW, is_canonical: 1, is_neutral: 0n, uri_template: NaN },
  "a parsed pattern": { ...ROW, pattern: JSON.parse(ROW.pattern) },
  "camelCase keys": renamed((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())),
  "a byte-order mark left on a key": renamed((name) => name === "id" ? "\uFEFFid" : name),
  "no prototype, and other keys": Object.assign(Object.create(null), ROW, { index: 4, added: new Date(0) }),
  "a Map": new Map(Object.entries(ROW)),
};

for (const [shape, row] of Object.entries(SHAPES)) {
  Deno.test(`compileRules() takes a row with ${shape}`, () => {
    assert.deepEqual(compileRules([row]).rows, [ROW]);
  });
}

Deno.test("compileRules() takes any iterable, and passes over a parser's empty last row", () => {
  const rules = compileRules([ROW, { id: "" }].values());
  assert.deepEqual(findCitations("See [1999] Moot 012.", { rules }).citations.map((c) => c.canonical), [
    "[1999] Moot 12",
  ]);
});

Deno.test("compileRules() throws the errors as data, and no warnings", () => {
  assert.throws(
    () => compileRules([{ ...ROW, canonical_example: "other" }, seriesRow("Mock", { is_neutral: "" })]),
    (error) => {
      assert.deepEqual(error.faults.map(({ row, id, column }) => [row, id, column]), [[2, "mock", "is_neutral"]]);
      return error.name === "RulesError";
    },
  );
});

Deno.test("compileRules() says so when rows are lists", () => {
  assert.throws(() => compileRules([Object.values(ROW)]), { name: "InputError", message: /Row 1 is not an object/ });
});

Deno.test("curled apostrophes are straightened with the quotes, unless the example has one", () => {
  for (const apostrophe of ["'", "’"]) {
    const pattern = patternCell("x", seriesTokens("Moot", `${apostrophe}s`));
    const curled = pattern.replace(/"(.*?)"/g, "“$1”").replace("'", "’");
    assert.equal(
      compileRules([seriesRow(`Moot${apostrophe}s`, { id: "x", pattern: curled })]).rows[0].pattern,
      pattern,
    );
  }
});

Deno.test("a curled quote that a pattern looks for is left alone", () => {
  const pattern = patternCell("moot", seriesTokens("Moot", { ORTH: "”", OP: "?" }));
  for (const written of [pattern, pattern.replace('"label"', "“label”")]) {
    assert.equal(compileRules([{ ...ROW, pattern: written }]).rows[0].pattern, pattern);
  }
});
