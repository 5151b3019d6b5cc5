import { unitAt } from "./characters.ts";

const LONGEST_KEY = 200;
const FIRST_SIZE = 1024;

interface Entry<Value> {
  readonly hash: number;
  readonly key: string;
  readonly value: Value;
}

/**
 * Remembers what `compute` gave for short pieces of text. A piece has one possible slot, and evicts whatever was there.
 * Unlike a Map it is asked by offsets, so a hit cuts no string out of the text.
 */
export class BoundedCache<Value> {
  #slots: (Entry<Value> | undefined)[];
  #misses = 0;

  /** `capacity` is a power of two. The cache starts smaller, since a short run would pay more for it than it saves. */
  constructor(private readonly capacity: number, private readonly compute: (key: string) => Value) {
    this.#slots = new Array(Math.min(capacity, FIRST_SIZE));
  }

  get(text: string, start: number, end: number): Value {
    if (end - start > LONGEST_KEY) return this.compute(text.slice(start, end));
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash ^ unitAt(text, index), 0x9e3779b1);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
    const known = this.#slots[hash & (this.#slots.length - 1)];
    if (known?.hash === hash && spells(known.key, text, start, end)) return known.value;

    // A slice would keep alive the whole text that it was cut from; joining and slicing again copies it.
    const key = (" " + text.slice(start, end)).slice(1);
    const value = this.compute(key);
    if (this.#slots.length < this.capacity && ++this.#misses > this.#slots.length / 4) this.#grow();
    this.#slots[hash & (this.#slots.length - 1)] = { hash, key, value };
    return value;
  }

  clear(): void {
    this.#slots = new Array(Math.min(this.capacity, FIRST_SIZE));
    this.#misses = 0;
  }

  #grow(): void {
    const slots = new Array<Entry<Value> | undefined>(this.#slots.length * 2);
    for (const entry of this.#slots) if (entry) slots[entry.hash & (slots.length - 1)] = entry;
    this.#slots = slots;
  }
}

function spells(key: string, text: string, start: number, end: number): boolean {
  if (key.length !== end - start) return false;
  for (let index = 0; index < end - start; index++) {
    if (unitAt(key, index) !== unitAt(text, start + index)) return false;
  }
  return true;
}
