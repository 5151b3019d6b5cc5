import type { Doc } from "../tokens/doc.ts";
import { Ruler, type RulerOptions } from "./ruler.ts";
import { resolveFilter, type SpanFilter } from "./span-filters.ts";

/** How a {@linkcode SpanRuler} works. */
export interface SpanRulerOptions extends RulerOptions {
  /** The group of `doc.spans` to write: `ruler` by default, and none if null. */
  readonly spansKey?: string | null;
  /** Chooses the spans for that group. By default all are kept, overlapping or not. */
  readonly spansFilter?: SpanFilter;
  /** Whether to write `doc.ents` as well. By default it is left alone. */
  readonly annotateEnts?: boolean;
  /** Chooses the entities, which may not overlap: `longest` by default. */
  readonly entsFilter?: SpanFilter;
  /** Whether to begin by dropping the spans and entities that were there. True by default. */
  readonly overwrite?: boolean;
}

/**
 * Writes the matches of labelled patterns, overlapping or not, to a group of a document's `spans`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { tokenize } from "@citemark/citemark";
 * const ruler = new SpanRuler().add([{ label: "COURT", pattern: "High Court" }, { label: "WORD", pattern: "Court" }]);
 * const doc = ruler.apply(tokenize("the High Court"));
 * assert.deepEqual(doc.spans.get("ruler")?.map((span) => span.label), ["COURT", "WORD"]);
 * ```
 */
export class SpanRuler extends Ruler {
  readonly #spansKey: string | null;
  readonly #spansFilter: ReturnType<typeof resolveFilter>;
  readonly #entsFilter: ReturnType<typeof resolveFilter> | undefined;
  readonly #overwrite: boolean;

  /** Makes a ruler with no patterns. */
  constructor(options: SpanRulerOptions = {}) {
    super(options);
    const { spansKey = "ruler", spansFilter, annotateEnts, entsFilter = "longest", overwrite = true } = options;
    this.#spansKey = spansKey;
    this.#spansFilter = resolveFilter(spansFilter ?? ((existing, found) => [...existing, ...found]));
    this.#entsFilter = annotateEnts ? resolveFilter(entsFilter) : undefined;
    this.#overwrite = overwrite;
  }

  /** Writes the matches to `doc.spans`, and to `doc.ents` if asked, and returns the document. */
  override apply(doc: Doc): Doc {
    const found = this.match(doc);
    if (this.#spansKey !== null) {
      const existing = this.#overwrite ? [] : doc.spans.get(this.#spansKey) ?? [];
      doc.spans.set(this.#spansKey, [...this.#spansFilter(existing, found)]);
    }
    if (this.#entsFilter) doc.ents = this.#entsFilter(this.#overwrite ? [] : doc.ents, found);
    return doc;
  }
}
