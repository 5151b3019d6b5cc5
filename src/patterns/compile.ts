import { tokenize } from "../tokens/tokenizer.ts";
import { isRecord, PatternError, type PatternProblem, type Report, show } from "./pattern-error.ts";
import { type Condition, readTokenSpec, type TokenTest } from "./token-spec.ts";

/** The most tokens that a pattern may have once `{n,m}` is written out. */
export const MAX_PATTERN_TOKENS = 256;

/** One token of a pattern after `{n,m}` is written out: `a{2,3}` is `a a a?`, and `a+` is `a a*`. */
export interface Step {
  /** Which token of the pattern as written this comes from. */
  readonly specIndex: number;
  readonly test: TokenTest;
  /** Whether a match may pass over it. */
  readonly optional: boolean;
  /** Whether it may take any number of tokens. Such a step is also optional. */
  readonly repeats: boolean;
  /** What is true of every token that it takes. */
  readonly conditions: readonly Condition[];
}

/** A checked pattern, ready for matching. */
export interface CompiledPattern {
  readonly steps: readonly Step[];
  /** Whether every match has one token for each step. */
  readonly isFixed: boolean;
  /** The conditions that need more than the text, each with the index of its token in the pattern. */
  readonly needs: readonly { readonly specIndex: number; readonly condition: Condition }[];
}

/** How to compile a pattern. */
export interface CompileOptions {
  /** False where documents will have text alone: attributes that need more are then errors. */
  readonly annotations?: boolean;
  /** Gives a token of the pattern one more test, of the text of each token that it takes. */
  readonly extraTest?: (spec: Record<string, unknown>) => ((text: string) => boolean) | undefined;
  /** What to call the pattern in an error's message. */
  readonly name?: string;
}

/**
 * Checks and compiles a list of token specs, or a phrase, which stands for the exact text of its tokens.
 *
 * @throws {PatternError} with every problem that the pattern has.
 */
export function compilePattern(pattern: unknown, options: CompileOptions = {}): CompiledPattern {
  const specs = typeof pattern === "string" ? Array.from(tokenize(pattern), ({ text }) => ({ ORTH: text })) : pattern;
  if (!Array.isArray(specs)) {
    const cause = `a pattern is a list of tokens, not ${show(pattern)}`;
    const fix = isRecord(pattern) ? `write [${show(pattern)}]` : 'write one such as [{"ORTH": "UKSC"}]';
    throw new PatternError([{ cause, fix }], options.name);
  }

  const problems: PatternProblem[] = [];
  const steps: Step[] = [];
  const needs: CompiledPattern["needs"][number][] = [];
  let size = 0;
  for (const [specIndex, spec] of specs.entries()) {
    const report: Report = (cause, fix) => problems.push({ tokenIndex: specIndex, cause, fix });
    if (!isRecord(spec)) {
      report(
        `a token is an object, not ${show(spec)}`,
        `write {"ORTH": ${typeof spec === "string" ? show(spec) : '"…"'}}`,
      );
      continue;
    }
    const { conditions, operator: { min, max, negated } } = readTokenSpec(spec, report);
    for (const condition of conditions) {
      if (!condition.attribute.source) continue;
      needs.push({ specIndex, condition });
      if (options.annotations === false) reportAnnotation(condition, report);
    }

    // An open end counts once, like the token that it repeats.
    size += max === Infinity ? Math.max(min, 1) : max;
    if (size > MAX_PATTERN_TOKENS) continue;
    const test = combine(conditions, negated, options.extraTest?.(spec));
    const count = max === Infinity ? min + 1 : max;
    for (let copy = 0; copy < count; copy++) {
      const optional = copy >= min;
      steps.push({
        specIndex,
        test,
        optional,
        repeats: optional && max === Infinity,
        conditions: negated ? [] : conditions,
      });
    }
  }

  if (size > MAX_PATTERN_TOKENS) {
    const cause = `it has ${size} tokens once {n,m} is written out, and the limit is ${MAX_PATTERN_TOKENS}`;
    problems.push({ cause, fix: 'lower the counts, or use "+" or "*"' });
  } else if (size === 0 && problems.length === 0) {
    problems.push({ cause: "it has no tokens to match", fix: 'give it at least one, such as {"ORTH": "UKSC"}' });
  }
  if (problems.length > 0) throw new PatternError(problems, options.name);
  return { steps, needs, isFixed: steps.every((step) => !step.optional) };
}

function reportAnnotation({ name, attribute: { source } }: Condition, report: Report): void {
  const need = source === "extensions"
    ? `the extension "${name}" needs values set by a program`
    : `${name} needs ${source === "ents" ? "entities from an earlier ruler or a model" : "a trained tagger or parser"}`;
  report(`${need}, and rules see only the text`, "test the spelling instead, with ORTH, LOWER, SHAPE or REGEX");
}

function combine(conditions: readonly Condition[], negated?: boolean, extra?: (text: string) => boolean): TokenTest {
  const all: TokenTest = conditions.length === 1
    ? conditions[0].test
    : (doc, index) => conditions.every(({ test }) => test(doc, index));
  const own: TokenTest = negated ? (doc, index) => !all(doc, index) : all;
  return extra ? (doc, index) => own(doc, index) && extra(doc.lexemes[index].text) : own;
}
