import { SENTENCE_END } from "../../prose/sentences.ts";
import type { Cited } from "../candidate.ts";
import type { Passage } from "../passage.ts";
import type { Lead } from "./lead.ts";
import type { Place } from "./place.ts";

/** A place that may be a pinpoint, with all that is needed to doubt it. */
export interface WouldBePinpoint extends Place {
  /** The citations of one decision that it follows. For a direct one, only the last. */
  readonly cited: readonly Cited[];
  /** Where the citation before those ends; 0 if there is none. */
  readonly previousEnd: number;
  readonly lead: Lead;
  /** Whether it stands with the citation, and not further on in the sentence. */
  readonly isDirect: boolean;
  /** The words after it. */
  readonly follows: string;
}

const LONGEST_OPENING = 240;

/** The sentence as far as the citation, with the case's name. */
export function openingOf(passage: Passage, { cited }: WouldBePinpoint): string {
  return passage.before(cited[0].start, LONGEST_OPENING).split(SENTENCE_END).at(-1)!;
}

/** A bare number is a page, but for a neutral citation, which has none. */
export function isPage(wouldBe: WouldBePinpoint): boolean {
  return wouldBe.style === "page" || (wouldBe.style === "bare" && !followsNeutral(wouldBe));
}

export function followsNeutral({ cited }: WouldBePinpoint): boolean {
  return cited.at(-1)!.identity.isNeutral;
}
