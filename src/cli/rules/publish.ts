import { checkManifest } from "../../rules/check.ts";
import type { Manifest } from "../../rules/rows.ts";
import { openStore, publish, readVersion } from "../../sources/publish.ts";
import { readSource } from "../../sources/read-source.ts";
import type { RulesStore } from "../../sources/rules-store.ts";
import { printErr, printOut } from "../print.ts";
import { oneLine } from "../text.ts";
import { reportFaults } from "./faults.ts";
import { userSource } from "./user-source.ts";

export async function runPublish(source: string, target: string): Promise<void> {
  const store = await openStore(userSource(target));
  await checkAndPublish(await readSource(userSource(source)), store);
}

export async function runRestore(version: string, target: string): Promise<void> {
  const store = await openStore(userSource(target));
  await checkAndPublish(await readVersion(store, version), store);
}

async function checkAndPublish(manifest: Manifest, store: RulesStore): Promise<void> {
  if (!reportFaults(manifest, checkManifest(manifest))) return printErr(`Nothing was published to ${store.name}.`);
  const { version, diff: { added, changed, removed } } = await publish(manifest, store);
  if (version === undefined) return printErr(`${store.name} has these rules already. No version was added.`);
  for (const id of added) printOut(`added    ${oneLine(id)}`);
  for (const { id, columns } of changed) printOut(`changed  ${oneLine(id)} (${columns.join(", ")})`);
  for (const id of removed) printOut(`removed  ${oneLine(id)}`);
  printErr(
    `Published the rules to ${store.name} as version ${version}: ` +
      `${added.length} added, ${changed.length} changed, ${removed.length} removed.`,
  );
}
