import { BoundedCache } from "../caches.ts";
import { unitAt } from "../units.ts";
import { hasAffix } from "./affixes.ts";
import { isSpace } from "./characters.ts";
import { Doc } from "./doc.ts";
import { Lexeme } from "./lexeme.ts";
import { SpecialCases, type TokenList } from "./special-cases.ts";
import { splitChunk } from "./split-chunk.ts";

const CACHED_WORDS = 2 ** 17;

/**
 * A token of a special case: its text, or its text with the NORM that it is to have.
 *
 * @internal
 */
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
    const tokens = splitText(text, this.#chunks);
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
    this.#specialCases.add(text, lexemes);
    if (text.includes(" ") || hasAffix(text)) {
      const byRules = new BoundedCache(1, (chunk) => splitChunk(chunk, this.#words));
      this.#specialCases.addRun(splitText(text, byRules).lexemes.map((lexeme) => lexeme.text));
    }
    this.#chunks.clear();
    return this;
  }
}

/** Cuts at whitespace. One space after a word belongs to that word; any other whitespace is a token. */
function splitText(text: string, chunks: BoundedCache<Lexeme[]>): TokenList {
  const lexemes: Lexeme[] = [];
  const starts: number[] = [];
  const { length } = text;
  for (let start = 0; start < length;) {
    const inSpace = isSpace(unitAt(text, start));
    let end = start + 1;
    while (end < length && isSpace(unitAt(text, end)) === inSpace) end++;
    const words = chunks.get(text, start, end);
    for (let index = 0; index < words.length; index++) {
      if (index > 0) start += words[index - 1].text.length;
      lexemes.push(words[index]);
      starts.push(start);
    }
    start = end < length && unitAt(text, end) === 0x20 ? end + 1 : end;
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
