// What the rules' own patterns match.

import type { TextRange } from "../document/ranges.ts";
import { findMatches } from "../patterns/match.ts";
import type { AnchoredRule, RuleIndex } from "../rules/index/rule-index.ts";
import { MAX_CITATION_TOKENS, type Rule } from "../rules/rule.ts";
import { tokenize } from "../tokens/tokenizer.ts";
import type { Candidate } from "./candidate.ts";
import type { Passage } from "./passage.ts";

/** Tokenizes only around the places where the index finds a rule's literals: before these numbers, or loose. */
export function exactMatches({ text, units }: Passage, numbers: readonly TextRange[], index: RuleIndex): Candidate[] {
  const found = index.unanchored.length > 0 ? plainMatches(text, index.unanchored) : [];
  const windows = new Windows(text, found);
  for (const { start, end } of numbers) windows.nominate(start, index.anchored.beforeNumber(units, start, end));
  windows.flush();
  index.anchored.forEachLoose(units, (offset, nominees) => windows.nominate(offset, nominees));
  windows.flush();
  return found;
}

/** The plain path: tokenizes all of a text and tries each rule on it. */
export function plainMatches(text: string, rules: readonly Rule[], offset = 0, found: Candidate[] = []): Candidate[] {
  const doc = tokenize(text);
  for (const rule of rules) {
    for (const match of findMatches(rule.pattern, doc, { maxTokens: MAX_CITATION_TOKENS })) {
      const start = doc.starts[match.start];
      const end = doc.endOf(match.end - 1);
      const identity = rule.read(text.slice(start, end));
      if (identity) found.push({ start: offset + start, end: offset + end, rule, identity, distance: 0 });
    }
  }
  return found;
}

/**
 * Matches rules in a window of whole words round the word that nominated them. It ends on each side once it has more
 * words than a match can have tokens, or more letters than a match can have. Only where no match can reach may its
 * tokens differ from the whole text's.
 */
class Windows {
  readonly #nominees = new Set<AnchoredRule>();
  #mostTokens = 0;
  #lettersBefore = 0;
  #lettersAfter = 0;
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
    for (const nominee of nominees) {
      const { reach } = nominee;
      this.#nominees.add(nominee);
      this.#mostTokens = Math.max(this.#mostTokens, reach.tokens);
      this.#lettersBefore = Math.max(this.#lettersBefore, reach.lettersBefore);
      this.#lettersAfter = Math.max(this.#lettersAfter, reach.lettersAfter);
    }
  }

  flush(): void {
    if (this.#nominees.size === 0) return;
    const start = Math.max(this.#lastSpace(this.#wordStart - 1, -1, this.#lettersBefore) + 1, 0);
    // The last word keeps its space, which the SPACY attribute tests for.
    const end = this.#lastSpace(this.#wordEnd - 1, 1, this.#lettersAfter) + 1;
    const window = this.text.slice(start, end);
    // A skeleton has no brackets or capitals, so "2 or 3" nominates the Ontario Reports. Most nominees fail here.
    const rules: Rule[] = [];
    for (const { rule, literals } of this.#nominees) if (holdsAll(window, literals)) rules.push(rule);
    if (rules.length > 0) plainMatches(window, rules, start, this.found);
    this.#nominees.clear();
    this.#mostTokens = this.#wordEnd = 0;
    this.#lettersBefore = this.#lettersAfter = 0;
  }

  /** From the space beside the word, the space at which the window ends in one direction, or a place past the text. */
  #lastSpace(index: number, step: number, mostLetters: number): number {
    const { text } = this;
    for (let words = 0, letters = 0; index >= 0 && index < text.length; index += step) {
      const code = text.charCodeAt(index);
      if (isLetter(code)) letters++;
      if (code !== 0x20) continue;
      if (words++ >= this.#mostTokens || letters > mostLetters) break;
      if (letters === mostLetters && isPlainWordNext(text, index, step)) break;
    }
    return index;
  }
}

function holdsAll(text: string, literals: readonly string[]): boolean {
  for (let i = literals.length - 1; i >= 0; i--) if (!text.includes(literals[i])) return false;
  return true;
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

/**
 * Whether four letters lie just past a space. A match that has all its letters cannot take them, and they are mostly
 * new words, which are the dearest to tokenize. Nor can they change the tokens on this side: the special cases that
 * have so many, such as `Calif.` and `'cause`, join them only to the marks that are looked for here.
 */
function isPlainWordNext(text: string, space: number, step: number): boolean {
  if (step < 0 ? ".'’>".includes(text[space + 1]) : "'’<".includes(text[space - 1])) return false;
  if (space + 4 * step < 0 || space + 4 * step >= text.length) return false;
  for (let i = 1; i <= 4; i++) if (!isLetter(text.charCodeAt(space + i * step))) return false;
  return true;
}
