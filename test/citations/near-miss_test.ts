import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { RuleSet } from "../../src/rules/rule-set.ts";
import { row, testFound, testUnmarked, YEAR } from "../support/citations.ts";

const as = (canonical, path, texts) => texts.map((text) => [text, canonical, path]);

testFound("stops, spaces, case and brackets", [
  ...as("[1986] 1 WLR 924", undefined, [
    "[1986] 1 W.L.R. 924",
    "[1986] 1 W. L. R. 924",
    "[1986]1WLR924",
    "[ 1986 ] 1 WLR 924",
    "(1986) 1 WLR 924",
    "[1986) 1 WLR 924",
    "1986] 1 WLR 924",
    "[1986 1 WLR 924",
    "1986 1 WLR 924",
    "[1986] 1 wlr 924",
    "[1986], 1 WLR, 924",
    "[1986] (1) WLR 924",
    "[1986]\u00a01\u2009WLR\n   924",
    "See «[1986] 1 WLR 924»,930.",
    "See «[1986] 1 WLR 924»H.",
    "See «[1986] 1 WLR 924»-930.",
    "(«1986 1 WLR 924»)",
  ]),
  ...as("[2019] EWCA Civ 615", "ewca/civ/2019/615", [
    "[2019] EWCA CIV 615",
    "[2019] ewca civ 615",
    "[2019] EWCA Civ. 615",
    "[2019] EWCA (Civ) 615",
    "[2019] EWCA 615 (Civ)",
    "[2019] EWCA 615 Civ",
    "[2019] EWCACiv615",
    "[2019] EWCA Civ 00615",
    "[2019[ EWCA Civ 615",
    "[2019] [EWCA] Civ 615",
    "[2019] [EWCA Civ 615]",
    "2019 EWCA Civ 615",
    "Jones«[2019] EWCA Civ 615»",
    "See «[2019] EWCA Civ 615»[12].",
    "See «[2019] EWCA Civ 615»at [3]",
    "[2019] EW CA Civ 615",
  ]),
  ...as("[2006] EWHC 873 (Admin)", "ewhc/admin/2006/873", [
    "[2006] EWHC 873 Admin",
    "[2006] EWHC 873(Admin)",
    "[2006] EWHC 873 (Admin.)",
    "[2006] EWHC 873 [Admin]",
    "[2006] EWHC (Admin) 873",
    "[2006] EWHC 873 ( Admin )",
    "[2006] EWHC 873 (ADMIN)",
    "[2006] EWHC [873] (Admin)",
    "(see «[2006] EWHC 873 Admin»)",
  ]),
  ...as("[2024] EWFC 126 (B)", "ewfc/b/2024/126", ["[2024] EWFC 126(B)", "[2024] EWFC (B) 126", "[2024] EWFC 126 (b)"]),
  ...as("[2024] EWCOP 58 (T3)", "ewcop/t3/2024/58", [
    "[2024] EWCOP 58(T3)",
    "[2024] EWCOP 58 T3",
    "[2024] EWCOP 058 (T3)",
  ]),
  ["(see «[2016] UKSC 8»)", "[2016] UKSC 8", "uksc/2016/8"],
  ["[2014]JCA095", "[2014] JCA 95"],
  ["[1995] 16 EHRR 97", "(1995) 16 EHRR 97"],
  ["[2004] SC 665", "2004 SC 665"],
  ["(1990) 65 D.L.R. (4th) 161", "(1990) 65 DLR (4th) 161"],
  ["Poole v Garth «2020 AC 780»", "[2020] AC 780"],
]);

testFound("apostrophes, ampersands and dashes", [
  ...as(
    "[2003] 1 Lloyd's Rep 218",
    undefined,
    ["’", "‘", "`", "", " '"].map((mark) => `[2003] 1 Lloyd${mark}s Rep 218`),
  ),
  ["[2003] 1 Lloyds’ Rep 218", "[2003] 1 Lloyd's Rep 218"],
  ...as("[2011] 2 P&CR 14", undefined, ["[2011] 2 P & CR 14", "[2011] 2 P. & C.R. 14", "[2011] 2 P and CR 14"]),
  ...as("Case C-123/05", undefined, [
    "Case C–123/05",
    "Case C‑123/05",
    "Case C 123/05",
    "Case C123/05",
    "case C-123/05",
    "Case C - 123/05",
    "C-123/05",
    "C‑123/05",
    "(«Case C-123/05»P)",
  ]),
  ...as("[2005] ECR I-3905", undefined, ["[2005] ECR I–3905", "[2005] E.C.R. I-03905", "[2005] ECR I 3905"]),
]);

testFound("a word after the number is not taken for a division", [
  ["«[2006] EWHC 873» Costs follow the event.", "[2006] EWHC 873"],
  ["«[2006] EWHC 873», costs reserved.", "[2006] EWHC 873"],
  ["«[2006] EWHC 873» Chief Master Orme said", "[2006] EWHC 873"],
  ["«[2006] EWHC 873» (Family proceedings)", "[2006] EWHC 873"],
  ["«[2006] EWHC 873» (QBD, Admin)", "[2006] EWHC 873"],
  ["«[2006] EWHC 873» (Ch) (IPEC)", "[2006] EWHC 873"],
  ["«[2024] EWFC 126», (b) Re X", "[2024] EWFC 126", "ewfc/2024/126"],
  ["«[2024] EWFC 126» (B and C)", "[2024] EWFC 126", "ewfc/2024/126"],
  ["«[2024] EWFC 126» B v C was different.", "[2024] EWFC 126", "ewfc/2024/126"],
  ["«[2024] EWFC 126» (B v C)", "[2024] EWFC 126", "ewfc/2024/126"],
]);

testUnmarked("a near miss that could mislead", [
  "Orme, Harbours [2019] p 12.",
  "Orme, Harbours [2019] ch. 3.",
  "In 2019 AC 12 was served.",
  "In March 2019 CAT 5 cable was laid.",
  "The (2019) cat 5 cable.",
  "See [2019] UKSC [12].",
  "It is in the volume for [2019] UKSC. 12 witnesses were called.",
  "The note at C1/23.",
]);

Deno.test("joined cases get a ref for each number", () => {
  const found = (text) => findCitations(text).citations.map((each) => `${each.text} = ${each.canonical}`);
  assert.deepEqual(found("Joined Cases C-6/90 and C-9/90"), ["C-6/90 = Case C-6/90", "C-9/90 = Case C-9/90"]);
  assert.deepEqual(found("Joined Cases T-6/10 P, 7/10 & 9/11"), [
    "T-6/10 = Case T-6/10",
    "7/10 = Case T-7/10",
    "9/11 = Case T-9/11",
  ]);
  assert.deepEqual(found("Cases 28/62 to 30/62"), ["28/62 = Case 28/62", "30/62 = Case 30/62"]);
  assert.deepEqual(found("Cases C-397/01–403/01"), ["C-397/01 = Case C-397/01", "403/01 = Case C-403/01"]);
  assert.deepEqual(found("Case C-6/90 and 9/10 of the rest"), ["Case C-6/90 = Case C-6/90"]);
  assert.deepEqual(found("Cases 56 and 58/64"), ["58/64 = Case 58/64"]);
  assert.deepEqual(found("In those cases 10/12 jurors agreed."), []);
});

const own = { rules: new RuleSet([row()]) };
testFound("a user's rule gains near misses", as("[2020] XLR 7", undefined, ["[2020] X.L.R. 7", "(2020) XLR7"]), own);
testUnmarked("strict finds no near miss", ["[2020] X.L.R. 7", "Jones[2020] XLR 7"], { ...own, strict: true });

testUnmarked("a template that its type cannot fill has no near misses", ["Case C–123/12", "Cases C-1/12 and C-2/12"], {
  rules: new RuleSet([row({
    canonical_form: "Case C-123/12",
    match_example: "Case C-123/12",
    citation_type: "EUCCase",
    pattern: [{ ORTH: "Case" }, { TEXT: { REGEX: "C-\\d+/\\d+" } }],
  })]),
});

Deno.test("a pattern that takes only some numbers limits its near misses too", () => {
  const pattern = [YEAR[0], { TEXT: { REGEX: "^202\\d$" } }, YEAR[2], { ORTH: "XLR" }, { LIKE_NUM: true }];
  const { citations } = findCitations("(2019) XLR 7; (2021) XLR 8", { rules: new RuleSet([row({ pattern })]) });
  assert.deepEqual(citations.map(({ canonical, nearMiss }) => [canonical, nearMiss]), [["[2021] XLR 8", true]]);
});
