// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// The places in one judgment where a case is cited or mentioned.

import type { StoredRef } from "../../ledger/mark-rows.ts";
import { type Content, html, joined } from "../html.ts";
import { placeKey } from "../network/case-summary.ts";
import { markId } from "../page-names.ts";

const ORDINALS = new Intl.PluralRules("en-GB", { type: "ordinal" });
const SUFFIXES: Readonly<Record<string, string>> = { one: "st", two: "nd", few: "rd" };

/** "at 7, 12, and in unnumbered text: 1st, 2nd". Each leads to its place in the page at `path`, if that is given. */
export function placesOf(uses: readonly StoredRef[], path: string | undefined): Content {
  const link = ({ start }: StoredRef, text: string): Content => path === undefined ? text : html`<a href="${path}#${markId(start)}">${text}</a>`;
  const firsts = [...Map.groupBy(uses, (use) => use.paragraph ?? placeKey(use)).values()].map(([first]) => first);
  const numbered = firsts.flatMap((use) => use.paragraph === undefined ? [] : [link(use, use.paragraph)]);
  const others = firsts.filter(({ paragraph }) => paragraph === undefined);
  const ordinals = others.map((use, i) => link(use, `${i + 1}${SUFFIXES[ORDINALS.select(i + 1)] ?? "th"}`));
  return joined([
    numbered.length > 0 && ["at ", joined(numbered, ", ")],
    others.length === 1 && ["in ", link(others[0], "unnumbered text")],
    others.length > 1 && ["in unnumbered text: ", joined(ordinals, ", ")],
  ], ", and ");
}
