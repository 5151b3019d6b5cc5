// What a misprinted court or series was probably meant to be. It is advice for an editor: nothing is linked by it.

import { editDistance } from "../patterns/edit-distance.ts";
import { lettersOf, skeletonOf } from "../rules/index/skeleton.ts";
import type { Rule } from "../rules/rule.ts";
import { identify } from "../series/identify.ts";
import { VARYING_DIGITS } from "../series/shape.ts";
import { IMPOSSIBLE } from "./doubts/impossible.ts";
import type { Passage } from "./passage.ts";

export interface LikelyCitation {
  readonly canonical: string;
  /** The name of its court or series. */
  readonly name: string;
}

/** A way to mistype a citation's letters. */
interface Slip {
  /** With fewer letters than this, it makes almost any series of almost any other. */
  readonly fewestLetters: number;
  explains(written: string, meant: string): boolean;
}

/** A shorter name is a slip away from some foreign series by chance. */
const FEWEST_LETTERS_ABROAD = 4;
const MOST_OFFERED = 3;
const HOME = ["UK", "EW"];
const CODE_AND_DIVISION = /^\W?\d{4}\W+([A-Z]{4,}) (?:\d+ )?\(?([A-Z][a-z]+)\)?(?: \d+)?$/;

/** The likeliest first. */
const SLIPS: Readonly<Record<string, Slip>> = {
  /** `[2019] EWCA Civ [123]` */
  punctuation: { fewestLetters: 1, explains: (written, meant) => skeletonOf(written) === skeletonOf(meant) },
  /** `[1998] 1 WRL 896` */
  swappedLetters: {
    fewestLetters: 2,
    explains(written, meant) {
      const [from, to] = [written, meant].map(skeletonOf);
      const at = [...from].findIndex((letter, i) => letter !== to[i]);
      return from.slice(0, at) + from[at + 1] + from[at] + from.slice(at + 2) === to;
    },
  },
  /** `[2001] EKHL 16` */
  wrongLetter: {
    fewestLetters: 3,
    explains: (written, meant) =>
      lettersOf(written).length === lettersOf(meant).length && isOneLetterOut(written, meant),
  },
  /** `[2012] EWC 979 (Admin)` */
  letterLostOrAdded: { fewestLetters: 3, explains: isOneLetterOut },
  /** `[2014] EWHC Civ 257`: only one court has that division. */
  anotherCourtsCode: {
    fewestLetters: 6,
    explains(written, meant) {
      const [from, to] = [written, meant].map((citation) => CODE_AND_DIVISION.exec(citation.replaceAll(".", "")));
      return from !== null && to !== null && from[2] === to[2] && editDistance(from[1], to[1], 2) <= 2;
    },
  },
};

/** Whether they have the same words but for one letter. A letter that stands alone is a name, and no slip. */
function isOneLetterOut(written: string, meant: string): boolean {
  const [from, to] = [written, meant].map((citation) =>
    citation.toLowerCase().replace(/[.'’]/g, "").match(/[a-z&]+/g) ?? []
  );
  return from.length === to.length && from.every((word, i) => word === to[i] || word.length > 1) &&
    editDistance(skeletonOf(written), skeletonOf(meant), 1) === 1 &&
    editDistance(from.join(" "), to.join(" "), 1) === 1;
}

/** The citations that could exist, and that the likeliest slip would turn into this one. */
export function likelyCitations(written: string, passage: Passage, rules: readonly Rule[]): LikelyCitation[] {
  const letters = lettersOf(written);
  const numbers = written.match(VARYING_DIGITS) ?? [];
  const readings = rules.filter(({ type }) => type.slots.length === numbers.length).flatMap((rule) => {
    const identity = rule.readNumbers(numbers);
    return identity ? [{ rule, identity, start: 0, end: 0, distance: 0 }] : [];
  });
  // A real series, in a form that no rule has, is no misprint of another.
  const isRealSeries = identify(written) !== undefined ||
    rules.some(({ row }) => lettersOf(row.canonical_example) === letters);
  for (const slip of isRealSeries ? [SLIPS.punctuation] : Object.values(SLIPS)) {
    if (letters.length < slip.fewestLetters) continue;
    const possible = readings.filter((each) =>
      slip.explains(written, each.identity.canonical) && each.rule.matchesWhole(each.identity.canonical) &&
      !IMPOSSIBLE.some((check) => check.applies(passage, each))
    );
    const atHome = possible.filter(({ rule }) => HOME.includes(rule.jurisdiction));
    const near = atHome.length > 0 || (letters.length < FEWEST_LETTERS_ABROAD && !isRealSeries) ? atHome : possible;
    const inSameBrackets = near.filter(({ identity }) => identity.canonical[0] === written[0]);
    const names = new Map<string, string>();
    for (const { rule, identity: { canonical } } of inSameBrackets.length > 0 ? inSameBrackets : near) {
      if (!names.has(canonical)) names.set(canonical, identify(canonical)?.series.name ?? rule.row.description);
    }
    if (names.size > 0) return [...names].slice(0, MOST_OFFERED).map(([canonical, name]) => ({ canonical, name }));
  }
  return [];
}
