import { writeCsv } from "../../sources/write-csv.ts";
import { writeOut } from "../print.ts";
import { rowAligner } from "../table.ts";

export type Format = "table" | "csv" | "jsonl";

type Row<Column extends string> = Readonly<Record<Column, string | number | null>>;

const ROWS_A_WRITE = 500;

/** Prints rows without holding them all, and returns how many. A table calls `rows` twice, first to measure. */
export function printListing<Column extends string>(
  columns: readonly Column[],
  rows: () => Iterable<Row<Column>>,
  format: Format,
): number {
  const cells = (row: Row<Column>): string[] => columns.map((column) => String(row[column] ?? ""));
  const align = format === "table" ? rowAligner(Iterator.from(rows()).map(cells), columns) : undefined;
  const lines = (chunk: string[][]): string =>
    align ? chunk.map((row) => align(row) + "\n").join("") : writeCsv(chunk, { guardFormulas: true });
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
