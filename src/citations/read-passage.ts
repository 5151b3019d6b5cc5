// From a passage's text to the matches that stand, and the shapes that are left over.

import { filterSpans } from "../patterns/filter-spans.ts";
import { byCloseness, type Candidate } from "./candidate.ts";
import { isApplication } from "./doubts/case-numbers.ts";
import { doubtAbout } from "./doubts/matches.ts";
import { furtherApplications } from "./joined-cases.ts";
import { type Dropped, type Leftovers, sortLeftovers } from "./leftovers.ts";
import { mended, withWholePage } from "./mend.ts";
import type { Passage } from "./passage.ts";
import type { Search } from "./search.ts";
import { unknownShapes } from "./unknowns.ts";

export interface PassageReading extends Leftovers {
  /** Every match, whether it won, lost or was doubted. */
  readonly candidates: Candidate[];
  /** In the order of the text. */
  readonly winners: Candidate[];
}

/** A search, bound to one text. */
export interface Reader {
  /** Whether the run of digits in this range may be part of a citation. */
  isPromising(start: number, end: number): boolean;
  read(passage: Passage): PassageReading;
}

/** The winners among the sound candidates. Most others lie within a winner, and need not be doubted to lose. */
function soundWinners(candidates: readonly Candidate[], isSound: (candidate: Candidate) => boolean): Candidate[] {
  if (candidates.length < 2) return candidates.filter(isSound);
  const inOrder = candidates.toSorted((a, b) => a.start - b.start || b.end - a.end || byCloseness(a, b));
  const sound: Candidate[] = [];
  let reach = 0;
  // A sound candidate that no other overlaps in part: it is sure to win.
  let sure: Candidate | undefined;
  inOrder.forEach((candidate, i) => {
    if ((sure && candidate.end <= sure.end) || !isSound(candidate)) return;
    sound.push(candidate);
    let next = i + 1;
    while (next < inOrder.length && inOrder[next].end <= candidate.end) next++;
    const isClear = reach <= candidate.start && (inOrder[next]?.start ?? Infinity) >= candidate.end;
    sure = isClear ? candidate : undefined;
    reach = Math.max(reach, candidate.end);
  });
  return filterSpans(sound);
}

export function readPassage(passage: Passage, search: Search, strict: boolean): PassageReading {
  const dropped: Dropped[] = [];
  const isSound = (candidate: Candidate): boolean => {
    const doubt = doubtAbout(passage, candidate);
    if (doubt) dropped.push({ ...candidate, doubt });
    return !doubt;
  };
  const candidates = search.candidates(passage).map((candidate) => withWholePage(passage, candidate));
  const winners = soundWinners(candidates, isSound);
  const shapes = unknownShapes(passage, winners);
  const seconds = strict ? [] : [
    ...shapes.flatMap((shape) => mended(passage, shape, search)),
    ...winners.filter(isApplication).flatMap((first) => furtherApplications(passage, first)),
  ];
  if (seconds.length === 0) return { candidates, winners, ...sortLeftovers(passage, shapes, dropped, winners) };
  const all = filterSpans([...winners, ...seconds.filter(isSound)].sort(byCloseness));
  const leftovers = sortLeftovers(passage, unknownShapes(passage, all), dropped, all);
  return { candidates: [...candidates, ...seconds], winners: all, ...leftovers };
}
