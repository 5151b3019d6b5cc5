// From the rows of a case list, as someone typed them, to checked rows.

import { findInText } from "../../citations/find.ts";
import { InputError } from "../../input-error.ts";
import { hasWord, lettersIn } from "../../prose/letters.ts";
import type { RuleSet } from "../../rules/rule-set.ts";
import { isStandardForm } from "../../series/identify.ts";
import { foldSpaces } from "../../spaces.ts";
import type { CaseRow } from "../known-cases.ts";
import { CaseList } from "./case-list.ts";

/** How to read a case list. */
export interface CaseListOptions {
  /** The rules by which its citations are read, where they are not in standard form. Default: the built-in rules. */
  readonly rules?: RuleSet;
}

export const CASE_COLUMNS = ["citation", "name", "also_cited_as", "address"] as const;
export const MAX_CASE_LIST_BYTES = 256 * 1024 * 1024;
const MAX_CASE_ROWS = 2_000_000;
const LONGEST_CITATION = 200;
/** A semicolon; or a comma or a new line, where a year in brackets follows. */
const BETWEEN_CITATIONS = /;|[,\r\n] ?(?=[[(]\d{4}[\])])/;
/** What a spreadsheet or a database writes for an empty cell. As a name, it would differ from every judge's. */
const NO_VALUE = /^(?:#?N\/A|#[A-Z]+[!?]|NULL|None|NaN|\\N|unknown)$/i;

/** `also_cited_as`, `alsoCitedAs` and `Also cited as` are one column. */
export function caseColumnNamed(name: string): typeof CASE_COLUMNS[number] | undefined {
  return CASE_COLUMNS.find((column) => column.replaceAll("_", "") === lettersIn(name));
}

/** Gathers rows from any number of sources. */
export class CaseListBuilder {
  readonly #rows: CaseRow[] = [];
  readonly #warnings: string[] = [];

  constructor(private readonly options: CaseListOptions) {}

  get size(): number {
    return this.#rows.length;
  }

  /** Takes a row's cells in the order of `CASE_COLUMNS`. `place` names it in a warning. */
  add(cells: readonly (string | undefined)[], place: () => string): void {
    const [written, name, others, address] = CASE_COLUMNS.map((_, i) => tidy(cells[i]).replace(NO_VALUE, ""));
    if (!written && !name && !others && !address) return;
    const citation = this.#canonical(written);
    if (!citation) return this.skip(place(), written ? unreadable(written) : "it has no citation");
    if (!hasWord(name)) return this.skip(place(), `it has no name for ${citation}`);
    if (address && !isAddress(address)) {
      return this.skip(
        place(),
        `its address ${quoted(address)} must start with https://, http:// or /, and have no space`,
      );
    }
    if (this.#rows.length === MAX_CASE_ROWS) {
      throw new InputError(`${place()}: the case lists have more than the limit of 2,000,000 rows. Remove some.`);
    }
    const alsoCitedAs = others && cells[2]!.split(BETWEEN_CITATIONS).map(tidy).filter(Boolean).flatMap((other) => {
      const canonical = this.#canonical(other);
      if (!canonical) {
        this.#warnings.push(`${place()}: in also_cited_as, ${unreadable(other)}. The rest of the row is used.`);
      }
      return canonical ?? [];
    });
    this.#rows.push({ citation, name, alsoCitedAs: alsoCitedAs || undefined, address: address || undefined });
  }

  skip(place: string, cause: string): void {
    this.#warnings.push(`${place}: skipped: ${cause}.`);
  }

  finish(): CaseList {
    return new CaseList(this.#rows, this.#warnings);
  }

  #canonical(written: string): string | undefined {
    if (isStandardForm(written)) return written;
    if (written.length > LONGEST_CITATION) return undefined;
    const [found, second] = findInText(written, this.options);
    const isWhole = found && !second && !hasWord(written.slice(0, found.start) + written.slice(found.end));
    return isWhole ? found.canonical : undefined;
  }
}

/** Anything but single plain spaces between words. */
const UNTIDY = /[^ -~]| {2}|^ | $/;

function tidy(cell = ""): string {
  return UNTIDY.test(cell) ? foldSpaces(cell.replace(/\p{Cc}/gu, " ")).trim() : cell;
}

const WEB_ADDRESS_OR_PATH = /^(?:https?:\/\/|\/)[^\s/\\][^\s\p{Cs}\uFFFE\uFFFF]*$/iu;

/** It is written into judgments that get published, so `javascript:` and the like are refused. */
function isAddress(address: string): boolean {
  return WEB_ADDRESS_OR_PATH.test(address) && URL.canParse(address, "https://example.org");
}

function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

function unreadable(written: string): string {
  return `no rule reads ${quoted(written)} as one citation`;
}

/**
 * Makes a case list from row objects, such as a CSV parser's or a database driver's. Each has `citation` and `name`,
 * and may have `also_cited_as` and `address`. A bad row is skipped, and named in the list's `warnings`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { findCitations } from "@citemark/citemark";
 *
 * const cases = compileCases([
 *   { citation: "[2010] EWCA Civ 52", name: "Ansty v Brill" },
 *   { citation: "[2010] EWCA Civ 523", name: "Colley v Drayton" },
 * ]);
 * const [{ href, doubt, likely }] = findCitations("Colley v Drayton [2010] EWCA Civ 52", { cases }).citations;
 * assert.deepEqual([href, doubt, likely], ["#", "misprinted-number", "[2010] EWCA Civ 523"]);
 * ```
 */
export function compileCases(rows: Iterable<object>, options: CaseListOptions = {}): CaseList {
  const builder = new CaseListBuilder(options);
  let rowNumber = 0;
  for (const row of rows) {
    const place = `Row ${++rowNumber}`;
    if (typeof row !== "object" || row === null || Array.isArray(row)) {
      builder.skip(place, "it is not an object such as { citation, name }");
      continue;
    }
    const entries: [unknown, unknown][] = row instanceof Map ? [...row] : Object.entries(row);
    const cells = new Map(entries.map(([name, value]) => [caseColumnNamed(String(name)), value]));
    builder.add(CASE_COLUMNS.map((column) => cellText(cells.get(column))), () => place);
  }
  return builder.finish();
}

function cellText(value: unknown): string {
  return Array.isArray(value) ? value.join(";") : String(value ?? "");
}
