import { CsvError, parse } from "npm:csv-parse@^7.0.3/sync";
import { InputError } from "../input-error.ts";
import { CURLED_QUOTE } from "../rules/curled-quotes.ts";
import type { CellFault } from "../rules/faults.ts";
import { columnNamed, columnPositions, Manifest, refuseMissingColumns } from "../rules/rows.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_LINES_ABOVE_HEADER = 100;

/** Reads a manifest CSV, as a spreadsheet or an editor saves it. */
export function parseManifestCsv(text: string, source: string): Manifest {
  // One kind of line end lets the parser take its quick path, and mixed kinds do no harm.
  const lines = text.replace(/\r+\n/g, "\n").replaceAll("\r", "\n");
  const { offset, linesAbove, delimiter, padded } = findHeader(lines, source);
  const manifest = new Manifest(source);
  let header: string[] | undefined;
  let positions: number[];

  function take(cells: string[], rowNumber: number): void {
    if (header === undefined) {
      header = cells;
      positions = columnPositions(header, `The header of ${source}`);
      refuseMissingColumns(positions, `The header of ${source} (row ${rowNumber})`);
      return;
    }
    // Two manifests joined end to end have the header twice.
    if (header.every((name, i) => name === cells[i])) return;
    if (!manifest.add(positions.map((position) => withoutFormulaGuard(cells[position])), rowNumber)) return;
    if (cells.slice(header.length).some((cell) => cell.trim() !== "")) {
      const fault = extraCells(cells, header);
      manifest.readingFaults.push(manifest.faultAt(manifest.rows.length - 1, "error", fault));
    }
  }

  try {
    parse(lines.slice(offset), {
      delimiter,
      record_delimiter: "\n",
      ltrim: padded,
      // A tab-separated export leaves the JSON's quotes as they are.
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record: (cells, { records, empty_lines }) => void take(cells, linesAbove + records + empty_lines),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = linesAbove + Number(error.records) + Number(error.empty_lines) + 1;
    const cause = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quoted cell is never closed" : error.message;
    throw new InputError(`${source}: row ${row}: ${cause}. Mend its quotes, or save it again if it was cut short.`);
  }
  return manifest;
}

/** The header is the first line that names three columns. What stands above it need not even be CSV. */
function findHeader(text: string, source: string) {
  let delimiters = DELIMITERS;
  let offset = 0;
  for (const [linesAbove, line] of text.split("\n", MAX_LINES_ABOVE_HEADER + 1).entries()) {
    const declared = /^"?sep=(.)/i.exec(line)?.[1];
    if (declared !== undefined) delimiters = [declared, ...DELIMITERS];
    const delimiter = delimiters.find((candidate) => line.split(candidate, 1000).filter(columnNamed).length >= 3);
    if (delimiter !== undefined) return { offset, linesAbove, delimiter, padded: line.includes(`${delimiter} `) };
    offset += line.length + 1;
  }
  const cause = /^\s*[[{]/.test(text)
    ? "is JSON, not a manifest CSV. Patterns alone do not say how to correct or link a citation"
    : text.trim() === ""
    ? "is empty"
    : "has no header row that names a manifest's columns";
  throw new InputError(`${source} ${cause}. "rules export builtin" writes a manifest to start from.`);
}

/** Undoes what `writeCsv` does to a cell that looks like a formula. */
function withoutFormulaGuard(cell: string | undefined): string | undefined {
  return cell?.replace(/^'(?=[=+\-@\t＝＋－＠])/, "");
}

function extraCells(cells: readonly string[], header: readonly string[]): CellFault {
  return {
    code: "extra-cells",
    column: header[header.length - 1],
    cause: `The row has ${cells.length} cells, but the header has ${header.length}.`,
    fix: cells.some((cell) => CURLED_QUOTE.test(cell.charAt(0)))
      ? 'A word processor has curled the quotes around a cell. Turn off smart quotes and retype them as ".'
      : 'Put a cell that holds the separator in quotes, and double each quote within it, as in "{""id"": …}".',
  };
}
