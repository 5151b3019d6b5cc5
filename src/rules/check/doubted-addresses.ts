import { builtinRules } from "../builtin/builtin.ts";
import { placeholderFault } from "./placeholders.ts";
import { type CellFault, quoted } from "./faults.ts";
import { indexOf, type RuleSet } from "../rule-set.ts";
import { Rule } from "../rule.ts";
import { FIND_CASE_LAW, templateProblem } from "../template.ts";
import { wholeMatches } from "../whole-matches.ts";

/** The rules whose Find Case Law addresses disagree with the built-in ones. */
export function doubtedRuleIds(rules: RuleSet): Set<string> {
  if (rules === builtinRules()) return new Set();
  return new Set(rules.rows.filter((row) => addressDoubt(new Rule(row))).map(({ id }) => id));
}

/** Asks the built-in rules where the rule's own example is. The rule has no errors. */
export function addressDoubt(rule: Rule): CellFault | undefined {
  const { row, type } = rule;
  if (!row.uri_template.toLowerCase().includes(FIND_CASE_LAW.slice("https://".length, -1))) return undefined;
  if (placeholderFault(row)) return undefined;
  const { ruleAddress: href = "#", canonical } = rule.read(row.match_example)!;
  const numbers = rule.numberRuns(row.match_example)!.map(([digits]) => digits);
  const standard = templateProblem(row.canonical_form, type) ? canonical : rule.readNumbers(numbers)!.canonical;
  const doubt = (cause: string, fix: string) => ({ code: "doubted-address", column: "uri_template", cause, fix });

  const index = indexOf(builtinRules());
  // The text as matched comes first: a row that was copied may still have the other court's canonical form.
  for (const citation of new Set([canonical, standard])) {
    const [builtin] = wholeMatches(index, citation);
    if (builtin === undefined) continue;
    const expected = builtin.read(citation)!.ruleAddress ?? "#";
    if (expected === href) return undefined;
    const link = `It links ${quoted(citation)} to ${href}`;
    return expected === "#"
      ? doubt(`${link}, but Find Case Law has no address for this form.`, "Empty the cell.")
      : doubt(`${link}, but the built-in rules link it to ${expected}.`, `Write ${builtin.row.uri_template}`);
  }
  const owner = index.rules.find((builtin) => builtin.row.uri_template === row.uri_template);
  return owner && doubt(
    `It links ${quoted(standard)} to ${href}, which is the address of a citation like ${
      quoted(owner.row.canonical_example)
    }.`,
    "If the row was copied from that court's, change the address or empty the cell.",
  );
}
