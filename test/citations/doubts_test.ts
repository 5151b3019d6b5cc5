import assert from "node:assert/strict";
import { doubtsPage } from "../../scripts/doubts-page.ts";
import { ALL_DOUBTS } from "../../src/cases/catalogue.ts";
import { CASE_DOUBTS } from "../../src/cases/doubts.ts";
import { explain } from "../../src/citations/explain.ts";
import { annotate } from "../../src/library/annotate.ts";
import { builtinRules } from "../../src/rules/builtin/builtin.ts";
import { judgment } from "../support/judgment.ts";

const raisedBy = (text) => explain(text, builtinRules(), 2020).doubts.map(({ doubt }) => doubt.name);
const reasonsIn = (xml) => annotate(judgment(xml)).unknowns.map(({ reason }) => reason);

Deno.test("every doubt has a name of its own, one sentence and an example", () => {
  assert.equal(new Set(ALL_DOUBTS.map(({ name }) => name)).size, ALL_DOUBTS.length);
  for (const { name, reason, examples } of ALL_DOUBTS) {
    assert.match(name, /^[a-z]+(?:-[a-z]+)+$/);
    assert.match(reason, /^[A-Z][^.]+\.$/, name);
    assert.ok(examples.length > 0, name);
  }
});

for (
  const { name, examples, counterexamples = [], examplesAreXml } of ALL_DOUBTS.filter((doubt) =>
    !CASE_DOUBTS.includes(doubt)
  )
) {
  for (const text of [...examples, ...counterexamples]) {
    const isRaised = examples.includes(text);
    Deno.test(`${name} is ${isRaised ? "" : "not "}raised by ${JSON.stringify(text)}`, () => {
      const raised = examplesAreXml ? reasonsIn(text) : raisedBy(text);
      assert.equal(raised.includes(name), isRaised, `raised: ${raised}`);
    });
  }
}

Deno.test("the manual's page of doubts is up to date; `deno task doubts` rewrites it", () => {
  const words = (text) => text.split(/\s+/).join(" ");
  assert.equal(words(Deno.readTextFileSync(`${import.meta.dirname}/../../docs/doubts.md`)), words(doubtsPage()));
});
