/**
 * Finds case-law citations in Akoma Ntoso judgments and in plain text, by rules written as spaCy's token patterns.
 * The pattern engine is a library in its own right.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const [citation] = findCitations("Gant v Ellery (2019) EWCA civ. 0615").citations;
 * assert.equal(citation.canonical, "[2019] EWCA Civ 615");
 * assert.equal(citation.href, "https://caselaw.nationalarchives.gov.uk/ewca/civ/2019/615");
 * ```
 *
 * @module
 */

export { annotate, type Annotated } from "./src/library/annotate.ts";
export type { JudgmentCitation, JudgmentMention, JudgmentUnknown } from "./src/library/annotate.ts";
export type { AnnotateOptions } from "./src/formats/akn/options.ts";
export { findCitations, type TextFindings } from "./src/library/find-citations.ts";
export type { FindOptions } from "./src/analysis/analyse.ts";
export type { Citation, Findings, Mention, UnknownCitation } from "./src/library/results.ts";
export type { Pinpoint } from "./src/document/marks.ts";

export { compileRules } from "./src/rules/compile-rules.ts";
export { loadRules } from "./src/sources/load-rules.ts";
export type { RuleSet } from "./src/rules/rule-set.ts";

export { type CaseListOptions, compileCases } from "./src/cases/list/compile-cases.ts";
export { loadCases } from "./src/sources/load-cases.ts";
export type { CaseList } from "./src/cases/list/case-list.ts";

export { InputError } from "./src/input-error.ts";
export { XmlError } from "./src/xml/xml-error.ts";
export { NotAkomaNtosoError } from "./src/formats/akn/read.ts";
export { type RuleFault, RulesError } from "./src/rules/check/faults.ts";
export { PatternError, type PatternProblem } from "./src/patterns/pattern-error.ts";

export { tokenize, Tokenizer } from "./src/tokens/tokenizer.ts";
export { Doc } from "./src/tokens/doc.ts";
export type { Annotations } from "./src/tokens/annotations.ts";
export type { Span } from "./src/tokens/span.ts";
export type { Token } from "./src/tokens/token.ts";
export { type AlignedMatch, Matcher, type MatchOptions } from "./src/patterns/matcher.ts";
export { PhraseMatcher } from "./src/patterns/phrase-matcher.ts";
export { type DependencyMatch, DependencyMatcher } from "./src/patterns/dependency/matcher.ts";
export { EntityRuler, type EntityRulerOptions } from "./src/patterns/entity-ruler.ts";
export { SpanRuler, type SpanRulerOptions } from "./src/patterns/span-ruler.ts";
export { filterSpans } from "./src/patterns/filter-spans.ts";
export type { SpanFilter } from "./src/patterns/span-filters.ts";
export type { Match, OnMatch } from "./src/patterns/named-matches.ts";
export type { Pattern, TokenPattern } from "./src/patterns/pattern.ts";
export type { DependencyPattern } from "./src/patterns/dependency/pattern.ts";
export type { RulerPattern } from "./src/patterns/ruler-pattern.ts";
