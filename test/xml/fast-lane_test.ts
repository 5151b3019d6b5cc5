import assert from "node:assert/strict";
import * as fc from "fast-check";
import { assembled, TARGET } from "../../scripts/fast-lane.ts";
import { JUDGMENT_TEXT } from "../../src/formats/akn/vocabulary.ts";
import { AKN } from "../../src/formats/akn/versions.ts";
import { MAX_ELEMENT_DEPTH } from "../../src/xml/limits.ts";
import { scan } from "../../src/xml/scanner.ts";
import { Workspace } from "../../src/xml/workspace.ts";
import { XmlError } from "../../src/xml/xml-error.ts";

const kept = new Workspace(1024 * 1024);
const encode = (text) => new TextEncoder().encode(text);
const inRoot = (content) => `<doc xmlns="${AKN}" xmlns:x1="u">${content}</doc>`;

/** All that a scan gives, or its refusal. */
function outcome(utf8, workspace) {
  try {
    const { units, pieces, elements, ...rest } = scan(utf8, JUDGMENT_TEXT, workspace).scanned;
    const filled = ({ cells, rows, width }) => cells.slice(0, rows * width);
    return { units: units.slice(), pieces: filled(pieces), elements: filled(elements), ...rest };
  } catch (error) {
    if (error instanceof XmlError) return `${error.line}:${error.column} ${error.message}`;
    throw error;
  }
}

/** Returns whether the document was accepted. */
function assertAgree(utf8, workspace = kept) {
  const plain = outcome(utf8);
  assert.deepEqual(outcome(utf8, workspace), plain);
  return typeof plain !== "string";
}

Deno.test("the lane's code is what `deno task fast-lane` makes of its source", async () => {
  assert.equal(Deno.readTextFileSync(TARGET), await assembled());
});

Deno.test("the lane takes a repeated tag, with any digits, and leaves the scanner only the first", () => {
  let styles = 0;
  const model = { ...JUDGMENT_TEXT, styleOf: (...value) => (styles++, JUDGMENT_TEXT.styleOf(...value)) };
  scan(encode(inRoot('<i style="a:1">é</i> <i style="a:2">“b”</i> <i style="a:3">c</i>')), model, kept);
  assert.equal(styles, 1);
});

const text = fc.constantFrom(
  ...[
    "a",
    " ",
    "\n\t  ",
    " ".repeat(33),
    "fifteen letters",
    "a text of some forty letters, and [2019]",
    "]",
    "]]",
    ">",
  ],
  ...["é", "“", "\ud7ff", "\ue000", "😀", "\x7f", "&amp;", "&#32;", "<!-- > -->", "<?pi?>", "<![CDATA[ <&]]]>"],
);
const name = fc.constantFrom("p", "p", "i", "span", "sup", "br", "meta", "h1", "h2", "x1:p", "a-name-of-sixteen");
const attributes = fc.constantFrom(
  ...["", "", "", " ", ' a="1"', ' a="2"', " a='>1'", " a='>2'", ' a1="" a2=""', ' a="&#32;"', ' x1:a=""'],
  ...[' style="vertical-align:super"', ' style="text-decoration:line-through"', ' xmlns="other"', ' xmlns:x1="v"'],
);
const { content } = fc.letrec((tie) => ({
  content: fc.array(fc.oneof({ maxDepth: 4 }, text, tie("element"), tie("element")), { maxLength: 5 })
    .map((parts) => parts.join("")),
  element: fc.tuple(name, attributes, tie("content"), fc.constantFrom(">", ">", ">", " >", "/")).map((
    [name, attributes, inner, ending],
  ) => ending === "/" ? `<${name}${attributes}/>` : `<${name}${attributes}>${inner}</${name}${ending}`),
}));

Deno.test("the lane fills the same tables as the scanner alone, and a damaged document gets the same refusal", () => {
  const damage = fc.option(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...encode('012<>/&"]')))), {
    freq: 3,
  });
  let accepted = 0;
  fc.assert(
    fc.property(content, damage, (each, chosen) => {
      // Twice over, so that the damage may fall in a tag that is known.
      const utf8 = encode(inRoot(each + each));
      if (chosen) utf8[utf8.length - 1 - chosen[0] % utf8.length] = chosen[1];
      accepted += Number(assertAgree(utf8));
    }),
    { seed: 7, numRuns: 3000 },
  );
  assert.ok(accepted > 500 && accepted < 2500, `${accepted} were accepted`);
});

Deno.test("a digit that matters is not passed over", () => {
  for (
    const content of [
      '<p a1="" a2=""/><p a1="" a1=""/>',
      '<p a="&#32;"/><p a="&#11;"/>',
      "<x1:p/><x2:p/>",
      '<p x1:a=""/><p x2:a=""/>',
      "<h1></h2>",
    ]
  ) assert.equal(assertAgree(encode(inRoot(content))), false, content);
});

Deno.test("the lane takes only the bytes that the scanner takes", () => {
  const utf8 = encode(inRoot("<p>aaaa</p>"));
  const edges = [0x00, 0x41, 0x7f, 0x80, 0x9f, 0xa0, 0xbd, 0xbe, 0xbf, 0xc0];
  for (let first = 0; first < 256; first++) {
    for (const second of edges) {
      for (const third of first < 0xe0 ? [0x41] : edges) {
        utf8.set([first, second, third], utf8.length - "aaaa</p></doc>".length);
        assertAgree(utf8);
      }
    }
  }
});

Deno.test("a document that is cut short anywhere is not finished by what the last one left behind", () => {
  const utf8 = encode(inRoot('<p a="1">“one”</p> <p a="2">“two”</p>'));
  for (let length = utf8.length; length >= 0; length--) assertAgree(utf8.subarray(0, length));
});

Deno.test("the lane keeps to the limit on depth", () => {
  const nested = (depth) => encode(inRoot("<p>".repeat(depth - 1) + "</p>".repeat(depth - 1)));
  assert.deepEqual([MAX_ELEMENT_DEPTH, MAX_ELEMENT_DEPTH + 1].map((depth) => assertAgree(nested(depth))), [
    true,
    false,
  ]);
});

Deno.test("a document may fill the workspace and outgrow its tables", () => {
  for (const content of ["<p/>".repeat(500), "<i>é</i>".repeat(500), "é".repeat(500), "a".repeat(500)]) {
    const utf8 = encode(inRoot(content));
    const workspace = new Workspace(utf8.length);
    for (let round = 0; round < 2; round++) assert.ok(assertAgree(utf8, workspace));
  }
});

Deno.test("the lane agrees with the scanner on the sample judgments", () => {
  const folder = new URL("../../fixtures/judgments/", import.meta.url);
  for (const { name, isFile } of Deno.readDirSync(folder)) {
    if (isFile) assertAgree(Deno.readFileSync(new URL(name, folder)));
  }
});

Deno.test("a workspace does without a lane where there is no room for one", () => {
  const { Memory } = WebAssembly;
  WebAssembly.Memory = function () {
    throw new RangeError("could not allocate memory");
  };
  try {
    const workspace = new Workspace(1024);
    assert.equal(workspace.lane, undefined);
    assert.ok(assertAgree(encode(inRoot("<p>a</p><p>b</p>")), workspace));
  } finally {
    WebAssembly.Memory = Memory;
  }
});
