import { InputError } from "../input-error.ts";

/** The manifest's columns, in the order of the CSV and of the Postgres table. */
export const COLUMNS = [
  "id",
  "family",
  "description",
  "uri_template",
  "canonical_form",
  "canonical_example",
  "match_example",
  "citation_type",
  "is_canonical",
  "is_neutral",
  "jurisdiction",
  "pattern",
] as const;

export type Column = typeof COLUMNS[number];

/** One row, as text. An empty cell is "", a valid flag is "TRUE" or "FALSE", and `pattern` is JSON. */
export type ManifestRow = Readonly<Record<Column, string>>;

export const MAX_MANIFEST_BYTES = 32 * 1024 * 1024;
export const MAX_RULES = 50_000;

export function refuseIfTooLarge(bytes: number, source: string | undefined): void {
  if (bytes > MAX_MANIFEST_BYTES) refuse(source, "is larger than the limit of 32 MB");
}

export function refuseIfTooMany(rules: number, source: string | undefined): void {
  if (rules > MAX_RULES) refuse(source, "has more than the limit of 50,000 rules");
}

function refuse(source: string | undefined, excess: string): never {
  throw new InputError(`${source ?? "The manifest"} ${excess}. Remove rules, or split it into several manifests.`);
}
