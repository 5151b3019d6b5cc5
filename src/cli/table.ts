import { oneLine } from "./text.ts";

type Cells = readonly string[];

/** A longer cell is printed whole, but does not widen its column for every other row. */
const WIDEST_COLUMN = 70;

/** Measures rows without holding them, and returns a function that lines one up with the rest. */
export function rowAligner(rows: Iterable<Cells>, header: Cells = []): (row: Cells) => string {
  const widths = header.map((name) => name.length);
  for (const row of rows) {
    row.forEach((cell, i) => widths[i] = Math.max(widths[i] ?? 0, Math.min(cell.length, WIDEST_COLUMN)));
  }
  return (row) => row.map((cell, i) => oneLine(cell).padEnd(widths[i])).join("  ").trimEnd();
}

/** Rows as lines of text, with their cells lined up. */
export function alignColumns(rows: readonly Cells[]): string[] {
  return rows.map(rowAligner(rows));
}
