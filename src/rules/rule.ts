import { type CompiledPattern, compilePattern } from "../patterns/compile.ts";
import { findMatches } from "../patterns/match.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import { addressFiller } from "./address.ts";
import { placeholderFault } from "./check/placeholders.ts";
import { type CitationType, citationType, hasYear, type Slot } from "./citation-types.ts";
import type { ManifestRow } from "./manifest.ts";
import { isLetterOrDigitAt } from "./index/skeleton.ts";
import { foldSpaces } from "../spaces.ts";
import { SLOT_OR_DIGITS, templateFiller } from "./template.ts";
import { tokenSpecs, wantsNumber } from "./token-specs.ts";

/** The most tokens that one citation may have, however often a pattern's `*` or `+` could repeat. */
export const MAX_CITATION_TOKENS = 256;

/** Which case a citation is of, as its rule reads it. */
export interface Identity {
  readonly canonical: string;
  readonly year: number | undefined;
  /** Whether a court, not a publisher, gave it. */
  readonly isNeutral: boolean;
  readonly isEuCase: boolean;
  readonly jurisdiction: string;
  /** The address that the rule gives it, before any doubt, list or parallel is asked. */
  readonly ruleAddress: string | undefined;
}

const DIGITS = /\d+/g;
const NOT_BETWEEN_LETTERS = /(?<![A-Za-z]) | (?![A-Za-z])/g;

const isDigits = (text: string): boolean => /^\d+$/.test(text);
const isDigitsOrFraction = (text: string): boolean => /^\d+(?:\/\d+)?$/.test(text);

/** A row of a manifest, ready to match. The row's type must be known; the rest is compiled when first needed. */
export class Rule {
  readonly id: string;
  readonly type: CitationType;
  readonly isCanonical: boolean;
  readonly isNeutral: boolean;
  #pattern: CompiledPattern | undefined;
  #templateRuns: string[] | undefined;
  #fillAddress: ((numbers: readonly string[]) => string) | undefined;
  #fillForm: ((numbers: readonly string[]) => string) | undefined;
  #jurisdiction: string | undefined;

  constructor(readonly row: ManifestRow) {
    this.id = row.id;
    this.type = citationType(row.citation_type)!;
    this.isCanonical = row.is_canonical === "TRUE";
    this.isNeutral = row.is_neutral === "TRUE";
  }

  /** Throws a PatternError if the pattern is bad. */
  get pattern(): CompiledPattern {
    return this.#pattern ??= compilePattern(tokenSpecs(this.row.pattern), {
      annotations: false,
      extraTest: (spec) => !wantsNumber(spec) ? undefined : this.type.padded ? isDigitsOrFraction : isDigits,
    });
  }

  /** In capitals and without spaces, to be compared. The row keeps it as it was typed. */
  get jurisdiction(): string {
    return this.#jurisdiction ??= foldSpaces(this.row.jurisdiction).replaceAll(" ", "").toUpperCase();
  }

  matchesWhole(text: string): boolean {
    const doc = tokenize(foldSpaces(text).trim());
    return findMatches(this.pattern, doc).some(({ start, end }) => start === 0 && end === doc.length);
  }

  /** Reads text that the pattern matched. It is no citation unless it has the numbers that the type calls for. */
  read(matchedText: string): Identity | undefined {
    const text = foldSpaces(matchedText).trim();
    const runs = this.numberRuns(text);
    const identity = runs && this.readNumbers(runs.map(([digits]) => digits));
    if (!identity || !this.isCanonical || identity.canonical === text) return identity;
    let canonical = text;
    for (let i = runs.length - 1; i >= 0; i--) {
      const { 0: digits, index } = runs[i];
      canonical = canonical.slice(0, index) + this.#tidy(digits, i) + canonical.slice(index + digits.length);
    }
    // "[1949] 2KB 300" has the tokens of "[1949] 2 KB 300". A space between two letters is the rule's own spelling.
    if (canonical.replace(NOT_BETWEEN_LETTERS, "") === identity.canonical.replace(NOT_BETWEEN_LETTERS, "")) {
      return identity;
    }
    // Tokens say nothing of the spaces between them, so "[ 2019 ]" and "Lloyd 's" match too.
    return { ...identity, canonical: canonical.replace(/([[(]) | ([\]).]|['’]s\b)/g, "$1$2") };
  }

  /** Fills the templates with numbers as written, in the order of the type's slots. */
  readNumbers(written: readonly string[]): Identity | undefined {
    const { type, row } = this;
    const numbers = written.map((digits, i) => this.#tidy(digits, i));
    if (numbers.includes("") || (hasYear(type) && !/^[1-9]\d{3}$/.test(written[0]))) return undefined;
    return {
      canonical: (this.#fillForm ??= templateFiller(row.canonical_form, type))(numbers),
      year: hasYear(type) ? Number(numbers[0]) : undefined,
      isNeutral: this.isNeutral,
      isEuCase: type.isEuCase === true,
      jurisdiction: this.jurisdiction,
      ruleAddress: this.#address(numbers),
    };
  }

  /** The runs of digits in a citation that fill the type's slots: not the template's own, as in `DLR (4th)`. */
  numberRuns(text: string): RegExpExecArray[] | undefined {
    if (/[^\0-\xff]/.test(text) && /(?!\d)\p{Nd}/u.test(text)) return undefined;
    const { slots } = this.type;
    const template = this.#templateRuns ??= this.row.canonical_form.match(SLOT_OR_DIGITS) ?? [];
    let runs: RegExpExecArray[] = [];
    for (let run; (run = DIGITS.exec(text));) runs.push(run);
    if (runs.length > slots.length && runs.length === template.length) {
      const filling = runs.filter((_, i) => slots.includes(template[i] as Slot));
      if (filling.length === slots.length) runs = filling;
    }
    // With more numbers than even the rule's example has, there is no telling which are meant.
    const usesNumbers = !this.isCanonical || this.row.uri_template !== "";
    if (runs.length > slots.length && usesNumbers && runs.length !== this.row.match_example.match(/\d+/g)?.length) {
      return undefined;
    }
    runs = runs.slice(0, slots.length);
    const isOrdinal = ({ 0: digits, index }: RegExpExecArray): boolean =>
      isLetterOrDigitAt(text, index + digits.length) && startsWithOrdinalEnding(text.substr(index + digits.length, 3));
    return runs.length < slots.length || runs.some(isOrdinal) ? undefined : runs;
  }

  #address(numbers: readonly string[]): string | undefined {
    if (this.row.uri_template === "") return undefined;
    this.#fillAddress ??= addressFiller(placeholderFault(this.row) ? "" : this.row.uri_template.trim(), this.type);
    const address = this.#fillAddress(numbers);
    return address === "" || address === "#" ? undefined : address;
  }

  #tidy(digits: string, slotIndex: number): string {
    return digits[0] !== "0" || this.type.padded?.includes(this.type.slots[slotIndex])
      ? digits
      : digits.replace(/^0+/, "");
  }
}

export function startsWithOrdinalEnding(text: string): boolean {
  return /^(?:st|nd|rd|th|ST|ND|RD|TH)\b/.test(text);
}

/** Of two rules that match one span, the first wins: a canonical rule before a variant, then the lowest id. */
export function byPrecedence(a: Rule, b: Rule): number {
  return Number(b.isCanonical) - Number(a.isCanonical) || (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);
}
