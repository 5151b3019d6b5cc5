import type { RunOptions } from "../../batch/settings.ts";
import type { CaseList } from "../../cases/list/case-list.ts";
import { builtinRules } from "../../rules/builtin/builtin.ts";
import { formatFault } from "../../rules/check/faults.ts";
import type { ManifestRow } from "../../rules/manifest.ts";
import type { RuleSet } from "../../rules/rule-set.ts";
import { loadRulesAndRepairs } from "../../sources/load-rules.ts";
import { BUILTIN } from "../../sources/source.ts";
import { printErr } from "../print.ts";
import { chosenSources } from "../rule-sources.ts";
import { visibleLine } from "../text.ts";
import { userPath } from "../user-path.ts";
import { type AnnotateFlags, ARCHIVE, type Request } from "./flags.ts";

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

/** Reads the files that `--cases` names, as they are now. */
async function loadRunCases(
  flags: { cases?: readonly string[]; allWarnings?: boolean },
  rules: RuleSet,
): Promise<CaseList | undefined> {
  const paths = (flags.cases ?? []).filter((source) => source !== ARCHIVE).map(userPath);
  if (paths.length === 0) return undefined;
  const cases = await (await import("../../sources/load-cases.ts")).loadCases(paths, { rules });
  const { rows, warnings } = cases;
  printRowWarnings(warnings.map((warning) => visibleLine(`warning: ${warning}`)), "the case lists", flags);
  if (rows.length === 0) printErr(visibleLine(`warning: there is no case in ${paths.join(" or ")}.`));
  return cases;
}

const EXAMPLES_SHOWN = 2;

/** Warnings about the rows of a list come again on every run, so more than a few are summed up. */
function printRowWarnings(warnings: readonly string[], source: string, flags: { allWarnings?: boolean }): void {
  const showsAll = flags.allWarnings || warnings.length <= EXAMPLES_SHOWN + 1;
  for (const warning of showsAll ? warnings : warnings.slice(0, EXAMPLES_SHOWN)) printErr(warning);
  if (showsAll) return;
  printErr(`warning: ${warnings.length} warnings in all about rows of ${source}. Add --all-warnings to see each.`);
}
