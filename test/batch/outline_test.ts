import assert from "node:assert/strict";
import { outline } from "../../src/batch/outline.ts";
import type { Run } from "../../src/report/model.ts";
import { judgment } from "../support/archive.ts";

function blocksOf(xml: string): string[] {
  const { text, blocks } = outline(new TextEncoder().encode(judgment(xml)));
  const show = (runs: Run[]) =>
    runs.map((run) => (run.isRaised ? "^" : "") + ("sign" in run ? run.sign : text.slice(run.start, run.end))).join("");
  return blocks.map(({ kind, label, runs }) => `${kind} (${show(label).trim()}) ${show(runs)}`);
}

Deno.test("a paragraph keeps its number and its superscripts, and its footnote follows it", () => {
  const xml = 'The 4<sup>th</sup> <i>day</i><authorialNote marker="2"><p>A note.</p></authorialNote> ended.';
  assert.deepEqual(blocksOf(xml), ["text (7.) The 4^th day^2 ended.", "footnote (^2) A note."]);
});

Deno.test("a table row is one block, and headings and quotations are told apart", () => {
  const xml = "A</p><table><tr><td><p>B</p></td><td><p>C</p></td></tr></table><heading>D</heading>" +
    "<p><embeddedStructure><p>E</p></embeddedStructure>";
  assert.deepEqual(blocksOf(xml), ["text (7.) A", "row () B | C", "heading () D", "quotation () E"]);
});
