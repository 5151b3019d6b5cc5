import { InputError } from "../../input-error.ts";
import { findErrors } from "../../rules/check/errors.ts";
import { isError } from "../../rules/check/faults.ts";
import { sameRows } from "../../rules/diff.ts";
import type { Manifest } from "../../rules/rows.ts";
import { describeVersion, versionToExpect } from "../../sources/expected-version.ts";
import { manifestCsv, patternsJsonl } from "../../sources/export.ts";
import { openStore } from "../../sources/publish.ts";
import { readSource } from "../../sources/read-source.ts";
import { printErr, writeOut } from "../print.ts";
import { userSource } from "../rule-sources.ts";
import { reportFaults } from "./faults.ts";

export async function runExport(source: string, format: "csv" | "jsonl"): Promise<void> {
  const manifest = await readSource(userSource(source));
  const faults = [...manifest.readingFaults.filter((fault) => !isError(fault)), ...findErrors(manifest)];
  const isSound = faults.length === 0 || reportFaults(manifest, faults);
  // The CSV is written in spite of errors, because that is how a faulty table gets to an editor.
  if (format === "csv") writeOut(manifestCsv(manifest.rows));
  else if (isSound) writeOut(patternsJsonl(manifest.rows));
  if (format === "csv") await nameVersion(userSource(source), manifest);
}

/** Tells an editor which version they start from, if the source is one that keeps versions. */
async function nameVersion(source: string, exported: Manifest): Promise<void> {
  try {
    const current = await (await openStore(source)).current();
    // A colleague may have published since the rules were read.
    if (current === undefined || !sameRows(current.rows, exported.rows)) return;
    printErr(`Exported ${describeVersion(current)}. Publish your changes with --expect ${versionToExpect(current)}`);
  } catch (error) {
    // A file has no versions, and the export is whole without one.
    if (!(error instanceof InputError)) throw error;
  }
}
