// The doubts that leave a match unmarked, whether it is exact or a near miss.

import type { Candidate } from "../candidate.ts";
import type { Passage } from "../passage.ts";
import { CASE_NUMBERS, caseNumberOf } from "./case-numbers.ts";
import { raiseFirst } from "./check.ts";
import { CUT_ENDINGS, CUT_START, endingOf } from "./cut-numbers.ts";
import type { Doubt } from "./doubt.ts";
import { NOT_CASES } from "./not-cases.ts";
import { WRONG_ADDRESSES } from "./wrong-addresses.ts";

const OF_ANY_MATCH = [CUT_START, ...WRONG_ADDRESSES, ...NOT_CASES];

export const MATCH_DOUBTS: readonly Doubt[] = [...CUT_ENDINGS, ...OF_ANY_MATCH, ...CASE_NUMBERS];

export function doubtAbout(passage: Passage, candidate: Candidate): Doubt | undefined {
  const ending = endingOf(passage, candidate);
  const doubt = (ending && raiseFirst(CUT_ENDINGS, passage, ending)) ?? raiseFirst(OF_ANY_MATCH, passage, candidate);
  if (doubt) return doubt;
  const caseNumber = caseNumberOf(passage, candidate);
  return caseNumber && raiseFirst(CASE_NUMBERS, passage, caseNumber);
}
