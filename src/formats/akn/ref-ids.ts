import type { XmlDocument } from "../../xml/document.ts";

/**
 * `ref_1`, `ref_2` and so on, less those that the document spells anywhere. That covers every kind of identifier, and
 * links to one that is gone, without reading each element's attributes.
 */
export function* unusedRefIds(document: XmlDocument): Generator<string, never> {
  const taken = new Set(document.source(0, document.utf8.length).match(/ref_\d+/g));
  for (let n = 1;; n++) if (!taken.has(`ref_${n}`)) yield `ref_${n}`;
}
