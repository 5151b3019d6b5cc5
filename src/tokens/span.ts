import type { Doc } from "./doc.ts";
import type { Token } from "./token.ts";

/**
 * What a span is called.
 *
 * @internal
 */
export interface SpanLabels {
  /** Its kind, such as `COURT`. */
  readonly label?: string;
  /** Which one of that kind it is. */
  readonly id?: string;
  /** Its id in a knowledge base. */
  readonly kbId?: string;
}

/** A run of a document's tokens. It comes from `doc.span`, `doc.charSpan`, a matcher or a ruler. */
export class Span implements Iterable<Token> {
  /** The index of the first token. */
  readonly start: number;
  /** The index after the last token. */
  readonly end: number;
  /** The span's kind, or the empty string. */
  readonly label: string;
  /** The span's id, or the empty string. */
  readonly id: string;
  /** The span's id in a knowledge base, or the empty string. */
  readonly kbId: string;
  readonly #doc: Doc;

  /** @internal */
  constructor(doc: Doc, start: number, end: number, { label = "", id = "", kbId = "" }: SpanLabels = {}) {
    this.#doc = doc;
    this.start = start;
    this.end = end;
    this.label = label;
    this.id = id;
    this.kbId = kbId;
  }

  /** The document that the span is in. */
  get doc(): Doc {
    return this.#doc;
  }

  /** The number of tokens. */
  get length(): number {
    return this.end - this.start;
  }

  /** The offset in the document's text, in UTF-16 units, at which the span starts. */
  get startChar(): number {
    return this.#doc.starts[this.start] ?? this.#doc.text.length;
  }

  /** The offset just after the last token. */
  get endChar(): number {
    return this.length === 0 ? this.startChar : this.#doc.endOf(this.end - 1);
  }

  /** The text from the first token to the last. */
  get text(): string {
    return this.#doc.text.slice(this.startChar, this.endChar);
  }

  /** The tokens, in order. */
  *[Symbol.iterator](): IterableIterator<Token> {
    for (let index = this.start; index < this.end; index++) yield this.#doc.at(index)!;
  }
}
