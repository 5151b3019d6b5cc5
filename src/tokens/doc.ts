import { type Annotations, checkLength, mergeAnnotations } from "./annotations.ts";
import { countUpTo } from "./characters.ts";
import { Lexeme } from "./lexeme.ts";
import { Span, type SpanLabels } from "./span.ts";
import { Token } from "./token.ts";

const NO_ANNOTATIONS: Annotations = {};

/**
 * How {@linkcode Doc.charSpan} makes a span.
 *
 * @internal
 */
export interface CharSpanOptions extends SpanLabels {
  /** Where an offset is not a token's edge: give no span (the default), drop the cut token, or take it in. */
  readonly mode?: "strict" | "contract" | "expand";
}

/**
 * A text and its tokens. It comes from `tokenize`, or from {@linkcode Doc.fromWords}.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * const doc = Doc.fromWords(["Appeal", "allowed", "."], { spaces: [true, false, false], pos: ["NOUN", "VERB", "PUNCT"] });
 * assert.equal(doc.text, "Appeal allowed.");
 * assert.equal(doc.at(1)?.pos, "VERB");
 * assert.equal(doc.charSpan(8, 10, { mode: "expand" })?.text, "allowed");
 * ```
 */
export class Doc implements Iterable<Token> {
  /** The whole text. */
  readonly text: string;
  /** @internal */
  readonly lexemes: readonly Lexeme[];
  /** @internal */
  readonly starts: readonly number[];
  /** @internal */
  annotations: Annotations = NO_ANNOTATIONS;
  #ents: readonly Span[] = [];
  #entByToken: (Span | undefined)[] | undefined;
  #spans: Map<string, Span[]> | undefined;

  /** @internal */
  constructor(text: string, lexemes: readonly Lexeme[], starts: readonly number[]) {
    this.text = text;
    this.lexemes = lexemes;
    this.starts = starts;
  }

  /** A document of your own words, with any annotations. A space follows each word unless `spaces` says not. */
  static fromWords(
    words: readonly string[],
    options: Annotations & { readonly spaces?: readonly boolean[] } = {},
  ): Doc {
    const { spaces, ...annotations } = options;
    if (spaces) checkLength("spaces", spaces, words.length);
    let text = "";
    const starts = words.map((word, index) => {
      if (typeof word !== "string" || !word) throw new RangeError(`Word ${index + 1} must be a string, and not empty.`);
      const start = text.length;
      text += spaces?.[index] ?? true ? word + " " : word;
      return start;
    });
    return new Doc(text, words.map((word) => new Lexeme(word)), starts).annotate(annotations);
  }

  /** The number of tokens. */
  get length(): number {
    return this.lexemes.length;
  }

  /** The named entities, in order. Setting them gives tokens their ENT_TYPE and its kin; they may not overlap. */
  get ents(): readonly Span[] {
    return this.#ents;
  }

  set ents(spans: readonly Span[]) {
    const entByToken = new Array<Span | undefined>(this.length);
    for (const span of spans) {
      if (span.doc !== this) throw new RangeError(`The entity "${span.text}" is a span of another document.`);
      for (let index = span.start; index < span.end; index++) {
        const other = entByToken[index];
        if (other) throw new RangeError(`The entities "${other.text}" and "${span.text}" overlap. Use filterSpans.`);
        entByToken[index] = span;
      }
    }
    this.#ents = spans.toSorted((a, b) => a.start - b.start);
    this.#entByToken = entByToken;
  }

  /** Named groups of spans, which may overlap. A `SpanRuler` writes here. */
  get spans(): Map<string, Span[]> {
    return this.#spans ??= new Map();
  }

  /** The token at `index`, counted from the end if negative. */
  at(index: number): Token | undefined {
    const position = index < 0 ? index + this.length : index;
    return this.lexemes[position] && new Token(this, position);
  }

  /** The tokens, in order. */
  *[Symbol.iterator](): IterableIterator<Token> {
    for (let index = 0; index < this.length; index++) yield new Token(this, index);
  }

  /** The tokens from `start` up to `end`. */
  span(start: number, end: number, labels?: SpanLabels): Span {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > this.length) {
      throw new RangeError(`There is no span from ${start} to ${end} in a document of ${this.length} tokens.`);
    }
    return new Span(this, start, end, labels);
  }

  /** The span between two offsets in the text, such as those of a regular expression's match; none if it is empty. */
  charSpan(startChar: number, endChar: number, options: CharSpanOptions = {}): Span | undefined {
    const { mode = "strict" } = options;
    if (!["strict", "contract", "expand"].includes(mode)) {
      throw new RangeError(`"${mode}" is not a mode. Use "strict", "contract" or "expand".`);
    }
    if (!(startChar >= 0 && startChar <= endChar && endChar <= this.text.length)) return undefined;

    let start = countUpTo(this.starts, startChar - 1);
    let end = countUpTo(this.starts, endChar - 1);
    if (mode === "strict" && (this.starts[start] !== startChar || this.endOf(end - 1) !== endChar)) return undefined;
    if (mode === "contract" && this.endOf(end - 1) > endChar) end--;
    if (mode === "expand" && this.endOf(start - 1) > startChar) start--;
    return start < end ? new Span(this, start, end, options) : undefined;
  }

  /** Adds annotations, replacing any of the same name, so that patterns can test them. */
  annotate(annotations: Annotations): this {
    this.annotations = mergeAnnotations(this.annotations, annotations, this.length);
    return this;
  }

  /**
   * The offset at which a token ends; 0 for the place before the first.
   *
   * @internal
   */
  endOf(index: number): number {
    return index < 0 ? 0 : this.starts[index] + this.lexemes[index].text.length;
  }

  /**
   * The entity that holds a token: null if none does, undefined if entities were never set.
   *
   * @internal
   */
  entAt(index: number): Span | null | undefined {
    return this.#entByToken && (this.#entByToken[index] ?? null);
  }
}
