import assert from "node:assert/strict";
import { type CompileOptions, compilePattern } from "../../src/patterns/compile.ts";
import { findMatches } from "../../src/patterns/match.ts";
import { PatternError } from "../../src/patterns/pattern-error.ts";
import { tokenize } from "../../src/tokens/tokenizer.ts";

function errorOf(pattern: unknown, options?: CompileOptions): PatternError {
  try {
    compilePattern(pattern, options);
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
  assert.fail("the pattern was accepted");
}

for (
  const [fault, spec, expected] of [
    ["a misspelt attribute", { LOWR: "a" }, /"LOWR" is not a token attribute; did you mean "LOWER"\?/],
    ["part of an attribute's name", { PUNCT: true }, /did you mean "IS_PUNCT"\?/],
    ["an unheard-of attribute", { COLOUR: "red" }, /use one of ORTH, TEXT/],
    ["a name that every object has", { constructor: "a" }, /"constructor" is not a token attribute/],
    ["a predicate with no attribute", { REGEX: "a+" }, /write \{"TEXT": \{"REGEX": "a\+"\}\}/],
    ["a misspelt predicate", { TEXT: { REGX: "a" } }, /"REGX" under TEXT is not a predicate; did you mean "REGEX"\?/],
    ["a flag in quotes", { IS_DIGIT: "False" }, /IS_DIGIT takes true or false, not "False"; write false/],
    ["a predicate on a flag", { IS_DIGIT: { IN: [true] } }, /a flag takes no predicates/],
    ["a number for text", { ORTH: 12 }, /ORTH takes a string, not 12; write "12", in quotes/],
    ["text for a number", { LENGTH: "4" }, /write 4, without quotes/],
    ["null", { ORTH: null }, /ORTH takes a string, not null/],
    ["a bare list", { LOWER: ["a", "b"] }, /write \{"IN": \["a","b"\]\}/],
    ["a JavaScript expression", { TEXT: /a+/ }, /write \{"REGEX": "a\+"\}/],
    ["IN without a list", { ORTH: { IN: "a" } }, /IN under ORTH takes a list, not "a"; write \["a"\]/],
    ["a wrong member of a list", { ORTH: { IN: ["a", 1] } }, /IN under ORTH takes a string, not 1/],
    ["a comparison of text", { ORTH: { ">": 1 } }, /> compares numbers, which ORTH is not/],
    ["a comparison with text", { LENGTH: { ">": "1" } }, /takes a number, not "1"/],
    ["REGEX on a number", { LENGTH: { REGEX: "1" } }, /REGEX tests text, which LENGTH is not/],
    ["REGEX inside FUZZY", { TEXT: { FUZZY: { REGEX: "a" } } }, /FUZZY under TEXT cannot hold "REGEX"/],
    ["a bad expression", { TEXT: { REGEX: "(a" } }, /in the REGEX "\(a", a \( is never closed/],
    ["an unknown operator", { OP: "++" }, /"\+\+" is not an operator/],
    ["an operator with no count", { OP: "{,}" }, /is not an operator/],
    ["reversed bounds", { OP: "{3,1}" }, /write "\{1,3\}"/],
    ["a bad ENT_IOB", { ENT_IOB: "X" }, /ENT_IOB takes "B", "I", "O" or ""/],
    ["an extension with no name", { _: true }, /_ takes an object/],
    ["a word for a token", "Civ", /write \{"ORTH": "Civ"\}/],
  ] as const
) {
  Deno.test(`${fault} is refused, with its token and a fix`, () => {
    const { message, problems } = errorOf([{}, spec]);
    assert.match(message, expected);
    assert.match(message, /^The pattern, token 2: /);
    assert.deepEqual(problems.map(({ tokenIndex }) => tokenIndex), [1]);
  });
}

Deno.test("all of a pattern's problems come at once", () => {
  const { problems } = errorOf([{ LOWR: "a", OP: "x" }, {}, { IS_DIGIT: 1 }]);
  assert.deepEqual(problems.map(({ tokenIndex }) => tokenIndex), [0, 0, 2]);
});

Deno.test("a pattern that is no list, or that can take no token, is refused", () => {
  assert.match(errorOf({ ORTH: "a" }).message, /write \[\{"ORTH":"a"\}\]/);
  for (const pattern of [[], "", [{ OP: "{0}" }]]) assert.match(errorOf(pattern).message, /no tokens to match/);
});

Deno.test("a pattern may have 256 tokens once its counts are written out, and not 257", () => {
  const sized = (size: number) => [
    Array(size).fill({}),
    Array(size).fill({ OP: "+" }),
    [{ OP: `{${size}}` }],
    [{ OP: `{${size},}` }],
    [{}, { OP: `{3,${size - 1}}` }],
  ];
  const doc = tokenize("a ".repeat(256));
  for (const pattern of sized(256)) {
    assert.ok(findMatches(compilePattern(pattern), doc).some(({ start, end }) => end - start === 256));
  }
  for (const pattern of sized(257)) assert.match(errorOf(pattern).message, /has 257 tokens .* the limit is 256/);
  assert.match(errorOf([{ OP: "{99999999999}" }]).message, /the limit is 256/);
});

Deno.test("where there will be only text, what needs annotations is refused with the reason", () => {
  for (const name of ["POS", "TAG", "LEMMA", "DEP", "MORPH"]) {
    assert.match(
      errorOf([{ [name]: "X" }], { annotations: false }).message,
      new RegExp(`${name} needs a trained tagger`),
    );
  }
  const { message } = errorOf([{ is_sent_start: true, ENT_TYPE: "ORG", _: { x: 1 } }], { annotations: false });
  assert.match(message, /IS_SENT_START needs .*\n.*ENT_TYPE needs entities.*\n.*the extension "x" needs/);
});

Deno.test("a phrase stands for the exact text of its tokens", () => {
  assert.deepEqual(findMatches(compilePattern("Lloyd's Rep"), tokenize("2 Lloyd's Rep, lloyd's rep")), [{
    start: 1,
    end: 4,
  }]);
});

Deno.test("an extra test narrows only the tokens that it is given for", () => {
  const extraTest = (spec: Record<string, unknown>) => spec.LIKE_NUM ? (text: string) => /^\d+$/.test(text) : undefined;
  const pattern = compilePattern([{}, { LIKE_NUM: true }], { extraTest });
  assert.deepEqual(findMatches(pattern, tokenize("AC ten AC 10")), [{ start: 2, end: 4 }]);
});
