// How alike two parties are.

import { editDistance } from "../../patterns/edit-distance.ts";
import { FREQUENT } from "./lexicon.ts";
import type { Party } from "./parties.ts";

export enum Likeness {
  /** They cannot be the same. */
  None,
  /** One is anonymous, and could be the other. */
  Possible,
  /** They are the same office or kind of body, such as a Secretary of State. */
  Office,
  /** They share a name that many have, or an initial. */
  Frequent,
  /** They share a name that few have. */
  Rare,
}

export function likenessOf(a: Party, b: Party): Likeness {
  return Math.max(sharedName(a, b), sharedName(b, a)) || Math.max(unnamedLikeness(a, b), unnamedLikeness(b, a));
}

/** Whether their first naming words are the same, or one is a person's surname alone: "Ansty" and "Jo Ansty". */
export function isSameParty(a: Party, b: Party): boolean {
  const [first, other] = [a, b].map(({ words, common }) => words.find((word) => !common.includes(word)));
  if (first === undefined || other === undefined) return false;
  const isSurname = (bare: Party, { telling }: Party): boolean =>
    bare.words.length === 1 && telling.some((word) => isSameWord(bare.words[0], word));
  return isSameWord(first, other) || isRunTogether(first, b.words) || isRunTogether(other, a.words) ||
    isSurname(a, b) || isSurname(b, a);
}

/** An office or an acronym may be written in any order, and a name may not. */
export function startsAlike(a: Party, b: Party): boolean {
  const namesBoth = a.telling.length > 0 && b.telling.length > 0;
  return namesBoth ? isSameParty(a, b) : likenessOf(a, b) >= Likeness.Office;
}

function sharedName(a: Party, b: Party): Likeness {
  let best = Likeness.None;
  for (const word of a.telling) {
    const isShared = b.telling.some((other) => isSameWord(word, other)) || b.initials.includes(word) ||
      isRunTogether(word, b.words);
    if (isShared) best = Math.max(best, FREQUENT.has(word) || word.length < 3 ? Likeness.Frequent : Likeness.Rare);
  }
  for (const initials of a.initials) {
    // Beside a surname, a single letter is only a forename's.
    if (initials.length === 1 && a.telling.length > 0 && b.telling.length > 0 && a.words[0] !== initials) continue;
    if (b.initials.includes(initials)) best = Math.max(best, initials.length > 2 ? Likeness.Rare : Likeness.Frequent);
  }
  const hasAcronym = [...a.initials, ...a.telling].some((word) => isAcronym(word, b));
  return hasAcronym ? Math.max(best, b.telling.length > 0 ? Likeness.Frequent : Likeness.Office) : best;
}

/** What `a` has in common with `b` if it names nobody. */
function unnamedLikeness(a: Party, b: Party): Likeness {
  if (a.initials.length === 0 && a.telling.length === 0) {
    const shared = a.common.filter((word) => b.common.some((other) => isSameWord(word, other)));
    if (shared.length > 0) return Likeness.Office;
    // "A Local Authority" may be any council, and "An NHS Trust" any hospital.
    return b.common.length > 0 && a.common.some((word) => ANY_BODY.includes(word)) ? Likeness.Possible : Likeness.None;
  }
  // A country in brackets does not name an anonymous party: "AB (Ruritania)".
  if (a.telling.length > 0 && !a.initials.includes(a.words[0])) return Likeness.None;
  const standsFor = (initials: string): boolean =>
    b.initials.some((other) => other.includes(initials) || initials.includes(other)) ||
    (b.telling.length > 0 ? b.telling : b.initials.length > 0 ? [] : b.common).some((word) =>
      initials.includes(word[0])
    );
  return a.initials.some(standsFor) ? Likeness.Possible : Likeness.None;
}

const ANY_BODY = ["authority", "council", "trust", "hospital"];

/** The same but for a misspelling, which may be one slip in five letters or two in eight, or for being cut short. */
export function isSameWord(a: string, b: string): boolean {
  if (a === b) return true;
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  if (shorter.length < 4 || /^\d/.test(shorter)) return false;
  if (shorter.length >= 5 && longer.startsWith(shorter)) return true;
  if (longer.length < 5 || longer.length - shorter.length > 2) return false;
  const distance = editDistance(a, b, 2);
  return distance === 1 || (distance === 2 && (shorter.length >= 8 || swapsNeighbours(a, b)));
}

/** "Birll" for "Brill", but not "Mallet" for "Mellat". */
function swapsNeighbours(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, i) => letter !== b[i]);
  return b === a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2);
}

/** "Energyworks" for "Energy Works" */
function isRunTogether(word: string, others: readonly string[]): boolean {
  return others.some((other, i) => {
    const next = others[i + 1];
    return next !== undefined && word.startsWith(other) && isSameWord(word, other + next) && word !== other;
  });
}

const LONGEST_ACRONYM = 6;

/** "RFC" for "Rugby Football Club". An acronym may pass over words, but not many. */
function isAcronym(word: string, { words }: Party): boolean {
  if (word.length < 2 || word.length > LONGEST_ACRONYM || words.length < 2) return false;
  const letters = words.map((each) => each[0]).join("");
  if (word.length === 2) return letters.startsWith(word);
  let [matched, at] = [0, 0];
  for (const letter of letters.startsWith("a") ? word : word.replace(/^a(?=...)/, "")) {
    const found = letters.indexOf(letter, at);
    if (found >= 0 && found - at <= (at === 0 ? 0 : 2)) [matched, at] = [matched + 1, found + 1];
  }
  // "A", "of" and "for" are no part of `words`, and may be of the acronym.
  return matched >= Math.max(3, word.replace(/^a(?=...)|(?<=.)[of](?=.)/g, "").length);
}
