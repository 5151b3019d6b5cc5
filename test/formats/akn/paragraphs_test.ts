import assert from "node:assert/strict";
import { annotate } from "../../../mod.ts";
import { judgment } from "../../support/judgment.ts";

const C = "Tarn v Oake [2015] UKSC 4";
const SAYS = `The point is settled by ${C}.`;
const FILL = "Nothing turns on the remaining history of the boundary wall.";

const margin = (inches?: number) => inches === undefined ? "" : ` style="margin-left:${inches}in"`;
/** The older parser's two kinds of block, which are all siblings. */
const numbered = (number: string | number, text = FILL, inches?: number) =>
  `<paragraph><num>${typeof number === "number" ? `${number}.` : number}</num>` +
  `<content><p${margin(inches)}>${text}</p></content></paragraph>`;
const level = (content: string) => `<level><content>${content}</content></level>`;
const plain = (text: string, inches?: number) => level(`<p${margin(inches)}>${text}</p>`);
const styled = (name: string, text: string) => level(`<p class="${name}">${text}</p>`);
const count = (from: number, to: number, inches?: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => numbered(from + i, FILL, inches)).join("");
const cell = (content: string) => level(`<table><tr><td>${content}</td></tr></table>`);
const note = (text: string) => `<authorialNote marker="1"><p>${text}</p></authorialNote>`;

/** A name, the blocks of a body, and each citation's paragraph, with "-" for none. */
const EXAMPLES: [string, string[], string][] = [
  ["a number in a <num>", [numbered(1), numbered(2, SAYS)], "2"],
  ["a typed number", [numbered(1), plain(`2. ${SAYS}`), plain(`3<marker name="tab"/>${SAYS}`), numbered(4)], "2 3"],
  ["numbers that are all typed", [plain(`1. ${FILL}`), plain(`<b>2</b>.${SAYS}`)], "2"],
  ["a date is no number", [numbered(1), plain(`2 March was the day of ${C}.`), numbered(2)], "1"],
  ["a report's year is no number", [numbered(1, "See Tarn v Oake"), plain("[2015] UKSC 4."), numbered(2)], "1"],
  [
    "a <level> with a number",
    [1, 2].map((n) => `<level><num>${n}.</num><content><p>${SAYS}</p></content></level>`),
    "1 2",
  ],
  ["square brackets", [plain(`[1] ${FILL}`), numbered("[2]", SAYS), numbered("(a)", SAYS), numbered("[3]")], "[2] [2]"],
  ["a round bracket", [numbered("1)"), numbered("2)", SAYS), numbered("3)")], "2)"],
  [
    "numbers by section",
    [
      numbered(1, "Facts"),
      numbered("1.1"),
      numbered("1.2", SAYS),
      numbered(2, SAYS),
      numbered("2.1"),
      numbered("2.1.1", SAYS),
      numbered("2.2"),
    ],
    "1.2 2 2.1",
  ],
  ["three parts", ["1.1.1", "1.1.2", "1.2.1", "2.1.1"].map((n) => numbered(n, SAYS)), "1.1.1 1.1.2 1.2.1 2.1.1"],
  ["a numbering that cannot be counted", [numbered("§ 4", SAYS)], "§ 4"],
  ["an inserted paragraph", [numbered(1), numbered(2, SAYS), numbered("2A.", SAYS), numbered(3)], "2 2A"],
  ["a number used twice", [count(1, 11), numbered(12, SAYS), numbered(12, SAYS), count(13, 14)], "12 12"],
  ["a count that slips back", [count(1, 12), numbered(13, SAYS), numbered(12, SAYS), count(13, 15)], "13 12"],

  ["sub-paragraphs", [
    numbered(1),
    ...["(a)", "ii)", "(3)", "c", "1.1", "•"].map((n) => numbered(n, SAYS)),
    count(2, 3),
  ], "1 1 1 1 1 1"],
  ["a list that counts past its paragraph", [
    numbered(1, "I find:"),
    numbered(1),
    numbered(2, SAYS, 1),
    numbered(3, SAYS, 1),
    numbered(2, SAYS),
    count(3, 4),
  ], "1 1 2"],
  [
    "a list in the last paragraph",
    [count(1, 3), numbered(4, "I order:"), numbered(1, SAYS), numbered(2, SAYS, 1)],
    "4 4",
  ],
  ["a list that outnumbers a short judgment", [
    count(1, 2),
    ...[1, 2, 3, 4, 5, 6].map((n) => numbered(`(${n})`, SAYS)),
    numbered(3, SAYS),
  ], "2 2 2 2 2 2 3"],
  ["a quotation and a continuation", [numbered(1), plain(`“${SAYS}”`, 1), plain(SAYS), numbered(2)], "1 1"],
  ["a quotation's numbers", [count(1, 2), plain(`“40. ${FILL}`), numbered(41, `${SAYS}”`), count(3, 4)], "2"],
  ["a quotation that has the next number", [
    count(1, 2),
    plain(`“2. ${FILL}`, 1),
    numbered(3, `${SAYS}”`, 1),
    numbered(3, SAYS, 0.5),
  ], "2 3"],
  ["a quotation that counts on from the last number", [count(1, 3), styled("Quote", `4. ${SAYS}`)], "3"],
  [
    "a quotation that outnumbers a short judgment",
    [count(1, 2), count(30, 45), numbered(46, SAYS), numbered(3, SAYS)],
    "2 3",
  ],
  ["a quotation set in only a little", [
    count(1, 2, 0.6),
    numbered(3, SAYS, 0.6),
    numbered(3, SAYS, 0.8),
    count(4, 5, 0.6),
  ], "3 3"],
  ["a table", [numbered(1), cell(`<p>2. ${SAYS}</p>`), numbered(2)], "1"],
  ["a footnote", [numbered(1), plain(FILL + note(`2. ${SAYS}`)), numbered(2, FILL + note(SAYS))], "1 2"],
  [
    "a footnote left at the foot of its page",
    [numbered(1), plain(`<sup>4</sup> ${SAYS}`), plain(SAYS), numbered(2)],
    "- 1",
  ],

  ["a heading by its style", [numbered(1), styled("Heading2", C), numbered(2)], "-"],
  ["a heading by its element", [numbered(1), `<level><num>2.</num><heading>${C}</heading>${numbered(2)}</level>`], "-"],
  ["a heading by its place", [numbered(1), plain(C), numbered(2)], "-"],
  ["what follows a heading", [numbered(1), plain("<b>Ground 2</b>"), plain(`“${SAYS}”`, 1), numbered(2)], "-"],
  [
    "a quotation's heading",
    [numbered(1, "It provides:"), styled("Heading3", "Article 9"), plain(SAYS), numbered(2)],
    "1",
  ],
  [
    "a heading within a list",
    [numbered(1), numbered("(a)"), plain("<i>Delay</i>"), numbered("(b)", SAYS), numbered(2)],
    "1",
  ],
  ["a broken line in a heading's style", [
    numbered(1, "It was said in"),
    styled("Heading2", "Ash v"),
    plain(`Elm and ${SAYS}`),
    numbered(2),
  ], "1"],

  ["a number that is run in", [numbered(1), plain(`“${SAYS}” 2. ${SAYS}`), plain(SAYS), numbered(3)], "1 2 2"],
  ["a first number that is run in", [plain(`Introduction 1. ${SAYS}`), count(2, 3)], "1"],
  ["a reference is not a number run in", [numbered(1), plain(`See paragraph 2. ${SAYS}`), numbered(3)], "-"],
  ["a lost number", [count(1, 2), plain(`“${SAYS}”`), plain(SAYS), plain(`“${SAYS}”`), count(4, 5)], "2 - -"],
  [
    "before the first number and after the last",
    [plain(SAYS), count(1, 3), numbered("(a)", SAYS), plain(SAYS)],
    "- 3 -",
  ],
  ["an annex with no numbers", [count(1, 3), plain("Annex A"), plain(SAYS, 1), cell(`<p>${SAYS}</p>`)], "- -"],
  ["an annex that counts afresh", [count(1, 5), plain("APPENDIX"), plain(SAYS), numbered(1), numbered(2, SAYS)], "- 2"],
  ["an annexed extract", [count(1, 9), plain("APPENDIX"), count(70, 75), numbered(76, SAYS)], "-"],
  ["an opinion that counts afresh", [
    count(1, 5),
    plain("Lady Justice Coyle:"),
    numbered(1, SAYS),
    plain(SAYS),
    numbered(2),
  ], "1 1"],
  ["an opinion with no numbers", [count(1, 3), plain("Coyle LJ:"), plain(SAYS, 1)], "-"],
  ["a short judgment with a long schedule", [
    numbered(1),
    numbered(2, SAYS),
    plain("SCHEDULE"),
    cell(`<p>${FILL.repeat(50)}</p>`),
  ], "2"],
  ["no numbers at all", [plain(SAYS), plain(SAYS)], "- -"],
  ["no numbers but a list's", [
    plain(FILL.repeat(9)),
    plain("She argues:"),
    numbered(1, SAYS),
    numbered(2),
    numbered("(a)", SAYS),
    plain(SAYS),
  ], "- - -"],
  [
    "today's format",
    [`<paragraph eId="para_7"><num>7.</num><subparagraph><num>(a)</num><content><p>${SAYS}</p></content></subparagraph></paragraph>`],
    "7",
  ],
];

function paragraphsOf(xml: string): string {
  return annotate(xml).citations.map(({ paragraph }) => paragraph ?? "-").join(" ");
}

for (const [name, blocks, expected] of EXAMPLES) {
  Deno.test(`paragraph numbers: ${name}`, () => {
    const xml = judgment(blocks.join(""));
    assert.equal(paragraphsOf(xml), expected);
    assert.equal(paragraphsOf(annotate(xml).xml), expected, "once annotated");
  });
}

Deno.test("paragraph numbers: each of many short opinions counts afresh", () => {
  const opinion = (last: number) => plain("Lord Oake:") + numbered(1, SAYS) + count(2, last);
  assert.equal(paragraphsOf(judgment([9, 9, 9, 9, 9, 9, 12].map(opinion).join(""))), "1 1 1 1 1 1 1");
});
