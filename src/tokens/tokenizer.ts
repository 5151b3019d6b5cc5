import { BoundedCache } from "./bounded-cache.ts";
import { isSpace } from "./characters.ts";
import { Doc } from "./doc.ts";
import { Lexeme } from "./lexeme.ts";
import { SpecialCases, type TokenList } from "./special-cases.ts";
import { splitChunk } from "./split-chunk.ts";

const CACHED_WORDS = 50_000;

/** A token of a special case: its text, or its text with the NORM that it is to have. */
export type SpecialCaseToken = string | { readonly text: string; readonly norm?: string };

/**
 * spaCy's English tokenizer, for adding special cases to. Without any, {@linkcode tokenize} does the same.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * const tokenizer = new Tokenizer().addSpecialCase("gimme", [{ text: "gim", norm: "give" }, "me"]);
 * assert.deepEqual([...tokenizer.tokenize("gimme!")].map((token) => token.norm), ["give", "me", "!"]);
 * ```
 */
export class Tokenizer {
  readonly #specialCases = new SpecialCases();
  readonly #words = new BoundedCache(CACHED_WORDS, (word) => new Lexeme(word));
  readonly #chunks = new BoundedCache(CACHED_WORDS, (chunk) => splitChunk(chunk, this.#words, this.#specialCases));

  /** Splits a text into tokens. */
  tokenize(text: string): Doc {
    if (typeof text !== "string") throw new TypeError(`Only a string can be tokenized, and this is ${typeof text}.`);
    const tokens = splitText(text, (chunk) => this.#chunks.get(chunk));
    const { lexemes, starts } = this.#specialCases.restore(text, tokens);
    return new Doc(text, lexemes, starts);
  }

  /** Makes `text` always split into `tokens`, which together must spell it. */
  addSpecialCase(text: string, tokens: readonly SpecialCaseToken[]): this {
    const lexemes = tokens.map((token) =>
      typeof token === "string" ? new Lexeme(token) : new Lexeme(token.text, token.norm)
    );
    const words = lexemes.map((lexeme) => lexeme.text);
    if (!text || words.some((word) => !word) || words.join("") !== text) {
      throw new RangeError(
        `The special case ${JSON.stringify(text)} has the tokens ${JSON.stringify(words)}. ` +
          "Give tokens that are not empty and that spell it exactly: a tokenizer never changes the text.",
      );
    }
    const run = splitText(text, (chunk) => splitChunk(chunk, this.#words)).lexemes;
    this.#specialCases.add(text, lexemes, run.map((lexeme) => lexeme.text));
    this.#chunks.clear();
    return this;
  }
}

/** Cuts at whitespace. One space after a word belongs to that word; any other whitespace is a token. */
function splitText(text: string, split: (chunk: string) => readonly Lexeme[]): TokenList {
  const lexemes: Lexeme[] = [];
  const starts: number[] = [];
  for (let start = 0; start < text.length;) {
    const inSpace = isSpace(text.charCodeAt(start));
    let end = start + 1;
    while (end < text.length && isSpace(text.charCodeAt(end)) === inSpace) end++;
    const words = split(text.slice(start, end));
    for (let index = 0; index < words.length; index++) {
      lexemes.push(words[index]);
      starts.push(start);
      start += words[index].text.length;
    }
    if (end < text.length && text.charCodeAt(end) === 0x20) start++;
  }
  return { lexemes, starts };
}

let english: Tokenizer | undefined;

/**
 * Splits a text into the tokens that `spacy.blank("en")` gives.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * const doc = tokenize("[1999] 2 Lloyd's Rep 7.");
 * assert.deepEqual([...doc].map((token) => token.text), ["[", "1999", "]", "2", "Lloyd", "'s", "Rep", "7", "."]);
 * assert.deepEqual([doc.at(1)?.start, doc.at(1)?.end, doc.at(1)?.shape], [1, 5, "dddd"]);
 * ```
 */
export function tokenize(text: string): Doc {
  return (english ??= new Tokenizer()).tokenize(text);
}
