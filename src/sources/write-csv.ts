import { stringify } from "npm:csv-stringify@^6.9.0/sync";

/** With `guardFormulas`, a cell that a spreadsheet would run as a formula gets an apostrophe before it. */
export function writeCsv(rows: string[][], options: { guardFormulas?: boolean; crlf?: boolean } = {}): string {
  return stringify(rows, {
    escape_formulas: options.guardFormulas ?? false,
    record_delimiter: options.crlf ? "\r\n" : "\n",
    // Left to itself, the library quotes neither the other kind of line end nor spaces that a reader might trim.
    quoted_match: /[\r\n]|^\s|\s$/,
  });
}
