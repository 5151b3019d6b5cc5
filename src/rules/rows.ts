import { InputError } from "../input-error.ts";
import { straightenedPattern } from "./check/curled-quotes.ts";
import { type CellFault, quoted, type RuleFault } from "./check/faults.ts";
import { placeholderFault } from "./check/placeholders.ts";
import { type Column, COLUMNS, type ManifestRow, refuseIfTooLarge, refuseIfTooMany } from "./manifest.ts";

/** A manifest that has been read and tidied, but not checked. */
export class Manifest {
  readonly rows: ManifestRow[] = [];
  /** For each row, the number by which its author knows it. */
  readonly rowNumbers: number[] = [];
  /** What was found wrong, or repaired, in reading. */
  readonly readingFaults: RuleFault[] = [];
  #characters = 0;

  /** `source` is the name for messages, so it holds no password. */
  constructor(readonly source?: string) {}

  /** Adds a row from its cells, in the order of `COLUMNS`. Says whether it did: an empty row is passed over. */
  add(cells: readonly unknown[], rowNumber: number): boolean {
    const texts = cells.map(cellText);
    if (texts.every((text) => text.trim() === "")) return false;
    refuseIfTooMany(this.rows.length + 1, this.source);
    for (const text of texts) this.#characters += text.length;
    refuseIfTooLarge(this.#characters, this.source);

    const row = tidyRow(texts);
    const pattern = straightenedPattern(row);
    this.rows.push(pattern === undefined ? row : { ...row, pattern });
    this.rowNumbers.push(rowNumber);
    if (pattern !== undefined) this.readingFaults.push(this.faultAt(this.rows.length - 1, "warning", CURLED_QUOTES));
    // Only a warning to whoever loads the rules. `checkManifest` makes it an error.
    const deadLinks = placeholderFault(this.rows.at(-1)!);
    if (deadLinks) this.readingFaults.push(this.faultAt(this.rows.length - 1, "warning", deadLinks));
    return true;
  }

  faultAt(index: number, severity: RuleFault["severity"], fault: CellFault): RuleFault {
    return { severity, source: this.source, row: this.rowNumbers[index], id: this.rows[index].id, ...fault };
  }
}

const CURLED_QUOTES: CellFault = {
  code: "curled-quotes",
  column: "pattern",
  cause: "The JSON has curled quotes, as a word processor makes them. They were read as straight ones.",
  fix: 'Turn off smart quotes and retype them as ", or save the output of "rules export".',
};

/** Reads row objects as CSV parsers and database drivers give them. */
export function manifestOfObjects(objects: Iterable<object>, source?: string): Manifest {
  const manifest = new Manifest(source);
  let rowNumber = 0;
  for (const object of objects) {
    rowNumber++;
    if (typeof object !== "object" || object === null || Array.isArray(object)) {
      throw new InputError(`Row ${rowNumber} is not an object. Give each row as { id, pattern, … }, keyed by column.`);
    }
    const entries: [unknown, unknown][] = object instanceof Map ? [...object] : Object.entries(object);
    const positions = columnPositions(entries.map(([name]) => String(name)), source ?? `Row ${rowNumber}`);
    manifest.add(positions.map((position) => entries[position]?.[1]), rowNumber);
  }
  return manifest;
}

/** For each of `COLUMNS`, where it stands among the names, or -1. */
export function columnPositions(names: readonly string[], place: string): number[] {
  const columns = names.map(columnNamed);
  return COLUMNS.map((column) => {
    const [first, last] = [columns.indexOf(column), columns.lastIndexOf(column)];
    if (first === last) return first;
    throw new InputError(
      `${place} has the column ${column} twice, as ${quoted(names[first])} and ${quoted(names[last])}. ` +
        "Remove or rename one.",
    );
  });
}

const COLUMNS_FOR_PEOPLE: readonly Column[] = ["family", "description", "canonical_example", "jurisdiction"];

/** A table needs every column that bears on the output: a misspelt `uri_template` must not just drop all links. */
export function refuseMissingColumns(positions: readonly number[], place: string): void {
  const missing = COLUMNS.filter((column, i) => positions[i] < 0 && !COLUMNS_FOR_PEOPLE.includes(column));
  if (missing.length === 0) return;
  throw new InputError(`${place} has no column ${missing.join(", ")}. Add what is missing, or mend its spelling.`);
}

const COLUMN_BY_LETTERS = new Map(COLUMNS.map((column) => [column.replaceAll("_", ""), column]));

/** `is_canonical`, `isCanonical` and `Is Canonical` are one column. */
export function columnNamed(name: string): Column | undefined {
  return COLUMN_BY_LETTERS.get(name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ""));
}

function cellText(value: unknown): string {
  if (typeof value === "string") return value.includes("\r") ? value.replace(/\r+\n?/g, "\n") : value;
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  // A driver parses a json column for us.
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function tidyRow(texts: readonly string[]): ManifestRow {
  const row = {} as Record<Column, string>;
  // Nothing reads the description, so it is handed on just as its author typed it.
  COLUMNS.forEach((column, i) => row[column] = column === "description" ? texts[i] : texts[i].trim());
  row.is_canonical = tidyFlag(row.is_canonical);
  row.is_neutral = tidyFlag(row.is_neutral);
  return row;
}

function tidyFlag(text: string): string {
  if (/^(?:true|t|yes|y|1|1\.0)$/i.test(text)) return "TRUE";
  return /^(?:false|f|no|n|0|0\.0)$/i.test(text) ? "FALSE" : text;
}
