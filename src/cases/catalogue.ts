import { DIVISIONS } from "../citations/doubts/divisions.ts";
import type { Doubt } from "../citations/doubts/doubt.ts";
import { IMPOSSIBLE } from "../citations/doubts/impossible.ts";
import { MATCH_DOUBTS } from "../citations/doubts/matches.ts";
import { LOOSE_EU_CASES, LOOSE_FORMS, WITHIN_WORD } from "../citations/doubts/near-misses.ts";
import { CONTESTED, NOT_PARALLEL } from "../citations/doubts/parallels.ts";
import { UNKNOWN_REASONS } from "../citations/doubts/unknown-reasons.ts";
import { NOT_A_PINPOINT } from "../citations/pinpoints.ts";
import { CASE_DOUBTS } from "./doubts.ts";

/** Every doubt that citemark can raise. */
export const ALL_DOUBTS: readonly Doubt[] = [
  ...UNKNOWN_REASONS,
  ...MATCH_DOUBTS,
  WITHIN_WORD,
  ...LOOSE_FORMS,
  ...LOOSE_EU_CASES,
  ...DIVISIONS,
  ...IMPOSSIBLE,
  ...NOT_PARALLEL,
  CONTESTED,
  ...NOT_A_PINPOINT,
  ...CASE_DOUBTS,
];
