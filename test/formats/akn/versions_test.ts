import assert from "node:assert/strict";
import { NotAkomaNtosoError } from "../../../src/formats/akn/read.ts";
import { annotate } from "../../../src/library/annotate.ts";
import { writeSite } from "../../../src/report/site/write-site.ts";
import { archive } from "../../support/archive.ts";
import { AKN, UK } from "../../support/judgment.ts";

const AKN_2 = "http://www.akomantoso.org/2.0";
const C = "[2019] UKSC 41";

/** A namespace, its identifier, its second identifier, and whether a ref must have the first. */
const VERSIONS = [
  ["http://www.akomantoso.org/1.0", "id", "evolvingId", true],
  [AKN_2, "id", "evolvingId", true],
  [`${AKN}/CSD02`, "id", "evolvingId", true],
  [`${AKN}/CSD05`, "id", "evolvingId", true],
  [`${AKN}/CSD06`, "currentId", "originalId", true],
  [`${AKN}/CSD08`, "currentId", "originalId", true],
  [`${AKN}/CSD09`, "eId", "wId", true],
  [`${AKN}/CSD10`, "eId", "wId", true],
  [`${AKN}/CSD11`, "eId", "wId", false],
  [`${AKN}/CSD13`, "eId", "wId", false],
  [`${AKN}/WD17`, "eId", "wId", false],
];

function judgment(namespace, body, front = "<meta/>") {
  const name = namespace.startsWith(AKN) ? "judgment" : "judgement";
  return `<akomaNtoso xmlns="${namespace}"><${name}>${front}<${name}Body>${body}</${name}Body></${name}></akomaNtoso>`;
}

/** Annotates, and checks what must hold of every judgment. The result's refs show only their identifiers. */
function annotated(xml, options) {
  const result = annotate(xml, options);
  const words = (each) => each.replace(/<meta>[^]*<\/meta>|<[^>]*>/g, "");
  assert.equal(words(result.xml), words(xml));
  assert.equal(annotate(result.xml, options).xml, result.xml);
  const shown = result.xml.replace(/ (?:uk:\w+|href)="[^"]*"/g, "");
  return { ...result, shown, body: shown.replace(/^[^]*?Body>|<\/[\w:]+Body>[^]*$/g, "") };
}

for (const [namespace, id, secondId, refNeedsId] of VERSIONS) {
  const ref = (n) => refNeedsId ? `<ref ${id}="ref_${n}">` : "<ref>";

  Deno.test(`${namespace}: the body and its footnotes get refs that fit the schema, and the header none`, () => {
    const note = (text) => `<authorialNote ${id}="n1"><p>${text}</p></authorialNote>`;
    const front = `<meta><notes><note><p>${C}</p></note></notes></meta><header><p>${C}</p></header>`;
    const { xml, body, citations } = annotated(judgment(namespace, `<p>See ${C}${note(C)}2.</p>`, front));
    assert.equal(body, `<p>See ${ref(1)}${C}</ref>${note(`${ref(2)}${C}</ref>`)}2.</p>`);
    assert.ok(xml.startsWith(`<akomaNtoso xmlns="${namespace}" xmlns:uk="${UK}">`) && xml.includes(front));
    assert.equal(citations.length, 2);
  });

  Deno.test(`${namespace}: split formatting keeps its ${id} once, and is not split with ${secondId}`, () => {
    const formatted = (attributes) => judgment(namespace, `<p><i${attributes}>Ash [2019]</i> UKSC 41</p>`);
    for (const attributes of ["", ` ${id}="a"`]) {
      const { body } = annotated(formatted(attributes));
      assert.equal(body, `<p><i${attributes}>Ash </i>${ref(1)}<i>[2019]</i> UKSC 41</ref></p>`);
    }
    const { changed, citations } = annotated(formatted(` ${id}="a" ${secondId}="b"`));
    assert.deepEqual([changed, citations[0].wrapped], [false, "cannot-split"]);
  });

  Deno.test(`${namespace}: a paragraph is known by its number, or else by its ${id}`, () => {
    const paragraphs = [["x", "<num>3.</num>"], ["para_4", ""], ["par5", ""], ["para-6", ""], ["parties", ""]]
      .map(([value, number]) => `<paragraph ${id}="${value}">${number}<content><p>${C}</p></content></paragraph>`);
    const { citations } = annotated(judgment(namespace, paragraphs.join("")));
    assert.deepEqual(citations.map(({ paragraph }) => paragraph), ["3", "4", "5", "6", "parties"]);
  });
}

Deno.test("an identifier of another version is never doubled", () => {
  for (const [namespace, name] of [[AKN, "currentId"], [AKN, "id"], [AKN_2, "eId"], [AKN_2, "xml:id"]]) {
    const { citations } = annotated(judgment(namespace, `<p><i ${name}="a">Ash [2019]</i> UKSC 41</p>`));
    assert.equal(citations[0].wrapped, "cannot-split", name);
  }
});

Deno.test("a new ref takes an identifier that is free, and a corrected ref keeps its own", () => {
  const { xml } = annotated(judgment(AKN_2, `<p id="ref_1">${C}</p>`));
  const again = annotated(xml.replace("<p ", "<p>[2018] UKSC 7</p><p ").replace("uksc/2019/41", "wrong"));
  assert.equal(again.body, `<p><ref id="ref_3">[2018] UKSC 7</ref></p><p id="ref_1"><ref id="ref_2">${C}</ref></p>`);
  assert.doesNotMatch(again.xml, /wrong/);
});

Deno.test("an older judgment's own ref is left, and holds no other", () => {
  const { changed, citations } = annotated(judgment(AKN_2, `<p><ref id="r" href="/uk/judgement/41">${C}</ref></p>`));
  assert.deepEqual([changed, citations[0].wrapped], [false, "in-other-ref"]);
});

Deno.test("under a prefixed root, the ref has the prefix", () => {
  const { body } = annotated(judgment(AKN_2, `<p>${C}</p>`).replace(/<\/?/g, "$&an:").replace("xmlns", "xmlns:an"));
  assert.equal(body, `<an:p><an:ref id="ref_1">${C}</an:ref></an:p>`);
});

Deno.test("where versions are mixed, each ref and each split follows its own element", () => {
  const old = `xmlns:old="${AKN_2}"`;
  const { body } = annotated(
    judgment(AKN, `<p ${old}><old:i id="a">Ash [2019]</old:i> UKSC 41</p><p xmlns="${AKN_2}">${C}</p>`),
  );
  assert.equal(
    body,
    `<p ${old}><old:i id="a">Ash </old:i><ref><old:i>[2019]</old:i> UKSC 41</ref></p>` +
      `<p xmlns="${AKN_2}"><ref id="ref_1">${C}</ref></p>`,
  );
});

Deno.test("an older judgment is stamped with a date that has no time", () => {
  const meta = '<meta><FRBRManifestation><FRBRdate name="x"/></FRBRManifestation><proprietary/></meta>';
  const { xml, warnings } = annotated(judgment(AKN_2, `<p>${C}</p>`, meta), { stampVersion: "1.2.3" });
  assert.match(xml, /<FRBRdate date="\d{4}-\d\d-\d\d" name="tna-enriched"\/>.*>1\.2\.3<\/uk:tna-enrichment-engine>/);
  assert.deepEqual(warnings, []);
});

Deno.test("a namespace that only resembles Akoma Ntoso's is refused", () => {
  for (const namespace of [`${AKN}/`, `${AKN}/CSD`, `${AKN}/WD17/x`, `${AKN}1`, `${AKN_2}/CSD11`]) {
    assert.throws(() => annotate(judgment(namespace, "")), NotAkomaNtosoError, namespace);
  }
});

Deno.test("a batch annotates older judgments, and its report shows their text", async () => {
  using files = archive({
    "in/a.xml": judgment(AKN_2, `<p>The ferry was late: ${C}.</p>`),
    "in/b.xml": judgment(`${AKN}/WD17`, `<p>The orchard was sold: ${C}.</p>`),
  });
  await files.copy();
  assert.deepEqual(files.indexed(), [`a.xml: ${C}`, `b.xml: ${C}`]);
  writeSite(files.at("out"), { warn: assert.fail });
  const pages = files.list("out/.citemark/report/judgments").map(files.read).join();
  assert.match(pages, /The ferry was late/);
  assert.match(pages, /The orchard was sold/);
});
