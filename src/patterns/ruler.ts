import type { Doc } from "../tokens/doc.ts";
import type { Span } from "../tokens/span.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import { Matcher } from "./matcher.ts";
import { show } from "./pattern-error.ts";
import { type PhraseAttribute, PhraseMatcher } from "./phrase-matcher.ts";
import { checkRulerPattern, parseJsonl, type RulerPattern } from "./ruler-pattern.ts";

/**
 * How a ruler reads its phrases.
 *
 * @internal
 */
export interface RulerOptions {
  /** What must agree between a phrase's tokens and the text's: ORTH, the exact text, by default. */
  readonly phraseAttr?: PhraseAttribute | Lowercase<PhraseAttribute>;
  /** Tokenizes the phrases. Give the one that tokenizes your texts, if it has special cases of its own. */
  readonly tokenizer?: { tokenize(text: string): Doc };
}

/**
 * The labelled patterns that an `EntityRuler` or a `SpanRuler` holds, and the search for them.
 *
 * @internal
 */
export abstract class Ruler {
  readonly #tokenizer: { tokenize(text: string): Doc };
  readonly #matcher = new Matcher();
  readonly #phraseMatcher: PhraseMatcher;
  /** Each label and id in use, by the name that its patterns have in the matchers. `rank` is the order of adding. */
  readonly #targets = new Map<string, { label: string; id: string; rank: number }>();
  #patterns: RulerPattern[] = [];
  #nextRank = 0;

  /** Makes a ruler with no patterns. */
  constructor({ phraseAttr, tokenizer = { tokenize } }: RulerOptions) {
    this.#tokenizer = tokenizer;
    this.#phraseMatcher = new PhraseMatcher({ attr: phraseAttr });
  }

  /** The number of patterns. */
  get size(): number {
    return this.#patterns.length;
  }

  /** The patterns, in the order in which they were added. */
  get patterns(): RulerPattern[] {
    return [...this.#patterns];
  }

  /** The labels in use, sorted. */
  get labels(): string[] {
    return [...new Set(this.#patterns.map(({ label }) => label))].sort();
  }

  /** The ids in use, sorted. */
  get ids(): string[] {
    return [...new Set(this.#patterns.flatMap(({ id }) => id || []))].sort();
  }

  /**
   * Adds patterns.
   *
   * @throws {PatternError} for one that is not valid, and then none is added.
   */
  add(patterns: readonly RulerPattern[]): this {
    if (!Array.isArray(patterns)) throw new TypeError(`add takes a list, not ${show(patterns)}. Put it in [ ].`);
    patterns.forEach((entry, index) => checkRulerPattern(entry, `Pattern ${index + 1}`));
    return this.#addChecked(patterns);
  }

  /**
   * Adds the patterns in the text of a JSONL file, such as spaCy's rulers write.
   *
   * @throws {PatternError} naming a line that is not valid, and then none is added.
   */
  addJsonl(jsonl: string): this {
    return this.#addChecked(parseJsonl(jsonl));
  }

  /** The patterns as the text of a JSONL file, which spaCy's rulers read. */
  toJsonl(): string {
    return this.#patterns.map((entry) => JSON.stringify(entry) + "\n").join("");
  }

  /** Removes the patterns with this id. It is an error if there are none. */
  removeById(id: string): void {
    if (!this.#remove((target) => target.id === id)) throw new RangeError(`No pattern has the id "${id}".`);
  }

  /** Removes the patterns with this label. It is an error if there are none. */
  removeByLabel(label: string): void {
    if (!this.#remove((target) => target.label === label)) throw new RangeError(`No pattern has the label "${label}".`);
  }

  /** Removes every pattern. */
  clear(): void {
    this.#remove(() => true);
  }

  /** Every span that a pattern matches, by start, then end, then order of adding. The document is left as it is. */
  match(doc: Doc): Span[] {
    return [...this.#matcher.match(doc), ...this.#phraseMatcher.match(doc)]
      .map(({ name, start, end }) => ({ start, end, target: this.#targets.get(name)! }))
      .sort((a, b) => a.start - b.start || a.end - b.end || a.target.rank - b.target.rank)
      .filter(({ start, end, target }, index, all) => {
        const previous = all[index - 1];
        return previous?.target !== target || previous.start !== start || previous.end !== end;
      })
      .map(({ start, end, target }) => doc.span(start, end, target));
  }

  /** Finds the patterns in a document, writes the result to it, and returns it. */
  abstract apply(doc: Doc): Doc;

  #addChecked(patterns: readonly RulerPattern[]): this {
    for (const entry of patterns) {
      const { label, pattern } = entry;
      const name = nameOf(entry);
      if (typeof pattern === "string") this.#phraseMatcher.add(name, [this.#tokenizer.tokenize(pattern)]);
      else this.#matcher.add(name, [pattern]);
      if (!this.#targets.has(name)) this.#targets.set(name, { label, id: entry.id ?? "", rank: this.#nextRank++ });
      this.#patterns.push({ ...entry });
    }
    return this;
  }

  /** Whether there was anything to remove. */
  #remove(isUnwanted: (target: { label: string; id?: string }) => boolean): boolean {
    const unwanted = [...this.#targets].filter(([, target]) => isUnwanted(target));
    for (const [name] of unwanted) {
      this.#targets.delete(name);
      if (this.#matcher.has(name)) this.#matcher.remove(name);
      if (this.#phraseMatcher.has(name)) this.#phraseMatcher.remove(name);
    }
    this.#patterns = this.#patterns.filter((entry) => this.#targets.has(nameOf(entry)));
    return unwanted.length > 0;
  }
}

/** No two pairs of label and id share a name, and a name reads well in an error. */
function nameOf({ label, id }: RulerPattern): string {
  const escaped = label.replace(/[\\/]/g, "\\$&");
  return id ? `${escaped}/${id}` : escaped;
}
