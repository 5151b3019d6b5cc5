import assert from "node:assert/strict";
import { readAbout } from "../../../src/formats/akn/describe.ts";
import { readJudgment } from "../../../src/formats/akn/read.ts";

Deno.test("a judgment has no date if its date cannot be one, or is the parser's stand-in", () => {
  const dateOf = (date) =>
    readAbout(readJudgment(new TextEncoder().encode(
      `<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0"><judgment><meta>
        <FRBRWork><FRBRdate date="${date}"/></FRBRWork></meta></judgment></akomaNtoso>`,
    ))).date;
  assert.deepEqual(["2019-12-31", "2019-13-01", "2019-12-45", "1000-01-01"].map(dateOf), [
    "2019-12-31",
    undefined,
    undefined,
    undefined,
  ]);
});
