import { runBatch } from "../../batch/run.ts";
import { annotateStandardInput } from "../../batch/stream.ts";
import type { Summary } from "../../batch/summary.ts";
import { statOrNothing } from "../../files/paths.ts";
import { printErr, printOut, writeOut } from "../print.ts";
import { type AnnotateFlags, type Request, requestOf, STANDARD_INPUT } from "./flags.ts";
import { loadRun, type RunRules } from "./load-run.ts";
import { Printer } from "./printer.ts";
import { StopSignals } from "./stop-signals.ts";
import { summaryLines } from "./summary-text.ts";

const SMALL_FILE_BYTES = 100_000;

export async function runAnnotate(paths: string[], flags: AnnotateFlags): Promise<void> {
  const request = requestOf(paths, flags);
  if (flags.schedule !== undefined) {
    return (await import("./scheduled.ts")).runScheduled(request, flags, flags.schedule);
  }
  const options = await loadRun(request, flags);
  await (paths[0] === STANDARD_INPUT ? runOnStream(options, flags) : runOnFiles(options, flags));
}

async function runOnFiles(options: Request & RunRules, flags: AnnotateFlags): Promise<void> {
  using stop = new StopSignals();
  if (!isOneSmallFile(options.paths)) await stop.listen();
  const printer = new Printer(flags);
  const summary = await runBatch({ ...options, signal: stop.signal }, printer).finally(() => printer.endProgress());
  conclude(summary, options, flags, printer, printOut);
  if (summary.interrupted) Deno.exitCode = stop.exitCode;
}

/** Such a run has nothing to stop between, and starting to listen would add a tenth to its time. */
function isOneSmallFile([path, ...others]: readonly string[]): boolean {
  const info = statOrNothing(path);
  return others.length === 0 && info?.isFile === true && info.size <= SMALL_FILE_BYTES;
}

function runOnStream(options: Request & RunRules, flags: AnnotateFlags): void {
  const printer = new Printer(flags);
  const { summary, output } = annotateStandardInput(options, printer);
  if (output) writeOut(output);
  conclude(summary, options, flags, printer, flags.check ? printOut : printErr);
}

function conclude(
  summary: Summary,
  run: Request & RunRules,
  flags: AnnotateFlags,
  printer: Printer,
  printJson: (line: string) => void,
): void {
  Deno.exitCode = summary.failures.length > 0 || summary.wouldChange > 0 ? 1 : 0;
  printer.ended(summary, run);
  if (flags.json) printJson(JSON.stringify(flags.check ? { ...summary, changes: printer.changes } : summary));
  else if (!flags.quiet) printErr(summaryLines(summary, run.mode).join("\n"));
}
