import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findCitations } from "../../src/library/find-citations.ts";
import { findNumber } from "../../src/citations/numbers.ts";
import { Passage } from "../../src/citations/passage.ts";
import { mayBeYearOfShape, unknownShapes } from "../../src/citations/unknowns.ts";
import { unitsOfText } from "../../src/units.ts";

for (
  const [written, series] of [
    ["[2015] 3 Coastal LR 77", "Coastal LR"],
    ["(1999)  12 X.Y.Z. 4", "XYZ"],
    ["[2020] ZZHC 14 (Admin)", "ZZHC"],
    ["[2020] Weir & Dam Rep 14", "Weir & Dam Rep"],
    ["2019 XYZR 5", "XYZR"],
    ["[2019] EWCA Civ [123]", "EWCA Civ"],
    ["[2019] EWCA Civ l23", "EWCA Civ"],
    ["[2019] l XYZR 123", "XYZR"],
    ["[2022] UKFTT EA_2020_0341 (GRC)", "UKFTT"],
    ["(1647) Quill 26", "Quill"],
    ["[201] EWHC 720 (TCC)", "EWHC"],
    ["[20\n\t09] UKSC 7", "UKSC"],
  ]
) {
  Deno.test(`an unknown is returned with its place: ${written}`, () => {
    assert.deepEqual(findCitations(`See  ${written}.`), {
      citations: [],
      mentions: [],
      unknowns: [{ start: 5, end: 5 + written.length, text: written, series, reason: "no-rule" }],
    });
  });
}

Deno.test("a citation whose number may be cut short is an unknown, not a silent miss", () => {
  assert.deepEqual(findCitations("[1988] AC 22\n\t8, which").unknowns.map(({ series }) => series), ["AC"]);
});

Deno.test("citations and ordinary prose are not unknowns", () => {
  const text = "[2019] UKSC 4. The Act (2004) Schedule 2, the note of [2019] March 12, in 2019 USD 300, at [12] Tab 4.";
  assert.deepEqual(findCitations(text).unknowns, []);
});

for (
  const [text, ...unknowns] of [
    ["[2019] EWCA Civ 1O5", "[2019] EWCA Civ 1: letter-for-digit"],
    ["[2019] EWCA Civ 123 (Crim)", "[2019] EWCA Civ 123 (Crim): suffix-left-out"],
    ["Ansty v Brill 47 TC 5\n\t8, which", "47 TC 5: number-parted-by-layout"],
    ["Ansty v Brill 4\n\t7 TC 58", "7 TC 58: starts-within-number"],
    ["See Case C-12/14/2.", "Case C-12/14: part-of-file-number"],
    ["R v Ansty [1995] Crim LR 1O9", "[1995] Crim LR 1: letter-for-digit"],
    ["She paid £12 TC 4 times. See bundle 2 TC 45/6."],
    ["(2010) 126 L.Q.R. 12, [2009] CLJ 513 and (1990) 53 Modern Law Review 1"],
    ["Pellam, “Tolls” [1995] Crim LR 169; Orme, “Ferries” (1995) 12 JPL 5"],
    ["Pellam on Tolls, 4th edition [2015] Ch 7."],
  ]
) {
  Deno.test(`the unknowns, and their reasons, in ${JSON.stringify(text)}`, () => {
    assert.deepEqual(findCitations(text).unknowns.map(({ text, reason }) => `${text}: ${reason}`), unknowns);
  });
}

const passesQuickTest = (text) => {
  const units = unitsOfText(text);
  return findNumber(units, 0, (start, end) => mayBeYearOfShape(units, start, end)) >= 0;
};

Deno.test("every shape passes the quick test, however it is spaced", async () => {
  const space = fc.constantFrom("", " ", "\n    ", "\u00a0", "\u200b");
  const parts = [["[", "(", ""], ["2019", "1650", "201", "20199", "2 019"], ["]", ")", ""], ["", "2", "1 2", "l", "I"]]
    .concat([["XYZ", "X.Y.", "Coastal LR"], ["5"]]).flatMap((choices) => [fc.constantFrom(...choices), space]);
  const drawn = await fc.sample(fc.tuple(...parts), { seed: 1, numRuns: 5000 });
  const shaped = drawn.map((each) => `See ${each.join("")}`)
    .filter((text) => unknownShapes(new Passage(text), []).length > 0);
  assert.ok(shaped.length > 500);
  assert.deepEqual(shaped.filter((text) => !passesQuickTest(text)), []);
});

Deno.test("a date that ends an aside or a sentence does not pass the quick test", () => {
  assert.deepEqual(
    ["(of 9 May 1999). The", "(in May 1999) Poole said", "in 1999. HMRC said"].filter(passesQuickTest),
    [],
  );
});
