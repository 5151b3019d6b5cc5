import type { Doc } from "../tokens/doc.ts";
import { Ruler, type RulerOptions } from "./ruler.ts";
import { resolveFilter } from "./span-filters.ts";

/** How an {@linkcode EntityRuler} works. */
export interface EntityRulerOptions extends RulerOptions {
  /** Whether a match replaces the entities that it overlaps. By default they stay, and the match is dropped. */
  readonly overwrite?: boolean;
}

/**
 * Sets a document's `ents` from labelled patterns. Of overlapping matches the longest wins, then the earliest.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize } from "@citemark/citemark";
 * const ruler = new EntityRuler().add([
 *   { label: "COURT", pattern: "Court of Appeal", id: "ewca" },
 *   { label: "COURT", pattern: [{ LOWER: "court" }] },
 * ]);
 * const { ents } = ruler.apply(tokenize("The Court of Appeal upheld the court below."));
 * assert.deepEqual(ents.map(({ text, id }) => [text, id]), [["Court of Appeal", "ewca"], ["court", ""]]);
 * assert.equal(new EntityRuler().addJsonl(ruler.toJsonl()).size, 2);
 * ```
 */
export class EntityRuler extends Ruler {
  readonly #filter: ReturnType<typeof resolveFilter>;

  /** Makes a ruler with no patterns. */
  constructor(options: EntityRulerOptions = {}) {
    super(options);
    this.#filter = resolveFilter(options.overwrite ? "preferNew" : "preferExisting");
  }

  /** Adds the matches to `doc.ents`, and returns the document. */
  override apply(doc: Doc): Doc {
    doc.ents = this.#filter(doc.ents, this.match(doc));
    return doc;
  }
}
