// Most numbers in a judgment follow a word that ends as no anchor does. One look in a table turns them away.

import type { AnchorIndex } from "./anchor-index.ts";
import { NUMBER, slashFollows, symbolOf, SYMBOLS } from "./skeleton.ts";

const ENDING_SYMBOLS = 3;

type AnyIndex = Pick<AnchorIndex<unknown>, "mayEndWith" | "beforeNumber">;

enum Passing {
  Unknown,
  Never,
  IfSlashFollows,
  Maybe,
}

/** Passes every number before which any of some indexes would find an anchor, and few others. */
export class NumberSieve {
  /** By the last symbols before a number. It is filled in as they are met. */
  readonly #passings = new Uint8Array(SYMBOLS ** ENDING_SYMBOLS);

  constructor(readonly indexes: readonly AnyIndex[]) {}

  passes(units: Uint16Array, start: number, end: number): boolean {
    const ending = endingBefore(units, start);
    const passing: Passing = this.#passings[ending] || (this.#passings[ending] = this.#judge(ending));
    return passing === Passing.Maybe || (passing === Passing.IfSlashFollows && slashFollows(units, end));
  }

  #judge(ending: number): Passing {
    const symbols: number[] = [];
    for (; ending > 0; ending = Math.floor(ending / SYMBOLS)) symbols.unshift(ending % SYMBOLS);
    if (this.indexes.some((index) => index.mayEndWith(symbols, false))) return Passing.Maybe;
    return this.indexes.some((index) => index.mayEndWith(symbols, true)) ? Passing.IfSlashFollows : Passing.Never;
  }
}

/** The last symbols before an offset, as the digits of one number, nearest first. They go no further than a number. */
function endingBefore(units: Uint16Array, offset: number): number {
  let ending = 0;
  for (let i = offset - 1, count = 0; i >= 0; i--) {
    const symbol = symbolOf(units[i]);
    if (symbol === 0) continue;
    ending = ending * SYMBOLS + symbol;
    if (++count === ENDING_SYMBOLS || symbol === NUMBER) break;
  }
  return ending;
}
