import { InputError } from "../../input-error.ts";
import { COLUMNS } from "../../rules/manifest.ts";
import type { Transaction } from "./connect.ts";

/** The format of our own tables. `manifest` is the older annotator's, and stays as it is. */
const FORMAT_VERSION = 1;

export async function hasTable(sql: Transaction, name: string): Promise<boolean> {
  const [{ found }] = await sql`select to_regclass(${name}::text) is not null as found`;
  return found;
}

/** The format of the history's tables, or undefined if there are none that this role may read. */
async function readableFormat(sql: Transaction): Promise<number | undefined> {
  const [{ readable }] = await sql`
    select has_table_privilege(to_regclass('citemark_format'), 'select')
      and has_table_privilege(to_regclass('citemark_versions'), 'select') as readable`;
  return readable ? await storedFormat(sql) : undefined;
}

async function storedFormat(sql: Transaction): Promise<number> {
  const [{ version }] = await sql`select max(version) as version from citemark_format`;
  return version;
}

export async function mayReadHistory(sql: Transaction): Promise<boolean> {
  return await readableFormat(sql) === FORMAT_VERSION;
}

/** Whether a history has been started. Throws if it is in a format that this release does not know. */
export async function hasHistory(sql: Transaction, source: string): Promise<boolean> {
  if (!await hasTable(sql, "citemark_format")) return false;
  const format = await storedFormat(sql);
  if (format === FORMAT_VERSION) return true;
  throw new InputError(
    `${source} keeps its history in format ${format}, and this citemark knows only format ${FORMAT_VERSION}. ` +
      "Upgrade citemark.",
  );
}

/** The columns and types that pandas gave the older annotator's table. */
export async function createManifestTable(sql: Transaction): Promise<void> {
  const columns = COLUMNS.map((column) => `${column} ${column.startsWith("is_") ? "boolean" : "text"}`);
  await sql.unsafe(`create table manifest (${columns.join(", ")})`);
}

export async function createHistoryTables(sql: Transaction): Promise<void> {
  await sql`create table citemark_format (version integer not null)`;
  await sql`insert into citemark_format values (${FORMAT_VERSION})`;
  await sql`
    create table citemark_versions (
      version integer primary key,
      kept_at timestamptz not null default clock_timestamp(),
      kept_by text not null default current_user,
      origin text not null,
      rules jsonb not null
    )`;
}
