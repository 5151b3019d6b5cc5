import { engineIdentity } from "../../files/engine.ts";
import { runBatch } from "../../batch/run.ts";
import { parseSchedule, runOnSchedule } from "../../batch/schedule.ts";
import { causeOf } from "../../system-errors.ts";
import { printErr, printOut } from "../print.ts";
import type { AnnotateFlags, Request } from "./flags.ts";
import { loadRun } from "./load-run.ts";
import { Printer } from "./printer.ts";
import { StopSignals } from "./stop-signals.ts";
import { summaryLines } from "./summary-text.ts";

/** Runs until a signal stops it, with one log line a run. */
export async function runScheduled(request: Request, flags: AnnotateFlags, expression: string): Promise<void> {
  const schedule = parseSchedule(expression);
  // Now, before an upgrade can put other code on the disk than the code that is running.
  engineIdentity();
  using stop = new StopSignals();
  await stop.listen();
  let isFirst = true;
  await runOnSchedule(schedule, stop.signal, async () => {
    const time = new Date().toISOString();
    const logError = (error: unknown): void => {
      printErr(`${time} error: this run was given up, and will be tried again next time. ${causeOf(error)}`);
      if (flags.json) printOut(JSON.stringify({ time, error: causeOf(error) }));
    };
    // Nothing is being written yet, so a stop need not wait for a server that has fallen silent.
    const exit = (): void => Deno.exit(0);
    stop.signal.addEventListener("abort", exit);
    const run = await loadRun(request, flags).catch(logError);
    stop.signal.removeEventListener("abort", exit);
    const printer = new Printer({ quiet: true });
    const summary = run && !stop.signal.aborted &&
      await runBatch({ ...run, signal: stop.signal }, printer).catch((error) => {
        // At the start, a wrong path or a second scheduler is a mistake that someone is there to mend.
        if (isFirst) throw error;
        logError(error);
      });
    isFirst = false;
    if (!run || !summary) return;
    printer.ended(summary, run);
    if (flags.json) printOut(JSON.stringify({ time, ...summary }));
    else if (!flags.quiet) printErr(`${time} ${summaryLines(summary, request.mode).join(" ")}`);
  });
}
