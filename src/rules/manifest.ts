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
