// Whether a judgment's page fits in the heap. The costs are those of the densest judgments that we could write.

import { USABLE_HEAP_BYTES } from "../../files/heap.ts";
import type { XmlDocument } from "../../xml/document.ts";

const HEAP_BYTES = { byte: 10, character: 24, piece: 100, element: 800, mark: 3000 };

/** A judgment with more citations, mentions and unknowns than this cannot even have them listed. */
export const MOST_MARKS: number = Math.floor(USABLE_HEAP_BYTES / HEAP_BYTES.mark);

export const TOO_LARGE = "it is too large for the memory. Allow more, with DENO_V8_FLAGS=--max-old-space-size=MB.";

export function fitsInHeap({ utf8, scanned: { units, pieces, elements } }: XmlDocument, markCount: number): boolean {
  return HEAP_BYTES.byte * utf8.length + HEAP_BYTES.character * units.length + HEAP_BYTES.piece * pieces.rows +
      HEAP_BYTES.element * elements.rows +
      HEAP_BYTES.mark * markCount <= USABLE_HEAP_BYTES;
}
