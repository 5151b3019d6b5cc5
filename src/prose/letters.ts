// What a word is made of. `Words` reads a document's words with their places; `wordsIn` cuts up a string.

const LETTER_OR_DIGIT = /[\p{L}\p{M}\d]/u;
const WORD = new RegExp(`${LETTER_OR_DIGIT.source}+`, "gu");
const NOT_ASCII = /[^\0-\x7f]/;

export function isWordCharacter(unit: number): boolean {
  if (unit < 0x80) return (unit >= 0x30 && unit <= 0x39) || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a);
  return LETTER_OR_DIGIT.test(String.fromCharCode(unit));
}

/** Its runs of letters and digits. */
export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function hasWord(text: string): boolean {
  return LETTER_OR_DIGIT.test(text);
}

export function isNumeral(word: string): boolean {
  return /^\d+$/.test(word);
}

export function withoutAccents(text: string): string {
  return NOT_ASCII.test(text) ? text.normalize("NFKD").replace(/\p{M}/gu, "") : text;
}

/** Its letters and digits alone, plain and in lower case: the same however it is spaced or punctuated. */
export function lettersIn(text: string): string {
  return wordsIn(withoutAccents(text)).join("").toLowerCase();
}
