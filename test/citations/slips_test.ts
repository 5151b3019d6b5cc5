import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { annotate } from "../../src/library/annotate.ts";
import { builtinRows } from "../../src/rules/builtin/builtin.ts";
import { RuleSet } from "../../src/rules/rule-set.ts";
import { FCL, row, testFound, testUnmarked, YEAR } from "../support/citations.ts";
import { judgment } from "../support/judgment.ts";

testFound("a slip that can mean only one thing is mended", [
  ["[2019] ECWA Civ 300", "[2019] EWCA Civ 300", "ewca/civ/2019/300"],
  ["[2019] USKC 30", "[2019] UKSC 30", "uksc/2019/30"],
  ["[2019] WEHC 30 (Ch)", "[2019] EWHC 30 (Ch)", "ewhc/ch/2019/30"],
  ["[2004] UKLH 30", "[2004] UKHL 30"],
  ["[1995] I WLR 90", "[1995] 1 WLR 90"],
  ["(1995) I W.L.R. 90", "[1995] 1 WLR 90"],
  ["[1997] l Cr App R 234", "[1997] 1 Cr App R 234"],
  ["[1965] I Q.B. 59", "[1965] 1 QB 59"],
]);
testUnmarked("no other letter is guessed", [
  "[2019] EWCQ Civ 12",
  "[2019] ETA 12",
  "[2019] ECWA Civ 1O5",
]);
testUnmarked("strict mends nothing", ["[2019] USKC 30", "[1995] I WLR 90"], { strict: true });
testUnmarked("a real court is no slip for another that the rules happen to have", ["[2005] UKIAT 5"], {
  rules: new RuleSet(builtinRows().filter(({ id }) => id === "ukait")),
});

testFound("a variant's limits hold for the near misses of its name", [
  ["[1894] 1 Ch. D. 5", "[1894] 1 Ch 5"],
  ["[1981] 17 Ch. D. 5", "(1981) 17 ChD 5"],
]);

testFound("a ref covers all of its citation and no more, in standard spacing", [
  ["See the Ansty case («C-411/16»).", "Case C-411/16"],
  ["In the Ansty case, «C-411/16», it was so.", "Case C-411/16"],
  ["[2019] (EWCA Civ 615)", "[2019] EWCA Civ 615", "ewca/civ/2019/615"],
  ["[1949] 2KB 300", "[1949] 2 KB 300"],
  ["(1984) 4 BCC 99,215"],
  ["[2003] BPIR 1,234"],
  ["See «[1990] 2 AC 85»,112.", "[1990] 2 AC 85"],
]);

for (
  const [text, canonicals] of [
    ["The EPO said so in T 123/04, T-0071/06 and G 7/97.", ["T 123/04", "T 71/06", "G 7/97"]],
    ["See Case T 641/00 and T609/02.", ["T 641/00", "T 609/02"]],
    ["They said so in T-0071/06 and T-123/04.", ["T 71/06", "T 123/04"]],
    ["See T-71/06.", ["Case T-71/06"]],
    ["Orsk v Latvia (Application No. 12345/06), § 40", ["App no 12345/06"]],
    ["Orsk v. Latvia [GC], nos. 123/07 and 4567/08, § 9", ["App no 123/07", "App no 4567/08"]],
    ["Orsk v Latvia (App no: 12345/06) and Brill v Malta (Application No: 123/07)", [
      "App no 12345/06",
      "App no 123/07",
    ]],
    ["Applications nos. 123/07 and 4567/08 for planning permission", []],
  ]
) {
  Deno.test(`case numbers: ${text}`, () => {
    assert.deepEqual(findCitations(text).citations.map(({ canonical }) => canonical), canonicals);
  });
}

const addresses = ({ citations }) => citations.map(({ href, doubt }) => doubt ?? href.replace(FCL, ""));

Deno.test("what cannot be neither lends nor borrows an address", () => {
  const linked = (text) => addresses(findCitations(text, { linkParallel: true }));
  assert.deepEqual(linked("[2017] UKSC 311, [2017] AC 900"), ["number-beyond-court", "#"]);
  assert.deepEqual(linked("[2099] UKSC 31, [2100] AC 900"), ["uksc/2099/31", "year-after-judgment"]);
});

Deno.test("a user's rule is held to the table's facts, whatever its id and host", () => {
  const rules = new RuleSet([row({
    ...{ canonical_form: "[dddd] UKSC d+", uri_template: "https://example.org/year/d1", is_neutral: "TRUE" },
    pattern: [...YEAR, { ORTH: "UKSC" }, { LIKE_NUM: true }],
  })]);
  assert.deepEqual(addresses(findCitations("[2001] UKSC 4 and [2011] UKSC 4", { rules })), [
    "year-before-court",
    "https://example.org/2011/4",
  ]);
});

for (
  const [date, citation, last] of [
    ["2020-03-02", "", 2021],
    ["2003-03-02", "[2013] EWHC 5 (Ch)", 2014],
    ["1000-01-01", "", 2099],
  ]
) {
  Deno.test(`a judgment dated ${date} ${citation} may cite up to ${last}`, () => {
    const meta = `<meta><FRBRWork><FRBRdate date="${date}"/></FRBRWork><uk:cite>${citation}</uk:cite></meta>`;
    const xml = judgment(`<p>[${last}] EWCA Civ 7 and [${last + 1}] EWCA Civ 7</p>`, { meta });
    assert.deepEqual(addresses(annotate(xml)), [`ewca/civ/${last}/7`, "year-after-judgment"]);
  });
}

testFound("a user's canonical rule keeps its own spelling of a series", [["[2020] X LR 7"]], {
  rules: new RuleSet([row({ pattern: [...YEAR, { ORTH: "X" }, { ORTH: "LR" }, { LIKE_NUM: true }] })]),
});
