import { InputError } from "../input-error.ts";
import { CURLED_QUOTE } from "../rules/check/curled-quotes.ts";
import type { CellFault } from "../rules/check/faults.ts";
import { refuseIfTooLarge } from "../rules/manifest.ts";
import { columnNamed, columnPositions, Manifest, refuseMissingColumns } from "../rules/rows.ts";
import { readCsvTable, withoutFormulaGuard } from "./csv-table.ts";
import { decodeManifest } from "./decode.ts";
import { readLimited } from "./read-limited.ts";

/** Reads a manifest CSV. Its header is the first line that names three columns. */
export function parseManifestCsv(text: string, source: string): Manifest {
  const manifest = new Manifest(source);
  let positions: number[];
  const hasHeader = readCsvTable(text, source, {
    isHeader: (cells) => cells.filter(columnNamed).length >= 3,
    header(cells, rowNumber) {
      positions = columnPositions(cells, `The header of ${source}`);
      refuseMissingColumns(positions, `The header of ${source} (row ${rowNumber})`);
    },
    row(cells, rowNumber, header) {
      if (!manifest.add(positions.map((position) => withoutFormulaGuard(cells[position])), rowNumber)) return;
      if (cells.slice(header.length).some((cell) => cell.trim() !== "")) {
        const fault = extraCells(cells, header);
        manifest.readingFaults.push(manifest.faultAt(manifest.rows.length - 1, "error", fault));
      }
    },
  });
  if (hasHeader) return manifest;
  const cause = /^\s*[[{]/.test(text)
    ? "is JSON, not a manifest CSV. Patterns alone do not say how to correct or link a citation"
    : text.trim() === ""
    ? "is empty"
    : "has no header row that names a manifest's columns";
  throw new InputError(`${source} ${cause}. "rules export builtin" writes a manifest to start from.`);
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

export async function readManifestFile(path: string): Promise<Manifest> {
  const bytes = await readLimited(path, (size) => refuseIfTooLarge(size, path));
  return parseManifestCsv(decodeManifest(bytes, path), path);
}
