// What the rules' own patterns match.

import { findMatches } from "../patterns/match.ts";
import type { AnchoredRule, RuleIndex } from "../rules/rule-index.ts";
import { MAX_CITATION_TOKENS, type Rule } from "../rules/rule.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import type { Candidate } from "./candidate.ts";
import { findNumber } from "./numbers.ts";

/** Tokenizes only around the places where the index finds a rule's literals. */
export function exactMatches(text: string, index: RuleIndex): Candidate[] {
  const found = index.unanchored.length > 0 ? plainMatches(text, index.unanchored) : [];
  const windows = new Windows(text, found);
  findNumber(text, 0, (start, end) => windows.nominate(start, index.anchored.beforeNumber(text, start, end)));
  windows.flush();
  if (index.anchored.hasLooseAnchors) {
    for (let i = 0; i < text.length; i++) windows.nominate(i, index.anchored.endingAt(text, i));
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
 * Matches rules in a window of whole words round the word that nominated them. Words are tokenized one by one, so a
 * window has the same tokens as the whole text; and a word is a token or more, so `reach` words hold any match.
 */
class Windows {
  readonly #rules = new Set<Rule>();
  #reach = 0;
  #wordStart = 0;
  #wordEnd = 0;

  constructor(private readonly text: string, private readonly found: Candidate[]) {}

  /** Nominations within one word share a window, so that a very long word is tokenized once. */
  nominate(offset: number, nominees: readonly AnchoredRule[]): void {
    if (nominees.length === 0) return;
    if (offset >= this.#wordEnd) {
      this.flush();
      this.#wordStart = this.text.lastIndexOf(" ", offset) + 1;
      this.#wordEnd = this.#afterWord(offset);
    }
    for (const { rule, reach } of nominees) {
      this.#rules.add(rule);
      this.#reach = Math.max(this.#reach, reach);
    }
  }

  flush(): void {
    if (this.#rules.size === 0) return;
    const { text } = this;
    let start = this.#wordStart;
    let end = this.#wordEnd;
    for (let words = 0; words < this.#reach; words++) {
      start = start < 2 ? 0 : text.lastIndexOf(" ", start - 2) + 1;
      end = this.#afterWord(end);
    }
    plainMatches(text.slice(start, end), this.#rules, start, this.found);
    this.#rules.clear();
    this.#reach = this.#wordEnd = 0;
  }

  /** A word's end, with the space after it: the SPACY attribute tests for that. */
  #afterWord(offset: number): number {
    return this.text.indexOf(" ", offset) + 1 || this.text.length;
  }
}
