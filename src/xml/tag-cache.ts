import { type XmlDocument, XmlElement } from "./document.ts";
import { ELEMENT } from "./table.ts";

/**
 * A function that gives what `read` makes of an element, by its row. A document has thousands of elements but few
 * different start tags, so it reads each of those once, and for the rest makes neither a string nor an element.
 */
export function byStartTag<Value>(document: XmlDocument, read: (element: XmlElement) => Value): (row: number) => Value {
  const { utf8, scanned: { elements } } = document;
  // Tags are long, and this reads them four bytes at a time.
  const source = new DataView(utf8.buffer, utf8.byteOffset, utf8.length);
  const byHash = new Map<number, { start: number; length: number; value: Value }>();
  return (row) => {
    const start = elements.get(row, ELEMENT.sourceStart);
    const length = elements.get(row, ELEMENT.contentStart) - start;
    let hash = length;
    for (let i = 0; i + 4 <= length; i += 4) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ source.getInt32(start + i), 0x9e3779b1);
    }
    let known = byHash.get(hash >>> 8);
    if (known?.length !== length || !areSame(source, known.start, start, length)) {
      byHash.set(hash >>> 8, known = { start, length, value: read(new XmlElement(document, row)) });
    }
    return known.value;
  };
}

function areSame(source: DataView, one: number, other: number, length: number): boolean {
  let i = 0;
  for (; i + 4 <= length; i += 4) if (source.getInt32(one + i) !== source.getInt32(other + i)) return false;
  for (; i < length; i++) if (source.getUint8(one + i) !== source.getUint8(other + i)) return false;
  return true;
}
