// Remembering answers: by a key, or, where making the key would cost too much, by a stretch of a text.

import { textOfUnits, unitAt } from "./units.ts";

/** A function that works out each answer once. When it has `most` of them, it forgets them all. */
export function remembered<Key, Value>(answer: (key: Key) => Value, most = Infinity): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Value;
    const value = answer(key);
    if (answers.size >= most) answers.clear();
    answers.set(key, value);
    return value;
  };
}

/** As `remembered`, for as long as the key itself is kept. */
export function keptWith<Key extends object, Value>(answer: (key: Key) => Value): (key: Key) => Value {
  const answers = new WeakMap<Key, Value>();
  return (key) => (answers.has(key) ? answers : answers.set(key, answer(key))).get(key)!;
}

const LONGEST_KEY = 200;
const FIRST_SIZE = 1024;

interface Slot<Value> {
  readonly hash: number;
  readonly key: string;
  readonly value: Value;
}

/**
 * Remembers what `compute` gave for short pieces of text. A piece has one possible slot, and evicts whatever was there.
 * Unlike a Map it is asked by offsets, so a hit cuts no string out of the text.
 */
export class BoundedCache<Value> {
  #slots: (Slot<Value> | undefined)[];
  #misses = 0;

  /** `capacity` is a power of two. The cache starts smaller, since a short run would pay more for it than it saves. */
  constructor(private readonly capacity: number, private readonly compute: (key: string) => Value) {
    this.#slots = new Array(Math.min(capacity, FIRST_SIZE));
  }

  get(text: string | Uint16Array, start: number, end: number): Value {
    if (end - start > LONGEST_KEY) return this.compute(copyOf(text, start, end));
    let hash = 0;
    for (let index = start; index < end; index++) hash = Math.imul(hash ^ unitAt(text, index), 0x9e3779b1);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
    const known = this.#slots[hash & (this.#slots.length - 1)];
    if (known?.hash === hash && spells(known.key, text, start, end)) return known.value;

    const key = copyOf(text, start, end);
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
    const slots = new Array<Slot<Value> | undefined>(this.#slots.length * 2);
    for (const entry of this.#slots) if (entry) slots[entry.hash & (slots.length - 1)] = entry;
    this.#slots = slots;
  }
}

/** A slice would keep alive the whole text that it was cut from; joining and slicing again copies it. */
function copyOf(text: string | Uint16Array, start: number, end: number): string {
  return typeof text === "string" ? (" " + text.slice(start, end)).slice(1) : textOfUnits(text.subarray(start, end));
}

function spells(key: string, text: string | Uint16Array, start: number, end: number): boolean {
  if (key.length !== end - start) return false;
  for (let index = 0; index < end - start; index++) {
    if (unitAt(key, index) !== unitAt(text, start + index)) return false;
  }
  return true;
}
