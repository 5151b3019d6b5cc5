// A report's page that is written with a thousands comma, as in `(1984) 1 BCC 99,215`.

import { isDigitAt } from "../rules/index/skeleton.ts";
import type { Candidate } from "./candidate.ts";
import type { Passage } from "./passage.ts";

const THOUSANDS = /(?<!\d)(\d{1,2}),(\d{3})(?![\d/])/y;
/** A number after a comma is a pinpoint if it is within this many pages of the first. */
const LONGEST_REPORT = 100;

/** The match with all of its page. The comma stays in the canonical form, as such series print it. */
export function withWholePage(passage: Passage, candidate: Candidate): Candidate {
  const { end, rule, identity } = candidate;
  if (
    passage.text[end] !== "," || rule.isNeutral || identity.year === undefined || identity.ruleAddress !== undefined
  ) {
    return candidate;
  }
  THOUSANDS.lastIndex = end - (isDigitAt(passage.text, end - 2) ? 2 : 1);
  const [, first, rest] = THOUSANDS.exec(passage.text) ?? [];
  if (rest === undefined) return candidate;
  if (first.length === 2 && rest[0] !== "0" && Number(rest) - Number(first) <= LONGEST_REPORT) return candidate;
  return { ...candidate, end: end + 4, identity: { ...identity, canonical: `${identity.canonical},${rest}` } };
}
