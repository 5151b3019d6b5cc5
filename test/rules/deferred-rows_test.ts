import assert from "node:assert/strict";
import { FormIndex } from "../../src/citations/forms.ts";
import { findNumber } from "../../src/citations/numbers.ts";
import { requirementsOf } from "../../src/rules/index/anchors.ts";
import { builtinRules } from "../../src/rules/builtin/builtin.ts";
import { NumberSieve } from "../../src/rules/index/number-sieve.ts";
import { RuleIndex } from "../../src/rules/index/rule-index.ts";
import { indexOf, RuleSet } from "../../src/rules/rule-set.ts";
import { anchorIn, skeletonOf } from "../../src/rules/index/skeleton.ts";
import { SLOT } from "../../src/rules/template.ts";
import { tokenSpecs } from "../../src/rules/token-specs.ts";
import { unitsOfText } from "../../src/units.ts";

const { rows } = builtinRules();
const { deferred } = indexOf(builtinRules());
const lettersOf = (text) => skeletonOf(text).replaceAll("/", "");
const filled = ({ template }) => template.replace(SLOT, "12");

Deno.test("most built-in rules are deferred", () => {
  assert.ok(deferred.flatMap((group) => group.rows).length > 0.8 * rows.length);
});

Deno.test("each anchor of a deferred group's rules and near misses stands before a number, and ends in one of its names", () => {
  for (const group of deferred) {
    const forms = new FormIndex(new RuleIndex(group.rows));
    const ofRules = group.rows.map((row) => requirementsOf(tokenSpecs(row.pattern)).anchors);
    assert.ok(forms.euCases.size === 0 && ofRules.every((anchors) => anchors.length > 0), group.names.join());
    const ofSpellings = forms.spellings.map((spelling) => anchorIn(skeletonOf(filled(spelling))));
    for (const { skeleton, precedesNumber } of [...ofRules.flat(), ...ofSpellings]) {
      const isNamed = group.names.some((name) => lettersOf(skeleton).endsWith(lettersOf(name)));
      assert.ok(precedesNumber && isNamed, `${skeleton} is not found by ${group.names.join()}`);
    }
  }
});

Deno.test("the rules of one canonical form are all in one group, or in none", () => {
  const groupOf = new Map(deferred.flatMap((group) => group.rows.map((row) => [row, group])));
  for (const [form, sharing] of Map.groupBy(rows, (row) => row.canonical_form)) {
    assert.equal(new Set(sharing.map((row) => groupOf.get(row))).size, 1, form);
  }
});

Deno.test("deferring and the sieve change neither what is nominated nor its order", () => {
  const [lazy, whole] = [builtinRules().parts, rows].map((parts) => {
    const rules = indexOf(new RuleSet(parts));
    return { rules, forms: new FormIndex(rules) };
  });
  const sieve = new NumberSieve([lazy.rules.anchored, lazy.forms.anchored]);
  const nominees = ({ rules, forms }, ...number) => [
    ...rules.anchored.beforeNumber(...number).map(({ rule }) => rule.id),
    ...forms.anchored.beforeNumber(...number).map(({ source, template }) => `${source.id} ${template}`),
  ];
  for (const text of [...rows.map((row) => row.match_example), ...whole.forms.spellings.map(filled)].reverse()) {
    const units = unitsOfText(text);
    findNumber(units, 0, (start, end) => {
      const found = sieve.passes(units, start, end) ? nominees(lazy, units, start, end) : [];
      assert.deepEqual(found, nominees(whole, units, start, end), text);
    });
  }
});
