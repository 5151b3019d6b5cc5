import assert from "node:assert/strict";
import { NotAkomaNtosoError } from "../../../src/formats/akn/read.ts";
import { annotate } from "../../../src/library/annotate.ts";
import { RuleSet } from "../../../src/rules/rule-set.ts";
import { row } from "../../support/citations.ts";
import { AKN, bodyOf, judgment, UK } from "../../support/judgment.ts";

const C = "[2019] UKSC 4";
const old = (content, more = ' uk:origin="TNA"') => `<ref href="x" uk:type="case"${more}>${content}</ref>`;

/** Each case is `[name, expected body, body]`. Without a body, it is the expected one less its « and ». */
function testBodies(cases) {
  for (const [name, expected, body = expected.replace(/[«»]/g, "")] of cases) {
    Deno.test(`annotate() ${name}`, () => {
      const { xml } = annotate(judgment(body));
      assert.equal(bodyOf(xml), expected);
      const again = annotate(xml);
      assert.deepEqual([again.changed, again.xml], [false, xml]);
    });
  }
}

testBodies([
  ["reads headings, numbers and cells", `<heading>«${C}»</heading><num>«${C}»</num><td><p>«${C}»</p></td>`],
  ["reads a footnote, and takes no digit from it", `<p>«${C}»<authorialNote><p>1 «${C}»</p></authorialNote></p>`],
  [
    "takes no digit from a superscript",
    `<p>«${C}»<sup>1</sup> «${C}»<span style="x:y; VERTICAL-ALIGN : super">2</span></p>`,
  ],
  ["reads within a superscript", `<p><sup>«${C}»</sup></p>`],
  ["runs across a blank superscript", `<p>«[2019]<sup> </sup>UKSC 4<sup/>1»</p>`],
  ["never runs across blocks", "<p>[2019] UKSC</p><p>4</p><tr><td>[2019]</td><td>UKSC 4</td></tr>"],
  ["never runs across a footnote or mark", "<p>[2019] UKSC<sup>4</sup> [2019]<authorialNote/> UKSC 4</p>"],
  ["leaves attributes, comments and instructions", `<p title="${C}"><!-- ${C} --><?note ${C}?></p>`],
  ["leaves an attachment's meta and header", `<doc><meta>${C}</meta><header><p>${C}</p></header><p>«${C}»</p></doc>`],
  ["leaves the cover page and preface", `<coverPage><p>${old(C)}</p></coverPage><preface><p>${C}</p></preface>`],
  ["knows a header by its namespace", `<x:header xmlns:x="urn:x"><p>«${C}»</p></x:header>`],
  ["runs across references", "<p>𝑥 &amp; é «&#91;2011]&#160;2 P&amp;CR 1&#x34;» ’</p>"],
  ["runs across breaks, tabs and comments", `<p>«[2019]<br/>UK<!-- c -->SC<marker name="tab"/>\r\n 4»</p>`],
  ["takes in whole formatting", "<p>«<b><i>[2019]</i></b> <u>UKSC</u> <b>4</b>»</p>"],
  ["stays within a hyperlink", `<p><a href="https://example.org">A v B «${C}»</a></p>`],
  [
    "splits formatting at both ends, and doubles no eId",
    `<p><i eId='a' class='c'>A <b>B </b></i>«<i class='c'><b>[2019]</b></i> <u eId="b">UKSC 4</u>»<u>, x</u></p>`,
    `<p><i eId='a' class='c'>A <b>B [2019]</b></i> <u eId="b">UKSC 4, x</u></p>`,
  ],
  [
    "splits one element for two citations",
    "<p>«[2019] <i>UKSC 4</i>»<i>; </i>«<i>[2019]</i> UKSC 5»</p>",
    "<p>[2019] <i>UKSC 4; [2019]</i> UKSC 5</p>",
  ],
  [
    "splits a hyperlink",
    `<p><a href="u">A </a>«<a href="u">[2019]</a> UKSC 4»</p>`,
    `<p><a href="u">A [2019]</a> UKSC 4</p>`,
  ],
  ["splits CDATA", `<p><![CDATA[a & ]]>«<![CDATA[${C}]]>»<![CDATA[ <]]></p>`, `<p><![CDATA[a & ${C} <]]></p>`],
  ["goes round whole CDATA", `<p>«<![CDATA[${C}]]>»</p>`],
  ["corrects an earlier ref", `<p>«${C}» «${C}»</p>`, `<p>${old(C)} ${old(C, "")}</p>`],
  ["extends an earlier ref that was cut short", `<p>«${C}1»</p>`, `<p>${old(C)}1</p>`],
  [
    "removes an earlier ref that is no citation",
    "<p>a <i>b</i></p>",
    `<p>${old("a <i>b</i>")}<ref uk:type="case"/></p>`,
  ],
  ["undoes nested refs", `<p>«${C}»</p>`, `<p>${old(old(C))}</p>`],
  ["never joins text into a CDATA end", "<p>a]]<![CDATA[]]>></p>", `<p>${old("a]]")}></p>`],
  [
    "hands down the namespaces that a removed ref declared",
    '<p><i x:a="1" xmlns:x="urn:x">b</i></p>',
    `<p>${old('<i x:a="1">b</i>', ' xmlns:x="urn:x"')}</p>`,
  ],
]);

for (
  const [body, wrapped] of [
    [`<p>${old(C, ' uk:origin="parser"')}</p>`, "in-other-ref"],
    [`<p><ref href="x" uk:type="legislation" uk:origin="TNA">Act [2019]</ref> UKSC 4</p>`, "in-other-ref"],
    [`<p>[2019] <ref href="x"/>UKSC 4</p>`, "in-other-ref"],
    [`<p><ref href="x">a<authorialNote><p>${C}</p></authorialNote></ref></p>`, "in-other-ref"],
    ["<p><party>Gant [2019]</party> UKSC 4</p>", "cannot-split"],
    ['<p><a name="here">Gant [2019]</a> UKSC 4</p>', "cannot-split"],
    ['<p><i xml:id="one">Gant [2019]</i> UKSC 4</p>', "cannot-split"],
    [`<p><mtext xmlns="urn:math">${C}</mtext></p>`, "cannot-split"],
  ]
) {
  Deno.test(`annotate() counts what it leaves unwrapped: ${body}`, () => {
    const { changed, citations } = annotate(judgment(body));
    assert.deepEqual([changed, citations.map((each) => each.wrapped)], [false, [wrapped]]);
  });
}

Deno.test("annotate() writes the attributes of the output contract", () => {
  assert.equal(
    annotate(judgment("<p>[2011] 2 P.&amp;C.R. 14; Gant v Ellery 47 TC 5</p>")).xml,
    judgment(
      '<p><ref uk:type="case" href="#" uk:isNeutral="false" uk:canonical="[2011] 2 P&amp;CR 14" uk:year="2011" ' +
        'uk:origin="TNA">[2011] 2 P.&amp;C.R. 14</ref>; Gant v Ellery <ref uk:type="case" href="#" ' +
        'uk:isNeutral="false" uk:canonical="47 TC 5" uk:origin="TNA">47 TC 5</ref></p>',
    ),
  );
});

Deno.test("annotate() keeps a manifest's text and the origin as text", () => {
  const rules = new RuleSet([row({ uri_template: 'https://example.org/?a=d1&b="<$&>' })]);
  const { xml } = annotate(judgment("<p>[2020] XLR 7</p>"), { rules, origin: '"<&' });
  assert.ok(xml.includes('href="https://example.org/?a=7&amp;b=&quot;&lt;$&amp;&gt;"'));
  assert.ok(xml.includes('uk:origin="&quot;&lt;&amp;"'));
  assert.throws(() => annotate(xml, { origin: "\x01" }), RangeError);
});

Deno.test("annotate() replaces refs of the given origin and TNA's, and keeps a ref's style", () => {
  const body = ["us", "TNA", "them"].map((origin) => old(C, ` uk:origin="${origin}" style="color:red"`)).join(" and ");
  const { xml } = annotate(judgment(`<p>${body}</p>`), { origin: "us" });
  const refs = [...xml.matchAll(/href="(\w+)[^>]*uk:origin="(\w+)" style="color:red"/g)];
  assert.deepEqual(refs.map(([, href, origin]) => `${href} ${origin}`), ["https us", "https us", "x them"]);
});

for (
  const [name, root, body, expected] of [
    ["on the root where it is missing", "", `<p>${C}</p>`, `<akomaNtoso xmlns="${AKN}" xmlns:uk="${UK}">`],
    ["on the ref where uk is taken", ' xmlns:uk="urn:x"', `<p>${C}</p>`, `<ref xmlns:uk="${UK}" uk:type`],
    [
      "under a new prefix where content needs uk",
      ' xmlns:uk="urn:x"',
      '<p>[2019] <i uk:a="1">UKSC</i> 4</p>',
      " uk1:type",
    ],
    ["nowhere if it has another prefix", ` xmlns:tna="${UK}"`, `<p>${C}</p>`, "<ref tna:type"],
    [
      "for an earlier ref in the former namespace",
      ' xmlns:uk="urn:x"',
      `<p>${old(C)}</p>`,
      `<ref xmlns:uk="${UK}" uk:type`,
    ],
  ]
) {
  Deno.test(`annotate() declares the uk namespace ${name}`, () => {
    const { xml } = annotate(judgment(body, { root }));
    assert.ok(xml.includes(expected), xml);
    assert.equal(annotate(xml).changed, false);
  });
}

Deno.test("annotate() declares nothing where it writes nothing", () => {
  assert.equal(annotate(judgment("<p>No cases.</p>", { root: "" })).changed, false);
});

Deno.test("annotate() gives a ref the document's prefix", () => {
  const { xml } = annotate(`<a:akomaNtoso xmlns:a="${AKN}"><a:header>${C}</a:header><a:p>${C}</a:p></a:akomaNtoso>`);
  assert.match(xml, /<a:header>\[2019\] UKSC 4<\/a:header><a:p><a:ref [^>]+>\[2019\] UKSC 4<\/a:ref>/);
});

Deno.test("annotate() says which paragraph a citation or unknown is in, not a quotation's", () => {
  const quotation = `<paragraph><num>90.</num><p>${C} [2020] XYZ 1</p></paragraph>`;
  const { citations, unknowns } = annotate(judgment(`<p>${C}</p><paragraph><num> 12. </num>${quotation}</paragraph>`));
  assert.deepEqual([...citations, ...unknowns].map(({ paragraph }) => paragraph), [undefined, "12", "12"]);
});

Deno.test("annotate() expands no entity, links no number that one may continue, and warns", () => {
  const input = `<!DOCTYPE akomaNtoso [<!ENTITY one "1"><!ENTITY far SYSTEM "far.txt">]>` +
    judgment(`<p>${C}&one; &far; ${C}</p>`);
  const { xml, warnings } = annotate(input);
  assert.equal(bodyOf(xml), `<p>${C}&one; &far; «${C}»</p>`);
  assert.match(warnings[0], /&one; are not expanded/);
});

Deno.test("annotate() refuses XML of another kind", () => {
  for (const xml of ["<html/>", "<akomaNtoso/>"]) assert.throws(() => annotate(xml), NotAkomaNtosoError);
});

Deno.test("annotate() returns bytes that a later call does not overwrite", () => {
  const [first] = [C, "[2020] UKPC 9"].map((text) =>
    annotate(new TextEncoder().encode(judgment(`<p>${text}</p>`))).xml
  );
  assert.equal(bodyOf(new TextDecoder().decode(first)), `<p>«${C}»</p>`);
});

Deno.test("an earlier ref that gains an address and loses it again is as it was", () => {
  const earlier =
    `<ref href='#' uk:origin="TNA" uk:year="2016" uk:canonical="[2016] AC 9" uk:isNeutral="false" uk:type="case">`;
  const fresh = annotate(judgment(`<p>[2015] UKSC 30, ${earlier}[2016] AC 9</ref></p>`)).xml;
  const linked = annotate(fresh, { linkParallel: true }).xml;
  assert.deepEqual([fresh.includes(earlier), linked.includes(earlier)], [true, false]);
  assert.equal(annotate(linked).xml, fresh);
});

const BLANK_TEXT = {
  "<b>[2015]</b> <b>UKSC</b> <b>30</b>": true,
  "<b>See [2015]</b>\n<i>UKSC 30</i>": true,
  "<b>[2015]</b>&#32;<b>UKSC 30</b>": true,
  "<b>[2015] </b> <b>UKSC 30</b>": false,
  "<b>[2015]</b> UKSC <b>30</b>": false,
};
for (const [words, isKept] of Object.entries(BLANK_TEXT)) {
  Deno.test(`a ref round ${JSON.stringify(words)} ${isKept ? "asks" : "need not ask"} a stylesheet to keep its blank text`, () => {
    const { xml } = annotate(judgment(`<p>${words}</p>`));
    assert.equal(/<ref [^>]* xml:space="preserve">/.test(xml), isKept);
    assert.equal(annotate(xml.replace(' xml:space="preserve"', "")).xml, xml);
  });
}
