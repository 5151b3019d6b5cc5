// Opening the ledger's SQLite file: to read it, or to write it, migrating or rebuilding it if need be.

import { join } from "node:path";
import { isGone, statOrNothing } from "../files/paths.ts";
import { seal, unseal } from "../files/seal.ts";
import { orRefuse, refusalOf } from "../system-errors.ts";
import { checkContent, checkSealed, checkSettings, checkTables } from "./damage.ts";
import { Database } from "./database.ts";
import { troubleOf } from "./errors.ts";
import { FORMAT_VERSION, LaterFormatError, ledgerPath, MIGRATIONS } from "./format.ts";

const journalFiles = (path: string): string[] => [`${path}-wal`, `${path}-shm`];

/** Opens one unchanging view of the ledger, in today's format. It changes nothing, and a run may write meanwhile. */
export function openToRead(root: string): Database {
  const path = ledgerPath(root);
  // SQLite would make missing journal files, and those of another user would shut the ledger's owner out.
  if (journalFiles(path).some(isGone)) return openCopy(path);
  try {
    using opened = new DisposableStack();
    const database = opened.use(new Database(path, true));
    database.exec("BEGIN");
    if (formatOf(database, path) === FORMAT_VERSION) {
      checkSettings(database);
      opened.move();
      return database;
    }
  } catch (error) {
    if (troubleOf(error) !== "forbidden") throw error;
  }
  return openCopy(path);
}

/** Opens the ledger as it is stored, for a run that needs one of the tables that every format has. */
export function openToLookUp(root: string): Database {
  // As a writer, which takes away any journal files that it had to make.
  return open(ledgerPath(root), (database) => {
    formatOf(database, ledgerPath(root));
    checkSealed(ledgerPath(root));
  });
}

/** Reads a private copy, which is unlinked once it is open. */
function openCopy(path: string): Database {
  orRefuse(`Cannot read ${path}`, "Check its mode.", () => Deno.openSync(path).close());
  const failure = `Cannot make the temporary copy that is needed to read ${path}`;
  const advice = "Set TMPDIR to a folder that you can write to, or have the ledger's owner run annotate again.";
  const scratch = orRefuse(failure, advice, Deno.makeTempDirSync);
  try {
    const copy = join(scratch, "ledger");
    const log = statOrNothing(`${path}-wal`);
    for (const suffix of log?.isFile && log.size > 0 ? ["", "-wal"] : [""]) {
      orRefuse(failure, advice, () => Deno.copyFileSync(path + suffix, copy + suffix));
      Deno.chmodSync(copy + suffix, 0o600);
    }
    return open(copy, (database) => {
      migrate(database, formatOf(database, path));
      checkSettings(database);
    });
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

/** Opens the ledger for the holder of its lock. `found` says what was there; unless it was sound, it is now empty. */
export function openToWrite(root: string): { database: Database; found: "sound" | "damaged" | "missing" } {
  const path = ledgerPath(root);
  const found = isGone(path) ? "missing" : "damaged";
  try {
    if (found !== "missing") return { database: open(path, (each) => resume(each, path)), found: "sound" };
  } catch (error) {
    if (troubleOf(error) !== "damaged") throw error;
  }
  for (const file of [...journalFiles(path), path]) if (!isGone(file)) Deno.removeSync(file);
  unseal(path);
  return { database: open(path, (database) => beginWriting(database, 0)), found };
}

/**
 * Closes and seals a writer, and leaves its journal files behind, empty: SQLite needs them even to read, and a reader may be
 * unable to make them. The last connection to close deletes them, unless it is read-only.
 */
export function closeWriter(database: Database, root: string): void {
  const path = ledgerPath(root);
  using connections = new DisposableStack();
  try {
    // A reader that is still at work is not waited for. The next run empties the log.
    database.exec("PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)");
    connections.use(new Database(path, true)).get("PRAGMA user_version");
    if (!statOrNothing(`${path}-wal`)?.size) seal(path);
  } catch (error) {
    // The ledger is whole without this, and readers fall back on a copy.
    if (troubleOf(error) === undefined && !refusalOf(error)) throw error;
  } finally {
    connections.use(database);
  }
}

function open(path: string, prepare: (database: Database) => void): Database {
  const database = new Database(path, false);
  try {
    prepare(database);
    return database;
  } catch (error) {
    database[Symbol.dispose]();
    throw error;
  }
}

function resume(database: Database, path: string): void {
  const version = formatOf(database, path);
  const isSealed = checkSealed(path);
  unseal(path);
  beginWriting(database, version);
  if (!isSealed) checkContent(database);
}

function beginWriting(database: Database, version: number): void {
  // The write-ahead log lets readers in during a run. Deleted rows are zeroed, as they may name a party.
  database.exec("PRAGMA synchronous = NORMAL; PRAGMA journal_mode = WAL; PRAGMA secure_delete = ON");
  migrate(database, version);
}

function migrate(database: Database, version: number): void {
  if (version === FORMAT_VERSION) return;
  const script = `${MIGRATIONS.slice(version).join("")} PRAGMA user_version = ${FORMAT_VERSION};`;
  database.transaction(() => database.exec(script));
}

function formatOf(database: Database, path: string): number {
  const version = database.get<{ user_version: number }>("PRAGMA user_version")!.user_version;
  if (version > FORMAT_VERSION) throw new LaterFormatError(path, version);
  checkTables(database, version);
  return version;
}
