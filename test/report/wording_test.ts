import assert from "node:assert/strict";
import { html } from "../../src/report/html.ts";
import { longDate } from "../../src/report/pages/layout.ts";
import { placesOf } from "../../src/report/pages/places.ts";
import { courtOf } from "../../src/series/identify.ts";

const textOf = (content) => html`${content}`.source.replace(/<[^>]*>/g, "");

Deno.test("a place that has no number is not given one", () => {
  const places = (...paragraphs) =>
    textOf(
      placesOf(
        paragraphs.map((paragraph, start) => ({ kind: "mention", paragraph: paragraph ?? undefined, start })),
        "",
      ),
    );
  assert.equal(places(null), "in unnumbered text");
  assert.equal(places("7", null, "7", "9", null), "at 7, 9, and in unnumbered text: 1st, 2nd");
});

Deno.test("a court has its plain name, from a citation or from its code", () => {
  assert.equal(courtOf("[2004] EWHC 9001 (Costs)"), "High Court: Senior Courts Costs Office");
  assert.equal(courtOf(null, "UKSC"), "Supreme Court");
  assert.equal(courtOf("[2016] AC 9", "Moot"), "Moot");
});

Deno.test("of a date that cannot be, only the year is shown", () => {
  assert.deepEqual(["2019-03-05", "2019-13-45", "2019-00-00"].map(longDate).map(textOf), [
    "5 March 2019",
    "2019",
    "2019",
  ]);
});
