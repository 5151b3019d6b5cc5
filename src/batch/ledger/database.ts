// Opening the ledger's SQLite file: to read it, or to write it, rebuilding it if need be.

import { DatabaseSync, type SQLInputValue, type StatementSync } from "node:sqlite";
import { InputError } from "../../input-error.ts";
import { isGone } from "../paths.ts";
import { causeOf } from "../../system-errors.ts";
import { FORMAT_VERSION, LaterFormatError, ledgerPath, SCHEMA } from "./format.ts";

/** A connection that prepares each statement once. `Row` is the caller's word for what a query selects. */
export class Database {
  readonly #connection: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();

  constructor(path: string, readOnly: boolean) {
    this.#connection = new DatabaseSync(path, { readOnly });
    this.#connection.exec("PRAGMA busy_timeout = 5000");
  }

  exec(script: string): void {
    this.#connection.exec(script);
  }

  run(sql: string, ...values: SQLInputValue[]): void {
    this.#prepare(sql).run(...values);
  }

  get<Row>(sql: string, ...values: SQLInputValue[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  all<Row>(sql: string, ...values: SQLInputValue[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[];
  }

  /**
   * The rows of `files f` that meet a condition, in the order of their outputs, a page at a time. Deno's own
   * `iterate` would end in silence at an error, and pass off a damaged ledger as a short one.
   */
  *files<Row>(columns: string, condition: string, ...values: SQLInputValue[]): Generator<Row & { output: string }> {
    const sql = `SELECT output, ${columns} FROM files f WHERE ${condition} AND output > ? ORDER BY output LIMIT 1000`;
    for (let after = "";;) {
      const page = this.all<Row & { output: string }>(sql, ...values, after);
      if (page.length === 0) return;
      yield* page;
      after = page.at(-1)!.output;
    }
  }

  transaction(work: () => void): void {
    this.exec("BEGIN IMMEDIATE");
    try {
      work();
      this.exec("COMMIT");
    } finally {
      if (this.#connection.isTransaction) this.exec("ROLLBACK");
    }
  }

  [Symbol.dispose](): void {
    this.#connection.close();
  }

  #prepare(sql: string): StatementSync {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, statement = this.#connection.prepare(sql));
    return statement;
  }
}

class DamagedError extends Error {}

// SQLite's primary result codes.
const READONLY = 8;
const CANTOPEN = 14;
const DAMAGE = [1, /* no such table */ 11, /* CORRUPT */ 26 /* NOTADB */];

function sqliteCode(error: unknown): number {
  return error instanceof Error && "errcode" in error ? Number(error.errcode) & 0xff : 0;
}

function isDamage(error: unknown): boolean {
  return error instanceof DamagedError || DAMAGE.includes(sqliteCode(error));
}

/** A fault of the ledger file as an InputError. Any other error is returned as it is. */
export function explainLedgerError(root: string, error: unknown): unknown {
  const isLedgers = isDamage(error) || error instanceof Error && "code" in error && error.code === "ERR_SQLITE_ERROR";
  if (!isLedgers) return error;
  const advice = isDamage(error)
    ? "Run annotate again to rebuild it."
    : "Check the disk's space and the folder's mode.";
  return new InputError(`Cannot use the ledger ${ledgerPath(root)}: ${causeOf(error)}. ${advice}`, { cause: error });
}

/** Opens one unchanging view of the ledger, which a run may go on writing meanwhile. */
export function openToRead(root: string): Database {
  const path = ledgerPath(root);
  const begin = (database: Database): void => {
    database.exec("BEGIN");
    checkFormat(database, path);
  };
  try {
    return open(path, true, begin);
  } catch (error) {
    if (![READONLY, CANTOPEN].includes(sqliteCode(error))) throw error;
  }
  // Even to read, SQLite makes files beside the ledger. Where it may not, we read a copy, unlinked once it is open.
  const scratch = Deno.makeTempDirSync();
  try {
    Deno.copyFileSync(path, `${scratch}/ledger`);
    if (!isGone(`${path}-wal`)) Deno.copyFileSync(`${path}-wal`, `${scratch}/ledger-wal`);
    return open(`${scratch}/ledger`, true, begin);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

/** Opens the ledger for the holder of its lock. `found` says what was there; unless it was sound, it is now empty. */
export function openToWrite(root: string): { database: Database; found: "sound" | "damaged" | "missing" } {
  const path = ledgerPath(root);
  const found = isGone(path) ? "missing" : "damaged";
  try {
    if (found !== "missing") return { database: open(path, false, (each) => resume(each, path)), found: "sound" };
  } catch (error) {
    if (!isDamage(error)) throw error;
  }
  for (const file of [`${path}-wal`, `${path}-shm`, path]) if (!isGone(file)) Deno.removeSync(file);
  return { database: open(path, false, create), found };
}

function open(path: string, readOnly: boolean, prepare: (database: Database) => void): Database {
  const database = new Database(path, readOnly);
  try {
    prepare(database);
    return database;
  } catch (error) {
    database[Symbol.dispose]();
    throw error;
  }
}

/** The write-ahead log lets readers in during a run. Deleted rows are zeroed, as they may name a party. */
const WRITER_SETTINGS = "PRAGMA synchronous = NORMAL; PRAGMA journal_mode = WAL; PRAGMA secure_delete = ON;";

function create(database: Database): void {
  database.exec(WRITER_SETTINGS);
  database.transaction(() => database.exec(`${SCHEMA} PRAGMA user_version = ${FORMAT_VERSION};`));
}

function resume(database: Database, path: string): void {
  checkFormat(database, path);
  if (database.get<{ quick_check: string }>("PRAGMA quick_check(1)")?.quick_check !== "ok") {
    throw new DamagedError("it fails SQLite's check");
  }
  database.exec(WRITER_SETTINGS);
}

function checkFormat(database: Database, path: string): void {
  const version = database.get<{ user_version: number }>("PRAGMA user_version")!.user_version;
  if (version > FORMAT_VERSION) throw new LaterFormatError(path, version);
  const tables = database.all<{ name: string }>("SELECT name FROM sqlite_schema").map(({ name }) => name);
  const isWhole = [...SCHEMA.matchAll(/CREATE TABLE (\w+)/g)].every(([, name]) => tables.includes(name));
  if (version !== FORMAT_VERSION || !isWhole) throw new DamagedError("its tables are missing");
}
