import assert from "node:assert/strict";
import { findCitations } from "../../src/citations/find.ts";
import { builtinRows } from "../../src/rules/builtin.ts";
import { loadRules } from "../../src/sources/load-rules.ts";

Deno.test("the built-in manifest passes the checks, and a CSV parser reads the same rows", async () => {
  const parsed = await loadRules(`${import.meta.dirname}/../../src/rules/builtin.csv`);
  assert.deepEqual(builtinRows(), parsed.rows);
});

for (const strict of [false, true]) {
  Deno.test(`each built-in row wins its own example and corrects it${strict ? ", when strict" : ""}`, () => {
    const wrong = builtinRows().filter(({ id, match_example, canonical_example }) => {
      const { citations, unknowns } = findCitations(`See ${match_example}, above.`, { strict });
      const [{ rule, text, canonical } = {}] = citations;
      return citations.length + unknowns.length !== 1 || rule !== id || text !== match_example ||
        canonical !== canonical_example;
    });
    assert.deepEqual(wrong.map(({ id }) => id), []);
  });
}

Deno.test("each built-in form is found with stops after its initials", () => {
  const missed = builtinRows().filter(({ match_example, canonical_form, is_canonical }) => {
    if (is_canonical !== "TRUE" || /[/:]/.test(canonical_form)) return false;
    const dotted = match_example.replace(/[A-Z](?=[A-Z ])/g, "$&.");
    return findCitations(`See Gant v Ellery ${dotted}.`).citations[0]?.canonical !== match_example;
  });
  assert.deepEqual(missed.map(({ id }) => id), []);
});
