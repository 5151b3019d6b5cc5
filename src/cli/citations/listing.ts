import { writeCsv } from "../../sources/write-csv.ts";
import { writeOut } from "../print.ts";
import { oneLine } from "../text.ts";

export type Format = "table" | "csv" | "jsonl";

type Row<Column extends string> = Readonly<Record<Column, string | number | null>>;

const ROWS_A_WRITE = 500;
/** A longer cell is printed whole, but does not widen its column for every other row. */
const WIDEST_COLUMN = 70;

/** Prints rows without holding them all, and returns how many. A table calls `rows` twice, first to measure. */
export function printListing<Column extends string>(
  columns: readonly Column[],
  rows: () => Iterable<Row<Column>>,
  format: Format,
): number {
  const cells = (row: Row<Column>): string[] => columns.map((column) => String(row[column] ?? ""));
  const lines = format === "table"
    ? tableWriter(columns, Iterator.from(rows()).map(cells))
    : (lines: string[][]) => writeCsv(lines, { guardFormulas: true });
  const write = (chunk: Row<Column>[]): void =>
    writeOut(
      format === "jsonl"
        ? chunk.map((row) => JSON.stringify(row, [...columns]) + "\n").join("")
        : lines(chunk.map(cells)),
    );
  if (format !== "jsonl") writeOut(lines([[...columns]]));
  let count = 0;
  const chunk: Row<Column>[] = [];
  for (const row of rows()) {
    count++;
    if (chunk.push(row) === ROWS_A_WRITE) write(chunk.splice(0));
  }
  write(chunk);
  return count;
}

function tableWriter(header: readonly string[], rows: Iterable<string[]>): (lines: string[][]) => string {
  const widths = header.map((name) => name.length);
  for (const row of rows) {
    row.forEach((cell, i) => widths[i] = Math.max(widths[i], Math.min(cell.length, WIDEST_COLUMN)));
  }
  const line = (row: string[]): string => row.map((cell, i) => oneLine(cell).padEnd(widths[i])).join("  ").trimEnd();
  return (lines) => lines.map((row) => line(row) + "\n").join("");
}
