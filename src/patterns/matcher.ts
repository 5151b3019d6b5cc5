import { groupBy } from "../group-by.ts";
import type { Doc } from "../tokens/doc.ts";
import type { Span } from "../tokens/span.ts";
import { align } from "./alignments.ts";
import { type CompiledPattern, compilePattern } from "./compile.ts";
import { chooseGreedily, type Greedy } from "./greedy.ts";
import { findMatches, type TokenRange } from "./match.ts";
import { checkRule, type Match, missingAnnotation, notify, type OnMatch, searchArea } from "./named-matches.ts";
import { isRecord, PatternError, show } from "./pattern-error.ts";
import { PatternIndex, type PatternSearch } from "./pattern-index.ts";
import type { Pattern } from "./pattern.ts";

/** How a {@linkcode Matcher} treats one rule's matches. */
export interface MatchOptions {
  /** Keeps only matches that do not overlap: the first to start, or the longest. By default all are kept. */
  readonly greedy?: Greedy;
  /** Called for each match. */
  readonly onMatch?: OnMatch;
}

/** A match, with the part of the pattern that each token met. */
export interface AlignedMatch extends Match {
  /** For each token of the match, the index in the pattern of the token that took it. */
  readonly alignments: readonly number[];
}

interface Rule extends MatchOptions {
  readonly patterns: Pattern[];
  readonly compiled: CompiledPattern[];
}

interface NamedPatterns {
  readonly name: string;
  readonly rule: Rule;
  readonly ruleIndex: number;
  readonly pattern: CompiledPattern;
}

/**
 * Finds runs of tokens by spaCy's token patterns.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize } from "@citemark/citemark";
 * const matcher = new Matcher();
 * matcher.add("SECTION", [[{ LOWER: { IN: ["s", "section"] } }, { IS_PUNCT: true, OP: "?" }, { IS_DIGIT: true }]]);
 * const doc = tokenize("under Section 12 of the Act");
 * assert.deepEqual(matcher.match(doc), [{ name: "SECTION", start: 1, end: 3 }]);
 * assert.equal(matcher.matchSpans(doc)[0].text, "Section 12");
 * assert.deepEqual(matcher.matchAligned(doc)[0].alignments, [0, 2]);
 * ```
 */
export class Matcher {
  readonly #rules = new Map<string, Rule>();
  #prepared: { index: PatternIndex<NamedPatterns>; needingAnnotations: NamedPatterns[] } | undefined;

  /** The number of rules, which is the number of names. */
  get size(): number {
    return this.#rules.size;
  }

  /**
   * Adds a rule: a name, and patterns of which any may match. A name that is already there gains the patterns, and
   * takes the new options.
   *
   * @throws {PatternError} for a pattern that is not valid, and then nothing is added.
   */
  add(name: string, patterns: readonly Pattern[], { greedy, onMatch }: MatchOptions = {}): this {
    checkRule(name, patterns, onMatch);
    if (greedy !== undefined && greedy !== "FIRST" && greedy !== "LONGEST") {
      throw new RangeError(`The greedy of "${name}" must be "FIRST" or "LONGEST", not ${show(greedy)}.`);
    }
    const compiled = patterns.map((pattern, index) => compileListed(pattern, `Pattern ${index + 1} of "${name}"`));
    const rule: Rule = { patterns: [], compiled: [], ...this.#rules.get(name), greedy, onMatch };
    for (const pattern of patterns) rule.patterns.push(pattern);
    for (const pattern of compiled) rule.compiled.push(pattern);
    this.#rules.set(name, rule);
    this.#prepared = undefined;
    return this;
  }

  /** Whether there is a rule of this name. */
  has(name: string): boolean {
    return this.#rules.has(name);
  }

  /** The patterns and options of the rule of this name. */
  get(name: string): (MatchOptions & { readonly patterns: readonly Pattern[] }) | undefined {
    const rule = this.#rules.get(name);
    return rule && { patterns: [...rule.patterns], greedy: rule.greedy, onMatch: rule.onMatch };
  }

  /** Removes a rule. It is an error if there is none of this name. */
  remove(name: string): void {
    if (!this.#rules.delete(name)) throw new RangeError(`There is no rule "${name}" to remove.`);
    this.#prepared = undefined;
  }

  /**
   * Every match, ordered by end, then start, then rule; those of greedy rules follow, rule by rule. In a span, tokens
   * are counted from the span's start, as in spaCy.
   *
   * @throws {PatternError} if a pattern tests an annotation that the document lacks.
   */
  match(target: Doc | Span): Match[] {
    const { doc, within } = searchArea(target);
    return this.#report(this.#find(doc, within), doc, within);
  }

  /** The matches as spans of the document, each labelled with its rule's name. */
  matchSpans(target: Doc | Span): Span[] {
    const { doc, within: { start: offset } } = searchArea(target);
    return this.match(target).map(({ name, start, end }) => doc.span(offset + start, offset + end, { label: name }));
  }

  /** The matches, each with the part of the pattern that each of its tokens met. */
  matchAligned(target: Doc | Span): AlignedMatch[] {
    const { doc, within } = searchArea(target);
    const found = this.#find(doc, within)
      .map((match) => ({ ...match, alignments: align(this.#rules.get(match.name)!.compiled, doc, match) }));
    return this.#report(found, doc, within);
  }

  #report<Found extends Match>(found: Found[], doc: Doc, { start: offset }: TokenRange): Found[] {
    const matches = offset === 0
      ? found
      : found.map((match) => ({ ...match, start: match.start - offset, end: match.end - offset }));
    notify(matches, doc, this.#rules);
    return matches;
  }

  #find(doc: Doc, within: TokenRange): Match[] {
    const { index, needingAnnotations } = this.#prepared ??= this.#prepare();
    for (const entry of needingAnnotations) requireAnnotations(entry, doc);

    const found: (TokenRange & { entry: NamedPatterns })[] = [];
    const greedySearches: PatternSearch<NamedPatterns>[] = [];
    for (const search of index.searches(doc, within)) {
      const { entry } = search;
      if (entry.rule.greedy) greedySearches.push(search);
      else for (const { start, end } of findMatches(entry.pattern, doc, search)) found.push({ start, end, entry });
    }

    const matches: Match[] = [];
    found.sort((a, b) => a.end - b.end || a.start - b.start || a.entry.ruleIndex - b.entry.ruleIndex);
    for (const { start, end, entry: { name } } of found) {
      const last = matches.at(-1);
      if (last?.name !== name || last.start !== start || last.end !== end) matches.push({ name, start, end });
    }
    greedySearches.sort((a, b) => a.entry.ruleIndex - b.entry.ruleIndex);
    for (const [name, searches] of groupBy(greedySearches, ({ entry }) => entry.name)) {
      const chosen = chooseGreedily(searches[0].entry.rule.greedy!, searches, doc);
      for (const { start, end } of chosen) matches.push({ name, start, end });
    }
    return matches;
  }

  #prepare(): { index: PatternIndex<NamedPatterns>; needingAnnotations: NamedPatterns[] } {
    const entries = [...this.#rules].flatMap(([name, rule], ruleIndex) =>
      rule.compiled.map((pattern) => ({ name, rule, ruleIndex, pattern }))
    );
    return {
      index: new PatternIndex(entries),
      needingAnnotations: entries.filter(({ pattern }) => pattern.needs.length),
    };
  }
}

function compileListed(pattern: unknown, name: string): CompiledPattern {
  if (typeof pattern !== "string" && !isRecord(pattern)) return compilePattern(pattern, { name });
  const fix = isRecord(pattern)
    ? "add takes a list of patterns, so write [[{…}, {…}]]"
    : "write its tokens, or give phrases to a PhraseMatcher";
  throw new PatternError([{ cause: `a pattern is a list of tokens, not ${show(pattern)}`, fix }], name);
}

function requireAnnotations({ name, rule, pattern }: NamedPatterns, doc: Doc): void {
  const problems = pattern.needs.flatMap(({ specIndex, condition }) => {
    const problem = missingAnnotation(doc, condition.name, condition.attribute);
    return problem ? [{ tokenIndex: specIndex, ...problem }] : [];
  });
  if (problems.length > 0) {
    throw new PatternError(problems, `Pattern ${rule.compiled.indexOf(pattern) + 1} of "${name}"`);
  }
}
