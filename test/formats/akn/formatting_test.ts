// Random formatting is cut through citations, and the output is judged by a parser that shares no code with ours.

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { annotate } from "../../../src/library/annotate.ts";
import { judgment } from "../../support/judgment.ts";

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  trimValues: false,
  parseTagValue: false,
  htmlEntities: true,
});

/** Each character with the formatting round it, each case ref's text and attributes, and every eId. */
function read(xml) {
  assert.equal(XMLValidator.validate(xml), true);
  const result = { characters: [], refs: [], ids: [] };
  const walk = (nodes, look, ref) => {
    for (const { ":@": { eId, "xml:space": _, ...attributes } = {}, ...node } of nodes) {
      const [[name, content]] = Object.entries(node);
      if (eId) result.ids.push(eId);
      if (name === "#text") {
        result.characters.push(...[...content].map((character) => character + look));
        if (ref) ref.text += content;
      } else if (name === "ref") {
        assert.equal(ref, undefined, "refs nest");
        walk(content, look, result.refs[result.refs.push({ text: "", ...attributes }) - 1]);
      } else walk(content, `${look} ${name}${JSON.stringify(attributes)}`, ref);
    }
  };
  walk(parser.parse(xml), "");
  return result;
}

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const words = fc.constantFrom(
  "[2019] UKSC 41",
  "[2011] 2 P&CR 14",
  "[2003] 1 Lloyd’s Rep 218",
  "(2006) EWHC\u00a0873 Admin",
  "Case C‑123/05",
  "[2024] EWFC 126 (B)",
  "Société 𝑥 v <B>",
  "at [5]",
);
const texts = fc.array(fc.tuple(words, fc.constantFrom(" ", ", ", "; ", "")), { minLength: 1, maxLength: 5 })
  .map((all) => all.flat().join(""));
const openings = [
  "i",
  "b eId='ID'",
  'span style="color:red" eId="ID"',
  'a href="u?a&amp;b"',
  'ref uk:type="case" href="x"',
];
const actions = fc.array(
  fc.tuple(fc.nat(120), fc.constantFrom(...openings, "close", "close", "close", "reference", "cdata", "comment")),
  { maxLength: 30, size: "max" },
);

function format(text, chosen) {
  const open = [];
  let id = 0;
  const body = [...text].map((character, i, all) => {
    let markup = "";
    let written = escape(character);
    for (const [, action] of chosen.filter(([at]) => at % all.length === i)) {
      if (action === "close") markup += open.length > 0 ? `</${open.pop()}>` : "";
      else if (action === "comment") markup += "<!-- [2019] UKSC 9 -->";
      else if (action === "reference") written = `&#${character.codePointAt(0)};`;
      else if (action === "cdata") written = `<![CDATA[${character}]]>`;
      else {
        markup += `<${action.replace("ID", `id${id++}`)}>`;
        open.push(action.split(" ")[0]);
      }
    }
    return markup + written;
  }).join("");
  return judgment(`<p>${body}${open.reverse().map((name) => `</${name}>`).join("")}</p>`);
}

Deno.test("formatting changes no citation, and annotating changes no text or formatting", () => {
  let splits = 0;
  fc.assert(
    fc.property(texts, actions, (text, chosen) => {
      const input = format(text, chosen);
      const { xml } = annotate(input);
      const before = read(input.replace(/<\/?ref[^>]*>/g, ""));
      const after = read(xml);
      assert.deepEqual(after.characters, before.characters);
      assert.deepEqual(after.ids, before.ids);
      assert.deepEqual(after.refs, read(annotate(format(text, [])).xml).refs);
      assert.equal(annotate(xml).xml, xml);
      if (xml.split("</i>").length > input.split("</i>").length) splits++;
    }),
    { seed: 8, numRuns: 800 },
  );
  assert.ok(splits > 50, `only ${splits} documents had italics split`);
});
