// The two ways to gather a passage's candidates. They must agree; the first is only quicker.

import { keptWith, remembered } from "../caches.ts";
import { lastStartedBy, overlapping, type TextRange } from "../document/ranges.ts";
import { NumberSieve } from "../rules/index/number-sieve.ts";
import type { RuleIndex } from "../rules/index/rule-index.ts";
import { BREAK_UNIT } from "../units.ts";
import type { Candidate } from "./candidate.ts";
import { exactMatches, plainMatches } from "./exact.ts";
import { type FormIndex, formsOf } from "./forms.ts";
import { joinedCases, LIST_ANCHORS } from "./joined-cases.ts";
import { type IsBeaten, nearMiss } from "./near-miss.ts";
import { findNumber } from "./numbers.ts";
import type { Passage } from "./passage.ts";
import { mayBeYearOfShape } from "./unknowns.ts";

export interface Search {
  /** A test of whether the passage that holds a run of digits is worth reading. Every citation has such a run. */
  promiseIn(units: Uint16Array): (start: number, end: number) => boolean;
  candidates(passage: Passage): Candidate[];
}

const searchesOf = keptWith((rules: RuleIndex) =>
  remembered((strict: boolean) => newIndexedSearch(rules, strict ? undefined : formsOf(rules)))
);

/** Looks only where the indexes find a rule's literals or a form's letters. */
export function indexedSearch(rules: RuleIndex, strict: boolean): Search {
  return searchesOf(rules)(strict);
}

function newIndexedSearch(rules: RuleIndex, forms: FormIndex | undefined): Search {
  const readsAll = rules.unanchored.length > 0;
  const sieve = new NumberSieve(forms ? [rules.anchored, forms.anchored, LIST_ANCHORS] : [rules.anchored]);
  return {
    promiseIn(units) {
      const loose = passagesWithLooseAnchors(units, rules);
      return (start, end) => {
        if (readsAll || mayBeYearOfShape(units, start, end)) return true;
        if (loose.length > 0 && overlapping(loose, { start, end }).length > 0) return true;
        if (!sieve.passes(units, start, end)) return false;
        for (const index of sieve.indexes) if (index.beforeNumber(units, start, end).length > 0) return true;
        return false;
      };
    },

    candidates(passage) {
      const numbers: TextRange[] = [];
      findNumber(passage.units, 0, (start, end) => {
        if (sieve.passes(passage.units, start, end)) numbers.push({ start, end });
      });
      if (numbers.length === 0 && !readsAll && !rules.anchored.hasLooseAnchors) {
        return forms ? withJoinedCases([], passage, forms) : [];
      }
      const found = exactMatches(passage, numbers, rules);
      if (!forms) return found;
      // Most near misses are the exact matches over again, or parts of them, and would lose to them.
      const isBeaten = withinAny(found, true);
      for (const { start, end } of numbers) {
        for (const spelling of forms.anchored.beforeNumber(passage.units, start, end)) {
          const candidate = nearMiss(passage, spelling, start, isBeaten);
          if (candidate) found.push(candidate);
        }
      }
      return withJoinedCases(found, passage, forms);
    },
  };
}

function passagesWithLooseAnchors(units: Uint16Array, rules: RuleIndex): TextRange[] {
  const passages: TextRange[] = [];
  rules.anchored.forEachLoose(units, (index) => {
    if (index < (passages.at(-1)?.end ?? 0)) return;
    const end = units.indexOf(BREAK_UNIT, index);
    passages.push({ start: units.lastIndexOf(BREAK_UNIT, index) + 1, end: end < 0 ? units.length : end });
  });
  return passages;
}

/** Tokenizes every passage that has a number, and tries every rule and form on it. */
export function plainSearch(rules: RuleIndex, strict: boolean): Search {
  return {
    promiseIn: () => () => true,

    candidates(passage) {
      const found = plainMatches(passage.text, rules.rules);
      if (strict) return found;
      const forms = formsOf(rules);
      const isBeaten = withinAny(found, false);
      findNumber(passage.units, 0, (start) => {
        found.push(...forms.spellings.flatMap((spelling) => nearMiss(passage, spelling, start, isBeaten) ?? []));
      });
      return withJoinedCases(found, passage, forms);
    },
  };
}

/** A test of whether a range is a part of one of the matches, or with `orWhole`, the whole of one. */
function withinAny(matches: readonly Candidate[], orWhole: boolean): IsBeaten {
  if (matches.length === 0) return () => false;
  const starts = matches.toSorted((a, b) => a.start - b.start || a.end - b.end);
  // For each match in that order, the one that reaches furthest so far.
  const furthest: Candidate[] = [];
  for (const match of starts) furthest.push(match.end > (furthest.at(-1)?.end ?? 0) ? match : furthest.at(-1)!);
  return (start, end) => {
    const index = lastStartedBy(starts, start);
    if (index < 0) return false;
    const outer = furthest[index];
    return end < outer.end || (end === outer.end && (orWhole || outer.start < start));
  };
}

function withJoinedCases(found: Candidate[], passage: Passage, { euCases }: FormIndex): Candidate[] {
  return euCases.size > 0 ? found.concat(joinedCases(passage, euCases)) : found;
}
