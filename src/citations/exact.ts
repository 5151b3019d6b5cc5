// What the rules' own patterns match.

import { findMatches } from "../patterns/match.ts";
import type { AnchoredRule, RuleIndex } from "../rules/rule-index.ts";
import { MAX_CITATION_TOKENS, type Rule } from "../rules/rule.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import type { Candidate } from "./candidate.ts";
import { findNumber } from "./numbers.ts";
import type { Passage } from "./passage.ts";

/** Tokenizes only around the places where the index finds a rule's literals. */
export function exactMatches({ text, units }: Passage, index: RuleIndex): Candidate[] {
  const found = index.unanchored.length > 0 ? plainMatches(text, index.unanchored) : [];
  const windows = new Windows(text, found);
  findNumber(units, 0, (start, end) => windows.nominate(start, index.anchored.beforeNumber(units, start, end)));
  windows.flush();
  if (index.anchored.hasLooseAnchors) {
    for (let i = 0; i < text.length; i++) windows.nominate(i, index.anchored.endingAt(units, i));
    windows.flush();
  }
  return found;
}

/** The plain path: tokenizes all of a text and tries each rule on it. */
export function plainMatches(text: string, rules: Iterable<Rule>, offset = 0, found: Candidate[] = []): Candidate[] {
  const doc = tokenize(text);
  for (const rule of rules) {
    for (const match of findMatches(rule.pattern, doc, { maxTokens: MAX_CITATION_TOKENS })) {
      const { start } = doc.at(match.start)!;
      const { end } = doc.at(match.end - 1)!;
      const reading = rule.read(text.slice(start, end));
      if (reading) found.push({ start: offset + start, end: offset + end, rule, reading, distance: 0 });
    }
  }
  return found;
}

/**
 * Matches rules in a window of whole words round the word that nominated them. It ends on each side once it has more
 * words than a match can have tokens, or more letters than a match can have. Only at its very edges, where no match
 * can reach, may its tokens differ from the whole text's.
 */
class Windows {
  readonly #rules = new Set<Rule>();
  #mostTokens = 0;
  #mostLetters = 0;
  #wordStart = 0;
  #wordEnd = 0;

  constructor(private readonly text: string, private readonly found: Candidate[]) {}

  /** Nominations within one word share a window, so that a very long word is tokenized once. */
  nominate(offset: number, nominees: readonly AnchoredRule[]): void {
    if (nominees.length === 0) return;
    if (offset >= this.#wordEnd) {
      this.flush();
      this.#wordStart = this.text.lastIndexOf(" ", offset) + 1;
      this.#wordEnd = this.text.indexOf(" ", offset) + 1 || this.text.length;
    }
    for (const { rule, mostTokens, mostLetters } of nominees) {
      this.#rules.add(rule);
      this.#mostTokens = Math.max(this.#mostTokens, mostTokens);
      this.#mostLetters = Math.max(this.#mostLetters, mostLetters);
    }
  }

  flush(): void {
    if (this.#rules.size === 0) return;
    const start = Math.max(this.#lastSpace(this.#wordStart - 2, -1) + 1, 0);
    // The last word keeps its space, which the SPACY attribute tests for.
    const end = this.#lastSpace(this.#wordEnd, 1) + 1;
    plainMatches(this.text.slice(start, end), this.#rules, start, this.found);
    this.#rules.clear();
    this.#mostTokens = this.#mostLetters = this.#wordEnd = 0;
  }

  /** The space at which the window ends in one direction, or a place past the text. */
  #lastSpace(index: number, step: number): number {
    const { text } = this;
    for (let words = 0, letters = 0; index >= 0 && index < text.length; index += step) {
      const code = text.charCodeAt(index);
      if (code === 0x20 && (++words >= this.#mostTokens || letters > this.#mostLetters)) break;
      if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) letters++;
    }
    return index;
  }
}
