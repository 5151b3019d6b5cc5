import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { builtinRows } from "../../src/rules/builtin/builtin.ts";
import { checkManifest } from "../../src/rules/check/check.ts";
import { manifestOfObjects } from "../../src/rules/rows.ts";

Deno.test("the built-in manifest passes the checks without a warning", () => {
  assert.deepEqual(checkManifest(manifestOfObjects(builtinRows())), []);
});

Deno.test("every released id stays, with its canonical form, its type and its address", () => {
  const released = Deno.readTextFileSync(`${import.meta.dirname}/../../fixtures/rules/released-ids.tsv`);
  const rows = new Map(builtinRows().map((row) => [row.id, row]));
  const changed = released.trimEnd().split("\n").map((line) => line.split("\t"))
    .filter(([id, ...meaning]) => {
      const { canonical_form, citation_type, is_canonical, uri_template } = rows.get(id) ?? {};
      return String(meaning) !== String([canonical_form, citation_type, is_canonical, uri_template || "#"]);
    });
  assert.deepEqual(changed, []);
});

for (const strict of [false, true]) {
  Deno.test(`each built-in row wins its own example and corrects it${strict ? ", when strict" : ""}`, () => {
    const wrong = builtinRows().filter(({ id, match_example, canonical_example }) => {
      const setting = id.startsWith("epo") ? "the EPO" : "Strasbourg";
      const { citations, unknowns } = findCitations(`In ${setting}, see Gant v Latvia ${match_example}, above.`, {
        strict,
      });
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
