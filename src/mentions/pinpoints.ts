import type { Cited } from "../citations/candidate.ts";
import { Passage } from "../citations/passage.ts";
import { readLaterPinpoint, readSequel } from "../citations/pinpoints.ts";
import { findPlace } from "../citations/pinpoints/place.ts";
import type { Pinpoint } from "../document/marks.ts";
import { type Context, endsWith } from "../prose/context.ts";
import { anyOf, either, pattern } from "../prose/vocabulary.ts";
import { foldSpaces } from "../spaces.ts";
import { POINTER_BACK } from "./wordings/parts.ts";

const BRACKETED = /\[(\d{1,3})\](?: ?(?:[-–]|to|and) ?\[\d+\])?/;
const LABELLED = /(?<!sub-?)\b[Pp]ara(?:graph)?s?\.? (\d{1,3})(?:(?: to | and | ?[-–] ?)\d+)?/;
/** "paragraph 30 of Ansty", "at [30] of the judgment in Ansty" */
const LEADING = pattern`${either(BRACKETED, LABELLED)} (?:of (?:(?:the|his|her) judgment in )?|in )(?:the )?$`;
const LIST_BEFORE = /(?:\d\]?,|\d\]? and|[-–]) ?$/;
const STAGE = "in the (?:Supreme Court|House of Lords|Court of Appeal)|at first instance";
const CALLED_A_CASE = pattern`^(?: (?:case|decision|judgment|itself|${STAGE})\b|\.(?=[, )]))`;
const JUDGE_BELOW = anyOf`[Jj]udge [Tt]ribunal FTT FtT UT ET EAT Master Recorder L?J [Ss]?[Hh]e`;
const TREATED = anyOf`
  considered discussed addressed analysed applied distinguished followed summarised mentioned dealt_with turned_to`;
/** In "the judge considered Ansty at [49]", the paragraph may as well be that judge's. */
const TREATED_BELOW = pattern`\b${JUDGE_BELOW} (?:[a-z]+ )?${TREATED}(?: the (?:case of|decision in))? $`;

/** The place that a mention points to. It is read and doubted as a citation's is. */
export function pinpointOf(
  written: string,
  { before, after }: Context,
  identity: Cited["identity"],
): Pinpoint | undefined {
  if (findPlace(after, 0) && !endsWith(before, TREATED_BELOW)) {
    const text = foldSpaces(written);
    const tail = (POINTER_BACK.exec(after) ?? CALLED_A_CASE.exec(after))?.[0] ?? "";
    const passage = new Passage(before + text + after);
    const cited = { start: before.length, end: before.length + text.length + tail.length, identity };
    const { pinpoint, laterPlace } = readSequel(passage, cited, Infinity);
    const found = pinpoint ?? (laterPlace && readLaterPinpoint(passage, laterPlace, [cited], 0));
    if (found) return found;
  }
  const leading = endsWith(before, LEADING) && LEADING.exec(before);
  if (!leading || LIST_BEFORE.test(before.slice(0, leading.index)) || /^['’]s/.test(after)) return undefined;
  return { kind: "paragraph", number: Number(leading[1] ?? leading[2]) };
}
