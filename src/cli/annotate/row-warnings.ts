import { printErr } from "../print.ts";

const EXAMPLES_SHOWN = 2;

/** Warnings about the rows of a list come again on every run, so more than a few are summed up. */
export function printRowWarnings(warnings: readonly string[], source: string, flags: { allWarnings?: boolean }): void {
  const showsAll = flags.allWarnings || warnings.length <= EXAMPLES_SHOWN + 1;
  for (const warning of showsAll ? warnings : warnings.slice(0, EXAMPLES_SHOWN)) printErr(warning);
  if (showsAll) return;
  printErr(`warning: ${warnings.length} warnings in all about rows of ${source}. Add --all-warnings to see each.`);
}
