import { findErrors } from "../../rules/check-errors.ts";
import { isError } from "../../rules/faults.ts";
import { manifestCsv, patternsJsonl } from "../../sources/export.ts";
import { readSource } from "../../sources/read-source.ts";
import { writeOut } from "../print.ts";
import { reportFaults } from "./faults.ts";
import { userSource } from "./user-source.ts";

export async function runExport(source: string, format: "csv" | "jsonl"): Promise<void> {
  const manifest = await readSource(userSource(source));
  const faults = [...manifest.readingFaults.filter((fault) => !isError(fault)), ...findErrors(manifest)];
  const isSound = faults.length === 0 || reportFaults(manifest, faults);
  // The CSV is written in spite of errors, because that is how a faulty table gets to an editor.
  if (format === "csv") writeOut(manifestCsv(manifest.rows));
  else if (isSound) writeOut(patternsJsonl(manifest.rows));
}
