import { foldSpaces } from "../spaces.ts";
import { unitsOfText } from "../units.ts";
import type { RuleIndex } from "./index/rule-index.ts";
import { byPrecedence, type Rule } from "./rule.ts";

/** Real rules share an anchor with a few dozen others. Past this, a check of them all would be quadratic. */
const MAX_NOMINEES = 200;

/** The rules that take all of a text as one citation, in order of precedence. */
export function wholeMatches(index: RuleIndex, written: string): Rule[] {
  const text = foldSpaces(written).trim();
  const units = unitsOfText(text);
  const nominated = [...text.matchAll(/\d+/g)].map((run) =>
    index.anchored.beforeNumber(units, run.index, run.index + run[0].length)
  );
  index.anchored.forEachLoose(units, (_, rules) => nominated.push(rules));
  const nominees = new Set(index.unanchored.slice(0, MAX_NOMINEES));
  for (const entries of nominated) for (const { rule } of entries.slice(0, MAX_NOMINEES)) nominees.add(rule);

  return [...nominees].filter((rule) => rule.matchesWhole(text) && rule.read(text)).sort(byPrecedence);
}
