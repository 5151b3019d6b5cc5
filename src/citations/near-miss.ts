// Citations that differ from a rule's canonical form only in ways that cannot change which case is meant.

import type { Candidate } from "./candidate.ts";
import { raiseFirst } from "./doubts/check.ts";
import { divisionOf, DIVISIONS } from "./doubts/divisions.ts";
import type { Doubt } from "./doubts/doubt.ts";
import { LOOSE_EU_CASES, LOOSE_FORMS, type NearMiss, WITHIN_WORD } from "./doubts/near-misses.ts";
import type { Spelling } from "./forms.ts";
import { gapAfterYear, type Layout, type LayoutMatch, matchLayout } from "./layout.ts";
import type { Passage } from "./passage.ts";

/** Whether a range is known to lose, so that it need not be read. */
export type IsBeaten = (start: number, end: number) => boolean;

const OPENING = /[[({] ?$/;
const CLOSING_AFTER_YEAR = /[\])}[]/;
const OF_EU_CASES = [WITHIN_WORD, ...LOOSE_EU_CASES];
const OF_OTHERS = [WITHIN_WORD, ...LOOSE_FORMS];

/** The near miss of a spelling whose anchor is the run of digits at an offset, if there is one. */
export function nearMiss(
  passage: Passage,
  spelling: Spelling,
  anchor: number,
  isBeaten: IsBeaten,
): Candidate | undefined {
  const { layout, form } = spelling;
  const match = matchLayout(layout, passage.text, anchor);
  if (!match) return undefined;
  const start = match.start - openingBracket(passage, layout, match).length;
  const end = match.end + closingBracket(passage, layout, match).length;
  if (isBeaten(start, end) || doubtAbout(passage, { start, end, layout, match, rule: form.rules[0] })) return undefined;
  const read = spelling.read(match.numbers);
  const bracketSlips = passage.text.slice(start, match.start) === layout.opening ? 0 : 1;
  return read && { start, end, rule: read.rule, identity: read.identity, distance: 1 + match.slips + bracketSlips };
}

function doubtAbout(passage: Passage, miss: NearMiss): Doubt | undefined {
  const division = divisionOf(passage, miss);
  return (division && raiseFirst(DIVISIONS, passage, division)) ??
    raiseFirst(miss.rule.type.isEuCase ? OF_EU_CASES : OF_OTHERS, passage, miss);
}

/** The bracket before a year, unless it belongs to the sentence. */
function openingBracket(passage: Passage, layout: Layout, match: LayoutMatch): string {
  const opening = layout.steps[0].kind === "year" && OPENING.exec(passage.before(match.start, 2))?.[0];
  if (!opening) return "";
  const isClosedAfterYear = CLOSING_AFTER_YEAR.test(gapAfterYear(layout, match));
  return isClosedAfterYear || (opening[0] === "[" && passage.text[match.end] !== "]") ? opening : "";
}

/** The bracket that closes a division, or one that opened within the citation, as in `[2019] (EWCA Civ 615)`. */
function closingBracket(passage: Passage, { steps, suffixStep }: Layout, { gaps, end }: LayoutMatch): string {
  if (suffixStep < steps.length) {
    return /[([]/.test(gaps[suffixStep]) && /^ ?\.? ?[)\]}]/.exec(passage.after(end, 4))?.[0] || "";
  }
  if (passage.text[end] !== "]" && passage.text[end] !== ")") return "";
  const [, open] = /([[(])[^\])]*$/.exec(gaps.slice(1).join("").replace(/^\[/, "")) ?? [];
  const closing = open === "[" ? "]" : ")";
  return open && passage.text[end] === closing ? closing : "";
}
