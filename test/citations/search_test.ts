import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findCitationsIn } from "../../src/citations/find.ts";
import { plainSearch } from "../../src/citations/search.ts";
import { plainDocument } from "../../src/document/document.ts";
import { findCitations } from "../../src/library/find-citations.ts";
import { builtinRows } from "../../src/rules/builtin/builtin.ts";
import { indexOf, RuleSet } from "../../src/rules/rule-set.ts";
import { row, YEAR } from "../support/citations.ts";

function assertPathsAgree(texts, options, numRuns) {
  let found = 0;
  fc.assert(
    fc.property(texts, options, (text, chosen) => {
      const quick = findCitationsIn(plainDocument(text), chosen);
      assert.deepEqual(quick, findCitationsIn(plainDocument(text), chosen, plainSearch));
      found += quick.citations.length;
    }),
    { seed: 20, numRuns },
  );
  assert.ok(found > numRuns / 4, `only ${found} citations were compared`);
}

const glue = fc.constantFrom(" ", " ", " ", "", ", ", ". ", "\u00a0", "\n\t", "\0", "(", ")", "/", "-", "’");
const joined = (words) =>
  fc.array(fc.tuple(words, glue), { minLength: 1, maxLength: 14 }).map((all) => all.flat().join(""));

Deno.test("the index finds what the plain path finds, with the built-in rules", () => {
  const example = fc.constantFrom(...builtinRows().map((each) => each.match_example));
  const damaged = fc.tuple(example, fc.nat(20), fc.nat(1), glue)
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  const prose = fc.constantFrom("A v B", "Cases", "and", "9/90", "at [5]", "8)", "can't", "2019", "[2019] Zed 4");
  assertPathsAgree(joined(fc.oneof(example, damaged, prose)), fc.record({ strict: fc.boolean() }), 300);
});

Deno.test("the index finds what the plain path finds, for any pattern", () => {
  const word = fc.constantFrom("XLR", "Rep", "a", ".", "/", "K", "X-1", "É");
  const regex = fc.constantFrom(
    "^X-\\d+$",
    "X-?\\d",
    "LR$",
    "^(XLR|Rep)$",
    "XLR|\\d",
    "(?i)xlr",
    "^[A-Z]+$",
    "^X\\d*/?\\d",
    "^\\x58LR",
    "^Re?p+",
    "^[XR]-\\d+/\\d",
    "^XL+?R",
  );
  const test = fc.oneof(
    word.map((ORTH) => ({ ORTH })),
    word.map((each) => ({ lower: each.toLowerCase() })),
    fc.array(word, { maxLength: 3 }).map((IN) => ({ TEXT: { IN } })),
    word.map((each) => ({ TEXT: { NOT_IN: [each] } })),
    regex.map((REGEX) => ({ TEXT: { REGEX } })),
    fc.constantFrom({}, { LIKE_NUM: true }, { IS_DIGIT: true }, { SHAPE: "d" }, { IS_PUNCT: true }, { NORM: "xlr" }),
    fc.constantFrom({ TEXT: { FUZZY: "XLR" } }, { TEXT: { FUZZY1: { IN: ["Rep"] } } }, { SPACY: true }, {
      LIKE_NUM: false,
    }),
  );
  const operator = fc.constantFrom("", "", "", "", "?", "*", "+", "!", "{2}", "{1,2}", "{,2}", "{0,}");
  const pattern = fc.array(fc.tuple(test, operator).map(([spec, OP]) => OP ? { ...spec, OP } : spec), {
    minLength: 1,
    maxLength: 4,
  });
  const rules = fc.array(fc.oneof(pattern, pattern, fc.constant("XLR 7")), { minLength: 1, maxLength: 3 }).map((
    patterns,
  ) => new RuleSet(patterns.map((each, i) => row({ id: `r${i}`, pattern: each, citation_type: "PubAbbrNum" }))));
  const words = fc.oneof(
    word,
    fc.constantFrom("7", "7", "12", "ten", "xlr", "XLP", "\u212a", "X3/4", "R-1/2", "Rpp", "X7"),
  );
  assertPathsAgree(joined(words), fc.record({ rules, strict: fc.constant(true) }), 4000);
});

Deno.test("every built-in rule is found through the index, from a number", () => {
  const index = indexOf(new RuleSet(builtinRows()));
  assert.deepEqual([index.unanchored.map(({ id }) => id), index.anchored.hasLooseAnchors], [[], false]);
});

Deno.test("a rule with no literal takes the plain path", () => {
  const rules = new RuleSet([row({ pattern: [...YEAR, { IS_UPPER: true }, { LIKE_NUM: true }] })]);
  assert.equal(indexOf(rules).unanchored.length, 1);
  assert.equal(findCitations("See [2020] ANY 5.", { rules }).citations[0].canonical, "[2020] ANY 5");
});

Deno.test("the longest span wins, then a canonical rule, then the lowest id, in any order of rows", () => {
  const rows = [
    row({ id: "a_variant", is_canonical: "FALSE" }),
    row({ id: "b" }),
    row({ id: "c" }),
    row({ id: "z_long", pattern: [...YEAR, { ORTH: "XLR" }, { LIKE_NUM: true }, { ORTH: "Note" }] }),
  ];
  for (const order of [rows, rows.toReversed()]) {
    const { citations } = findCitations("[2020] XLR 5; [2020] XLR 6 Note", { rules: new RuleSet(order) });
    assert.deepEqual(citations.map(({ rule }) => rule), ["b", "z_long"]);
  }
});
