import assert from "node:assert/strict";
import { findCitations } from "../../../src/library/find-citations.ts";
import { annotate } from "../../../src/library/annotate.ts";
import { judgment } from "../../support/judgment.ts";

const numbered = (number, text) => `<paragraph><num>${number}</num><content><p>${text}</p></content></paragraph>`;
const blocks = (text) => `<p>${text.replaceAll("|", "</p>\n  <p>")}</p>`;
const brokenIn = ({ unknowns }) =>
  unknowns.filter(({ reason }) => reason === "broken-across-blocks").map(({ text }) => text.replace(/\n+/, "|"));

for (
  const broken of [
    "[2019]|EWCA Civ 123",
    "[20|19] EWCA Civ 123",
    "[2019] EW|CA Civ 123",
    "[2019] EWCA|Civ 123",
    "[2019] EWCA Civ|123",
    "[2019] EWCA Civ 12|34",
    "[2019] EWHC 123|(Ch)",
    "[2019] EWHC 123 (|Admin)",
    "[2019] EWFC 12|(B)",
    "[2024] EWCOP 12|(T3)",
    "[2019] EWCA Civ 12|(Crim)",
    "[1998] 1|WLR 896",
    "(2003) 36 EHRR|12",
    "[1998] 2 Lloyd's|Rep 5",
    "[1998] 2 All|ER 5",
    "2016 SC|20",
    "47 TC|58",
    "Case C-|123/05",
    "Case C|-123/05",
    "Case C-12|3/05",
    "C-1|23/05",
    "App no 12|345/06",
    "Case C-123|/05",
    "Case C-123/|05",
    "[2015] 3 Coastal|LR 77",
    "(2015) 3|Coastal LR 77",
  ]
) {
  Deno.test(`a broken citation is unmarked, and reported once: ${broken}`, () => {
    const [first, second] = `See Ansty v Brill ${broken} at [4].`.split("|");
    const results = [
      annotate(judgment(blocks(`${first}|${second}`))),
      annotate(judgment(numbered("1.", first) + numbered("2.", second))),
      findCitations(`${first}\n\n${second}`),
    ];
    for (const result of results) {
      assert.deepEqual([result.citations, result.unknowns.length, brokenIn(result)], [[], 1, [broken]]);
    }
  });
}

Deno.test("half a citation lends no address to its parallel", () => {
  const { citations } = annotate(judgment(blocks("[2019] 2 FLR 5, [2019] EWFC 12|(B).")), { linkParallel: true });
  assert.deepEqual(citations.map(({ text, href }) => [text, href]), [["[2019] 2 FLR 5", "#"]]);
});

Deno.test("a report that is whole without its year keeps its ref, and the break is still reported", () => {
  const result = annotate(judgment(blocks("Ansty v Brill [1998]|2 Lloyd's Rep 61.")));
  assert.deepEqual([result.citations.map(({ text }) => text), brokenIn(result)], [
    ["2 Lloyd's Rep 61"],
    ["[1998]|2 Lloyd's Rep 61"],
  ]);
});

for (
  const [body, ...marked] of [
    [blocks("[2019] EWFC 12|(B) The second ground"), "[2019] EWFC 12"],
    [blocks("[2019] EWFC 12|(b) the second ground"), "[2019] EWFC 12"],
    [blocks("[2019] EWHC 12|Costs"), "[2019] EWHC 12"],
    [blocks("[2019] EWCA Civ 12|13. The next point"), "[2019] EWCA Civ 12"],
    [blocks("[2019] EWCA Civ 12|13 witnesses were called."), "[2019] EWCA Civ 12"],
    [blocks("[2019] EWCA Civ 12|(Coyle LJ)"), "[2019] EWCA Civ 12"],
    [blocks("[2019] UKSC 4|[2019] UKSC 5"), "[2019] UKSC 4", "[2019] UKSC 5"],
    [blocks("See Case|C-123/05."), "C-123/05"],
    [blocks("It ended in 2016|SC 20 was a form.")],
    [blocks("Harbour Report [2019]|GROUND 1")],
    [blocks("Pellam (2010) 126|LQR 12")],
    [numbered("(A)", "[2019] EWFC 12") + numbered("(B)", "and so on"), "[2019] EWFC 12"],
    [numbered("11.", "In [2019] UKSC") + numbered("12.", "The next point")],
    ["<table><tr><td><p>[2019] EWFC 12</p></td><td><p>(B)</p></td></tr></table>", "[2019] EWFC 12"],
    ["<table><tr><td><p>[2019] UKSC</p></td><td><p>12</p></td></tr></table>"],
    ['<p>[2019] UKSC<span style="vertical-align:super">4</span></p>'],
    ['<p>[2019] UKSC<authorialNote marker="1"><p>4 were cited.</p></authorialNote></p>'],
  ]
) {
  Deno.test(`neighbouring blocks raise no alarm: ${JSON.stringify(body)}`, () => {
    const { citations, unknowns } = annotate(judgment(body));
    assert.deepEqual([citations.map(({ text }) => text), unknowns], [marked, []]);
  });
}
