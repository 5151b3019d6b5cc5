// Turns a passage's winning matches into citations, with their pinpoints and parallels.

import type { FoundCitation } from "../document/marks.ts";
import type { Candidate } from "./candidate.ts";
import { raiseFirst } from "./doubts/check.ts";
import { IMPOSSIBLE } from "./doubts/impossible.ts";
import { groupParallels } from "./parallels.ts";
import type { Passage } from "./passage.ts";
import { readLaterPinpoint, readSequel } from "./pinpoints.ts";

/** Its groups of parallels are numbered from `firstGroup`. */
export function assembleCitations(
  passage: Passage,
  winners: readonly Candidate[],
  firstGroup: number,
): FoundCitation[] {
  const items = winners.map((candidate, i) => {
    const { pinpoint, pinpointEnd, laterPlace } = readSequel(passage, candidate, winners[i + 1]?.start ?? Infinity);
    return { candidate, impossibility: raiseFirst(IMPOSSIBLE, passage, candidate), pinpoint, pinpointEnd, laterPlace };
  });
  return groupParallels(passage, items).flatMap((group, g, groups) => {
    // Read only once the group is settled, so that it cannot make the next citation a parallel.
    const { laterPlace } = group.at(-1)!;
    const previousEnd = groups[g - 1]?.at(-1)?.candidate.end ?? 0;
    const later = laterPlace &&
      readLaterPinpoint(passage, laterPlace, group.map((each) => each.candidate), previousEnd);
    const pinpoints = group.map(({ pinpoint }, i) => pinpoint ?? (i === group.length - 1 ? later : undefined));
    // Paragraphs are numbered alike in every report of a decision; pages are not.
    const paragraph = pinpoints.findLast((pinpoint) => pinpoint?.kind === "paragraph");
    return group.map(({ candidate: { start, end, rule, identity, distance }, impossibility }, i): FoundCitation => ({
      kind: "citation",
      start: passage.originalOffset(start),
      end: passage.originalOffset(end),
      text: passage.originalText(start, end),
      rule: rule.id,
      nearMiss: distance > 0,
      pinpoint: pinpoints[i] ?? paragraph,
      parallelGroup: firstGroup + g,
      impossibility: impossibility?.name,
      ...identity,
    }));
  });
}
