import { type Column, COLUMNS, type ManifestRow } from "./manifest.ts";

/** How one manifest differs from another, by id. */
export interface RulesDiff {
  readonly added: string[];
  readonly changed: { readonly id: string; readonly columns: Column[] }[];
  readonly removed: string[];
}

export function diffRules(before: readonly ManifestRow[], after: readonly ManifestRow[]): RulesDiff {
  const unmatched = new Map(before.map((row) => [row.id, row]));
  const added: RulesDiff["added"] = [];
  const changed: RulesDiff["changed"] = [];
  for (const row of after) {
    const old = unmatched.get(row.id);
    unmatched.delete(row.id);
    const columns = old && changedColumns(old, row);
    if (!columns) added.push(row.id);
    else if (columns.length > 0) changed.push({ id: row.id, columns });
  }
  return { added, changed, removed: [...unmatched.keys()] };
}

/** Whether both have the same rows in the same order. */
export function sameRows(a: readonly ManifestRow[], b: readonly ManifestRow[]): boolean {
  return a.length === b.length && a.every((row, i) => changedColumns(row, b[i]).length === 0);
}

function changedColumns(a: ManifestRow, b: ManifestRow): Column[] {
  return COLUMNS.filter((column) => a[column] !== b[column]);
}
