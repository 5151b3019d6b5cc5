import { checkManifest } from "../../rules/check/check.ts";
import { readSource } from "../../sources/read-source.ts";
import { printOut } from "../print.ts";
import { userSource } from "../rule-sources.ts";
import { reportFaults } from "./faults.ts";

export async function runCheck(source: string): Promise<void> {
  const manifest = await readSource(userSource(source));
  reportFaults(manifest, checkManifest(manifest), printOut);
}
