import { COLUMNS, type ManifestRow } from "../rules/manifest.ts";
import { writeCsv } from "./write-csv.ts";

/** A manifest in the older annotator's format: UTF-8, commas, CRLF and the twelve columns. */
export function manifestCsv(rows: readonly ManifestRow[]): string {
  const cells = rows.map((row) => COLUMNS.map((column) => row[column]));
  return writeCsv([[...COLUMNS], ...cells], { guardFormulas: true, crlf: true });
}

/** The patterns as spaCy's EntityRuler reads them. In valid JSON a line break is only spacing, so it can go. */
export function patternsJsonl(rows: readonly ManifestRow[]): string {
  return rows.map(({ pattern }) => `${pattern.replace(/\n[ \t]*/g, " ")}\n`).join("");
}
