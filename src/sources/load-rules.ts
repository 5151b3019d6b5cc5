import { builtinRules } from "../rules/builtin.ts";
import type { RuleFault } from "../rules/faults.ts";
import { RuleSet } from "../rules/rule-set.ts";
import { BUILTIN } from "./source.ts";

/**
 * Reads rules from where they are kept, and checks them for errors.
 *
 * A source is `"builtin"`, the path of a manifest CSV, the path of a rules folder, or a `postgres://` URL. A later
 * source's rule replaces an earlier one of the same id. With no source, the rules are the built-in ones.
 *
 * @throws {RulesError} If any row has an error. Its `faults` holds them all.
 * @throws {InputError} If a source cannot be read.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { findCitations } from "@citemark/citemark";
 *
 * const rules = await loadRules("builtin");
 * assert.equal(findCitations("[2019] UKSC 41", { rules }).citations[0].rule, "uksc");
 * await assert.rejects(loadRules("builtin", "no-such-manifest.csv"), /no-such-manifest.csv/);
 * ```
 */
export async function loadRules(...sources: string[]): Promise<RuleSet> {
  return (await loadRulesAndRepairs(sources)).rules;
}

/** As `loadRules`, with a warning for each row that had to be repaired in reading. */
export async function loadRulesAndRepairs(
  sources: readonly string[],
): Promise<{ rules: RuleSet; repairs: RuleFault[] }> {
  if (sources.every((source) => source === BUILTIN)) return { rules: builtinRules(), repairs: [] };
  const [{ readSource }, { refuseErrors }] = await Promise.all([
    import("./read-source.ts"),
    import("../rules/check-errors.ts"),
  ]);
  const manifests = [];
  for (const source of sources) manifests.push(await readSource(source));
  // A test checks the built-in rules, so that a run need not.
  refuseErrors(manifests.filter((_, i) => sources[i] !== BUILTIN));
  const byId = new Map(manifests.flatMap(({ rows }) => rows).map((row) => [row.id, row]));
  return {
    rules: new RuleSet([...byId.values()]),
    repairs: manifests.flatMap(({ readingFaults }) => readingFaults),
  };
}
