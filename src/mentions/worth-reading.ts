// Most of a name's occurrences in plain type are of the party itself. A look at the words on either side of it rules
// out most of those, at a small part of the cost of reading them. A test holds the wordings to these lists.

import { isWordCharacter } from "../prose/letters.ts";

enum Company {
  /** It makes a full name. */
  FullName = 1,
  /** It is the last word of a wording before a name, or the first of one after. */
  Before = 2,
  After = 4,
  /** It may be inside a name, or says too little without the word beyond it. */
  Passed = 8,
}

const WORDS: readonly [Company, string][] = [
  [Company.FullName, "v vs versus re p parte matter"],
  [
    Company.Before,
    "in see also again generally further example eg g cf applying following follow apply distinguish distinguishing " +
    "distinguished distinguishable citing overruled overruling case cases authority authorities decisions ratio " +
    "decidendi facts para paras paragraph paragraphs clear plain follows passage passages bound governed light referred " +
    "taken relies reliance placed such like including",
  ],
  [
    Company.After,
    "approach type exception jurisdiction direction sense no case cases decision decisions judgment judgement judgments supra above below ante ibid op loc n fn note cited " +
    "already previously referred see discussed at per para paras paragraph paragraphs principle principles test " +
    "guidelines criteria factors doctrine line concerned established establishes binds shows decides demonstrates " +
    "illustrates makes lays a an not also later wrongly correctly authority binding decided followed applied approved " +
    "overruled distinguished distinguishable",
  ],
  [
    Company.Passed,
    "of and for the on upon to from by as de du van von ltd plc others another ors anor ex was is does has been can should be",
  ],
];
const MOST_WORDS = 12;
const [SPACE, OPENING_PARENTHESIS] = [0x20, 0x28];
const [OPENING_BRACKET, CLOSING_BRACKET, SECTION_SIGN] = [0x5b, 0x5d, 0xa7];

/** Words are told by a hash alone, since one that is taken for another is only read for nothing. */
const COMPANY = new Uint8Array(1 << 14);

function hashOf(units: ArrayLike<number>, start: number, end: number): number {
  let hash = 0;
  for (let i = start; i < end; i++) hash = (hash * 31 + (units[i] | 0x20)) & (COMPANY.length - 1);
  return hash;
}

for (const [company, words] of WORDS) {
  for (const word of words.split(" ")) {
    COMPANY[hashOf(Uint16Array.from(word, (letter) => letter.charCodeAt(0)), 0, word.length)] |= company;
  }
}

const isCapitalOrDigit = (unit: number): boolean =>
  (unit >= 0x41 && unit <= 0x5a) || (unit >= 0x30 && unit <= 0x39) || (unit >= 0xc0 && unit < 0xdf);

/** `needsFullName` is for a word that counts only within one. */
export function isWorthReading(units: Uint16Array, head: number, needsFullName: boolean): boolean {
  return (!needsFullName && isInitialsWithBracket(units, head)) ||
    meets(units, head, 1, Company.FullName | (needsFullName ? 0 : Company.After)) ||
    meets(units, head - 1, -1, Company.FullName | (needsFullName ? 0 : Company.Before));
}

/** "AB (Ruritania)" */
function isInitialsWithBracket(units: Uint16Array, head: number): boolean {
  let end = head;
  while (isCapitalOrDigit(units[end])) end++;
  return units[end] === SPACE && units[end + 1] === OPENING_PARENTHESIS;
}

/** Goes past what could be a name, and says whether a wanted word, or a paragraph's mark, is in it or just beyond. */
function meets(units: Uint16Array, from: number, step: 1 | -1, wanted: number): boolean {
  for (let i = from, words = 0; i >= 0 && i < units.length && units[i] !== 0; i += step) {
    const unit = units[i];
    if ((unit === OPENING_BRACKET || unit === SECTION_SIGN) && wanted & Company.After) return true;
    if (unit === CLOSING_BRACKET && wanted & Company.Before) return true;
    if (!isWordCharacter(unit)) continue;
    const near = i;
    while (i + step >= 0 && i + step < units.length && isWordCharacter(units[i + step])) i += step;
    const start = Math.min(near, i);
    const company = COMPANY[hashOf(units, start, Math.max(near, i) + 1)];
    if (company & wanted || ++words === MOST_WORDS) return true;
    if (!isCapitalOrDigit(units[start]) && !(company & Company.Passed)) return false;
  }
  return false;
}
