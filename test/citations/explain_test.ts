import assert from "node:assert/strict";
import { explain } from "../../src/citations/explain.ts";
import { findCitations } from "../../src/library/find-citations.ts";
import { builtinRules } from "../../src/rules/builtin/builtin.ts";
import { checkManifest } from "../../src/rules/check/check.ts";
import { compileRules } from "../../src/rules/compile-rules.ts";
import { manifestOfObjects } from "../../src/rules/rows.ts";
import { seriesRow } from "../support/manifests.ts";

Deno.test("explain() says which rule wins a span, and why each other loses", () => {
  const rules = compileRules([
    seriesRow("Moot", { id: "a", is_canonical: "FALSE" }),
    seriesRow("Moot", { id: "b" }),
    seriesRow("Moot", { id: "c" }),
  ]);
  const { matches, misses } = explain("See [2020] Moot 7.", rules);
  assert.deepEqual(matches.map(({ rule, outcome, loss }) => [rule, outcome, loss]), [
    ["b", "wins", undefined],
    ["c", "loses", { to: "b", reason: "id" }],
    ["a", "loses", { to: "b", reason: "canonical" }],
  ]);
  assert.deepEqual(misses, []);
});

Deno.test("explain() says why a match is left unmarked", () => {
  assert.deepEqual(
    explain("[2020] UKSC 1,234", builtinRules()).matches.at(-1).outcome,
    "number-cut-short",
  );
});

Deno.test("explain() finds the closest rule by its letters, and the token at which it fails", () => {
  const [{ doc, closest }] = explain("As held in [2022] EWCA Cvi 123, it fails.", builtinRules()).misses;
  assert.deepEqual([closest.rule.id, doc.at(closest.attempt.tokenIndex).text], ["ewca_civ", "Cvi"]);
});

Deno.test("explain() offers neither a rule nor a row for text that is nothing like a citation", () => {
  const [{ closest, draft }] = explain("hello", builtinRules()).misses;
  assert.deepEqual([closest, draft], [undefined, undefined]);
});

for (
  const [text, another] of [
    ["[2021] Moot LR 12", "[1999] Moot LR 345"],
    ["(1990) 3 Mooter's Rep (4th) P12", "(2001) 14 Mooter's Rep (4th) P7"],
    ["[2023] UKMOOT 5 (T4)", "[2024] UKMOOT 61 (T4)"],
    ["12 M&Q 345", "3 M&Q 9"],
    ["Case X-12/20", "Case X-345/05"],
  ]
) {
  Deno.test(`the row offered for ${text} passes the check, and finds others of its form`, () => {
    const [{ draft }] = explain(text, builtinRules()).misses;
    assert.deepEqual(checkManifest(manifestOfObjects([draft])), []);
    const { citations } = findCitations(`A v B ${another}.`, { rules: compileRules([draft]), strict: true });
    assert.deepEqual(citations.map(({ canonical }) => canonical), [another]);
  });
}

for (
  const [text, meant] of [
    ["[2020] 3 WLE 521", "[2020] 3 WLR 521"],
    ["[2011] EWCQ Civ 1257", "[2011] EWCA Civ 1257"],
    ["[2014] EWHC Civ 257", "[2014] EWCA Civ 257"],
    ["[2010] EWCA Admin 12", "[2010] EWHC 12 (Admin)"],
    ["[2001] EKHL 16", "[2001] UKHL 16"],
    ["[2012] EWC 979 (Admin)", "[2012] EWHC 979 (Admin)"],
    ["[1990] 2 All RE 12", "[1990] 2 All ER 12"],
    ["[2001] 1 FRL 12", "[2001] 1 FLR 12"],
    ["[2019] EWCA Civ [123]", "[2019] EWCA Civ 123"],
  ]
) {
  Deno.test(`explain() offers ${meant} for ${text}, and drafts no series`, () => {
    const [{ likely, draft }] = explain(text, builtinRules()).misses;
    assert.deepEqual([likely.map(({ canonical }) => canonical), draft], [[meant], undefined]);
  });
}

Deno.test("explain() offers no court that did not sit in that year, and nothing for a new series", () => {
  for (const text of ["[2015] EKHL 16", "[2005] UKSX 4", "[2015] 3 Coastal LR 77"]) {
    const [{ likely, draft }] = explain(text, builtinRules()).misses;
    assert.deepEqual([likely, draft?.match_example], [[], text]);
  }
});

Deno.test("explain() drafts no row for an article, or for a match that a doubt dropped", () => {
  for (const text of ["(2010) 126 L.Q.R. 12", "126 LQR 12"]) {
    const { articles, misses } = explain(text, builtinRules());
    assert.deepEqual([articles.map(({ journal }) => journal.name), misses], [["Law Quarterly Review"], []]);
  }
  for (const text of ["[2019] EWCA Civ 1O5", "[1995] Crim LR 169", "[2019] EWCA Civ 123 (Crim)"]) {
    assert.deepEqual(explain(text, builtinRules()).misses, []);
  }
});
