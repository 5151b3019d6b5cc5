import { Doc } from "../tokens/doc.ts";
import { Span } from "../tokens/span.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import { type Attribute, ATTRIBUTES } from "./attributes.ts";
import { suggestName } from "./edit-distance.ts";
import { checkRule, type Match, missingAnnotation, notify, type OnMatch, searchArea } from "./named-matches.ts";
import { PatternError, show } from "./pattern-error.ts";
import type { FlagAttribute, TextAttribute } from "./pattern.ts";

/**
 * An attribute by which phrases can be compared.
 *
 * @internal
 */
export type PhraseAttribute = TextAttribute | FlagAttribute | "LENGTH" | "ENT_IOB";

/**
 * A phrase: a text to tokenize, or tokens as they are.
 *
 * @internal
 */
export type Phrase = string | Doc | Span;

/** A node of the trie of phrases, reached by the values of their tokens so far. */
interface PhraseNode {
  next: Map<unknown, PhraseNode> | undefined;
  /** The rules that have a phrase ending here. */
  names: Set<string> | undefined;
}

/**
 * Finds the phrases of a long list, in a time that does not grow with the list.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize } from "@citemark/citemark";
 * const matcher = new PhraseMatcher({ attr: "LOWER" }).add("COURT", ["Court of Appeal", "High Court"]);
 * assert.deepEqual(matcher.match(tokenize("IN THE HIGH COURT")), [{ name: "COURT", start: 2, end: 4 }]);
 * ```
 */
export class PhraseMatcher {
  readonly #attributeName: string;
  readonly #attribute: Attribute;
  readonly #rules = new Map<string, { phrases: unknown[][]; onMatch?: OnMatch }>();
  readonly #root: PhraseNode = { next: undefined, names: undefined };

  /** `attr` is what must agree between a phrase's tokens and the text's: ORTH, the exact text, by default. */
  constructor({ attr = "ORTH" }: { readonly attr?: PhraseAttribute | Lowercase<PhraseAttribute> } = {}) {
    this.#attributeName = String(attr).toUpperCase();
    const attribute = ATTRIBUTES.get(this.#attributeName);
    if (!attribute) {
      throw new RangeError(
        `${show(attr)} is not a token attribute; ${suggestName(String(attr), [...ATTRIBUTES.keys()])}`,
      );
    }
    this.#attribute = attribute;
  }

  /** The number of rules, which is the number of names. */
  get size(): number {
    return this.#rules.size;
  }

  /**
   * Adds a rule: a name, and phrases of which any may match. A name that is already there gains the phrases, and takes
   * the new `onMatch`. An empty phrase matches nothing.
   */
  add(name: string, phrases: readonly Phrase[], { onMatch }: { readonly onMatch?: OnMatch } = {}): this {
    checkRule(name, phrases, onMatch);
    const added = phrases.map((phrase, index) => this.#readPhrase(phrase, `Phrase ${index + 1} of "${name}"`));
    const rule = { phrases: this.#rules.get(name)?.phrases ?? [], onMatch };
    this.#rules.set(name, rule);
    for (const values of added) {
      rule.phrases.push(values);
      (this.#pathOf(values).at(-1)!.names ??= new Set()).add(name);
    }
    return this;
  }

  /** Whether there is a rule of this name. */
  has(name: string): boolean {
    return this.#rules.has(name);
  }

  /** Removes a rule. It is an error if there is none of this name. */
  remove(name: string): void {
    const rule = this.#rules.get(name);
    if (!rule) throw new RangeError(`There is no rule "${name}" to remove.`);
    this.#rules.delete(name);
    for (const values of rule.phrases) {
      const path = this.#pathOf(values);
      path[values.length].names?.delete(name);
      for (let depth = values.length; depth > 0 && !path[depth].names?.size && !path[depth].next?.size; depth--) {
        path[depth - 1].next!.delete(values[depth - 1]);
      }
    }
  }

  /**
   * Every match, ordered by start and then by end. In a span, tokens are still counted from the start of the document,
   * as in spaCy's PhraseMatcher.
   */
  match(target: Doc | Span): Match[] {
    const { doc, within } = searchArea(target);
    this.#requireAnnotation(doc, "The PhraseMatcher");
    const { read } = this.#attribute;
    const matches: Match[] = [];
    for (let start = within.start; start < within.end; start++) {
      let node: PhraseNode | undefined = this.#root;
      for (let end = start; end < within.end && (node = node.next?.get(read(doc, end)));) {
        end++;
        if (node.names) { for (const name of node.names) matches.push({ name, start, end }); }
      }
    }
    notify(matches, doc, this.#rules);
    return matches;
  }

  /** The matches as spans of the document, each labelled with its rule's name. */
  matchSpans(target: Doc | Span): Span[] {
    const { doc } = searchArea(target);
    return this.match(target).map(({ name, start, end }) => doc.span(start, end, { label: name }));
  }

  #readPhrase(phrase: Phrase, description: string): unknown[] {
    const tokens = typeof phrase === "string" ? tokenize(phrase) : phrase;
    if (!(tokens instanceof Doc || tokens instanceof Span)) {
      const cause = `a phrase is a string, a Doc or a Span, not ${show(phrase)}`;
      throw new PatternError([{ cause, fix: "give token patterns to a Matcher" }], description);
    }
    const { doc, within } = searchArea(tokens);
    this.#requireAnnotation(doc, description);
    return Array.from({ length: tokens.length }, (_, offset) => this.#attribute.read(doc, within.start + offset));
  }

  #requireAnnotation(doc: Doc, description: string): void {
    const problem = missingAnnotation(doc, this.#attributeName, this.#attribute);
    if (problem) throw new PatternError([problem], description);
  }

  /** The nodes from the root to the end of a phrase, made where they are missing. */
  #pathOf(values: readonly unknown[]): PhraseNode[] {
    const path = [this.#root];
    for (const value of values) {
      const children = path.at(-1)!.next ??= new Map<unknown, PhraseNode>();
      if (!children.has(value)) children.set(value, { next: undefined, names: undefined });
      path.push(children.get(value)!);
    }
    return path;
  }
}
