// A judgment's body as a flat list of lines. It is read from the scanner's table, so that no element becomes an object.

import { BoundedCache, remembered } from "../../../caches.ts";
import { overlapping, type TextRange } from "../../../document/ranges.ts";
import { foldSpaces, isBlank } from "../../../spaces.ts";
import type { ElementKind, XmlDocument, XmlElement } from "../../../xml/document.ts";
import { Flow } from "../../../xml/flow.ts";
import { ELEMENT } from "../../../xml/table.ts";
import { byStartTag } from "../../../xml/tag-cache.ts";
import { inchesOf, isAkn } from "../vocabulary.ts";
import { LONGEST_NUMBER, type ParagraphNumber, parseNumber, printedNumber, printedOf, typedNumber } from "./numbers.ts";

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
const ENDING_LENGTH = 40;
const LEFT_MARGIN = /margin-left\s*:\s*(-?[\d.]+\w*)/;
const QUOTATION_CLASS = /\sclass\s*=\s*["'][\w -]{0,40}quot/i;

/** What a start tag says of its block. */
function layoutOf({ startTag }: XmlElement): { margin: number | undefined; isQuotation: boolean } {
  const margin = LEFT_MARGIN.exec(startTag)?.[1];
  return { margin: margin === undefined ? undefined : inchesOf(margin), isQuotation: QUOTATION_CLASS.test(startTag) };
}

/** The same few "12." and "(a)" are in every judgment. */
const NUMBERS = new BoundedCache(4096, (written) => parseNumber(printedOf(written)));

export class Lines {
  readonly all: Line[] = [];
  readonly #layoutAt: (row: number) => ReturnType<typeof layoutOf>;

  constructor(readonly document: XmlDocument, readonly struck: readonly TextRange[]) {
    this.#layoutAt = byStartTag(document, layoutOf);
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
        const read = () => numberRow === NO_ROW ? this.#typed(start, end) : this.#marked(numberRow);
        const number = isNumberable ? read() : undefined;
        const isWhole = isInParagraph && number !== undefined && elements.get(holder, ELEMENT.textEnd) >= end;
        if (isWhole) {
          end = elements.get(holder, ELEMENT.textEnd);
          next = this.#rowAfter(holder, next);
        }
        const own = isWhole ? Role.Paragraph : role;
        this.all.push({ role: own, start, wordsStart, end, row, numberRow, number, startsPart });
        numberRow = NO_ROW;
        startsPart = false;
      }
      row = next;
    }
  }

  /** The first words of a line, with any number. */
  readonly opening = remembered(({ start, end }: Line) => printedNumber(this.document, start, end, this.struck));
  readonly words = remembered(({ wordsStart, end }: Line) => this.#text(wordsStart, end));
  readonly ending = remembered(({ wordsStart, end }: Line) =>
    this.#text(Math.max(wordsStart, end - ENDING_LENGTH), end)
  );

  #text(start: number, end: number): string {
    return foldSpaces(this.document.text(start, end).replaceAll("\0", " ")).trim();
  }

  /** The start tag of a line's first block. */
  tag({ row }: Line): string {
    return this.document.element(row).startTag;
  }

  /** How far a line is set in, in inches, if it says. */
  margin(line: Line): number | undefined {
    return this.#layoutAt(line.row).margin ??
      (line.numberRow === NO_ROW ? undefined : this.#layoutAt(line.numberRow).margin);
  }

  hasQuotationStyle(line: Line): boolean {
    return this.#layoutAt(line.row).isQuotation;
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
    const isPlain = end - start <= LONGEST_NUMBER && overlapping(this.struck, { start, end }).length === 0;
    return isPlain
      ? NUMBERS.get(units, start, end)
      : parseNumber(printedNumber(this.document, start, end, this.struck));
  }

  #typed(start: number, end: number): ParagraphNumber | undefined {
    return mayStartWithNumber(this.document.scanned.units, start)
      ? typedNumber(printedNumber(this.document, start, end, this.struck))
      : undefined;
  }
}

/** A digit is among the first three characters, with no small letter before it. */
function mayStartWithNumber(units: Uint16Array, start: number): boolean {
  for (let at = start; at < start + 3 && !(units[at] >= 0x61 && units[at] <= 0x7a); at++) {
    if (units[at] >= 0x30 && units[at] <= 0x39) return true;
  }
  return false;
}
