import assert from "node:assert/strict";
import { caseKey, Cases } from "../../src/report/cases.ts";

const group = (judgments: number, ...canonicals: string[]) => ({
  judgments,
  citations: canonicals.map((canonical) => ({ canonical, isNeutral: canonical.includes("UKSC") })),
});
const same = (cases: Cases, a: string, b: string) => cases.keyOf(a) === cases.keyOf(b);

Deno.test("reports that are each parallel to one neutral citation are one case", () => {
  const cases = new Cases([group(1, "[2019] UKSC 41", "[2020] AC 373"), group(1, "[2019] 3 WLR 589", "[2020] AC 373")]);
  assert.ok(same(cases, "[2019] UKSC 41", "[2019] 3 WLR 589"));
  assert.ok(!same(cases, "[2019] UKSC 41", "[2019] UKSC 4"));
});

Deno.test("one judge's misprint does not join two cases", () => {
  const cases = new Cases([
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
