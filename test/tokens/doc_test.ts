import assert from "node:assert/strict";
import { Doc } from "../../src/tokens/doc.ts";
import { tokenize } from "../../src/tokens/tokenizer.ts";

Deno.test("at() counts from either end, and gives nothing beyond them", () => {
  const doc = tokenize("a b c");
  assert.deepEqual([0, -1, 3, -4].map((index) => doc.at(index)?.text), ["a", "c", undefined, undefined]);
});

Deno.test("charSpan() is strict by default, and can contract or expand", () => {
  const doc = tokenize("the High Court, sitting");
  assert.equal(doc.charSpan(4, 14)?.text, "High Court");
  assert.equal(doc.charSpan(2, 14), undefined);
  assert.equal(doc.charSpan(2, 12, { mode: "contract" })?.text, "High");
  assert.equal(doc.charSpan(5, 7, { mode: "contract" }), undefined);
  assert.equal(doc.charSpan(2, 12, { mode: "expand" })?.text, "the High Court");
  assert.equal(doc.charSpan(4, 99, { mode: "expand" }), undefined);
  assert.throws(() => doc.charSpan(0, 3, { mode: "wide" as never }), /"wide" is not a mode/);
});

Deno.test("a regular expression's match over the whole text becomes a span", () => {
  const doc = tokenize("😀 see [2031] UKSC 4.");
  const found = /\[\d+\] UKSC \d+/.exec(doc.text)!;
  const span = doc.charSpan(found.index, found.index + found[0].length, { label: "CITATION" })!;
  assert.deepEqual([span.start, span.end, span.startChar, span.endChar, span.label], [2, 7, 7, 20, "CITATION"]);
  assert.deepEqual(Array.from(span, (token) => token.text), ["[", "2031", "]", "UKSC", "4"]);
});

Deno.test("span() refuses tokens that are not there", () => {
  assert.throws(() => tokenize("a b").span(1, 3), /no span from 1 to 3 in a document of 2 tokens/);
});

Deno.test("entities give tokens their type and place, and may not overlap", () => {
  const doc = tokenize("the High Court");
  assert.equal(doc.at(0)!.entIob, "");
  doc.ents = [doc.span(1, 3, { label: "COURT", id: "ewhc" })];
  assert.deepEqual(Array.from(doc, (token) => token.entIob + token.entType + token.entId), [
    "O",
    "BCOURTewhc",
    "ICOURTewhc",
  ]);
  assert.throws(() => doc.ents = [doc.span(0, 2), doc.span(1, 3)], /"the High" and "High Court" overlap/);
  assert.throws(() => doc.ents = [tokenize("x").span(0, 1)], /another document/);
  assert.equal(doc.ents.length, 1);
});

Deno.test("annotations add up, and features are put in order", () => {
  const doc = Doc.fromWords(["it", "is"], { lemmas: ["it", "be"], extensions: { rank: [1, 2] } })
    .annotate({ morphs: ["Number=Sing|Case=Nom,Acc", "_"], extensions: { loud: (token) => token.text.toUpperCase() } });
  assert.deepEqual(
    Array.from(doc, (token) => [token.lemma, token.morph, token.pos, token.extension("rank"), token.extension("loud")]),
    [["it", "Case=Acc,Nom|Number=Sing", undefined, 1, "IT"], ["be", "", undefined, 2, "IS"]],
  );
});

Deno.test("annotations that do not fit the words are refused", () => {
  assert.throws(() => Doc.fromWords(["a", "b"], { pos: ["DET"] }), /"pos" has 1 values.*each of the 2 tokens/);
  assert.throws(() => Doc.fromWords(["a"], { lemma: ["a"] } as never), /"lemma" is not an annotation/);
  assert.throws(() => Doc.fromWords(["a", ""]), /Word 2/);
});
