import { linksOf } from "../cases/addresses.ts";
import { engineIdentity } from "../files/engine.ts";
import { sha256 } from "../files/fingerprint.ts";
import { type AnnotateOptions, DEFAULT_ORIGIN } from "../formats/akn/options.ts";
import { BUILTIN_RULES, type SettingsRecord } from "../ledger/records.ts";
import { builtinRules } from "../rules/builtin/builtin.ts";
import type { RuleSet } from "../rules/rule-set.ts";
import { VERSION } from "../version.ts";
import type { Mode } from "./inputs/plan.ts";

/** How every file of a run is annotated. */
export interface Settings {
  readonly mode: Mode;
  readonly rules: RuleSet;
  readonly options: Omit<AnnotateOptions, "rules">;
  /** Whether a case list is learnt from the judgments. `options.cases` overrules it. */
  readonly learnsFromArchive?: boolean;
}

export interface RunOptions extends Settings {
  /** Absolute, as `out` is. */
  readonly paths: readonly string[];
  readonly out?: string;
  readonly threads: number;
  /** The ids of the rules whose addresses the check doubts. */
  readonly doubtedRules: ReadonlySet<string>;
  /** Annotate even what is up to date. */
  readonly force?: boolean;
  /** Delete stale outputs. */
  readonly prune?: boolean;
  /** If more judgments than this would go, none does. */
  readonly maxPrune?: number;
  /** Once aborted, the files in hand are finished and the run ends. */
  readonly signal?: AbortSignal;
}

export function recordOf({ rules, options, learnsFromArchive }: Settings): SettingsRecord {
  // Row order never matters, so the same rules from a CSV and from Postgres are the same here.
  const rows = rules === builtinRules()
    ? BUILTIN_RULES
    : JSON.stringify(rules.rows.toSorted((a, b) => a.id < b.id ? -1 : 1));
  const cases = JSON.stringify(options.cases?.rows ?? []);
  const casesSha256 = sha256(cases);
  return {
    engine: engineIdentity().id,
    options: JSON.stringify({
      strict: options.strict ?? false,
      ...linksOf(options),
      origin: options.origin ?? DEFAULT_ORIGIN,
      stampVersion: options.stampVersion ?? (options.stamp ? VERSION : null),
      casesSha256,
      learnsFromArchive: learnsFromArchive ?? false,
      onlyListed: options.onlyListed ?? false,
    }),
    rules: rows,
    rulesSha256: sha256(rows),
    cases,
    casesSha256,
  };
}
