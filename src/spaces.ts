import { BREAK_UNIT } from "./units.ts";

/** Every kind of space, as the body of a character class. Invisible ones count: they hide a citation as well. */
const SPACE_CHARACTERS = "\\s\\x85\\xad\\u200b-\\u200f\\u202a-\\u202e\\u2060";

/** Any run but one plain space. Most text has none, and is then not copied. */
const SPACE_RUN = new RegExp(`(?! [^${SPACE_CHARACTERS}])[${SPACE_CHARACTERS}]+`, "g");

/** Makes each run of spaces one plain space. Patterns see text in this form. */
export function foldSpaces(text: string): string {
  return text.replace(SPACE_RUN, " ");
}

const SPACE = new RegExp(`[${SPACE_CHARACTERS}]`);
export const SPACE_UNIT = 0x20;
/** What each unit folds to. It is filled in as units are met. */
const FOLDED = new Uint16Array(0x10000);

/** A plain space for any kind of space, and otherwise the unit itself. */
export function foldUnit(unit: number): number {
  return FOLDED[unit] || (FOLDED[unit] = unit > 0 && SPACE.test(String.fromCharCode(unit)) ? SPACE_UNIT : unit);
}

/** A space, or the break between two passages. */
export function isBlank(unit: number): boolean {
  return unit === BREAK_UNIT || foldUnit(unit) === SPACE_UNIT;
}
