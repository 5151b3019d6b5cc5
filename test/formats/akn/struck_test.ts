import assert from "node:assert/strict";
import { annotate } from "../../../src/library/annotate.ts";
import { judgment } from "../../support/judgment.ts";

const WAYS = {
  del: "<del>$1</del>",
  "text-decoration-line": '<span style="text-decoration-line:line-through">$1</span>',
  "text-decoration": '<i style="color:red; TEXT-DECORATION: underline Line-Through"><b>$1</b></i>',
};
const REPORTED = "partly-struck-through";

// Braces stand round what is struck through.
for (
  const [text, ...expected] of [
    ["[2015] EWCA Civ 742{724} on notice", "[2015] EWCA Civ 742"],
    ["[2015] EWCA Civ 742\n\t{724}\n\t on notice", "[2015] EWCA Civ 742"],
    ["[2015] EWCA Civ 7{2}42", REPORTED],
    ["[2015] EWCA Civ {724}742", REPORTED],
    ["[2015] EWCA Civ {724} 742", REPORTED],
    ["[2015] EWCA Civ {724}.", REPORTED],
    ["[2015] EWCA Civ 7\n\t{2}\n\t42.", "number-parted-by-layout"],
    ["{[2015] EWCA Civ 724}742", REPORTED],
    ["[{2014}2015] EWCA Civ 742", REPORTED],
    ["[2015] EWCA {Crim} Civ 742", REPORTED],
    ["[2015] EWHC 12 {(Ch)} (QB)", REPORTED],
    ["Case C-1{1}23/05", REPORTED],
    ["[2015] EWCA Civ{.} 742", "[2015] EWCA Civ 742"],
    ["{[2015] EWCA Civ 724}", "[2015] EWCA Civ 724"],
    ["{[2015] }{EWCA}\n\t{Civ 7}{24}", "[2015] EWCA Civ 724"],
    ["{[2015] EWCA Civ 724}[2015] EWCA Civ 742", "[2015] EWCA Civ 724", "[2015] EWCA Civ 742"],
    ["{[2015] 3 Coastal LR 77}", "no-rule"],
  ]
) {
  for (const [way, markup] of Object.entries(WAYS)) {
    Deno.test(`struck through by ${way}: ${JSON.stringify(text)}`, () => {
      const { xml, citations, unknowns } = annotate(
        judgment(`<p>See Ansty v Brill ${text.replace(/\{(.*?)\}/g, markup)}</p>`),
      );
      const found = [...citations.map(({ canonical }) => canonical), ...unknowns.map(({ reason }) => reason)];
      assert.deepEqual(found, expected);
      assert.equal(annotate(xml).changed, false);
    });
  }
}

Deno.test("struck digits are no part of a pinpoint, and a struck citation lends no address", () => {
  const body = "<p>[2015] UKSC 4 at [<del>4</del>5]. And <del>[2016] UKSC 7,</del> [2016] AC 9.</p>";
  const { citations } = annotate(judgment(body), { linkParallel: true, linkPinpoints: true });
  assert.deepEqual(citations.map(({ href }) => href.split("uksc/").at(-1)), ["2015/4#para_5", "2016/7", "#"]);
  assert.equal(new Set(citations.map(({ parallelGroup }) => parallelGroup)).size, 3);
});

Deno.test("struck digits are no part of a paragraph's number", () => {
  const body = "<paragraph><num><del>4</del>5.</num><content><p>[2015] UKSC 4</p></content></paragraph>";
  assert.equal(annotate(judgment(body)).citations[0].paragraph, "5");
});
