// A row's pattern as a list of token tests, and what those tests say of numbers.

import { tokenize } from "../tokens/tokenizer.ts";
import { foldSpaces } from "../spaces.ts";

export type TokenSpec = Readonly<Record<string, unknown>>;

/** The token tests in a `pattern` cell, not yet validated. A phrase stands for its tokens, each to the letter. */
export function tokenSpecs(patternCell: string): TokenSpec[] {
  const { pattern } = JSON.parse(patternCell);
  if (typeof pattern !== "string") return pattern;
  return Array.from(tokenize(foldSpaces(pattern).trim()), ({ text }) => ({ ORTH: text }));
}

/** Whether a test stands where a number belongs. Such a token must be digits, though spaCy would take "ten". */
export function wantsNumber(spec: TokenSpec): boolean {
  if (operatorOf(spec) === "!") return false;
  for (const key in spec) {
    const value = spec[key];
    const attribute = key.toUpperCase();
    if (attribute === "LIKE_NUM" || attribute === "IS_DIGIT") {
      if (value === true) return true;
    } else if (attribute === "SHAPE" && typeof value === "string" && /^d+$/.test(value)) return true;
  }
  return false;
}

export function operatorOf(spec: TokenSpec): string | undefined {
  for (const key in spec) if (key.length === 2 && key.toUpperCase() === "OP") return String(spec[key]);
  return undefined;
}
