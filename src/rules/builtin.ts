import csv from "./builtin.csv" with { type: "text" };
import { COLUMNS, type ManifestRow } from "./manifest.ts";
import { RuleSet } from "./rule-set.ts";

let rules: RuleSet | undefined;

/** The built-in rules. A test checks them, so that no run has to. */
export function builtinRules(): RuleSet {
  return rules ??= new RuleSet(csv.split(/\r?\n/).slice(1).filter((line) => line !== "").map(parseLine));
}

export function builtinRows(): readonly ManifestRow[] {
  return builtinRules().rows;
}

/**
 * A CSV parser would double the time to annotate one judgment. This file is ours: a row is a line, and only its
 * last cell, the pattern, is quoted or holds a comma. A test shows that the parser reads it the same.
 */
function parseLine(line: string): ManifestRow {
  const quote = line.indexOf('"');
  const cells = line.slice(0, quote).split(",");
  cells[COLUMNS.length - 1] = line.slice(quote + 1, -1).replaceAll('""', '"');
  const row: Record<string, string> = {};
  for (let i = 0; i < COLUMNS.length; i++) row[COLUMNS[i]] = cells[i];
  return row as ManifestRow;
}
