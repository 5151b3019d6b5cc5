import { isDigitAt } from "../rules/skeleton.ts";

const DIGITS = /\d+/g;

/** Calls `visit` for each run of digits from an offset on, until it returns true. Returns that run's start, or -1. */
export function findNumber(text: string, from: number, visit: (start: number, end: number) => boolean | void): number {
  // `test` makes no match object, and an archive has a number in every 160 characters.
  for (DIGITS.lastIndex = from; DIGITS.test(text);) {
    const end = DIGITS.lastIndex;
    let start = end - 1;
    while (start > from && isDigitAt(text, start - 1)) start--;
    if (visit(start, end)) return start;
    DIGITS.lastIndex = end;
  }
  return -1;
}
