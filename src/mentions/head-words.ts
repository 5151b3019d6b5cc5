// One pass over a text for the few words at which a mention could stand.

import { hasWord, withoutAccents } from "../prose/letters.ts";

/** Letters and digits in lower case, and 0 for what ends a word. An accented letter is its plain one. */
const FOLDED = new Uint16Array(0x10000);
/** 1 for what a head word can start with: a capital, or the first letter of a word that refers back. */
const STARTS = new Uint8Array(0x10000);
/** 1 for each two ASCII characters that could be at the start of a head word. */
const PAIRS = new Uint8Array(1 << 14);
/** Two for each word that refers back, since it may start at an odd offset or an even one. */
const BACK_PAIRS = ["ib", "bi", "su", "up", "op", "p.", "p ", "p\n"];
const LAST_LATIN = 0x24f;
const S = 0x73;

function fillTables(): void {
  for (let unit = 0x30; unit <= LAST_LATIN; unit++) {
    const character = String.fromCharCode(unit);
    const plain = withoutAccents(character)[0].toLowerCase();
    if (hasWord(plain)) FOLDED[unit] = plain.charCodeAt(0);
    if (character !== character.toLowerCase()) STARTS[unit] = 1;
  }
  for (let pair = 0; pair < PAIRS.length; pair++) PAIRS[pair] = STARTS[pair & 0x7f] | STARTS[pair >> 7];
  for (const pair of BACK_PAIRS) PAIRS[pair.charCodeAt(0) | pair.charCodeAt(1) << 7] = 1;
  for (const word of BACK_WORDS) STARTS[word.charCodeAt(0)] = 1;
}

const SIEVE_SIZE = 1 << 14;
/** What the sieve says of a hash: that a head word may start so, or be so. */
const [PREFIX, WHOLE] = [1, 2];
const hashOn = (hash: number, unit: number): number => (hash * 31 + unit) & (SIEVE_SIZE - 1);

/** The words that refer back, and are written in lower case. */
export const BACK_WORDS = ["ibid", "ibidem", "supra", "op"];

export interface HeadWord {
  readonly start: number;
  readonly key: string;
}

/** Each word that starts with a capital and is among `words`, or is one of `BACK_WORDS`. */
export function findHeadWords(units: Uint16Array, words: ReadonlySet<string>): HeadWord[] {
  if (STARTS[S] === 0) fillTables();
  const sieve = new Uint8Array(SIEVE_SIZE);
  for (const word of [...words, ...BACK_WORDS]) {
    let hash = 0;
    for (let i = 0; i < word.length; i++) sieve[hash = hashOn(hash, word.charCodeAt(i))] |= PREFIX;
    sieve[hash] |= WHOLE;
  }
  const found: HeadWord[] = [];
  const view = new DataView(units.buffer, units.byteOffset, units.byteLength);
  for (let start, end = 0; (start = nextCandidate(units, view, end, sieve)) >= 0;) {
    let key = "";
    for (end = start; end < units.length && (FOLDED[units[end]] || isInnerApostrophe(units, start, end)); end++) {
      if (FOLDED[units[end]]) key += String.fromCharCode(FOLDED[units[end]]);
    }
    if ((words.has(key) && units[start] !== FOLDED[units[start]]) || BACK_WORDS.includes(key)) {
      found.push({ start, key });
    }
  }
  return found;
}

/** "O'Brill" is one word, and "Brill's" is "Brill". */
function isInnerApostrophe(units: Uint16Array, start: number, at: number): boolean {
  return at === start + 1 && (units[at] === 0x27 || units[at] === 0x2019) && units[at + 1] !== S;
}

function nextCandidate(units: Uint16Array, view: DataView, from: number, sieve: Uint8Array): number {
  const { length } = units;
  for (let i = from; i < length;) {
    const pair = nextPair(view, i, length - 1);
    for (i = Math.max(from, pair - 1); i < pair + 2 && i < length; i++) {
      if (STARTS[units[i]] === 0 || (i > 0 && FOLDED[units[i - 1]] !== 0)) continue;
      const start = i;
      let hash = 0;
      for (; i < length; i++) {
        const folded = FOLDED[units[i]];
        if (folded !== 0) hash = hashOn(hash, folded);
        else if (isInnerApostrophe(units, start, i)) continue;
        if (folded === 0 || (i > start && sieve[hash] === 0)) break;
      }
      if (sieve[hash] & WHOLE) return start;
    }
  }
  return -1;
}

/** The whole text passes through this loop, two characters at a time. It stops at any that is not ASCII. */
function nextPair(view: DataView, from: number, last: number): number {
  let i = from;
  for (; i < last; i += 2) {
    const two = view.getInt32(2 * i, true);
    if (((two & 0xff80ff80) | PAIRS[(two | two >> 9) & 0x3fff]) !== 0) break;
  }
  return i;
}
