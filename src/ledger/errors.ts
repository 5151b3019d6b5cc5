// What has gone wrong with the ledger's file, and what to do about it.

import { InputError } from "../input-error.ts";
import { causeOf } from "../system-errors.ts";
import { ledgerPath } from "./format.ts";

export class DamagedError extends Error {}

type Trouble = "damaged" | "locked" | "forbidden" | "full" | "disk";

/** By SQLite's words for each result code, since Deno leaves the code out of errors in opening and in `exec`. */
const TROUBLES: readonly [words: string, trouble: Trouble][] = [
  ["SQL logic error", "damaged"],
  ["database disk image is malformed", "damaged"],
  ["file is not a database", "damaged"],
  ["database is locked", "locked"],
  ["database table is locked", "locked"],
  ["access permission denied", "forbidden"],
  ["attempt to write a readonly database", "forbidden"],
  ["unable to open database file", "forbidden"],
  ["database or disk is full", "full"],
];

const ADVICE: Readonly<Record<Trouble, string>> = {
  damaged: "Run annotate again to rebuild it.",
  locked: "Another program, such as an SQLite shell or a backup, is holding it. Close that program or wait for it, " +
    "and try again.",
  forbidden: "Check the owner and mode of its folder, of the file, and of any -wal and -shm files beside it.",
  full: "Free some space on its disk, and try again.",
  disk: "Check that its disk has space and is a local one: SQLite cannot share a ledger over a network.",
};

/** Undefined for an error that is not the ledger's. */
export function troubleOf(error: unknown): Trouble | undefined {
  if (error instanceof DamagedError) return "damaged";
  if (!(error instanceof Error && "code" in error && error.code === "ERR_SQLITE_ERROR")) return undefined;
  const said = "errstr" in error ? String(error.errstr) : error.message;
  return TROUBLES.find(([words]) => said.startsWith(words))?.[1] ?? "disk";
}

/** A fault of the ledger file as an InputError. Any other error is returned as it is. */
export function explainLedgerError(root: string, error: unknown): unknown {
  const trouble = troubleOf(error);
  if (trouble === undefined) return error;
  const message = `Cannot use the ledger ${ledgerPath(root)}: ${causeOf(error)}. ${ADVICE[trouble]}`;
  return new InputError(message, { cause: error });
}

export function temporaryFileError(error: unknown): InputError {
  const advice = "Free some space in TMPDIR, or set it to another folder that you can write to.";
  return new InputError(`Cannot write a temporary file: ${causeOf(error)}. ${advice}`, { cause: error });
}
