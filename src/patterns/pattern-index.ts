import type { Doc } from "../tokens/doc.ts";
import type { Attribute } from "./attributes.ts";
import type { CompiledPattern, Step } from "./compile.ts";
import type { TokenRange } from "./match.ts";

const LITERAL_ATTRIBUTES = ["ORTH", "TEXT", "LOWER", "NORM"];

/** A pattern, and a stretch of tokens in which it may match. */
export interface PatternSearch<Entry> {
  readonly entry: Entry;
  readonly within: TokenRange;
}

/** A step that every match takes, and that only listed words pass. */
interface Literal {
  readonly stepIndex: number;
  readonly attribute: Attribute;
  readonly words: readonly unknown[];
}

/** How far a match can reach on either side of its literal. */
interface Anchor<Entry> {
  readonly entry: Entry;
  readonly before: number;
  readonly after: number;
}

/**
 * Files each pattern under one literal that it requires, so that it is tried only around that word.
 * No match can lack the literal, and patterns without one are tried everywhere.
 */
export class PatternIndex<Entry extends { readonly pattern: CompiledPattern }> {
  readonly #anchors = new Map<Attribute, Map<unknown, Anchor<Entry>[]>>();
  readonly #unanchored: Entry[] = [];

  constructor(entries: readonly Entry[]) {
    const literals = entries.map(({ pattern }) => literalsOf(pattern));
    const uses = new Map<unknown, number>();
    for (const word of literals.flat().flatMap(({ words }) => words)) uses.set(word, (uses.get(word) ?? 0) + 1);
    // A short word, or one that many patterns share, such as a bracket, would nominate too often.
    const cost = ({ words }: Literal) =>
      words.reduce((sum: number, word) => sum + uses.get(word)! / String(word).length, 0);

    entries.forEach((entry, index) => {
      const [rarest] = literals[index].sort((a, b) => cost(a) - cost(b));
      if (rarest) this.#file(entry, rarest);
      else this.#unanchored.push(entry);
    });
  }

  /** Stretches that hold every match in the range. One pattern's stretches never overlap. */
  searches(doc: Doc, { start, end }: TokenRange): PatternSearch<Entry>[] {
    const searches = this.#unanchored.map((entry) => ({ entry, within: { start, end } }));
    const latest = new Map<Entry, TokenRange>();
    for (const [{ read }, anchorsByWord] of this.#anchors) {
      for (let index = start; index < end; index++) {
        const anchors = anchorsByWord.get(read(doc, index));
        if (!anchors) continue;
        for (const { entry, before, after } of anchors) {
          const within = { start: Math.max(start, index - before), end: Math.min(end, index + 1 + after) };
          const previous = latest.get(entry);
          if (previous && previous.end > within.start) {
            previous.end = within.end;
          } else {
            latest.set(entry, within);
            searches.push({ entry, within });
          }
        }
      }
    }
    return searches;
  }

  #file(entry: Entry, { stepIndex, attribute, words }: Literal): void {
    const { steps } = entry.pattern;
    const anchor = {
      entry,
      before: mostTokens(steps.slice(0, stepIndex)),
      after: mostTokens(steps.slice(stepIndex + 1)),
    };
    const anchorsByWord = this.#anchors.get(attribute) ?? new Map<unknown, Anchor<Entry>[]>();
    this.#anchors.set(attribute, anchorsByWord);
    for (const word of new Set(words)) {
      if (!anchorsByWord.has(word)) anchorsByWord.set(word, []);
      anchorsByWord.get(word)!.push(anchor);
    }
  }
}

function literalsOf({ steps }: CompiledPattern): Literal[] {
  return steps.flatMap(({ optional, conditions }, stepIndex) =>
    conditions.flatMap(({ name, attribute, values }) =>
      !optional && values && !attribute.source && LITERAL_ATTRIBUTES.includes(name)
        ? [{ stepIndex, attribute, words: values }]
        : []
    )
  );
}

function mostTokens(steps: readonly Step[]): number {
  return steps.some((step) => step.repeats) ? Infinity : steps.length;
}
