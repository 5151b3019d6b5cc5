// The ways in which a paragraph's number is written.

import { overlapping, type TextRange, without } from "../../../document/ranges.ts";
import { MONTHS, pattern } from "../../../prose/vocabulary.ts";
import { foldSpaces } from "../../../spaces.ts";
import { PASSAGE_BREAK } from "../../../units.ts";
import type { XmlDocument } from "../../../xml/document.ts";

export interface ParagraphNumber {
  /** As printed, without a full stop. */
  readonly label: string;
  /** What all numbers of one style share: `#` for "12." and "12", `[#]`, `#)`, `#.#`, `A#`. */
  readonly style: string;
  /** One more than that of the number before. Each part of "2.3" is a digit in base `SECTION`. */
  readonly value: number;
  /** It stands after a quotation mark, as in “41. */
  readonly opensQuotation: boolean;
  /** It could be a sentence's first word, as in "12 Angry Men". */
  readonly isWeak: boolean;
}

export const PLAIN = "#";
export const SECTION = 10_000;
export const LONGEST_NUMBER = 40;

/** The start of a range of text, without what is struck through unless all is. */
export function printedNumber(document: XmlDocument, start: number, end: number, struck: readonly TextRange[]): string {
  const range = { start, end: Math.min(end, start + LONGEST_NUMBER) };
  const holes = struck.length > 0 ? overlapping(struck, range) : struck;
  const standing = holes.length > 0 ? without(range, holes) : [];
  const text = standing.length > 0
    ? standing.map(({ start, end }) => document.text(start, end)).join("")
    : document.text(range.start, range.end);
  return printedOf(text);
}

export function printedOf(text: string): string {
  const stop = text.indexOf(PASSAGE_BREAK);
  return foldSpaces(stop < 0 ? text : text.slice(0, stop)).trim();
}

/** A quotation mark; then "12", "12A", "1.2", "1.2.3" or an annex's "A12", perhaps in brackets; then a full stop. */
const NUMBER = /^(["“‘'] ?)?(([[(]|[A-Z]\.?)?(\d{1,4}(?:\.\d{1,3}){0,2})[A-Z]?([\])])?)( ?\.)?/;

/** Reads the whole of a <num>. */
export function parseNumber(printed: string): ParagraphNumber | undefined {
  const match = NUMBER.exec(printed);
  return match?.[0].length === printed.length ? numberOf(match, false) : undefined;
}

/** After a number with no full stop, these show a date, a law report or a quantity: "12 March", "12 of them". */
const READS_ON = pattern`^ (?:[^A-Z"“‘'[(]|${MONTHS.join("|")}|[A-Z]{2,4}\b \d)`;

/** Reads a number that is typed at the start of a line. */
export function typedNumber(line: string): ParagraphNumber | undefined {
  const match = NUMBER.exec(line);
  if (!match) return undefined;
  const [whole, , , opening, digits, closing, stop] = match;
  const rest = line.slice(whole.length);
  const isYear = opening !== undefined && digits.length === 4 && !digits.includes(".");
  if (isYear || !(stop ? /^(?:$|[ A-Z"“‘(])/ : /^ /).test(rest)) return undefined;
  if (stop || closing) return numberOf(match, false);
  return READS_ON.test(rest) ? undefined : numberOf(match, !digits.includes("."));
}

function numberOf(match: RegExpExecArray, isWeak: boolean): ParagraphNumber {
  const [, quotationMark, label, opening = "", digits, closing = ""] = match;
  const parts = digits.split(".");
  return {
    label,
    style: opening + PLAIN + ".#".repeat(parts.length - 1) + closing,
    value: parts.reduce((value, part) => value * SECTION + Number(part), 0),
    opensQuotation: quotationMark !== undefined,
    isWeak,
  };
}

/** "(a)", "ii)", "(3)", "c." or a bullet. */
const ITEM_MARK = /^["“‘']?(?:\(?(?:[a-z]{1,2}|[ivxl]{1,6})[.)]|\(?[A-Z]\)|\(\d{1,3}[A-Z]?\)|[•·▪●–—-])(?= |$)/;
const BARE_LETTERS = /^(?:[a-z]|[ivxl]{1,6})$/;
const FIRST_ITEM = /^\W*[aiA1](?:\W|$)/;

/** Whether a line, or a <num>, starts with the mark of an item in a list. */
export function isItemMark(printed: string): boolean {
  return ITEM_MARK.test(printed) || BARE_LETTERS.test(printed);
}

export function isLaterItemMark(printed: string): boolean {
  return isItemMark(printed) && !FIRST_ITEM.test(printed);
}
