import assert from "node:assert/strict";
import { Decisions } from "../../src/citator/decisions.ts";
import { caseKey } from "../../src/cases/keys.ts";

const group = (judgments: number, ...canonicals: string[]) => ({
  judgments,
  citations: canonicals.map((canonical) => ({ canonical, isNeutral: canonical.includes("UKSC") })),
});
const same = (cases: Decisions, a: string, b: string) => cases.keyOf(a) === cases.keyOf(b);

Deno.test("reports that are each parallel to one neutral citation are one case", () => {
  const cases = new Decisions([
    group(1, "[2019] UKSC 41", "[2020] AC 373"),
    group(1, "[2019] 3 WLR 589", "[2020] AC 373"),
  ]);
  assert.ok(same(cases, "[2019] UKSC 41", "[2019] 3 WLR 589"));
  assert.ok(!same(cases, "[2019] UKSC 41", "[2019] UKSC 4"));
});

Deno.test("one judge's misprint does not join two cases", () => {
  const cases = new Decisions([
    group(1, "[2019] UKSC 14", "[2020] AC 373"),
    group(1, "[2019] UKSC 41", "[2020] AC 337"),
    group(3, "[2019] UKSC 41", "[2020] AC 373"),
  ]);
  assert.ok(same(cases, "[2019] UKSC 41", "[2020] AC 373"));
  assert.ok(!same(cases, "[2019] UKSC 41", "[2019] UKSC 14"));
  assert.ok(!same(cases, "[2019] UKSC 41", "[2020] AC 337"));
});

Deno.test("a key ignores punctuation and leading zeros, but never joins two numbers", () => {
  assert.equal(caseKey("(2020) 1 Ch. D. 012"), caseKey("[2020] 1 ChD 12"));
  assert.notEqual(caseKey("Case C-1/23"), caseKey("Case C-12/3"));
});

Deno.test("a report is one case with and without its volume 1, but not with volume 2", () => {
  for (const series of ["AC", "WLR", "Coastal LR"]) {
    const [bare, first, second] = ["", "1 ", "2 "].map((volume) => `[2001] ${volume}${series} 815`);
    for (const cited of [[], [bare], [first], [second]]) {
      const cases = new Decisions(cited.map((report) => group(1, "[2010] UKSC 4", report)));
      assert.deepEqual([same(cases, bare, first), same(cases, bare, second)], [true, false], `${bare} ${cited}`);
    }
  }
});

Deno.test("a report lends its parallels to its spelling with or without volume 1", () => {
  const cases = new Decisions([
    group(1, "[2019] UKSC 41", "[2020] WLR 5"),
    group(1, "[2020] 1 WLR 5", "[2020] AC 373"),
  ]);
  assert.ok(same(cases, "[2019] UKSC 41", "[2020] 1 AC 373"));
});

Deno.test("a forgotten volume does not join two cases", () => {
  for (const series of ["AC", "WLR"]) {
    const [bare, first, second] = ["", "1 ", "2 "].map((volume) => `[2020] ${volume}${series} 5`);
    const twoNeutrals = new Decisions([group(1, "[2019] UKSC 41", bare), group(1, "[2019] UKSC 7", first)]);
    assert.ok(!same(twoNeutrals, "[2019] UKSC 41", "[2019] UKSC 7"));
    const inSecond = new Decisions([group(2, "[2019] UKSC 41", bare), group(1, "[2019] UKSC 41", second)]);
    assert.deepEqual([same(inSecond, "[2019] UKSC 41", second), same(inSecond, "[2019] UKSC 41", first)], [
      true,
      false,
    ]);
  }
});
