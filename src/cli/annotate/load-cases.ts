import type { CaseList } from "../../cases/list/case-list.ts";
import type { RuleSet } from "../../rules/rule-set.ts";
import { printErr } from "../print.ts";
import { visibleLine } from "../text.ts";
import { userPath } from "../user-path.ts";
import { printRowWarnings } from "./row-warnings.ts";

/** As the value of `--cases`. A file of this name is written `./archive`. */
export const ARCHIVE = "archive";

/** Reads the files that `--cases` names, as they are now. */
export async function loadRunCases(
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
