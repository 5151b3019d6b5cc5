// Python's idea of a character, which spaCy inherits: a code point, classed as the methods of `str` class it.
import { countPassing } from "../binary-search.ts";
import { OTHER_DIGITS } from "./data/spacy-english.generated.ts";

/** A test of one code point. */
export type CharacterTest = (code: number) => boolean;

/** How many of the sorted `numbers` are no greater than `limit`. */
export function countUpTo(numbers: readonly number[], limit: number): number {
  return countPassing(numbers.length, (i) => numbers[i] <= limit);
}

/** Whether `code` is in a class written as the sorted code points at which it begins and ends. */
export function inClass(edges: readonly number[], code: number): boolean {
  return countUpTo(edges, code) % 2 === 1;
}

/** How many UTF-16 units a code point takes. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The code point that starts at `index`, or -1 if that is not before `end`. */
export function codeAt(text: string, index: number, end: number): number {
  return index < end ? text.codePointAt(index)! : -1;
}

/** The code point that ends at `index`, or -1 if that is not after `start`. */
export function codeBefore(text: string, index: number, start: number): number {
  if (index <= start) return -1;
  const pair = index - 2 >= start ? text.codePointAt(index - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

/** Python's `len`. */
export function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index += widthOf(text.codePointAt(index)!)) count++;
  return count;
}

/** Whether `text` has characters, and all of them pass `test`. */
export function consistsOf(text: string, test: CharacterTest): boolean {
  for (let index = 0; index < text.length;) {
    const code = text.codePointAt(index)!;
    if (!test(code)) return false;
    index += widthOf(code);
  }
  return text.length > 0;
}

/** Python's whitespace, which unlike JavaScript's has U+001C to U+001F and U+0085, and lacks U+FEFF. */
export function isSpace(code: number): boolean {
  if (code <= 0x20) return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
  if (code < 0x85) return false;
  return code === 0x85 || code === 0xa0 || code === 0x1680 || (code >= 0x2000 && code <= 0x200a) ||
    code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f || code === 0x3000;
}

/** 0 to 9. */
export function isAsciiDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

// Compiling a Unicode property is slow, so it waits for the first character outside ASCII.
function property(name: string, asciiMembers: string): CharacterTest {
  let expression: RegExp | undefined;
  return (code) => {
    if (code < 0x80) return code >= 0 && asciiMembers.includes(String.fromCharCode(code));
    return (expression ??= new RegExp(`\\p{${name}}`, "u")).test(String.fromCodePoint(code));
  };
}

const ASCII_SMALL = "abcdefghijklmnopqrstuvwxyz";
const ASCII_CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

export const isLetter = property("L", ASCII_SMALL + ASCII_CAPITALS);
export const isLowerCase = property("Lowercase", ASCII_SMALL);
export const isUpperCase = property("Uppercase", ASCII_CAPITALS);
export const isTitleCase = property("Lt", "");
export const isNumeric = property("N", "0123456789");
export const isDecimal = property("Nd", "0123456789");
export const isPunctuation = property("P", "!\"#%&'()*,-./:;?@[\\]_{}");
export const isCurrencySign = property("Sc", "$");

/** Python's `isdigit`, which takes in ² and ① as well as decimal digits. */
export function isDigit(code: number): boolean {
  return code < 0x80 ? isAsciiDigit(code) : isDecimal(code) || inClass(OTHER_DIGITS, code);
}
