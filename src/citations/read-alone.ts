// A citation that stands in no sentence, such as a case list's. Only the doubts about its numbers can apply to it.

import { keptWith, remembered } from "../caches.ts";
import { builtinRules } from "../rules/builtin/builtin.ts";
import { indexOf, type RuleSet } from "../rules/rule-set.ts";
import { byCloseness, type Candidate } from "./candidate.ts";
import { raiseFirst } from "./doubts/check.ts";
import { IMPOSSIBLE } from "./doubts/impossible.ts";
import { withWholePage } from "./mend.ts";
import { Passage } from "./passage.ts";
import { indexedSearch } from "./search.ts";

/** The same few are asked for again and again. */
const readerFor = keptWith((rules: RuleSet) => remembered((text: string) => wholeMatch(text, rules), 4096));

/** The match of all of a citation's text, unless that cannot be real. */
export function readAlone(citation: string, rules: RuleSet = builtinRules()): Candidate | undefined {
  return readerFor(rules)(citation);
}

function wholeMatch(citation: string, rules: RuleSet): Candidate | undefined {
  const passage = new Passage(citation);
  const [match] = indexedSearch(indexOf(rules), false).candidates(passage).map((each) => withWholePage(passage, each))
    .filter(({ start, end }) => start === 0 && end === passage.text.length).sort(byCloseness);
  return match && !raiseFirst(IMPOSSIBLE, passage, match) ? match : undefined;
}
