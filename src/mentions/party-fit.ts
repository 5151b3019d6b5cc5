// How well a few words fit one party of a case's name.

import { isSameWord } from "../cases/compare/parties-alike.ts";
import type { Party } from "../cases/compare/parties.ts";
import { editDistance } from "../patterns/edit-distance.ts";

const LONGEST_PARTY = 6;

export enum Fit {
  None,
  /** Its first word, with later ones left out or misspelt: "Ansty Engines" for "Ansty Marine Engines". */
  Loose,
  /** A later word, as a surname or a ship is. */
  Within,
  Start,
}

export function fitOf(sought: Party, side: Party): Fit {
  const { words } = sought;
  const at = indexOfWords(words, side.words);
  const isInitials = sought.telling.length === 0;
  if (at === 0 || isRunTogether(words, side.words)) return Fit.Start;
  // One word from the middle of a long title is not its short name.
  const isLost = words.length === 1 && side.words.length > LONGEST_PARTY && at < side.words.length - 1;
  if (at > 0) return isLost || (isInitials && words[0].length < 3) ? Fit.None : Fit.Within;
  // "Ansty Holdings" for "Ansty", and "Re B (A Child)" for "Re B".
  const isLonger = side.words.every((word, i) => word === words[i]) &&
    words.slice(side.words.length).every((word) => sought.common.includes(word));
  if (isLonger) return Fit.Start;
  if (isAbridged(sought, side)) return Fit.Loose;
  return isInitials && words.length === 1 && words[0].length >= 3 &&
      side.words.map((word) => word[0]).join("").startsWith(words[0])
    ? Fit.Within
    : Fit.None;
}

function isAbridged({ words }: Party, side: Party): boolean {
  if (words.length < 2 || words[0].length < 3) return false;
  let at = -1;
  return words.every((word, i) => {
    at = side.words.findIndex((own, j) => j > at && isAlike(word, own));
    return i === 0 ? at === 0 : at > 0;
  }) && words.some((word) => side.words.includes(word) && !side.common.includes(word));
}

/** Beside a word that is right, a short one may be misspelt too. */
function isAlike(a: string, b: string): boolean {
  return isSameWord(a, b) || (a.length === 4 && b.length >= 3 && editDistance(a, b, 2) === 1);
}

/** "Energyworks" for "Energy Works" */
function isRunTogether(sought: readonly string[], words: readonly string[]): boolean {
  return sought[0].startsWith(words[0]) && sought.join("") === words.slice(0, sought.length + 1).join("");
}

export function indexOfWords(sought: readonly string[], words: readonly string[]): number {
  for (let at = 0; at + sought.length <= words.length; at++) {
    let same = 0;
    while (same < sought.length && isSameName(sought[same], words[at + same])) same++;
    if (same === sought.length) return at;
  }
  return -1;
}

/** "Antaios" for "Antaois", but not "Woods" for "Wood". */
function isSameName(a: string, b: string): boolean {
  return a === b || (Math.min(a.length, b.length) >= 6 && Math.abs(a.length - b.length) <= 1 && isSameWord(a, b));
}

const POSSESSIVE = /^((?:(?:In )?[Rr]e:? |R v |R \()?\p{L}{4,})['’]s\b/u;
const ARTICLE = /\b([AE]l)[- ](?=\p{Lu})/u;

/** A name as it may also be written: "Ansty's Patent" as "Ansty Patent", and "Al-Ansty" as "AlAnsty". */
export function variantOf(name: string): string | undefined {
  const variant = name.replace(POSSESSIVE, "$1").replace(ARTICLE, "$1");
  return variant === name ? undefined : variant;
}
