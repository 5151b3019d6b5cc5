// A second look at text that fits no rule, or fits one only in part, where it can mean only one thing.

import type { TextRange } from "../document/ranges.ts";
import { isDigitAt } from "../rules/index/skeleton.ts";
import { identify } from "../series/identify.ts";
import { byCloseness, type Candidate } from "./candidate.ts";
import { Passage } from "./passage.ts";
import type { Search } from "./search.ts";

/** A way to retype a citation. Each keeps the text's length, so that offsets hold. */
interface Mending {
  retyped(written: string): string[];
  /** Whether what a rule then finds is of the kind in which this slip is made. */
  fits(found: Candidate): boolean;
}

const LETTER_AS_VOLUME = /(?<=^[[(] ?\d{4} ?[\])] ?)[Il](?= ?[A-Z])/;
/** In a shorter code, a swap is as likely to be another court. */
const COURT_CODE = /(?<![A-Za-z])[A-Z]{4,}(?![A-Za-z])/;

const MENDINGS: Readonly<Record<string, Mending>> = {
  /** `[1995] I WLR 90` */
  letterForVolumeOne: {
    retyped: (written) => LETTER_AS_VOLUME.test(written) ? [written.replace(LETTER_AS_VOLUME, "1")] : [],
    fits: ({ rule }) => !rule.isNeutral,
  },
  /** `[2019] ECWA Civ 300` */
  swappedLetters: {
    retyped(written) {
      const code = COURT_CODE.exec(written);
      // UKIAT is a court of its own, even if the rules have only UKAIT.
      if (!code || identify(written)) return [];
      return Array.from({ length: code[0].length - 1 }, (_, i) => code.index + i)
        .map((at) => written.slice(0, at) + written[at + 1] + written[at] + written.slice(at + 2));
    },
    fits: ({ rule }) => rule.isNeutral,
  },
};

/** Room for a division that the shape did not take in. */
const SEQUEL = 24;

/** What a shape was meant to be, if just one mending makes a citation of it. */
export function mended(passage: Passage, { start, end }: TextRange, search: Search): Candidate[] {
  const readings = Object.values(MENDINGS).flatMap(({ retyped, fits }) =>
    retyped(passage.text.slice(start, end))
      .map((text) => search.candidates(new Passage(text + passage.after(end, SEQUEL))))
      .map((found) => found.filter((each) => each.start === 0 && fits(each)).sort(byCloseness))
      .filter((found) => found.length > 0)
  );
  if (readings.length !== 1) return [];
  return readings[0].map((found) => ({ ...found, start, end: start + found.end, distance: found.distance + 2 }));
}

const THOUSANDS = /(?<!\d)(\d{1,2}),(\d{3})(?![\d/])/y;
/** A number after a comma is a pinpoint if it is within this many pages of the first. */
const LONGEST_REPORT = 100;

/** The match with all of a page such as that of `(1984) 1 BCC 99,215`. The comma stays in the canonical form, as such series print it. */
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
