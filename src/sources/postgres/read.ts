import { MAX_RULES, refuseIfTooLarge, refuseIfTooMany } from "../../rules/manifest.ts";
import { columnPositions, type Manifest, manifestOfObjects, refuseMissingColumns } from "../../rules/rows.ts";
import { describeSource } from "../source.ts";
import { inTransaction, type Transaction } from "./connect.ts";
import { mayReadHistory } from "./tables.ts";

export type TableRow = Record<string, unknown>;

/** The rules in table `manifest`. SELECT on that table is all that it needs. */
export function readPostgres(url: string): Promise<Manifest> {
  const source = describeSource(url);
  return inTransaction(url, "read", async (sql) => {
    const [size] = await sql`
      select count(*)::integer as rules,
        coalesce(sum((select sum(octet_length(value)) from jsonb_each_text(to_jsonb(m)))), 0)::float8 as bytes
      from (select * from manifest limit ${MAX_RULES + 1}) m`;
    refuseIfTooMany(size.rules, source);
    refuseIfTooLarge(size.bytes, source);

    const rows = await tableRows(sql);
    const place = `Table manifest of ${source}`;
    if (rows.length > 0) refuseMissingColumns(columnPositions(Object.keys(rows[0]), place), place);
    return manifestOfObjects(rows, source);
  });
}

/** A table has no order. Where the history can be read, the rows come in the order in which they were published. */
export async function tableRows(sql: Transaction): Promise<TableRow[]> {
  const rows = [...await sql<TableRow[]>`select * from manifest`];
  if (!await mayReadHistory(sql)) return rows;
  const published = await sql`
    select rule ->> 'id' as id
    from jsonb_array_elements((select rules from citemark_versions order by version desc limit 1))
      with ordinality as latest (rule, position)
    order by position`;
  const positions = new Map<unknown, number>(published.map(({ id }, position) => [id, position]));
  const positionOf = (row: TableRow) => positions.get(row.id) ?? published.length;
  return rows.sort((a, b) => positionOf(a) - positionOf(b));
}
