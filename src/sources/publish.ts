import { InputError } from "../input-error.ts";
import { refuseErrors } from "../rules/check-errors.ts";
import { diffRules, type RulesDiff } from "../rules/diff.ts";
import { quoted } from "../rules/faults.ts";
import type { Manifest } from "../rules/rows.ts";
import type { RulesStore } from "./rules-store.ts";
import { describeSource, isPathSource, isPostgresSource } from "./source.ts";

export interface Publication {
  readonly diff: RulesDiff;
  /** Undefined if the target held these very rules already. */
  readonly version: string | undefined;
}

export async function openStore(target: string): Promise<RulesStore> {
  if (isPostgresSource(target)) return new (await import("./postgres/store.ts")).PostgresStore(target);
  if (target !== "" && isPathSource(target) && !/\.(?:csv|jsonl)$/i.test(target)) {
    return new (await import("./folder/store.ts")).FolderStore(target);
  }
  throw new InputError(
    `Rules are not published to "${describeSource(target)}". ` +
      "Give a rules folder or a URL that starts with postgres://.",
  );
}

/** Makes the manifest the store's current version. If it has an error, throws and changes nothing. */
export async function publish(manifest: Manifest, store: RulesStore): Promise<Publication> {
  refuseErrors([manifest]);
  const { before, version } = await store.replace(manifest.rows, manifest.source ?? "");
  return { diff: diffRules(before, manifest.rows), version };
}

/** An earlier version, to publish again. */
export async function readVersion(store: RulesStore, name: string): Promise<Manifest> {
  const manifest = await store.readVersion(name);
  if (manifest !== undefined && manifest.rows.length > 0) return manifest;
  // The target may have been typed in the version's place.
  const shown = quoted(describeSource(name));
  const cause = manifest ? `Version ${shown} has no rules` : `There is no version ${shown}`;
  throw new InputError(`${cause}. "rules history" lists the versions.`);
}
