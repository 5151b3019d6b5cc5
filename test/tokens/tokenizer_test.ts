import assert from "node:assert/strict";
import * as fc from "fast-check";
import { tokenize, Tokenizer } from "../../src/tokens/tokenizer.ts";

const words = (text: string, tokenizer = { tokenize }) => Array.from(tokenizer.tokenize(text), (token) => token.text);

for (
  const [name, text, expected] of [
    ["peels brackets and stops", "([2031] UKSC 4).", ["(", "[", "2031", "]", "UKSC", "4", ")", "."]],
    ["keeps initials and case numbers whole", "W.L.R. C-123/12", ["W.L.R.", "C-123/12"]],
    ["splits at infixes", "well-known 4-5 x/y", ["well", "-", "known", "4", "-", "5", "x", "/", "y"]],
    ["finds a special case under its affixes", "(can't!)", ["(", "ca", "n't", "!", ")"]],
    ["restores a special case that an infix cut", "this/e.g.", ["this", "/", "e.g."]],
    ["keeps a URL whole", "(https://a.example/b-c).", ["(", "https://a.example/b-c", ")", "."]],
    ["makes tokens of all whitespace but one space", " a  b\nc ", [" ", "a", " ", "b", "\n", "c"]],
    ["gives no tokens for no text", "", []],
  ] as const
) {
  Deno.test(`tokenize() ${name}`, () => assert.deepEqual(words(text), expected));
}

Deno.test("tokenize() gives offsets in UTF-16 units, and attributes in code points", () => {
  const [, word] = tokenize("😀 𝐀𝐛𝐜𝐝");
  assert.deepEqual([word.start, word.end], [3, 11]);
  assert.deepEqual([word.length, word.prefix, word.suffix, word.shape], [4, "𝐀", "𝐛𝐜𝐝", "Xxxx"]);
});

Deno.test("any text can be rebuilt from its tokens, and each token is where it says", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."a1 .(')-\n", "can't", ":)", "\ud800"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      const tokens = [...tokenize(text)];
      assert.equal(tokens.map((token) => token.text + token.whitespace).join(""), text);
      for (const token of tokens) assert.equal(text.slice(token.start, token.end), token.text);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("tokenize() gets through long words that would make a regular expression backtrack", () => {
  const count = 100_000;
  assert.equal(tokenize("(".repeat(count) + ")".repeat(count)).length, 2 * count);
  assert.equal(tokenize("a.b@".repeat(count) + "x").length, 1);
  assert.equal(tokenize("1[".repeat(count)).length, 2);
  assert.equal(tokenize("1.".repeat(count) + "1").at(0)!.likeUrl, false);
});

Deno.test("tokenize() refuses what is not a string", () => {
  assert.throws(() => tokenize(7 as never), /Only a string/);
});

Deno.test("a special case applies to words already seen, and to its own tokenizer alone", () => {
  const tokenizer = new Tokenizer();
  assert.deepEqual(words("(Sch.)", tokenizer), ["(", "Sch", ".", ")"]);
  tokenizer.addSpecialCase("Sch.", [{ text: "Sch.", norm: "schedule" }]);
  assert.deepEqual(words("(Sch.) 1/Sch.", tokenizer), ["(", "Sch.", ")", "1", "/", "Sch."]);
  assert.equal(tokenizer.tokenize("Sch.").at(0)!.norm, "schedule");
  assert.deepEqual(words("Sch."), ["Sch", "."]);
});

Deno.test("a special case may hold a space, and may replace a built-in one", () => {
  const tokenizer = new Tokenizer().addSpecialCase("All ER", ["All ER"]).addSpecialCase("can't", ["can't"]);
  assert.deepEqual(words("1 All ER, can't", tokenizer), ["1", "All ER", ",", "can't"]);
});

Deno.test("a special case that would change the text is refused", () => {
  assert.throws(() => new Tokenizer().addSpecialCase("gimme", ["give", "me"]), /spell it exactly/);
  assert.throws(() => new Tokenizer().addSpecialCase("a", ["a", ""]), /not empty/);
});
