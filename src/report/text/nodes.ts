// A scanned document as a tree, for the one reader that needs all of it in order.

import { CDATA_KIND, type XmlDocument, type XmlElement } from "../../xml/document.ts";
import { ELEMENT } from "../../xml/table.ts";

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
      const child = this.document.element(row);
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
    const text = isCdata
      ? this.document.source(sourceStart, sourceEnd)
      : this.document.characters(sourceStart, sourceEnd);
    return text.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, " ");
  }

  isBlank(node: Node): boolean {
    return !isElement(node) && this.textOf(node).trim() === "";
  }
}
