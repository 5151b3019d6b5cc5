import assert from "node:assert/strict";
import { readJudgment } from "../../src/formats/akn/read.ts";
import { html } from "../../src/report/html.ts";
import { renderText } from "../../src/report/text/render.ts";
import { judgment } from "../support/judgment.ts";

function rendered(body, { meta = "<meta/>", highlights = [] } = {}) {
  const document = readJudgment(new TextEncoder().encode(judgment(body, { meta })));
  const { body: text, notes } = renderText(
    document,
    highlights,
    (source) => source === "here.png" ? "../1.png" : undefined,
  );
  return html`${text}${notes}`.source.replaceAll("\n", " ").replaceAll("> <", "><").trim();
}

const MATH = '<math xmlns="http://www.w3.org/1998/Math/MathML"';
const PAGES = {
  "a paragraph keeps its number, and can be linked to": [
    '<paragraph eId="para_7"><num>7.</num><content><p>It rained.</p></content></paragraph>',
    '<div class="numbered" id="para_7"><div class="num">7.</div><div><p>It rained.</p></div></div>',
  ],
  "italics, underlining and the rest come from elements and from styles": [
    '<p style="text-align:center"><i>a</i><span style="text-decoration:underline;font-weight:bold">b</span>' +
    '<span style="vertical-align:super">c</span><del>d</del></p>',
    '<p class="center"><i>a</i><u><b>b</b></u><sup>c</sup><s>d</s></p>',
  ],
  "roman type within italics stays roman": [
    '<p style="font-style:italic">a<span style="font-style:normal">b</span></p>',
    "<p><i>a</i>b</p>",
  ],
  "a quotation is set off, in any version's element": [
    "<p>He said:<embeddedStructure><p>No.</p></embeddedStructure></p><extractStructure><p>Yes.</p></extractStructure>",
    "<div>He said:<blockquote><p>No.</p></blockquote></div><blockquote><p>Yes.</p></blockquote>",
  ],
  "a line with a wider margin than the rest is set in": [
    '<p style="margin-left:0.5in">The longer of the two.</p><p style="margin-left:72pt">“No.”</p>',
    '<p>The longer of the two.</p><p class="in-1">“No.”</p>',
  ],
  "a table keeps its spans, and what strays in it keeps its place": [
    '<table><tr><th colspan="2"><p>a</p></th></tr><tr><td rowspan="3" colspan="x"><p>b</p></td>c</tr></table>',
    '<div class="wide"><table><tr><th colspan="2"><p>a</p></th></tr><tr><td rowspan="3"><p>b</p></td><td>c</td></tr></table></div>',
  ],
  "a fraction stays a fraction, and keeps its brackets": [
    `<p><subFlow><foreign>${MATH}><mfenced><mfrac><mn>1</mn><mn>2</mn></mfrac></mfenced></math></foreign></subFlow></p>`,
    "<p><math><mrow><mo>(</mo><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>)</mo></mrow></math></p>",
  ],
  "a footnote goes to the end, with a way there and back": [
    '<p>a<authorialNote marker="*"><p>Note.</p></authorialNote> b</p>',
    '<p>a<sup><a class="note-mark" id="to-note-1" href="#note-1" aria-label="Note *">*</a></sup> b</p>' +
    '<div class="numbered" id="note-1"><div class="num"><a href="#to-note-1" aria-label="Back to the mark of note *">*</a></div>' +
    "<div><p>Note.</p></div></div>",
  ],
  "an image is shown, or else a stand-in": [
    '<p><img src="here.png" style="width:30pt"/><img src="gone.png"/></p>',
    '<p><img src="../1.png" alt="here.png" width="40">' +
    '<span class="no-image" role="img" aria-label="Image not available: gone.png" data-name="gone.png"></span></p>',
  ],
  "an image has its width, in any unit": [
    '<p><img src="here.png" style="height:2in;width:1.5in"/><img src="here.png" width="20"/></p>',
    '<p><img src="../1.png" alt="here.png" width="144"><img src="../1.png" alt="here.png" width="20"></p>',
  ],
  "an amendment keeps its colour, but black, grey and white are the page's own": [
    `<p>${
      ["#FF0000", "#70AC46", "blue", "#010302", "#808080", "#fff", "x}"].map((c) => `<span style="color:${c}">a</span>`)
        .join("")
    }</p>`,
    '<p><span class="ink red">a</span><span class="ink green">a</span><span class="ink blue">a</span>aaaa</p>',
  ],
  "struck text stays struck, and underlined text underlined, whatever else is said of it": [
    '<p><del><span style="text-decoration:none">a</span><span style="text-decoration:underline">b</span></del>' +
    '<u><span style="text-decoration-line:line-through">c</span></u><i><span style="font-style:inherit">d</span></i></p>',
    "<p><s>a</s><s><u>b</u></s><s><u>c</u></s><i>d</i></p>",
  ],
  "Word's private characters are drawn as the signs that they stand for": [
    '<p>5\uf06dm\uf0b7<span style="font-family:Wingdings">§</span>§</p>',
    '<p>5<span data-sign="μ"><span hidden>\uf06d</span></span>m<span data-sign="•"><span hidden>\uf0b7</span></span>' +
    '<span data-sign="▪"><span hidden>§</span></span>§</p>',
  ],
  "a table has its caption, and a cell its own look": [
    '<table><caption>Sums</caption><tr><td style="font-weight:bold;text-align:right;vertical-align:super"><p>1</p></td></tr></table>',
    '<div class="wide"><table><caption><p>Sums</p></caption><tr><td class="right"><p><b>1</b></p></td></tr></table></div>',
  ],
  "a list keeps its numbers, and a quotation the marks that its attributes give": [
    '<ol><li><quotedText startQuote="“" endQuote="”">a</quotedText></li></ol>',
    "<ol><li><p>“a”</p></li></ol>",
  ],
  "only a web address is a link": [
    '<p><a href="https://example.org/?a&amp;b">a</a><a href=" javascript:alert(1)">b</a></p>',
    '<p><a href="https://example.org/?a&#38;b">a</a>b</p>',
  ],
  "scripts, handlers and styles never reach the page": [
    '<p onclick="x" style="background:url(//example.org)" class="why">&lt;b><![CDATA[<u>]]><!-- c -->' +
    '<script xmlns="http://www.w3.org/1999/xhtml">alert(1)</script>' +
    `${MATH} href="javascript:x"><maction onclick="x"><mi mathvariant="&quot;">y</mi></maction>` +
    '<annotation-xml encoding="text/html"><img src="x"/></annotation-xml></math></p>',
    "<p>&#60;b&#62;&#60;u&#62;alert(1)<math><mrow><mi>y</mi></mrow></math></p>",
  ],
};
for (const [title, [body, expected]] of Object.entries(PAGES)) {
  Deno.test(title, () => assert.equal(rendered(body), expected));
}

Deno.test("a class has the look that the judgment's style sheet gives it", () => {
  const meta =
    '<meta><style xmlns="http://www.w3.org/1999/xhtml">#judgment .Quote { font-style: italic; }</style></meta>';
  assert.equal(rendered('<p class="Quote">No.</p>', { meta }), "<p><i>No.</i></p>");
});

Deno.test("a highlight may run across formatting, and only its first part can be landed on", () => {
  const highlights = [{ start: 2, end: 7, wrap: (words, isFirst) => html`${isFirst ? "«" : "‹"}${words}»` }];
  assert.equal(rendered("<p>é &amp; <i>b c</i> d</p>", { highlights }), "<p>é «&#38; »‹<i>b c</i>» d</p>");
});

Deno.test("a note that stands in the metadata is a footnote too", () => {
  const meta = '<meta><notes><note eId="n"><p>Note.<noteRef href="#n" marker="9"/></p></note></notes></meta>';
  assert.match(
    rendered('<p>a<noteRef href="#n" marker="9"/></p>', { meta }),
    /^<p>a<sup><a [^>]*href="#note-1"[^>]*>9<.*id="note-1".*<p>Note\.<sup>9<\/sup><\/p>/,
  );
});
