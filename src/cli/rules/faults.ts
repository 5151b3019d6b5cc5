import { counted, formatFault, isError, type RuleFault } from "../../rules/faults.ts";
import type { Manifest } from "../../rules/rows.ts";
import { printErr } from "../print.ts";

/** Prints the faults and a line that counts them. With an error among them, sets the exit code and gives false. */
export function reportFaults(manifest: Manifest, faults: readonly RuleFault[], print = printErr): boolean {
  const errors = faults.filter(isError).length;
  // Set first, since printing ends the program if the reader has gone.
  if (errors > 0) Deno.exitCode = 1;
  for (const fault of faults) print(formatFault(fault));
  const counts = [
    counted(manifest.rows.length, "rule"),
    counted(errors, "error"),
    counted(faults.length - errors, "warning"),
  ];
  printErr(`Checked ${manifest.source}: ${counts.join(", ")}.`);
  return errors === 0;
}
