// A text's skeleton is its ASCII letters in lower case, with one "#" for each stretch of numbers, and nothing else:
// "[2019] 1 W.L.R. 5" and "(2019) 1 WLR 5" are both "#wlr#". Tokens, spaces and punctuation cannot change it, so
// it can be searched for before any text is tokenized.

export const SYMBOLS = 28;
export const NUMBER = 27;
/** No later unit has a symbol. */
export const LAST_LETTER = 0x212a;

const SYMBOL_OF_UNIT = new Uint8Array(0x10000).fill(NUMBER, 0x30, 0x3a);
for (let letter = 1; letter <= 26; letter++) SYMBOL_OF_UNIT[0x40 + letter] = SYMBOL_OF_UNIT[0x60 + letter] = letter;
// The two other characters whose lower case holds an ASCII letter: the Kelvin sign and the dotted capital I.
SYMBOL_OF_UNIT[0x212a] = SYMBOL_OF_UNIT[0x6b];
SYMBOL_OF_UNIT[0x130] = SYMBOL_OF_UNIT[0x69];

/** 1 to 26 for a letter, `NUMBER` for a digit, and 0 for what a skeleton leaves out. */
export function symbolOf(code: number): number {
  return SYMBOL_OF_UNIT[code];
}

export function isDigitAt(text: string, index: number): boolean {
  return index >= 0 && index < text.length && symbolOf(text.charCodeAt(index)) === NUMBER;
}

export function isLetterOrDigitAt(text: string, index: number): boolean {
  return index >= 0 && index < text.length && symbolOf(text.charCodeAt(index)) !== 0;
}

/** Whether a slash comes between an index and the next letter or digit. */
export function slashFollows(units: Uint16Array, index: number): boolean {
  for (; index < units.length && symbolOf(units[index]) === 0; index++) if (units[index] === 0x2f) return true;
  return false;
}

/** A text's skeleton with its slashes left in, which anchors need. */
export function skeletonOf(text: string): string {
  // Most of the literals in a manifest are brackets.
  if (text.length === 1 && text !== "/" && !isLetterOrDigitAt(text, 0)) return "";
  return text.toLowerCase().replace(/[^a-z\d/]+/g, "").replace(/\d+/g, "#");
}

/** A skeleton that every match of some rule holds. */
export interface Anchor {
  /** It ends in a letter. Slashes and doubled "#" in it are ignored. */
  readonly skeleton: string;
  /** Whether a number comes next. If so, only the text's numbers need be looked at. */
  readonly precedesNumber: boolean;
  /** What is known to follow that number: a slash, the next letter, or "". It tells `(Ch)` from `(Admin)`. */
  readonly sequel: string;
}

/** The narrowest anchor in a skeleton, if it has a letter. */
export function anchorIn(skeleton: string): Anchor | undefined {
  const beforeNumber = /^(.*[a-z])\/*#(?:(\/)|[#/]*([a-z]))?/.exec(skeleton);
  const letters = beforeNumber?.[1] ?? /^.*[a-z]/.exec(skeleton)?.[0];
  if (letters === undefined) return undefined;
  return {
    skeleton: letters,
    precedesNumber: beforeNumber !== null,
    sequel: beforeNumber?.[2] ?? beforeNumber?.[3] ?? "",
  };
}

/** A citation's letters, in lower case. */
export function lettersOf(citation: string): string {
  return citation.toLowerCase().replace(/[^a-z]/g, "");
}
