import type { RunOptions } from "../../batch/run.ts";
import { builtinRules } from "../../rules/builtin.ts";
import { formatFault } from "../../rules/faults.ts";
import { loadRulesAndRepairs } from "../../sources/load-rules.ts";
import { printErr } from "../print.ts";
import { chosenSources } from "../rule-sources.ts";

/** Loads and checks the rules that `--rules` or the environment names, as they are now. */
export async function loadRunRules(flagged: string[] | undefined): Promise<Pick<RunOptions, "rules" | "doubtedRules">> {
  const { rules, repairs } = await loadRulesAndRepairs(chosenSources(flagged));
  for (const repair of repairs) printErr(formatFault(repair));
  // Addresses are doubted by comparison with the built-in rules, so those have none.
  if (rules === builtinRules()) return { rules, doubtedRules: new Set() };
  return { rules, doubtedRules: (await import("../../rules/doubted-addresses.ts")).doubtedRuleIds(rules) };
}
