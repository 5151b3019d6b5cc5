// The paragraph or page that a citation points to: find a place after it, read the words between, then doubt it.

import type { Pinpoint } from "../document/marks.ts";
import { SENTENCE_END } from "../prose/sentences.ts";
import type { Cited } from "./candidate.ts";
import { raiseFirst } from "./doubts/check.ts";
import { crossReferenceLength, OTHER_DOCUMENTS } from "./doubts/pinpoints/documents.ts";
import { UNSOUND_NUMBERS } from "./doubts/pinpoints/numbers.ts";
import { OTHER_SPEAKERS } from "./doubts/pinpoints/speakers.ts";
import type { Passage } from "./passage.ts";
import { readDirectLead, readSentenceLead } from "./pinpoints/lead.ts";
import { findPlace, type Place } from "./pinpoints/place.ts";
import { isPage, type WouldBePinpoint } from "./pinpoints/would-be.ts";

/** What follows a citation, as far as can be told before its parallels are known. */
export interface Sequel {
  readonly pinpoint?: Pinpoint;
  /** Where the place that stands with the citation ends, even if refused: at the citation's own end if it has none. */
  readonly pinpointEnd: number;
  /** A place further on in the sentence, which `readLaterPinpoint` may yet give to the citation. */
  readonly laterPlace?: Place;
}

/** A wrong paragraph is worse than none. */
export const NOT_A_PINPOINT = [...UNSOUND_NUMBERS, ...OTHER_DOCUMENTS, ...OTHER_SPEAKERS];

const FURTHEST_PLACE = 240;
const LONGEST_FOLLOWING = 100;

/** The next citation's year or volume is no pinpoint, so reading stops at `nextStart`. */
export function readSequel(passage: Passage, candidate: Cited, nextStart: number): Sequel {
  const { end } = candidate;
  const place = findPlace(passage.after(end, Math.min(nextStart - end, FURTHEST_PLACE)), end);
  if (!place) return { pinpointEnd: end };
  const between = passage.text.slice(end, place.start);
  const lead = place.preposition === "in" ? undefined : readDirectLead(between);
  if (!lead) return { pinpointEnd: end, laterPlace: SENTENCE_END.test(between) ? undefined : place };
  const follows = passage.after(place.end, LONGEST_FOLLOWING);
  const pinpoint = unlessDoubted(passage, {
    cited: [candidate],
    previousEnd: 0,
    lead,
    isDirect: true,
    follows,
    ...place,
  });
  // A semicolon after a report's list of places leads to the next authority, whose number may come before its name.
  if (place.isList && !candidate.identity.isNeutral && follows.startsWith(";")) return { pinpoint, pinpointEnd: end };
  // "(paragraph 12 above)" may stand between parallels.
  return { pinpoint, pinpointEnd: place.end + crossReferenceLength(follows) };
}

/** The pinpoint that the rest of the sentence gives to a decision, as in "Coyle LJ said at [21]". */
export function readLaterPinpoint(
  passage: Passage,
  place: Place,
  cited: readonly Cited[],
  previousEnd: number,
): Pinpoint | undefined {
  const between = passage.text.slice(cited.at(-1)!.end, place.start);
  const isBracketed = passage.before(cited[0].start, 1) === "(";
  const follows = passage.after(place.end, LONGEST_FOLLOWING);
  const lead = readSentenceLead(isBracketed ? between.replace(/^\)/, "") : between, follows);
  // "In paragraph 5" needs a speaker, or it may as well start a clause of its own.
  if (!lead || (place.preposition === "in" && !lead.speaker)) return undefined;
  return unlessDoubted(passage, { cited, previousEnd, lead, isDirect: false, follows, ...place });
}

function unlessDoubted(passage: Passage, wouldBe: WouldBePinpoint): Pinpoint | undefined {
  if (raiseFirst(NOT_A_PINPOINT, passage, wouldBe)) return undefined;
  return { kind: isPage(wouldBe) ? "page" : "paragraph", number: Number(wouldBe.digits) };
}
