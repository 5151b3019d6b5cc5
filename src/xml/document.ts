import { countPassing } from "../binary-search.ts";
import { textOfUnits } from "../units.ts";
import { type Attribute, parseAttributes, qualify } from "./attributes.ts";
import { decodeUtf8, sequenceLength } from "./characters.ts";
import { Flow } from "./flow.ts";
import { OUTERMOST_SCOPE, type Scope } from "./namespaces.ts";
import { referenceEnd, resolveReferences } from "./references.ts";
import { ELEMENT, PIECE, type Table } from "./table.ts";

/** What all elements of one name and namespace share. */
export interface ElementKind {
  readonly namespace: string;
  readonly prefix: string;
  readonly local: string;
  readonly flow: Flow;
}

/** A CDATA section opens, closes and splits as an inline element does, so it is kept as one. */
export const CDATA_KIND: ElementKind = { namespace: "", prefix: "", local: "#cdata", flow: Flow.Inline };

/** What the scanner gathers. */
export interface Scanned {
  readonly units: Uint16Array;
  readonly pieces: Table;
  readonly elements: Table;
  readonly kinds: readonly ElementKind[];
  /** The scope of each element that declares a namespace, by its row. */
  readonly scopes: ReadonlyMap<number, Scope>;
  /** The rows of the inline elements that a style strikes through. */
  readonly struck: readonly number[];
  readonly unexpandedEntities: readonly string[];
}

/** A place in the source, and the element whose content it is in. */
export interface Place {
  readonly sourceOffset: number;
  readonly element: XmlElement;
}

/** A scanned document. Source offsets count bytes of `utf8`; text offsets count UTF-16 units of its text. */
export class XmlDocument {
  readonly #views = new Map<number, XmlElement>();

  constructor(readonly utf8: Uint8Array, readonly scanned: Scanned) {}

  /** A range of the text, or all of it. */
  text(start?: number, end?: number): string {
    return textOfUnits(this.scanned.units.subarray(start, end));
  }

  get root(): XmlElement {
    return this.element(0);
  }

  /** The element in a row of the table: always the same object, made when first asked for. */
  element(row: number): XmlElement {
    let view = this.#views.get(row);
    if (!view) this.#views.set(row, view = new XmlElement(this, row));
    return view;
  }

  /** The row of the piece of text that holds a character. */
  pieceAt(textOffset: number): number {
    const { pieces } = this.scanned;
    return Math.max(0, countPassing(pieces.rows, (row) => pieces.get(row, PIECE.textStart) <= textOffset) - 1);
  }

  /** Where the character at a text offset starts. */
  placeBefore(textOffset: number): Place {
    const { pieces } = this.scanned;
    const piece = this.pieceAt(textOffset);
    return {
      sourceOffset: pieces.get(piece, PIECE.sourceStart) + textOffset - pieces.get(piece, PIECE.textStart),
      element: this.element(pieces.get(piece, PIECE.element)),
    };
  }

  /** Where the character before a text offset ends. */
  placeAfter(textOffset: number): Place {
    const isPair = (this.scanned.units[textOffset - 1] & 0xfc00) === 0xdc00;
    const { sourceOffset, element } = this.placeBefore(textOffset - (isPair ? 2 : 1));
    const byte = this.utf8[sourceOffset];
    const isReference = byte === 0x26 && element.kind !== CDATA_KIND;
    return {
      sourceOffset: isReference ? referenceEnd(this.utf8, sourceOffset) : sourceOffset + sequenceLength(byte),
      element,
    };
  }

  /** What a stretch of the source that has no tags means. */
  characters(start: number, end: number): string {
    const source = this.source(start, end);
    return resolveReferences(source.includes("<") ? source.replace(/<!--[^]*?-->|<\?[^]*?\?>/g, "") : source);
  }

  source(start: number, end: number): string {
    return decodeUtf8(this.utf8, start, end);
  }
}

/** An element of a scanned document. In an empty-element tag, the content starts and ends where the tag ends. */
export class XmlElement {
  readonly kind: ElementKind;
  readonly sourceStart: number;
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly sourceEnd: number;
  readonly textStart: number;
  readonly textEnd: number;
  #attributes: readonly Attribute[] | undefined;
  #scope: Scope | undefined;
  #parent: XmlElement | undefined;

  constructor(readonly document: XmlDocument, readonly row: number) {
    const { elements, kinds } = document.scanned;
    this.kind = kinds[elements.get(row, ELEMENT.kind)];
    this.sourceStart = elements.get(row, ELEMENT.sourceStart);
    this.contentStart = elements.get(row, ELEMENT.contentStart);
    this.contentEnd = elements.get(row, ELEMENT.contentEnd);
    this.sourceEnd = elements.get(row, ELEMENT.sourceEnd);
    this.textStart = elements.get(row, ELEMENT.textStart);
    this.textEnd = elements.get(row, ELEMENT.textEnd);
  }

  get name(): string {
    return qualify(this.kind.prefix, this.kind.local);
  }

  get parent(): XmlElement | undefined {
    if (this.row === 0) return undefined;
    return this.#parent ??= this.document.element(this.document.scanned.elements.get(this.row, ELEMENT.parent));
  }

  /** The element that starts next, if it lies within this one. */
  get firstChild(): XmlElement | undefined {
    return this.#holds(this.row + 1) ? this.document.element(this.row + 1) : undefined;
  }

  get scope(): Scope {
    const { scopes, elements } = this.document.scanned;
    for (let row = this.row; this.#scope === undefined; row = elements.get(row, ELEMENT.parent)) {
      this.#scope = scopes.get(row) ?? (row === 0 ? OUTERMOST_SCOPE : undefined);
    }
    return this.#scope;
  }

  get startTag(): string {
    return this.document.source(this.sourceStart, this.contentStart);
  }

  get attributes(): readonly Attribute[] {
    return this.#attributes ??= parseAttributes(this.startTag);
  }

  /** The value of an attribute that has no prefix. */
  attribute(name: string): string | undefined {
    return this.attributes.find(({ prefix, local }) => prefix === "" && local === name)?.value;
  }

  /** Itself, or else the nearest element round it, whose kind passes a test. */
  closest(test: (kind: ElementKind) => boolean): XmlElement | undefined {
    return test(this.kind) ? this : this.parent?.closest(test);
  }

  contains(other: XmlElement): boolean {
    return this.sourceStart <= other.sourceStart && other.sourceEnd <= this.sourceEnd;
  }

  /** The elements within this one whose kind passes a test, in document order. */
  descendants(test: (kind: ElementKind) => boolean, most = Infinity): XmlElement[] {
    const { elements, kinds } = this.document.scanned;
    const found: XmlElement[] = [];
    if (!kinds.some(test)) return found;
    const passes = new Array<boolean | undefined>(kinds.length);
    for (let row = this.row + 1; found.length < most && this.#holds(row); row++) {
      const kind = elements.get(row, ELEMENT.kind);
      passes[kind] ??= test(kinds[kind]);
      if (passes[kind]) found.push(this.document.element(row));
    }
    return found;
  }

  /** The elements directly within this one. */
  children(): XmlElement[] {
    const found: XmlElement[] = [];
    for (let row = this.row + 1; this.#holds(row); row++) {
      if (this.document.scanned.elements.get(row, ELEMENT.parent) === this.row) found.push(this.document.element(row));
    }
    return found;
  }

  /** The text before any child element. It is read from the source, so it serves for unread elements too. */
  leadingText(): string {
    const child = this.firstChild;
    if (child?.kind === CDATA_KIND) return this.document.source(child.contentStart, child.contentEnd);
    return this.document.characters(this.contentStart, child?.sourceStart ?? this.contentEnd);
  }

  #holds(row: number): boolean {
    const { elements } = this.document.scanned;
    return row < elements.rows && elements.get(row, ELEMENT.sourceStart) < this.contentEnd;
  }
}
