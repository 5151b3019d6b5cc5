// The words beside a place in a document, nearest first. They are cut only as far as a reader asks, since most names are short.

import { BoundedCache } from "../caches.ts";
import { type Document, Emphasis } from "../document/document.ts";
import { overlapping, type TextRange } from "../document/ranges.ts";
import { foldSpaces, isBlank } from "../spaces.ts";
import { PASSAGE_BREAK, textOfUnits, unitsOfText } from "../units.ts";
import { isWordCharacter } from "./letters.ts";

/** What a word's letters alone say of it. */
interface WordForm {
  readonly text: string;
  /** In lower case, without its full stops. */
  readonly key: string;
  readonly kind: "capitalised" | "small" | "number" | "mark" | "break";
}

/** A word with any full stop after it, or one mark of punctuation, or a break between passages. */
export interface Word extends TextRange, WordForm {
  emphasis?: Emphasis;
}

/** A text uses the same few words again and again. */
const FORMS = new BoundedCache(1 << 14, formOf);

function formOf(text: string): WordForm {
  const lower = text.toLowerCase();
  if (!isWordCharacter(text.charCodeAt(0))) {
    return { text, key: lower, kind: text === PASSAGE_BREAK ? "break" : "mark" };
  }
  // "eBay" and "d’Alsace" count as capitalised.
  const kind = text !== lower ? "capitalised" : text[0] <= "9" ? "number" : "small";
  return { text, key: lower.replaceAll(".", ""), kind };
}

/** Room for a long name, and for the indentation that the older format has between its spans. */
const REACH = 520;
/** "A -v- B" and "A v.B", which would otherwise be read as other words. */
const DECORATED_VERSUS = /[-–‑] ?[vV]\.? ?[-–‑]|(?<=\s)v\.(?=[A-Z])/g;
/** Layout leaves spaces inside brackets and quotes, before punctuation, and in "O ’ Brill". */
const SPACE_BESIDE_MARK = /(?<=[(“‘[]) | (?=[),.”\]’])|(?<=\b\p{L} ’) /gu;

const unitSet = (characters: string): ReadonlySet<number> => new Set([...characters].map((each) => each.charCodeAt(0)));
const JOINERS = unitSet("'’-‑./&+");
const DECORATIONS = unitSet("-–‑.");
const STOP = 0x2e;
/** How far a decorated "v" can lie from a word that it would change. */
const NEAR = 3;

export class Words {
  readonly #document: Document;
  readonly #range: TextRange;
  /** The document's own units, until something has to be blanked. Then they are a copy of the range, from `#base`. */
  #units: Uint16Array;
  #base = 0;
  readonly #step: 1 | -1;
  readonly #words: Word[] = [];
  /** The next character to read. */
  #position: number;

  /** The words that end by `offset`, back to `limit`. */
  static before(document: Document, offset: number, limit: number): Words {
    return new Words(document, { start: Math.max(limit, offset - REACH), end: offset }, -1);
  }

  /** The words that start from `offset`, up to `limit`. */
  static after(document: Document, offset: number, limit: number): Words {
    return new Words(document, { start: offset, end: Math.min(limit, offset + REACH) }, 1);
  }

  private constructor(document: Document, range: TextRange, step: 1 | -1) {
    this.#document = document;
    this.#range = range;
    this.#units = document.units;
    this.#step = step;
    this.#position = step > 0 ? range.start : range.end - 1;
    if (document.struck.length > 0 && overlapping(document.struck, range).length > 0) this.#blank();
  }

  at(index: number): Word | undefined {
    while (index >= this.#words.length) {
      const word = this.#next();
      if (!word) break;
      this.#words.push(word);
    }
    return this.#words[index];
  }

  /** How many words make up the first of some phrases that ends at an index, or 0. For words that are read backwards. */
  lengthOfPhrase(index: number, phrases: readonly (readonly string[])[]): number {
    return phrases.find((keys) => keys.every((key, n) => this.at(index + keys.length - 1 - n)?.key === key))?.length ??
      0;
  }

  /** Whether the words before a citation go back as far as an offset. */
  reaches(offset: number): boolean {
    return this.#range.start <= offset;
  }

  /** Whether the words run to the start or the end of the whole text. */
  get isAtEdge(): boolean {
    return this.#step > 0 ? this.#range.end === this.#document.units.length : this.#range.start === 0;
  }

  emphasisOf(word: Word): Emphasis {
    return word.emphasis ??= word.kind === "break" ? Emphasis.None : this.#document.emphasisAt(word.start);
  }

  /** The text from one word to another, on one line, without the spaces that layout leaves beside punctuation. */
  textOf(first: Word, last: Word): string {
    const written = textOfUnits(this.#units.subarray(first.start - this.#base, last.end - this.#base));
    return foldSpaces(written.replaceAll(PASSAGE_BREAK, " ")).replace(SPACE_BESIDE_MARK, "");
  }

  /** Puts spaces for what is struck out, and for what decorates a "v". */
  #blank(): void {
    const range = this.#range;
    let text = textOfUnits(this.#document.units.subarray(range.start, range.end));
    for (const { start, end } of overlapping(this.#document.struck, range)) {
      const [from, to] = [Math.max(0, start - range.start), Math.min(text.length, end - range.start)];
      text = text.slice(0, from) + " ".repeat(to - from) + text.slice(to);
    }
    this.#units = unitsOfText(text.replace(DECORATED_VERSUS, (found) => found.replace(/[^vV]/g, " ").toLowerCase()));
    this.#base = range.start;
  }

  /** -1 outside the range. */
  #unitAt(offset: number): number {
    return offset >= this.#range.start && offset < this.#range.end ? this.#units[offset - this.#base] : -1;
  }

  #isLetterAt(offset: number): boolean {
    return isWordCharacter(this.#unitAt(offset));
  }

  #mayTouchDecoratedVersus(start: number, end: number): boolean {
    for (let i = start - NEAR; i < end + NEAR; i++) {
      if ((this.#unitAt(i) | 0x20) !== 0x76 || this.#isLetterAt(i + 1)) continue;
      if (DECORATIONS.has(this.#unitAt(i + 1)) || DECORATIONS.has(this.#unitAt(i + 2))) return true;
    }
    return false;
  }

  #next(): Word | undefined {
    const step = this.#step;
    let near = this.#position;
    while (this.#unitAt(near) > 0 && isBlank(this.#unitAt(near))) near += step;
    if (this.#unitAt(near) < 0) return undefined;
    let far = step < 0 && this.#unitAt(near) === STOP && this.#isLetterAt(near - 1) ? near - 1 : near;
    const isWord = this.#isLetterAt(far);
    while (isWord) {
      if (this.#isLetterAt(far + step)) far += step;
      else if (JOINERS.has(this.#unitAt(far + step)) && this.#isLetterAt(far + 2 * step)) far += 2 * step;
      else break;
    }
    if (isWord && step > 0 && this.#unitAt(far + 1) === STOP) far++;
    const start = Math.min(near, far);
    const end = Math.max(near, far) + 1;
    if (this.#units === this.#document.units && this.#mayTouchDecoratedVersus(start, end)) {
      this.#blank();
      return this.#next();
    }
    this.#position = far + step;
    const { text, key, kind } = FORMS.get(this.#units, start - this.#base, end - this.#base);
    return { start, end, text, key, kind, emphasis: undefined };
  }
}
