// Which neighbouring citations are of one decision. In doubt they are not, since a parallel may give its address.

import type { Candidate } from "./candidate.ts";
import { readCourtLabel } from "./court-labels.ts";
import type { Doubt } from "./doubts/doubt.ts";
import { CONTESTED, type Neighbour, whyNotParallel } from "./doubts/parallels.ts";
import type { Passage } from "./passage.ts";

export interface Pinpointed {
  readonly candidate: Candidate;
  /** Where the pinpoint that stands with it ends, even if refused: at its own end if it has none. */
  readonly pinpointEnd: number;
  /** Why it cannot be real. It then stands alone. */
  readonly impossibility: Doubt | undefined;
}

const JOINER = /^\)? ?[,;:=]? ?\(?(?:(?:also |now |and )?reported (?:at|in|as) )?$/;
const LONGEST_GAP = 40;
const LARGEST_GROUP = 20;

/** Splits a passage's citations, in the order of the text, into groups that each cite one decision. */
export function groupParallels<Item extends Pinpointed>(passage: Passage, items: readonly Item[]): Item[][] {
  const neighbours: Neighbour[] = [];
  const neighbourAt = (i: number): Neighbour => neighbours[i] ??= neighbourOf(passage, items[i]);
  const doubtOf = (i: number, j: number): Doubt | undefined => whyNotParallel(neighbourAt(i), neighbourAt(j));
  const fits = (i: number, j: number): boolean => !doubtOf(i, j);

  /** Whether the punctuation puts a report with the next citation, which is of another decision than the group's. */
  function isContested(i: number, gapBefore: string, group: readonly number[]): boolean {
    const gapAfter = items[i].candidate.rule.isNeutral ? undefined : joiningGap(passage, items[i], items[i + 1]);
    if (gapAfter === undefined || !gapBefore.includes(";") || gapAfter.includes(";")) return false;
    return (items[i + 1].impossibility !== undefined || fits(i, i + 1)) && !group.every((other) => fits(other, i + 1));
  }

  function joins(i: number, group: readonly number[]): boolean {
    const gap = joiningGap(passage, items[i - 1], items[i]);
    if (gap === undefined || group.length >= LARGEST_GROUP) return false;
    if (items[i].impossibility || items[i - 1].impossibility) return false;
    const unfit = group.find((other) => !fits(other, i));
    const doubt = unfit !== undefined ? doubtOf(unfit, i) : isContested(i, gap, group) ? CONTESTED : undefined;
    if (doubt) passage.raise(doubt, { start: items[unfit ?? group[0]].candidate.start, end: items[i].candidate.end });
    return !doubt;
  }

  const groups: number[][] = [];
  items.forEach((_, i) => i > 0 && joins(i, groups.at(-1)!) ? groups.at(-1)!.push(i) : groups.push([i]));
  return groups.map((group) => group.map((i) => items[i]));
}

function neighbourOf(passage: Passage, { candidate: { start, end, identity }, pinpointEnd }: Pinpointed): Neighbour {
  const labelAt = (offset: number): Neighbour["labelled"] => readCourtLabel(passage.after(offset, LONGEST_GAP))?.courts;
  const labelled = identity.isNeutral ? undefined : labelAt(end) ?? labelAt(pinpointEnd);
  return { labelled, followsBracket: passage.text[start - 1] === "(", ...identity };
}

/** What stands between two citations, if it is no more than may part parallels. */
function joiningGap(passage: Passage, { pinpointEnd }: Pinpointed, next: Pinpointed | undefined): string | undefined {
  if (!next || next.candidate.start - pinpointEnd > LONGEST_GAP) return undefined;
  const gap = passage.text.slice(pinpointEnd, next.candidate.start);
  const label = readCourtLabel(gap);
  // "on appeal" and "at first instance" may be said of the next citation, which is then another decision.
  return JOINER.test(gap.slice(label?.courts.named ? label.length : 0)) ? gap : undefined;
}
