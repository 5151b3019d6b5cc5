// A judgment's body as a flat list of lines. It is read from the scanner's table, so that no element becomes an object.

import { overlapping, type TextRange } from "../../../document/ranges.ts";
import { foldSpaces, isBlank } from "../../../spaces.ts";
import type { ElementKind, XmlDocument } from "../../../xml/document.ts";
import { Flow } from "../../../xml/flow.ts";
import { ELEMENT } from "../../../xml/table.ts";
import { isAkn } from "../vocabulary.ts";
import { type ParagraphNumber, parseNumber, printedNumber, typedNumber } from "./numbers.ts";

export enum Role {
  /** It only holds other elements. */
  Holder,
  Prose,
  Heading,
  /** A table or a marked-up quotation. It is one line, and no number in it is the judgment's. */
  Insert,
  Paragraph,
  Number,
  /** An opinion, an attachment or the like: no paragraph runs on into it. */
  Part,
  Skipped,
}

const ROLES = new Map<string, Role>(([
  [Role.Prose, "p block listIntroduction listWrapUp"],
  [Role.Heading, "heading subheading crossHeading"],
  [Role.Insert, "table embeddedStructure quotedStructure toc ul ol foreign"],
  [Role.Paragraph, "paragraph"],
  [Role.Number, "num"],
  [Role.Part, "decision attachment component conclusions"],
  [Role.Skipped, "authorialNote"],
] as const).flatMap(([role, locals]) => locals.split(" ").map((local) => [local, role] as const)));

function roleOf(kind: ElementKind): Role {
  return kind.flow === Flow.Unread ? Role.Skipped : isAkn(kind) && ROLES.get(kind.local) || Role.Holder;
}

/** A block of text with its <num>, or a numbered <paragraph> with all that it holds. */
export interface Line {
  readonly role: Role;
  /** Where it starts, with its <num>. */
  readonly start: number;
  /** Where it starts, without its <num>. */
  readonly wordsStart: number;
  readonly end: number;
  /** The row of its first block, and of its <num> or else -1. */
  readonly row: number;
  readonly numberRow: number;
  readonly number: ParagraphNumber | undefined;
  readonly startsPart: boolean;
}

const NO_ROW = -1;
const INCHES = new Map([["in", 1], ["cm", 1 / 2.54], ["mm", 1 / 25.4], ["pt", 1 / 72], ["px", 1 / 96]]);
const LEFT_MARGIN = /margin-left\s*:\s*(-?[\d.]+)(\w*)/;
const QUOTATION_CLASS = /\sclass\s*=\s*["'][\w -]{0,40}quot/i;

/** What a start tag says of its block. */
interface Layout {
  /** Where in the source the tag was first seen. */
  readonly start: number;
  readonly end: number;
  readonly margin: number | undefined;
  readonly isQuotation: boolean;
}

export class Lines {
  readonly all: Line[] = [];
  /** A judgment has thousands of blocks but few different tags, so each is parsed once. They are filed by a hash. */
  readonly #layouts = new Map<number, Layout>();
  #last: { readonly row: number; readonly layout: Layout } | undefined;
  /** Tags are long, and this reads them four bytes at a time. */
  readonly #source: DataView;

  constructor(readonly document: XmlDocument, readonly struck: readonly TextRange[]) {
    this.#source = new DataView(document.utf8.buffer, document.utf8.byteOffset, document.utf8.length);
    const { elements, kinds, units } = document.scanned;
    const roles = kinds.map(roleOf);
    const roleAt = (row: number) => roles[elements.get(row, ELEMENT.kind)];
    let numberRow = NO_ROW;
    let startsPart = false;
    for (let row = 0; row < elements.rows;) {
      const role = roleAt(row);
      if (role === Role.Holder || role === Role.Part || role === Role.Paragraph) {
        startsPart ||= role === Role.Part;
        row++;
        continue;
      }
      let next = this.#rowAfter(row);
      let wordsStart = elements.get(row, ELEMENT.textStart);
      let end = elements.get(row, ELEMENT.textEnd);
      while (wordsStart < end && isBlank(units[wordsStart])) wordsStart++;
      // A paragraph may open with another, such as one that it quotes, whose number must not replace its own.
      const isInnerNumber = role === Role.Number && numberRow !== NO_ROW &&
        this.#holds(elements.get(numberRow, ELEMENT.parent), row) &&
        roleAt(elements.get(numberRow, ELEMENT.parent)) === Role.Paragraph && this.#marked(numberRow) !== undefined;
      if (role === Role.Number && !isInnerNumber) numberRow = wordsStart < end ? row : NO_ROW;
      else if (role !== Role.Skipped && (wordsStart < end || numberRow !== NO_ROW)) {
        const start = numberRow === NO_ROW ? wordsStart : elements.get(numberRow, ELEMENT.textStart);
        const holder = numberRow === NO_ROW ? 0 : elements.get(numberRow, ELEMENT.parent);
        const isInParagraph = roleAt(holder) === Role.Paragraph;
        const isNumberable = role === Role.Prose || isInParagraph || (role === Role.Insert && numberRow !== NO_ROW);
        const number = !isNumberable
          ? undefined
          : numberRow === NO_ROW
          ? this.#typed(start, end)
          : this.#marked(numberRow);
        const isWhole = isInParagraph && number !== undefined && elements.get(holder, ELEMENT.textEnd) >= end;
        if (isWhole) {
          end = elements.get(holder, ELEMENT.textEnd);
          next = this.#rowAfter(holder, next);
        }
        this.all.push({
          role: isWhole ? Role.Paragraph : role,
          start,
          wordsStart,
          end,
          row,
          numberRow,
          number,
          startsPart,
        });
        numberRow = NO_ROW;
        startsPart = false;
      }
      row = next;
    }
  }

  /** The first words of a line, with any number. */
  opening({ start, end }: Line): string {
    return printedNumber(this.document, start, end, this.struck);
  }

  /** A line's words, or the last so many characters of them. */
  words({ wordsStart, end }: Line, most = Infinity): string {
    return foldSpaces(this.document.text(Math.max(wordsStart, end - most), end).replaceAll("\0", " ")).trim();
  }

  /** The start tag of a line's first block. */
  tag({ row }: Line): string {
    return this.#tagAt(row);
  }

  /** How far a line is set in, in inches, if it says. */
  margin(line: Line): number | undefined {
    return this.#layoutAt(line.row).margin ??
      (line.numberRow === NO_ROW ? undefined : this.#layoutAt(line.numberRow).margin);
  }

  hasQuotationStyle(line: Line): boolean {
    return this.#layoutAt(line.row).isQuotation;
  }

  #layoutAt(row: number): Layout {
    if (row === this.#last?.row) return this.#last.layout;
    const { elements } = this.document.scanned;
    const start = elements.get(row, ELEMENT.sourceStart);
    const end = elements.get(row, ELEMENT.contentStart);
    const hash = hashOf(this.#source, start, end);
    let layout = this.#layouts.get(hash);
    if (!layout || !isSameSource(this.#source, layout, start, end)) {
      const tag = this.#tagAt(row);
      const match = LEFT_MARGIN.exec(tag);
      const margin = match ? parseFloat(match[1]) * (INCHES.get(match[2]) ?? 0) || 0 : undefined;
      this.#layouts.set(hash, layout = { start, end, margin, isQuotation: QUOTATION_CLASS.test(tag) });
    }
    this.#last = { row, layout };
    return layout;
  }

  #tagAt(row: number): string {
    const { elements } = this.document.scanned;
    return this.document.source(elements.get(row, ELEMENT.sourceStart), elements.get(row, ELEMENT.contentStart));
  }

  /** Whether an element holds one that starts later. */
  #holds(row: number, later: number): boolean {
    const { elements } = this.document.scanned;
    return elements.get(later, ELEMENT.sourceStart) < elements.get(row, ELEMENT.contentEnd);
  }

  /** The first row that an element does not hold. */
  #rowAfter(row: number, from = row + 1): number {
    const { elements } = this.document.scanned;
    const end = elements.get(row, ELEMENT.contentEnd);
    while (from < elements.rows && elements.get(from, ELEMENT.sourceStart) < end) from++;
    return from;
  }

  #marked(row: number): ParagraphNumber | undefined {
    const { elements, units } = this.document.scanned;
    const start = elements.get(row, ELEMENT.textStart);
    const end = elements.get(row, ELEMENT.textEnd);
    const key = this.struck.length > 0 && overlapping(this.struck, { start, end }).length > 0
      ? undefined
      : shortKey(units, start, end);
    let number = key === undefined ? undefined : shortNumbers.get(key);
    if (number === undefined) {
      number = parseNumber(printedNumber(this.document, start, end, this.struck)) ?? null;
      if (key !== undefined && shortNumbers.size < MOST_SHORT_NUMBERS) shortNumbers.set(key, number);
    }
    return number ?? undefined;
  }

  #typed(start: number, end: number): ParagraphNumber | undefined {
    return mayStartWithNumber(this.document.scanned.units, start)
      ? typedNumber(printedNumber(this.document, start, end, this.struck))
      : undefined;
  }
}

/** The same few "12." and "(a)" are in every judgment, so each is parsed once. */
const shortNumbers = new Map<number, ParagraphNumber | null>();
const MOST_SHORT_NUMBERS = 10_000;

/** Up to seven ASCII characters as one number, so that no string need be made. */
function shortKey(units: Uint16Array, start: number, end: number): number | undefined {
  if (end - start > 7) return undefined;
  let key = 1;
  for (let at = start; at < end; at++) {
    if (units[at] >= 0x80) return undefined;
    key = key * 0x80 + units[at];
  }
  return key;
}

/** A digit is among the first three characters, with no small letter before it. */
function mayStartWithNumber(units: Uint16Array, start: number): boolean {
  for (let at = start; at < start + 3 && !(units[at] >= 0x61 && units[at] <= 0x7a); at++) {
    if (units[at] >= 0x30 && units[at] <= 0x39) return true;
  }
  return false;
}

function hashOf(source: DataView, start: number, end: number): number {
  let hash = end - start;
  for (let at = start; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ source.getInt32(at), 0x9e3779b1);
  return hash >>> 8;
}

function isSameSource(source: DataView, earlier: Layout, start: number, end: number): boolean {
  if (end - start !== earlier.end - earlier.start) return false;
  const shift = earlier.start - start;
  let at = start;
  for (; at + 4 <= end; at += 4) if (source.getInt32(at) !== source.getInt32(at + shift)) return false;
  for (; at < end; at++) if (source.getUint8(at) !== source.getUint8(at + shift)) return false;
  return true;
}
