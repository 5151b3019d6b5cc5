import { countCodePoints } from "./characters.ts";
import { type Flag, normOf, shapeOf } from "./word-attributes.ts";

/**
 * A word apart from any place in a text. Each attribute is worked out when first asked for, and kept.
 *
 * @internal
 */
export class Lexeme {
  #lower: string | undefined;
  #norm: string | undefined;
  #shape: string | undefined;
  #length: number | undefined;
  #knownFlags = 0;
  #trueFlags = 0;

  /** `norm` is given only by a special case. */
  constructor(readonly text: string, norm?: string) {
    this.#norm = norm;
  }

  get lower(): string {
    return this.#lower ??= this.text.toLowerCase();
  }

  get norm(): string {
    return this.#norm ??= normOf(this.text);
  }

  get shape(): string {
    return this.#shape ??= shapeOf(this.text);
  }

  get length(): number {
    return this.#length ??= countCodePoints(this.text);
  }

  get prefix(): string {
    return String.fromCodePoint(this.text.codePointAt(0)!);
  }

  get suffix(): string {
    // Three code points take at most six units.
    return [...this.text.slice(-6)].slice(-3).join("");
  }

  has(flag: Flag): boolean {
    if ((this.#knownFlags & flag.bit) === 0) {
      this.#knownFlags |= flag.bit;
      if (flag.test(this.text)) this.#trueFlags |= flag.bit;
    }
    return (this.#trueFlags & flag.bit) !== 0;
  }
}
