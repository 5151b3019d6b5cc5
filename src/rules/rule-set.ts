import { keptWith } from "../caches.ts";
import type { DeferredRows } from "./index/deferred-rows.ts";
import { RuleIndex } from "./index/rule-index.ts";
import type { ManifestRow } from "./manifest.ts";

/** Checked rules, ready for `annotate` and `findCitations`. Get one from `compileRules` or `loadRules`. */
export class RuleSet {
  /** @internal */
  readonly parts: readonly (ManifestRow | DeferredRows)[];
  #rows: readonly ManifestRow[] | undefined;

  /**
   * Takes rows that have been checked, and groups of them that are made only when needed.
   *
   * @internal
   */
  constructor(parts: readonly (ManifestRow | DeferredRows)[]) {
    this.parts = parts;
  }

  /** @internal */
  get rows(): readonly ManifestRow[] {
    return this.#rows ??= this.parts.flatMap((part) => isDeferred(part) ? part.rows : part);
  }
}

function isDeferred(part: ManifestRow | DeferredRows): part is DeferredRows {
  return !("id" in part);
}

/** A rule set's index, built when first asked for: a run in which no file has changed never needs it. */
export const indexOf = keptWith(({ parts }: RuleSet): RuleIndex =>
  new RuleIndex(parts.filter((part): part is ManifestRow => !isDeferred(part)), parts.filter(isDeferred))
);
