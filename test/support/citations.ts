import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";

export const FCL = "https://caselaw.nationalarchives.gov.uk/";

/** A test for each `[text, canonical, path]`. The text marks the one ref that it must get with « and ». */
export function testFound(title, cases, options = {}) {
  for (const [marked, canonical, path] of cases) {
    Deno.test(`${title}: ${JSON.stringify(marked)}`, () => {
      const text = marked.includes("«") ? marked : `See «${marked}» here.`;
      const { citations } = findCitations(text.replace(/[«»]/g, ""), options);
      assert.deepEqual(citations.map((each) => [each.start, each.text, each.canonical, each.href]), [
        [text.indexOf("«"), text.split(/[«»]/)[1], canonical ?? text.split(/[«»]/)[1], path ? FCL + path : "#"],
      ]);
    });
  }
}

export function testUnmarked(title, texts, options = {}) {
  for (const text of texts) {
    Deno.test(`${title}: ${JSON.stringify(text)}`, () => {
      assert.deepEqual(findCitations(text, options).citations.map((each) => each.text), []);
    });
  }
}

export const YEAR = [{ ORTH: "[" }, { SHAPE: "dddd" }, { ORTH: "]" }];

/** A manifest row for the invented series XLR, with some cells replaced. */
export function row({ pattern = [...YEAR, { ORTH: "XLR" }, { LIKE_NUM: true }], ...cells } = {}) {
  const id = cells.id ?? "xlr";
  return {
    id,
    family: "XLR",
    description: "Example Law Reports",
    uri_template: "",
    canonical_form: "[dddd] XLR d+",
    canonical_example: "[2022] XLR 123",
    match_example: "[2022] XLR 123",
    citation_type: "PubYearAbbrNum",
    is_canonical: "TRUE",
    is_neutral: "FALSE",
    jurisdiction: "EW",
    pattern: JSON.stringify({ id, label: "CITATION", pattern }),
    ...cells,
  };
}
