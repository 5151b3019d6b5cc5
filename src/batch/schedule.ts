import { Cron } from "npm:croner@^11.1.0";
import { InputError } from "../input-error.ts";
import { causeOf } from "../system-errors.ts";

/** Gives the first time after `now` that a run is due, if there is one. */
export type Schedule = (now: Date) => Date | undefined;

/** Reads a cron expression, in local time: five fields, or six with the seconds first. */
export function parseSchedule(expression: string): Schedule {
  let cause = "it never comes round";
  try {
    const cron = new Cron(expression);
    if (cron.nextRun()) return (now) => cron.nextRun(now) ?? undefined;
  } catch (error) {
    cause = causeOf(error).replace(/^\w+: |\.$/g, "");
  }
  throw new InputError(`Cannot use the schedule "${expression}": ${cause}. For 03:00 each day, write "0 3 * * *".`);
}

/** Runs at once, then whenever it is due, until aborted. Times that pass during a run are dropped, so none overlap. */
export async function runOnSchedule(schedule: Schedule, signal: AbortSignal, run: () => Promise<void>): Promise<void> {
  while (!signal.aborted) {
    await run();
    const due = schedule(new Date());
    if (!due) return;
    while (!signal.aborted && Date.now() < due.getTime()) await nap(due.getTime() - Date.now(), signal);
  }
}

/** Short enough to notice that the clock was set or the machine slept. A timer cannot count past 24 days, either. */
const LONGEST_NAP_MS = 30_000;

function nap(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, Math.min(milliseconds, LONGEST_NAP_MS));
    signal.addEventListener("abort", wake);
    function wake(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", wake);
      resolve();
    }
  });
}
