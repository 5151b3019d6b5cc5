import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { compileRules } from "../../src/rules/compile-rules.ts";
import { FCL } from "../support/citations.ts";
import { seriesRow } from "../support/manifests.ts";

const paths = (text, options) => findCitations(text, options).citations.map(({ href }) => href.replace(FCL, ""));
const UKSC = "uksc/2019/41";
const EWCA = "ewca/civ/2018/7";

for (
  const [text, expected] of [
    ["[2019] UKSC 41, [2020] AC 373", [UKSC, UKSC]],
    ["[2019] UKSC 41; [2019] 3 WLR 589; [2020] AC 373", [UKSC, UKSC, UKSC]],
    ["[2020] AC 373, [2019] UKSC 41", [UKSC, UKSC]],
    ["[2019] UKSC 41 at [50], [2020] AC 373", [UKSC, UKSC]],
    ["[2019] UKSC 41 (reported at 2020 SC (UKSC) 1)", [UKSC, UKSC]],
    ["[2018] EWCA Civ 7, [2019] QB 5; [2019] UKSC 41, [2020] AC 373", [EWCA, EWCA, UKSC, UKSC]],
    ["[2018] EWCA Civ 7; [2019] 1 WLR 5, [2019] UKSC 41", [EWCA, UKSC, UKSC]],
    ["[2019] UKSC 41, affirming [2019] 1 WLR 5", [UKSC, "#"]],
    ["[2018] EWCA Civ 7, on appeal [2019] 1 WLR 5", [EWCA, "#"]],
    ["[2019] UKSC 41; Gant v Ellery [2020] AC 373", [UKSC, "#"]],
    ["[2019] UKSC 41 and [2020] AC 373", [UKSC, "#"]],
    ["[2019] UKSC 41. [2020] AC 373", [UKSC, "#"]],
    ["[2019] UKSC 41, [1990] 1 AC 373", [UKSC, "#"]],
    ["[2019] UKSC 41, [2025] AC 373", [UKSC, "#"]],
    ["[2018] EWCA Civ 7; [2020] AC 373", [EWCA, "#"]],
    ["[2018] EWCA Civ 7; [2019] 1 WLR 5 (SC)", [EWCA, "#"]],
    ...["(on appeal)", "(Supreme Court)", "at 20 (H.L.)"].map((
      label,
    ) => [`[2018] EWCA Civ 7; [2019] 1 WLR 5 ${label}`, [EWCA, "#"]]),
    ...["156 ER 145", "(2019) 265 CLR 13", "2019 SLT 12"].map((
      report,
    ) => [`[2018] EWCA Civ 7; ${report}`, [EWCA, "#"]]),
    ["[2018] EWCA Civ 7, [2018] QB 13; [2019] 3 WLR 5, [2020] AC 3", [EWCA, EWCA, "#", "#"]],
    ["[2019] UKSC 41; (2021) 72 EHRR 3", [UKSC, "#"]],
    ["[2019] UKSC 41; [2019] HCA 3; (2020) 270 CLR 1", [UKSC, "#", "#"]],
    ["[2018] EWCA Civ 7; [2018] 1 WLR 5; [2020] 1 WLR 9", [EWCA, EWCA, "#"]],
  ]
) {
  Deno.test(`linkParallel: ${text}`, () => assert.deepEqual(paths(text, { linkParallel: true }), expected));
}

for (
  const [after, paragraph] of [
    [" at [50]", 50],
    [", at [50]-[53]", 50],
    ["[50]", 50],
    [", para 50", 50],
    [" at paragraphs 50 to 52", 50],
    [" (para. 50)", 50],
    [" at §50", 50],
    [" per Lord Orme at [50]", 50],
    [" at para 50 of the judgment", 50],
    [" at 50.", 50],
    [". At [50] I said"],
    [", para 50 above"],
    [" at paragraph 5 of the Schedule"],
    [" at para 5.1"],
    [" at 10 am"],
    [", 50 years on"],
    [" [2020] AC 373"],
    [" at p 50"],
    [", paragraph 276ADE"],
    [", paragraph 5(2) of Schedule 1"],
    [" (paragraphs 12 and 13 above)"],
    [" at 123H."],
    [", para 5O"],
    [", para 50ff", 50],
    [" at [50] and [64] to [72]", 50],
  ]
) {
  Deno.test(`linkPinpoints: [2019] UKSC 41${after}`, () => {
    assert.equal(paths(`[2019] UKSC 41${after}`, { linkPinpoints: true })[0], paragraph ? `${UKSC}#para_50` : UKSC);
  });
}

Deno.test("a paragraph serves its whole group, but only a hosted address takes it", () => {
  const text = "[2019] UKSC 41, [2020] AC 373 at [50]";
  assert.deepEqual(paths(text, { linkPinpoints: true }), [`${UKSC}#para_50`, "#"]);
  assert.deepEqual(paths(text, { linkPinpoints: true, linkParallel: true }), [`${UKSC}#para_50`, `${UKSC}#para_50`]);
});

Deno.test("citations carry their pinpoint and group without the options, and their addresses are plain", () => {
  const { citations } = findCitations("[2019] UKSC 41, [2020] AC 373, 380C-E.\n\nAlso [1990] 1 WLR 5, para 3.");
  assert.deepEqual(citations.map(({ href, pinpoint, parallelGroup }) => [href, pinpoint, parallelGroup]), [
    [FCL + UKSC, undefined, 0],
    ["#", { kind: "page", number: 380 }, 0],
    ["#", { kind: "paragraph", number: 3 }, 1],
  ]);
});

for (
  const [court, report, isParallel] of [
    ["EW", "ew", true],
    ["uk", "Sc", true],
    [" ew\u200b", "EW\u00a0", true],
    ["EW", "eu", true],
    ["au", "int", true],
    ["CoE", "COE", true],
    ["ew", "au", false],
  ]
) {
  Deno.test(`jurisdictions ${JSON.stringify([court, report])} are ${isParallel ? "" : "not "}parallel`, () => {
    const rules = compileRules([
      seriesRow("Moot", { jurisdiction: court, is_neutral: "TRUE", uri_template: `${FCL}moot/year/d1` }),
      seriesRow("Mock", { jurisdiction: report }),
    ]);
    assert.deepEqual(paths("[2020] Moot 7, [2020] Mock 9", { rules, linkParallel: true }), [
      "moot/2020/7",
      isParallel ? "moot/2020/7" : "#",
    ]);
  });
}

const BAILII = "https://www.bailii.org/uk/cases/UKHL/2004/26.html";
const ICLR = "https://www.iclr.co.uk/pubrefLookup/redirectTo?ref=%5B2004%5D+2+AC+323";

for (
  const [text, options, expected] of [
    ["[2004] UKHL 26, [2004] 2 AC 323", {}, ["#", "#"]],
    ["[2004] UKHL 26, [2004] 2 AC 323", { linkElsewhere: true }, [BAILII, ICLR]],
    ["[2004] UKHL 26, [2004] 2 AC 323 at [5]", { linkAll: true }, [BAILII, BAILII]],
    ["[2004] UKHL 26, [2004] 2 AC 323", { linkAll: true, linkParallel: false }, [BAILII, ICLR]],
    ["[2019] UKSC 41, [2020] AC 373 at [5]", { linkAll: true }, [`${UKSC}#para_5`, `${UKSC}#para_5`]],
    ["[2015] UKHL 26; and [1850] 1 WLR 5", { linkAll: true }, ["#", "#"]],
  ]
) {
  Deno.test(`${JSON.stringify(options)}: ${text}`, () => assert.deepEqual(paths(text, options), expected));
}
