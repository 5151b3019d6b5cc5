import { InputError } from "../../input-error.ts";
import { checkManifest } from "../../rules/check/check.ts";
import type { RulesDiff } from "../../rules/diff.ts";
import type { Manifest } from "../../rules/rows.ts";
import { describeStore, pinnedVersion, TargetMovedError, versionToExpect } from "../../sources/expected-version.ts";
import { openStore, preview, publish, readVersion, restore } from "../../sources/publish.ts";
import { readSource } from "../../sources/read-source.ts";
import type { RulesStore } from "../../sources/rules-store.ts";
import { printErr, printOut } from "../print.ts";
import { userSource } from "../rule-sources.ts";
import { oneLine } from "../text.ts";
import { canAsk, confirm } from "./confirm.ts";
import { reportFaults, sumUpFaults } from "./faults.ts";

export interface PublishFlags {
  readonly to: string;
  readonly dryRun?: boolean;
  readonly expect?: string;
  readonly yes?: boolean;
}

/** Checked rules, where they are to go, and the function that puts them there. */
interface Job {
  readonly manifest: Manifest;
  readonly store: RulesStore;
  readonly write: typeof publish;
}

export async function runPublish(source: string, flags: PublishFlags): Promise<void> {
  const store = await openTarget(flags);
  const manifest = await readSource(userSource(source));
  if (!reportFaults(manifest, checkManifest(manifest))) return refuse(store);
  await run({ manifest, store, write: publish }, flags);
}

export async function runRestore(version: string, flags: PublishFlags): Promise<void> {
  const store = await openTarget(flags);
  const manifest = await readVersion(store, version);
  if (!sumUpFaults(manifest, checkManifest(manifest))) return refuse(store);
  await run({ manifest, store, write: restore }, flags);
}

function openTarget({ to, expect }: PublishFlags): Promise<RulesStore> {
  // A script's unset variable must not pass for "anything will do".
  if (expect?.trim() === "") {
    throw new InputError('--expect is empty. Give a version that "rules history" lists, or none for an empty target.');
  }
  return openStore(userSource(to));
}

async function run(job: Job, { dryRun, expect, yes }: PublishFlags): Promise<void> {
  const expected = expect?.trim();
  try {
    if (dryRun) await rehearse(job, expected);
    else if (!yes && canAsk()) await askAndWrite(job, expected);
    else await writeAndReport(job, expected, true);
  } catch (error) {
    if (!(error instanceof TargetMovedError)) throw error;
    for (const line of `error: ${error.message}`.split("\n")) printErr(line);
    refuse(job.store);
  }
}

async function rehearse({ manifest, store }: Job, expected: string | undefined): Promise<void> {
  const { current, diff, isNew } = await preview(manifest, store, expected);
  listChanges(diff, printOut);
  printErr(describeStore(store.name, current));
  printErr(`Dry run: ${isNew ? countChanges(diff) : "it has these rules already"}. Nothing was written.`);
  printErr(`To publish only if it has not moved on, pass --expect ${versionToExpect(current)}`);
}

/** Nothing is locked while the question waits, so the answer is tied to the version that was shown. */
async function askAndWrite(job: Job, expected: string | undefined): Promise<void> {
  const { manifest, store } = job;
  const { current, diff, isNew } = await preview(manifest, store, expected);
  // Redirected output gets the changes once they are made, as in a script.
  const isRedirected = !Deno.stdout.isTerminal();
  if (isNew) {
    listChanges(diff, isRedirected ? printErr : printOut);
    printErr(describeStore(store.name, current));
    if (!await confirm(`Publish these changes (${countChanges(diff)})?`, nothingPublished(store))) return refuse(store);
  }
  await writeAndReport(job, pinnedVersion(current), isRedirected);
}

async function writeAndReport(job: Job, expected: string | undefined, listsChanges: boolean): Promise<void> {
  const { manifest, store, write } = job;
  const { version, diff, warning } = await write(manifest, store, expected);
  if (version === undefined) return printErr(`${store.name} has these rules already. No version was added.`);
  if (listsChanges) listChanges(diff, printOut);
  printErr(`Published the rules to ${store.name} as version ${version}: ${countChanges(diff)}.`);
  if (warning !== undefined) printErr(`warning: ${warning}`);
}

function refuse(store: RulesStore): void {
  Deno.exitCode = 1;
  printErr(nothingPublished(store));
}

function nothingPublished(store: RulesStore): string {
  return `Nothing was published to ${store.name}.`;
}

function listChanges({ added, changed, removed }: RulesDiff, print: (line: string) => void): void {
  for (const id of added) print(`added    ${oneLine(id)}`);
  for (const { id, columns } of changed) print(`changed  ${oneLine(id)} (${columns.join(", ")})`);
  for (const id of removed) print(`removed  ${oneLine(id)}`);
}

function countChanges({ added, changed, removed }: RulesDiff): string {
  const counts = `${added.length} added, ${changed.length} changed, ${removed.length} removed`;
  return added.length + changed.length + removed.length > 0 ? counts : `${counts}, but the rows differ in order`;
}
