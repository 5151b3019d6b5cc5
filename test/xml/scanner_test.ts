import assert from "node:assert/strict";
import { annotate } from "../../src/library/annotate.ts";
import { Flow, Style } from "../../src/xml/flow.ts";
import { MAX_DOCUMENT_BYTES, MAX_ELEMENT_DEPTH } from "../../src/xml/limits.ts";
import { scan } from "../../src/xml/scanner.ts";
import { XmlError } from "../../src/xml/xml-error.ts";
import { judgment } from "../support/judgment.ts";

const model = { flowOf: (_, local) => local === "i" ? Flow.Inline : Flow.Block, styleOf: () => Style.Plain };
const read = (xml) => scan(new TextEncoder().encode(xml), model);

for (
  const [xml, place, cause] of [
    ["", "1:1", /empty/],
    ["Dear Sir", "1:1", /root element/],
    ["<a>\n<b>text", "2:8", /ends where <\/b> was expected; it may be truncated/],
    ["<a>\r\n é<b></a>", "2:6", /<\/a> does not close the <b> that was opened on line 2/],
    ["<a></ab>", "1:4", /does not close/],
    ["<a>Fenn & Co</a>", "1:10", /&amp;/],
    ["<a>&nbsp;</a>", "1:4", /&nbsp; is not declared/],
    ["<a>&#0;</a>", "1:4", /no character/],
    ["<a>&#xD800;</a>", "1:4", /no character/],
    ["<a>1 < 2</a>", "1:7", /&lt;/],
    ["<a>]]></a>", "1:4", /&gt;/],
    ["<a>\x0c</a>", "1:4", /U\+000C/],
    ["<a>\uffff</a>", "1:4", /U\+FFFF/],
    ['<a b="1" b="2"/>', "1:10", /repeated/],
    ['<a xmlns:x="u" xmlns:y="u" x:b="1" y:b="2"/>', "1:36", /repeated/],
    ['<a b="1"c="2"/>', "1:9", /a space/],
    ["<a b=1/>", "1:6", /in quotes/],
    ['<a b="<"/>', "1:7", /&lt;/],
    ["<x:a/>", "1:2", /xmlns:x/],
    ['<a xmlns:x=""/>', "1:4", /empty namespace/],
    ["<1a/>", "1:2", /not a valid name/],
    ["<a><!-- x -- y --></a>", "1:13", /comment/],
    ["<a><![CDATA[x</a>", "1:18", /CDATA/],
    ["<a/><b/>", "1:5", /after the end/],
    ['\n<?xml version="1.0"?><a/>', "2:1", /very start/],
    ["<?xml encoding='UTF-8'?><a/>", "1:1", /malformed XML declaration/],
    ["<!DOCTYPE a [<!ELEMENT a (b,c|d)>]><a/>", "1:14", /malformed declaration/],
  ]
) {
  Deno.test(`scan() refuses ${JSON.stringify(xml)} with its place and cause`, () => {
    assert.throws(() => read(xml), (error) => {
      assert.ok(error instanceof XmlError);
      assert.equal(`${error.line}:${error.column}`, place);
      assert.match(error.message, cause);
      return true;
    });
  });
}

for (
  const xml of [
    "\ufeff<?xml version='1.0' standalone='yes' ?><?pi?><!----><a\n/><!-- end -->\n",
    `<é b = '">' xml:lang="en">]] > ]&gt;</é >`,
    '<!DOCTYPE a PUBLIC "-//x" "x.dtd"><a>&far;</a>',
    '<!DOCTYPE a [<!ELEMENT a (b,(c|d)*)+><!-- ] --><!ATTLIST a b (x|y) "x"><!ENTITY e "]>">]><a>&e;</a>',
  ]
) {
  Deno.test(`scan() accepts ${JSON.stringify(xml)}`, () => assert.equal(read(xml).root.parent, undefined));
}

Deno.test("scan() refuses a document cut short at any byte", () => {
  const bytes = new TextEncoder().encode(
    `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "x">]><a b='é'>&e;<![CDATA[𝑥]]><?p q?><i/></a>`,
  );
  for (let end = 0; end < bytes.length; end++) assert.throws(() => scan(bytes.subarray(0, end), model), XmlError);
});

Deno.test("scan() maps each character of the text to its source", () => {
  const document = read("<a>\n <p>é&amp;<i>𝑥y</i><![CDATA[&]]></p>z</a>");
  assert.equal(document.text(), "é&𝑥y&\0z\0");
  const sourceOf = ([start, end]) =>
    document.source(document.placeBefore(start).sourceOffset, document.placeAfter(end).sourceOffset);
  assert.deepEqual([[0, 1], [1, 2], [2, 4], [4, 5], [5, 6], [7, 8]].map(sourceOf), ["é", "&amp;", "𝑥", "y", "&", "z"]);
});

Deno.test("elements may nest to the limit and no deeper", () => {
  const nested = (depth) => judgment(`${"<i>".repeat(depth - 3)}a [2019]${"</i>".repeat(depth - 3)} UKSC 4`);
  assert.equal(annotate(nested(MAX_ELEMENT_DEPTH)).citations[0].wrapped, "yes");
  assert.throws(() => annotate(nested(MAX_ELEMENT_DEPTH + 1)), /limit of 1,000/);
});

Deno.test("a document past the size limit is refused unread", () => {
  assert.throws(() => annotate(new Uint8Array(MAX_DOCUMENT_BYTES + 1)), /limit of 128 MB/);
});
