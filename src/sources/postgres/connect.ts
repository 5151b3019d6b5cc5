import { InputError } from "../../input-error.ts";
import { describeSource } from "../source.ts";
import type { Attempt } from "./attempt.ts";
import type { Transaction } from "./driver.ts";
import { codeOf, explainFailure, isConnectionLost } from "./failures.ts";
import { findServer } from "./find-server.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { timeLimit, within } from "./time-limit.ts";
import type { Environment } from "./user-files.ts";

export type { Transaction };

/** For connecting and the whole transaction, so that a trickle ends too. It leaves room for the wait for a lock. */
const TIME_LIMIT_SECONDS = 110;
const LOCK_NOT_AVAILABLE = "55P03";

/** What tests replace. */
export interface Surroundings {
  env?: Environment;
  /** Stands in for the time limit. */
  deadline?: AbortSignal;
}

/** Connects, does the work in one transaction, and disconnects. Any failure is explained, without the password. */
export async function inTransaction<T>(
  url: string,
  access: "read" | "write",
  work: (sql: Transaction) => Promise<T>,
  surroundings: Surroundings = {},
): Promise<T> {
  // A reader keeps one snapshot. A writer must see what the publisher that it waited for has done.
  const mode = access === "read" ? "isolation level repeatable read read only" : "isolation level read committed";
  using limit = timeLimit(TIME_LIMIT_SECONDS * 1000);
  const { env = (name) => Deno.env.get(name), deadline = limit.signal } = surroundings;
  let session: Attempt | undefined;
  let hasOwnLockTimeout = false;
  let isCommitting = false;
  try {
    const settings = resolveSettings(url, env);
    hasOwnLockTimeout = setsLockTimeout(settings);
    const { sql: connection } = session = await findServer(settings, deadline);
    const transaction = connection.begin(mode, async (sql) => {
      if (!hasOwnLockTimeout) await sql`set local lock_timeout = '60s'`;
      // The driver would misread a date in any other style.
      if (connection.parameters.DateStyle?.startsWith("ISO") === false) await sql`set local datestyle = 'ISO'`;
      const result = await work(sql);
      deadline.throwIfAborted();
      isCommitting = true;
      return { result };
    });
    return (await within(deadline, transaction)).result;
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (deadline.aborted) session?.cut();
    const explanation = deadline.aborted || isConnectionLost(error)
      ? `${explainBreak(error, deadline.aborted)} ${afterBreak(access, isCommitting)}`
      : codeOf(error) === LOCK_NOT_AVAILABLE
      ? explainLock(hasOwnLockTimeout)
      : explainFailure(error);
    throw explanation === undefined ? error : new InputError(`${describeSource(url)}: ${explanation}`);
  } finally {
    await session?.close();
  }
}

function setsLockTimeout({ serverSettings }: Settings): boolean {
  return "lock_timeout" in serverSettings || /(?:^|\s|-c|--)lock[_-]timeout=/i.test(serverSettings.options ?? "");
}

function explainLock(hasOwnLockTimeout: boolean): string {
  const wait = hasOwnLockTimeout ? "longer than lock_timeout" : "a minute";
  return `another session has held the rules locked for ${wait}. Try again when it has ended.`;
}

function explainBreak(error: unknown, isOverdue: boolean): string {
  if (isOverdue) return `timed out: the server did not finish answering within ${TIME_LIMIT_SECONDS} seconds.`;
  return error instanceof Error && "severity" in error ? `${error.message}.` : "the connection was lost.";
}

function afterBreak(access: "read" | "write", isCommitting: boolean): string {
  const advice = "Check the server and the network, and try again.";
  if (access === "read") return advice;
  if (!isCommitting) return `Nothing was published. ${advice}`;
  return 'The commit was not confirmed, so the rules may or may not have been published. "rules history" will show.';
}
