import type { RunOptions } from "../../batch/settings.ts";
import { builtinRules } from "../../rules/builtin/builtin.ts";
import { formatFault } from "../../rules/check/faults.ts";
import type { ManifestRow } from "../../rules/manifest.ts";
import { loadRulesAndRepairs } from "../../sources/load-rules.ts";
import { BUILTIN } from "../../sources/source.ts";
import { chosenSources } from "../rule-sources.ts";
import type { AnnotateFlags, Request } from "./flags.ts";
import { loadRunCases } from "./load-cases.ts";
import { printRowWarnings } from "./row-warnings.ts";

export interface RunRules extends Pick<RunOptions, "rules" | "doubtedRules"> {
  readonly hasBuiltin: boolean;
  /** The rows that gave way to a later source's row of the same id. */
  readonly replaced: readonly ManifestRow[];
}

/** Completes a request with its rules and its case list, as they are now. */
export async function loadRun(request: Request, flags: AnnotateFlags): Promise<Request & RunRules> {
  const loaded = await loadRunRules(flags);
  return {
    ...request,
    ...loaded,
    options: { ...request.options, cases: await loadRunCases(flags, loaded.rules) },
  };
}

/** Loads and checks the rules that `--rules` or the environment names, as they are now. */
async function loadRunRules(flags: AnnotateFlags): Promise<RunRules> {
  const sources = chosenSources(flags.rules);
  const { rules, repairs, replaced } = await loadRulesAndRepairs(sources);
  printRowWarnings(repairs.map(formatFault), "the rules", flags);
  // Addresses are doubted by comparison with the built-in rules, so those have none.
  const doubtedRules = rules === builtinRules()
    ? new Set<string>()
    : (await import("../../rules/check/doubted-addresses.ts")).doubtedRuleIds(rules);
  return { rules, doubtedRules, replaced, hasBuiltin: sources.length === 0 || sources.includes(BUILTIN) };
}
