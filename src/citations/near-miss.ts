// Citations that differ from a rule's canonical form only in ways that cannot change which case is meant.

import { hasYear } from "../rules/citation-types.ts";
import { isLetterOrDigitAt } from "../rules/skeleton.ts";
import type { Candidate } from "./candidate.ts";
import { endsCitation, endsDateOrTitle, expectsCitation, isInEuSetting } from "./cues.ts";
import type { Spelling } from "./forms.ts";
import { DASH, type Layout, type LayoutMatch, matchLayout } from "./layout.ts";
import type { Passage } from "./passage.ts";

/** Series and divisions that are also words, or short for words, in the case given here. */
const ORDINARY_WORDS = new Set(
  ("add am an as at camp cat ch costs cox dow east eat ed ex fam hare id in ip is it keen law lev mod no nor or " +
    "pat pc pp price re rep sc show sim so term us vent mercantile family commercial patent patents").split(" "),
);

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
  const start = startOf(passage, layout, match);
  const end = endOf(passage, layout, match);
  if (start < 0 || end < 0 || isBeaten(start, end)) return undefined;
  const read = isConvincing(passage, spelling, match, start) ? form.read(match.numbers) : undefined;
  const bracketSlips = passage.text.slice(start, match.start) === layout.opening ? 0 : 1;
  return read && { start, end, ...read, distance: 1 + match.slips + bracketSlips };
}

/** Whether a range is known to lose, so that it need not be read. */
export type IsBeaten = (start: number, end: number) => boolean;

/** Takes in the bracket before a year, unless it belongs to the sentence. Returns -1 within a word. */
function startOf(passage: Passage, layout: Layout, match: LayoutMatch): number {
  const { text } = passage;
  const { start } = match;
  const { kind } = layout.steps[0];
  if (kind === "letter") return isLetterOrDigitAt(text, start - 1) ? -1 : start;
  const opening = kind === "year" ? /[[({] ?$/.exec(passage.before(start, 2))?.[0] : undefined;
  if (!opening) return start;
  const isOurs = /[\])}[]/.test(afterYear(layout, match)) || (opening[0] === "[" && text[match.end] !== "]");
  return isOurs ? start - opening.length : start;
}

/** The gap after the year, or after the second year of `(1979-80)`. */
function afterYear({ steps }: Layout, { gaps }: LayoutMatch): string {
  return gaps[steps[1].gap.includes("-") ? 2 : 1];
}

/** Takes in the bracket that closes a division. Returns -1 if the "division" is the start of something else. */
function endOf(passage: Passage, layout: Layout, match: LayoutMatch): number {
  const { end, gaps } = match;
  if (layout.suffixStep === layout.steps.length) {
    const unclosed = /\[[^\]]*$/.test(gaps.slice(1).join("").replace(/^\[/, ""));
    return unclosed && passage.text[end] === "]" ? end + 1 : end;
  }
  const gap = gaps[layout.suffixStep];
  const closing = /[([]/.test(gap) && /^ ?\.? ?[)\]}]/.exec(passage.after(end, 4));
  const suffix = layout.steps.slice(layout.suffixStep).map(({ atom }) => atom).join("");
  const written = passage.before(end, suffix.length);
  // "(b) Re X" is the next item of a list, and "(B and C)" names children.
  const isListMarker = closing && written !== suffix && /^ ?[A-Z]/.test(passage.after(end + closing[0].length, 2));
  if (suffix.length === 1 && (isListMarker || (!closing && /[([]/.test(gap)))) return -1;
  if (closing) return end + closing[0].length;
  if (isLetterOrDigitAt(passage.text, end) || /^[)\]]/.test(gap)) return -1;
  // In "(QBD, Admin)" the second label is the one that counts.
  if (/^[ ,./(-]+[A-Z][A-Za-z]+\.?\)/.test(passage.after(end, 18))) return -1;
  if (suffix.length > 1 && !ORDINARY_WORDS.has(suffix.toLowerCase())) {
    return /^\.? v\b/.test(passage.after(end, 4)) ? -1 : end;
  }
  // "Costs follow the event" and "B v C" may come next, so such a word counts only where a citation would end.
  const isOrdinary = written[0] !== suffix[0] || (gap.includes(",") && suffix.length === 1);
  return !isOrdinary && (endsCitation(passage, end) || isFollowedByProse(passage, end, suffix)) ? end : -1;
}

/** An abbreviation that is no word, such as "Ch", may be followed by the rest of the sentence. */
function isFollowedByProse(passage: Passage, end: number, suffix: string): boolean {
  return /^(?:Ch|Fam)$/.test(suffix) && /^ (?!v\b)[A-Za-z]{2}/.test(passage.after(end, 4));
}

/** The less of a citation's shape is left, the more its surroundings must vouch for it. */
function isConvincing(passage: Passage, { layout, form }: Spelling, match: LayoutMatch, start: number): boolean {
  const [{ type, row }] = form.rules;
  const { letters, gaps } = match;
  if (type.isEuCase) return isConvincingEuCase(passage, match);
  const isOrdinary = letters.length === 1 || ORDINARY_WORDS.has(letters.toLowerCase());
  const keepsCase = letters === layout.letters || letters === letters.toUpperCase();
  if (isOrdinary && !keepsCase) return false;
  if (row.uri_template && isLooseNumber(passage, layout, match)) return false;
  if (layout.steps[0].kind === "letter") return keepsCase || letters.length > 4;

  const isDistinct = !isOrdinary && (letters.length > 4 || (letters.length > 2 && keepsCase));
  if (!hasYear(type)) return keepsCase && ((isDistinct && letters.length > 4) || expectsCitation(passage, start));
  const brackets = passage.text.slice(start, match.start) + afterYear(layout, match);
  const hasVolume = layout.steps[1].kind === "number";
  if (/[[\]]/.test(brackets) || (/\(.*\)/.test(brackets) && (hasVolume || isDistinct))) return true;
  const isPlain = isDistinct && gaps.every((gap) => !gap.includes(",")) && !isLetterOrDigitAt(passage.text, start - 1);
  return (isPlain && !endsDateOrTitle(passage, start)) || (keepsCase && expectsCitation(passage, start));
}

/** In "… [2019] UKSC. 12 witnesses …" the number is not the judgment's, and a link to it would be wrong. */
function isLooseNumber(passage: Passage, layout: Layout, { gaps, end, letters }: LayoutMatch): boolean {
  if (layout.suffixStep < layout.steps.length) return false;
  const gap = gaps.at(-1)!;
  const endsSentence = gap.includes(". ") && !gaps.at(-2)!.includes(".") && /[A-Z]$/.test(letters);
  const closesAside = /[)\]]/.test(gap) && !/[([]/.test(gaps.join(""));
  return (gap.includes(",") || endsSentence || closesAside) && !endsCitation(passage, end);
}

const HAS_DASH = new RegExp(DASH);

/** Without its dash, "C1/23" is a page of a bundle, and "T 641/00" a decision of the European Patent Office. */
function isConvincingEuCase(passage: Passage, { letters, gaps, start, end }: LayoutMatch): boolean {
  const court = letters.replace(/^case(?:no)?/i, "");
  if (court !== court.toUpperCase()) return court !== letters && HAS_DASH.test(gaps.at(-2)!);
  if (court === "") {
    return letters !== "case" || !/^(?: [a-z]|\.)/.test(passage.after(end, 2)) || isInEuSetting(passage, start, end);
  }
  if (HAS_DASH.test(gaps.at(-2)!) || (court === "C" && court !== letters)) return true;
  return court === letters
    ? court === "C" && isCitedWithEuReport(passage, start, end)
    : isInEuSetting(passage, start, end);
}

function isCitedWithEuReport(passage: Passage, start: number, end: number): boolean {
  return /^[^.;]{0,90}?(?:\] E\.?C\.?R|EU:C:)/.test(passage.after(end, 110)) && !/\[$/.test(passage.before(start, 1));
}
