import assert from "node:assert/strict";
import { Rule } from "../../src/rules/rule.ts";
import { row } from "../support/citations.ts";

for (
  const [type, template, address, written, canonical, href, year] of [
    ["NCitYearAbbrNum", "[dddd] XC d+", "year/d1", "(2022) X.C. 007", "[2022] XC 7", "2022/7", 2022],
    ["NCitYearAbbrNumDiv", "[dddd] XC d+ (T3)", "year/d1", "[2022] XC 5 T3", "[2022] XC 5 (T3)", "2022/5", 2022],
    ["PubYearAbbrNum", "[dddd] XLR d+", "year/d1", "2022 XLR 10", "[2022] XLR 10", "2022/10", 2022],
    [
      "NCitYearAbbrNumUnderNumDiv",
      "[dddd] XT d1_d2 (G)",
      "year/d1_d2",
      "[2022] XT 02020/0341",
      "[2022] XT 2020_0341 (G)",
      "2022/2020_0341",
      2022,
    ],
    [
      "NCitYearAbrrNumStrokeNum",
      "[dddd] XT d1/d2",
      "year/d1/d2",
      "[2022] XT 12_2021",
      "[2022] XT 12/2021",
      "2022/12/2021",
      2022,
    ],
    [
      "PubYearNumAbbrNum",
      "(dddd) d1 XLR (4th) d2",
      "d1/d2",
      "[2022] 01 XLR 4th 09",
      "(2022) 1 XLR (4th) 9",
      "1/9",
      2022,
    ],
    ["PubAbbrNumAbbrNum", "LR d1 X d2", "d1/d2", "L.R. 1 X 2", "LR 1 X 2", "1/2"],
    ["PubNumAbbrNum", "d1 X d2", "d1/d2", "1 X. 2", "1 X 2", "1/2"],
    ["EUCCase", "Case C-d1/d2", "d1/d2", "C012/05", "Case C-12/05", "12/05"],
    ["EUTCase", "Case T-d1/d2", "d1/d2", "T12/00", "Case T-12/00", "12/00"],
  ]
) {
  Deno.test(`a variant of type ${type} fills both templates`, () => {
    const cells = { citation_type: type, canonical_form: template, is_canonical: "FALSE" };
    const rule = new Rule(row({ ...cells, uri_template: `https://example.org/${address}` }));
    const read = rule.read(written);
    assert.deepEqual([read.canonical, read.ruleAddress, read.year], [canonical, `https://example.org/${href}`, year]);
  });
}

Deno.test("a canonical rule bypasses its template, but for spaces and leading zeros", () => {
  assert.deepEqual(new Rule(row()).read("( 2022 )\u00a0 X LR  0012"), {
    canonical: "(2022) X LR 12",
    year: 2022,
    isNeutral: false,
    isEuCase: false,
    jurisdiction: "EW",
    ruleAddress: undefined,
  });
});

Deno.test("text without its type's numbers is no citation", () => {
  for (const text of ["[2022] XLR ten", "[2022] XLR 3rd", "[2022] XLR 00", "[20221] XLR 3", "[0022] XLR 3"]) {
    assert.equal(new Rule(row()).read(text), undefined, text);
  }
});

Deno.test("a phrase matches its own tokens", () => {
  const rule = new Rule(row({ pattern: "[2022] XLR  123" }));
  assert.deepEqual(["[2022] XLR 123", "[2022] XLR 124"].map((text) => rule.matchesWhole(text)), [true, false]);
});
