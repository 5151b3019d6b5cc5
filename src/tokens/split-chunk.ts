import { infixLength, prefixLength, suffixLength } from "./affixes.ts";
import type { BoundedCache } from "../caches.ts";
import type { Lexeme } from "./lexeme.ts";
import type { SpecialCases } from "./special-cases.ts";
import { isUrl } from "./url.ts";

/** Most words are like this, and no rule splits them. */
const PLAIN_WORD = /^(?:[A-Za-z]+|\d+)$/;
/** So are most numbers. Each mark is an affix, and no special case is two digits or more with only such marks. */
const MARKED_NUMBER = /^([[(]?)(\d\d+)([\])]?)([,;:.]?)$/;

/**
 * Splits a run of characters that are all whitespace, or none. Prefixes and suffixes are peeled off in pairs until
 * none is left or a special case shows; what remains is a special case, a URL, or is cut at its infixes.
 */
export function splitChunk(chunk: string, words: BoundedCache<Lexeme>, specialCases?: SpecialCases): Lexeme[] {
  let special = specialCases?.find(chunk, 0, chunk.length);
  if (!special && PLAIN_WORD.test(chunk)) return [words.get(chunk, 0, chunk.length)];

  const marked = !special && specialCases?.areBuiltIn && MARKED_NUMBER.exec(chunk);
  if (marked) return marked.slice(1).filter(Boolean).map((word) => words.get(word, 0, word.length));

  const tokens: Lexeme[] = [];
  const suffixes: Lexeme[] = [];
  let start = 0;
  let end = chunk.length;

  while (start < end && !special) {
    let prefix = prefixLength(chunk, start, end);
    let suffix = 0;
    if (prefix > 0) special = specialCases?.find(chunk, start + prefix, end);
    if (!special) suffix = suffixLength(chunk, start + prefix, end);
    if (suffix > 0) {
      special = specialCases?.find(chunk, start, end - suffix);
      if (special) prefix = 0;
    }
    if (prefix === 0 && suffix === 0) break;
    if (prefix > 0) tokens.push(words.get(chunk, start, start + prefix));
    if (suffix > 0) suffixes.push(words.get(chunk, end - suffix, end));
    start += prefix;
    end -= suffix;
    if (prefix > 0 && suffix > 0) special = specialCases?.find(chunk, start, end);
  }

  if (special) tokens.push(...special);
  else if (start < end) splitAtInfixes(chunk.slice(start, end), words, tokens);
  for (let index = suffixes.length - 1; index >= 0; index--) tokens.push(suffixes[index]);
  return tokens;
}

function splitAtInfixes(core: string, words: BoundedCache<Lexeme>, tokens: Lexeme[]): void {
  let start = 0;
  for (let index = PLAIN_WORD.test(core) || isUrl(core) ? core.length : 1; index < core.length;) {
    const length = infixLength(core, index, 0, core.length);
    if (length === 0) {
      index++;
      continue;
    }
    if (index > start) tokens.push(words.get(core, start, index));
    start = index + length;
    tokens.push(words.get(core, index, start));
    index = start;
  }
  if (start < core.length) tokens.push(words.get(core, start, core.length));
}
