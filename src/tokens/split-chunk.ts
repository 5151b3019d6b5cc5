import { infixLength, prefixLength, suffixLength } from "./affixes.ts";
import type { BoundedCache } from "./bounded-cache.ts";
import type { Lexeme } from "./lexeme.ts";
import type { SpecialCases } from "./special-cases.ts";
import { isUrl } from "./url.ts";

/**
 * Splits a run of characters that are all whitespace, or none. Prefixes and suffixes are peeled off in pairs until
 * none is left or a special case shows; what remains is a special case, a URL, or is cut at its infixes.
 */
export function splitChunk(chunk: string, words: BoundedCache<Lexeme>, specialCases?: SpecialCases): Lexeme[] {
  const tokens: Lexeme[] = [];
  const suffixes: Lexeme[] = [];
  let start = 0;
  let end = chunk.length;
  let special = specialCases?.find(chunk, start, end);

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
    if (prefix > 0) tokens.push(words.get(chunk.slice(start, start += prefix)));
    if (suffix > 0) suffixes.push(words.get(chunk.slice(end - suffix, end)));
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
  for (let index = isUrl(core) ? core.length : 1; index < core.length;) {
    const length = infixLength(core, index, 0, core.length);
    if (length === 0) {
      index++;
      continue;
    }
    if (index > start) tokens.push(words.get(core.slice(start, index)));
    start = index + length;
    tokens.push(words.get(core.slice(index, start)));
    index = start;
  }
  if (start < core.length) tokens.push(words.get(core.slice(start)));
}
