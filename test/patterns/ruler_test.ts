import assert from "node:assert/strict";
import { EntityRuler } from "../../src/patterns/entity-ruler.ts";
import type { RulerPattern } from "../../src/patterns/ruler-pattern.ts";
import { SpanRuler } from "../../src/patterns/span-ruler.ts";
import type { Span } from "../../src/tokens/span.ts";
import { tokenize, Tokenizer } from "../../src/tokens/tokenizer.ts";

const PATTERNS: RulerPattern[] = [
  { label: "COURT", pattern: "High Court", id: "ewhc" },
  { label: "COURT", pattern: [{ LOWER: "court" }] },
  { label: "JUDGE", pattern: [{ ORTH: "Court" }, { ORTH: "judge" }], id: "j" },
];

const describe = (spans?: readonly Span[]) => spans?.map(({ label, id, text }) => `${label}/${id}:${text}`);

function docWithEntity() {
  const doc = tokenize("the High Court judge");
  doc.ents = [doc.span(0, 2, { label: "OLD", id: "old" })];
  doc.spans.set("ruler", [...doc.ents]);
  return doc;
}

Deno.test("a ruler lists its patterns, and removes them by id, by label or all at once", () => {
  const ruler = new SpanRuler().add(PATTERNS);
  const found = () => describe(ruler.match(tokenize("High Court judge")));
  assert.deepEqual([ruler.size, ruler.patterns, ruler.labels, ruler.ids], [3, PATTERNS, ["COURT", "JUDGE"], [
    "ewhc",
    "j",
  ]]);
  ruler.removeById("ewhc");
  assert.deepEqual(found(), ["COURT/:Court", "JUDGE/j:Court judge"]);
  ruler.removeByLabel("JUDGE");
  assert.deepEqual([found(), ruler.patterns], [["COURT/:Court"], [PATTERNS[1]]]);
  assert.throws(() => ruler.removeById("j"), /No pattern has the id "j"/);
  assert.throws(() => ruler.removeByLabel("JUDGE"), /No pattern has the label "JUDGE"/);
  ruler.clear();
  assert.deepEqual([found(), ruler.size], [[], 0]);
});

Deno.test("a label with a slash is not taken for a label and an id", () => {
  const ruler = new SpanRuler().add([{ label: "A/b", pattern: "x" }, { label: "A", id: "b", pattern: "x" }]);
  assert.deepEqual(describe(ruler.match(tokenize("x"))), ["A/b/:x", "A/b:x"]);
});

Deno.test("phrases are read with the ruler's attribute and tokenizer", () => {
  const tokenizer = new Tokenizer().addSpecialCase("Sch.", ["Sch."]).addSpecialCase("sch.", ["sch."]);
  const ruler = new EntityRuler({ phraseAttr: "LOWER", tokenizer }).add([{ label: "PART", pattern: "sch. 1" }]);
  assert.deepEqual(describe(ruler.match(tokenizer.tokenize("Sch. 1"))), ["PART/:Sch. 1"]);
});

Deno.test("JSONL is read as editors save it, and other keys survive", () => {
  const lines = [
    '{"label":"A","pattern":"é","description":"kept"}',
    '{"label":"B","pattern":[{"ORTH":"b"}],"id":null}',
  ];
  assert.equal(new EntityRuler().addJsonl(`\ufeff${lines[0]}\r\n \r\n${lines[1]}`).toJsonl(), lines.join("\n") + "\n");
});

Deno.test("a bad line is named, and nothing is added", () => {
  const ruler = new EntityRuler();
  const adding = (line: string) => () => ruler.addJsonl(`{"label":"A","pattern":"a"}\n\n${line}`);
  assert.throws(adding("{label: 'B'}"), /Line 3: it is not JSON/);
  assert.throws(adding('{"pattern":"b"}'), /Line 3: its "label" is undefined/);
  assert.throws(adding('{"label":"B"}'), /Line 3: it has no "pattern"/);
  assert.throws(adding('{"label":"B","id":"b","pattern":[{"LOWR":"b"}]}'), /Line 3 \("b"\), token 1: "LOWR"/);
  assert.throws(() => ruler.add([PATTERNS[0], { label: "B", pattern: [] }]), /Pattern 2 \("B"\): it has no tokens/);
  assert.equal(ruler.size, 0);
});

Deno.test("an EntityRuler keeps earlier entities unless told to overwrite", () => {
  const apply = (overwrite: boolean) =>
    describe(new EntityRuler({ overwrite }).add(PATTERNS).apply(docWithEntity()).ents);
  assert.deepEqual(apply(false), ["OLD/old:the High", "JUDGE/j:Court judge"]);
  assert.deepEqual(apply(true), ["COURT/ewhc:High Court"]);
});

Deno.test("of patterns that match the same tokens, the first added gives the entity", () => {
  const ruler = new EntityRuler().add([{ label: "Z", pattern: "a" }, { label: "A", pattern: [{}] }]);
  assert.deepEqual(describe(ruler.apply(tokenize("a")).ents), ["Z/:a"]);
});

Deno.test("a later ruler can test an earlier one's entities", () => {
  const doc = new EntityRuler().add(PATTERNS).apply(tokenize("a court"));
  const later = new SpanRuler().add([{ label: "X", pattern: [{ ENT_IOB: "O" }, { ENT_TYPE: "COURT" }] }]);
  assert.deepEqual(describe(later.match(doc)), ["X/:a court"]);
});

Deno.test("a SpanRuler replaces its group with every match, and leaves the entities", () => {
  const doc = new SpanRuler().add(PATTERNS).apply(docWithEntity());
  assert.deepEqual(describe(doc.spans.get("ruler")), ["COURT/ewhc:High Court", "COURT/:Court", "JUDGE/j:Court judge"]);
  assert.deepEqual(describe(doc.ents), ["OLD/old:the High"]);
});

Deno.test("a SpanRuler's filters choose among the earlier spans and the new", () => {
  const doc = new SpanRuler({
    overwrite: false,
    spansFilter: (existing, found) => [...existing, ...found.filter((span) => span.length === 1)],
    annotateEnts: true,
    entsFilter: "preferNew",
  }).add(PATTERNS).apply(docWithEntity());
  assert.deepEqual(describe(doc.spans.get("ruler")), ["OLD/old:the High", "COURT/:Court"]);
  assert.deepEqual(describe(doc.ents), ["COURT/ewhc:High Court"]);
  assert.throws(() => new SpanRuler({ spansFilter: "first" as never }), /"first" is no filter/);
});

Deno.test("a SpanRuler writes to the group that it is given, or to none", () => {
  const keys = (spansKey: string | null) => [...new SpanRuler({ spansKey }).apply(tokenize("a")).spans.keys()];
  assert.deepEqual([keys("mine"), keys(null)], [["mine"], []]);
});
