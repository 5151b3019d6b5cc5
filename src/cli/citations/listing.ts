import { writeCsv } from "../../sources/write-csv.ts";
import { printErr, writeOut } from "../print.ts";
import { availableWidth, type Extent, measure, rowAligner, totalWidth, wrap } from "../table.ts";
import { oneLine, visibleLine } from "../text.ts";

export type Format = "table" | "csv" | "jsonl";

export type Cell = string | number | null | undefined;
type Row<Column extends string> = { readonly [Key in Column]?: Cell };

export interface Layout<Column extends string> {
  readonly columns: readonly Column[];
  /** In a table that is too wide, these become a heading over each run of rows that shares them. */
  readonly heading?: readonly Column[];
  /** If it is still too wide, these are left out, in this order. */
  readonly optional?: readonly Column[];
}

interface Writer<Column extends string> {
  readonly header: string;
  rows(chunk: Row<Column>[]): string;
  /** The columns for which there was no room. */
  readonly leftOut?: readonly Column[];
}

const ROWS_A_WRITE = 500;
/** Sooner than leave a column out, the rare cell that is longer than this wraps. It holds most citations. */
const ROOMY_COLUMN = 28;
const INDENT = "  ";

/** Prints rows without holding them all, and returns how many. A table calls `rows` twice, first to measure. */
export function printListing<Column extends string>(
  layout: Layout<Column>,
  rows: () => Iterable<Row<Column>>,
  format: Format,
): number {
  const writer = format === "table" ? tableWriter(layout, rows()) : dataWriter(layout.columns, format);
  writeOut(writer.header);
  let count = 0;
  const chunk: Row<Column>[] = [];
  for (const row of rows()) {
    count++;
    if (chunk.push(row) === ROWS_A_WRITE) writeOut(writer.rows(chunk.splice(0)));
  }
  writeOut(writer.rows(chunk));
  if (writer.leftOut?.length) printErr(`No room for ${writer.leftOut.join(", ")}. --format csv has every column.`);
  return count;
}

function cellsOf<Column extends string>(row: Row<Column>, columns: readonly Column[]): string[] {
  return columns.map((column) => String(row[column] ?? ""));
}

function dataWriter<Column extends string>(columns: readonly Column[], format: "csv" | "jsonl"): Writer<Column> {
  if (format === "jsonl") {
    const line = (row: Row<Column>): string =>
      visibleLine(JSON.stringify(Object.fromEntries(columns.map((column) => [column, row[column] ?? null])))) + "\n";
    return { header: "", rows: (chunk) => chunk.map(line).join("") };
  }
  const csv = (rows: string[][]): string => writeCsv(rows, { guardFormulas: true });
  return { header: csv([[...columns]]), rows: (chunk) => csv(chunk.map((row) => cellsOf(row, columns))) };
}

function tableWriter<Column extends string>(layout: Layout<Column>, all: Iterable<Row<Column>>): Writer<Column> {
  const measured = measure(Iterator.from(all).map((row) => cellsOf(row, layout.columns)), layout.columns);
  const extentsOf = (some: readonly Column[]): Extent[] => some.map((each) => measured[layout.columns.indexOf(each)]);
  const widthsOf = (some: readonly Column[]): number[] => extentsOf(some).map(({ cell }) => cell);
  const width = availableWidth();
  const heading = totalWidth(widthsOf(layout.columns)) > width ? layout.heading ?? [] : [];
  const indent = heading.length > 0 ? INDENT : "";
  let columns = layout.columns.filter((column) => !heading.includes(column));
  for (const spare of layout.optional ?? []) {
    // The optional columns stay whole or go: half an address is of no use.
    const needed = widthsOf(columns).map((each, i) =>
      layout.optional!.includes(columns[i]) ? each : Math.min(each, ROOMY_COLUMN)
    );
    if (indent.length + totalWidth(needed) > width) columns = columns.filter((column) => column !== spare);
  }

  const align = rowAligner(extentsOf(columns), width - indent.length);
  const text = (lines: string[], before = ""): string => lines.map((line) => `${before}${line}\n`).join("");
  let lastTitle = "";
  const withTitle = (row: Row<Column>): string => {
    const title = cellsOf(row, heading).map(oneLine).filter(Boolean).join("  ");
    const above = title === lastTitle ? "" : text(wrap(lastTitle = title, width));
    return above + text(align(cellsOf(row, columns)), indent);
  };
  return {
    header: text(align(columns), indent),
    rows: (chunk) => chunk.map(withTitle).join(""),
    leftOut: layout.columns.filter((column) => !heading.includes(column) && !columns.includes(column)),
  };
}
