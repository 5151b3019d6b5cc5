import { type Document, plainDocument } from "../document/document.ts";
import type { Finds, FoundCitation } from "../document/marks.ts";
import { overlapping } from "../document/ranges.ts";
import { builtinRules } from "../rules/builtin/builtin.ts";
import { indexOf, type RuleSet } from "../rules/rule-set.ts";
import { BREAK_UNIT } from "../units.ts";
import { mayEndCaseNumber } from "./broken.ts";
import { Gatherer } from "./gather.ts";
import { findNumber } from "./numbers.ts";
import type { Passage } from "./passage.ts";
import { readPassage } from "./read-passage.ts";
import { indexedSearch } from "./search.ts";

/**
 * What counts as a citation.
 *
 * @internal
 */
export interface MatchingOptions {
  /** The rules, from `compileRules` or `loadRules`. Default: the built-in rules. */
  readonly rules?: RuleSet;
  /** Find only what the patterns themselves match, and no near misses. Default: false. */
  readonly strict?: boolean;
}

/** The citations in some text that someone typed, as the rules alone give them. */
export function findInText(text: string, options: MatchingOptions = {}): readonly FoundCitation[] {
  return findCitationsIn(plainDocument(text), options).citations;
}

/** Struck letters this near to a number may hide a citation from the indexes. */
const STRUCK_REACH = 40;

export function findCitationsIn(document: Document, options: MatchingOptions, makeSearch = indexedSearch): Finds {
  const strict = options.strict ?? false;
  const search = makeSearch(indexOf(options.rules ?? builtinRules()), strict);
  const { units, struck } = document;
  const isIndexed = search.promiseIn(units);
  const isPromising = (start: number, end: number): boolean =>
    isIndexed(start, end) || mayEndCaseNumber(units, start, end) ||
    (struck.length > 0 && overlapping(struck, { start: start - STRUCK_REACH, end: end + STRUCK_REACH }).length > 0);
  const read = (passage: Passage) => readPassage(passage, search, strict);
  const gatherer = new Gatherer(document, { isPromising, read });
  for (let end = 0, number; (number = findNumber(units, end, isPromising)) >= 0;) {
    const start = units.lastIndexOf(BREAK_UNIT, number) + 1;
    end = units.indexOf(BREAK_UNIT, number);
    if (end < 0) end = units.length;
    gatherer.add({ start, end });
  }
  return gatherer.finish();
}
