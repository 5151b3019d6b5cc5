import { SERIES, type Series } from "../../series/table.ts";
import type { ManifestRow } from "../manifest.ts";
import { RuleSet } from "../rule-set.ts";
import { rowsOfSeries } from "./series-rows.ts";
import { type DeferredRows, namesOfSeries } from "../index/deferred-rows.ts";

let rules: RuleSet | undefined;

/** The rules that the table of courts and series gives. A test checks them, so that no run has to. */
export function builtinRules(): RuleSet {
  return rules ??= new RuleSet(SERIES.flatMap((series): (ManifestRow | DeferredRows)[] => {
    const names = namesOfSeries(series);
    return names ? [new SeriesRows(series, names)] : rowsOfSeries(series);
  }));
}

export function builtinRows(): readonly ManifestRow[] {
  return builtinRules().rows;
}

class SeriesRows implements DeferredRows {
  #rows: readonly ManifestRow[] | undefined;

  constructor(private readonly series: Series, readonly names: readonly string[]) {}

  get rows(): readonly ManifestRow[] {
    return this.#rows ??= rowsOfSeries(this.series);
  }
}
