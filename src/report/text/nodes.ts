// A scanned document as a tree, for the one reader that needs all of it in order.

import { skipSpaces } from "../../xml/characters.ts";
import { CDATA_KIND, type XmlDocument, XmlElement } from "../../xml/document.ts";
import { ELEMENT } from "../../xml/table.ts";

const [SPACE, AMPERSAND, LESS_THAN, DELETE] = [0x20, 0x26, 0x3c, 0x7f];

/** A stretch of an element's own content, by its place in the source. */
export interface TextNode {
  readonly sourceStart: number;
  readonly sourceEnd: number;
  readonly isCdata: boolean;
}

export type Node = XmlElement | TextNode;

export function isElement(node: Node): node is XmlElement {
  return "kind" in node;
}

export class Tree {
  /** For each element's row, the row just past all that it holds. */
  readonly #ends: Int32Array;

  constructor(readonly document: XmlDocument) {
    const { elements } = document.scanned;
    this.#ends = new Int32Array(elements.rows);
    for (let row = elements.rows - 1; row >= 0; row--) {
      this.#ends[row] ||= row + 1;
      if (row > 0) this.#ends[elements.get(row, ELEMENT.parent)] ||= this.#ends[row];
    }
  }

  childrenOf(parent: XmlElement): Node[] {
    const nodes: Node[] = [];
    let done = parent.contentStart;
    for (let row = parent.row + 1; row < this.#ends[parent.row]; row = this.#ends[row]) {
      // Not the document's own object for it, which would be kept for as long as the document is.
      const child = new XmlElement(this.document, row);
      if (child.sourceStart > done) nodes.push({ sourceStart: done, sourceEnd: child.sourceStart, isCdata: false });
      nodes.push(
        child.kind === CDATA_KIND
          ? { sourceStart: child.contentStart, sourceEnd: child.contentEnd, isCdata: true }
          : child,
      );
      done = child.sourceEnd;
    }
    if (parent.contentEnd > done) nodes.push({ sourceStart: done, sourceEnd: parent.contentEnd, isCdata: false });
    return nodes;
  }

  /** With each run of XML's spaces as one. */
  textOf({ sourceStart, sourceEnd, isCdata }: TextNode): string {
    const { document, document: { utf8 } } = this;
    // Half of all text is indentation.
    if (skipSpaces(utf8, sourceStart) >= sourceEnd) return sourceEnd > sourceStart ? " " : "";
    const text = isCdata ? document.source(sourceStart, sourceEnd) : document.characters(sourceStart, sourceEnd);
    return isFolded(utf8, sourceStart, sourceEnd) ? text : text.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, " ");
  }

  isBlank(node: Node): boolean {
    if (isElement(node)) return false;
    const { utf8 } = this.document;
    const start = skipSpaces(utf8, node.sourceStart);
    const isWord = utf8[start] < DELETE && !startsMarkup(utf8[start]);
    return start >= node.sourceEnd || (!isWord && this.textOf(node).trim() === "");
  }
}

/** Whether its only spaces are plain and single, and no reference or comment could hide others. */
function isFolded(utf8: Uint8Array, start: number, end: number): boolean {
  for (let i = start, previous = 0; i < end; previous = utf8[i++]) {
    const byte = utf8[i];
    if (byte < SPACE || (byte === SPACE && previous === SPACE) || startsMarkup(byte)) return false;
  }
  return true;
}

function startsMarkup(byte: number): boolean {
  return byte === AMPERSAND || byte === LESS_THAN;
}
