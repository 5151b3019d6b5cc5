const LONGEST_KEY = 200;

/** Remembers what `compute` gave for short strings, and forgets everything on reaching `capacity` of them. */
export class BoundedCache<Value> {
  readonly #values = new Map<string, Value>();

  constructor(private readonly capacity: number, private readonly compute: (key: string) => Value) {}

  get size(): number {
    return this.#values.size;
  }

  get(key: string): Value {
    if (key.length > LONGEST_KEY) return this.compute(key);
    const known = this.#values.get(key);
    if (known !== undefined) return known;

    if (this.#values.size >= this.capacity) this.clear();
    // A slice would keep alive the whole text that it was cut from; joining and slicing again copies it.
    const copy = (" " + key).slice(1);
    const value = this.compute(copy);
    this.#values.set(copy, value);
    return value;
  }

  clear(): void {
    this.#values.clear();
  }
}
