import assert from "node:assert/strict";
import { PhraseMatcher } from "../../src/patterns/phrase-matcher.ts";
import { Doc } from "../../src/tokens/doc.ts";
import { tokenize } from "../../src/tokens/tokenizer.ts";

const found = (matcher: PhraseMatcher, text: string) =>
  matcher.matchSpans(tokenize(text)).map((span) => `${span.label}:${span.text}`);

Deno.test("nested and overlapping phrases all match, by start and then end", () => {
  const matcher = new PhraseMatcher().add("x", ["b c", tokenize("a b c"), tokenize("z a").span(1, 2), "a", ""]);
  assert.deepEqual(found(matcher, "a b c A"), ["x:a", "x:a b c", "x:b c"]);
});

Deno.test("phrases can be compared by shape", () => {
  assert.deepEqual(found(new PhraseMatcher({ attr: "shape" }).add("x", ["[2031]"]), "[12] [1999]"), ["x:[1999]"]);
});

Deno.test("removing a rule leaves the phrases that it shared, began or continued", () => {
  const matcher = new PhraseMatcher().add("x", ["a b", "a b", "d e"]).add("y", ["a", "a b", "a b c"]);
  matcher.remove("x");
  assert.deepEqual(found(matcher, "a b c d e"), ["y:a", "y:a b", "y:a b c"]);
  assert.deepEqual([matcher.size, matcher.has("x"), matcher.has("y")], [1, false, true]);
  assert.throws(() => matcher.remove("x"), /no rule "x"/);
});

Deno.test("a list of 100,000 phrases finds its own", () => {
  const starts: number[] = [];
  const phrases = Array.from({ length: 100_000 }, (_, number) => `Case ${number % 400} No ${number}`);
  const matcher = new PhraseMatcher().add("x", phrases, { onMatch: ({ start }) => starts.push(start) });
  assert.deepEqual(found(matcher, "Case 1 No 2, Case 399 No 99999"), ["x:Case 399 No 99999"]);
  assert.deepEqual(starts, [5]);
});

Deno.test("comparing by an annotation needs it in the phrases and in the text", () => {
  const matcher = new PhraseMatcher({ attr: "LEMMA" });
  assert.throws(() => matcher.add("x", ["be"]), /Phrase 1 of "x": LEMMA comes from/);
  matcher.add("x", [Doc.fromWords(["is"], { lemmas: ["be"] })]);
  assert.equal(matcher.match(Doc.fromWords(["was"], { lemmas: ["be"] })).length, 1);
  assert.throws(() => matcher.match(tokenize("was")), /LEMMA comes from/);
});

Deno.test("an unknown attribute, and a token pattern for a phrase, are refused", () => {
  assert.throws(() => new PhraseMatcher({ attr: "LOWR" as never }), /did you mean "LOWER"/);
  assert.throws(() => new PhraseMatcher().add("x", [[{ ORTH: "a" }] as never]), /give token patterns to a Matcher/);
});
