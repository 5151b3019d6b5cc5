import { remembered } from "../../caches.ts";
import type { ManifestRow } from "../manifest.ts";
import { byPrecedence, Rule } from "../rule.ts";
import { tokenSpecs } from "../token-specs.ts";
import { AnchorIndex } from "./anchor-index.ts";
import { type Requirements, requirementsOf } from "./anchors.ts";
import type { DeferredRows } from "./deferred-rows.ts";

export interface AnchoredRule extends Omit<Requirements, "anchors"> {
  readonly rule: Rule;
}

/** Rules, by the literals that they require. The index only nominates: the pattern decides. */
export class RuleIndex {
  readonly anchored = new AnchorIndex<AnchoredRule>((a, b) => byPrecedence(a.rule, b.rule));
  /** The rules that require no literal, and so are tried on all text. */
  readonly unanchored: Rule[] = [];
  /** The rules that are not deferred, in order of precedence. */
  readonly eager: readonly Rule[];
  /** In order of precedence. */
  readonly rulesIn: (group: DeferredRows) => readonly Rule[] = remembered(({ rows }) => rulesOf(rows));
  #rules: readonly Rule[] | undefined;

  constructor(rows: readonly ManifestRow[], readonly deferred: readonly DeferredRows[] = []) {
    this.eager = rulesOf(rows);
    this.#add(this.eager);
    for (const group of deferred) this.anchored.postpone(group.names, () => this.#add(this.rulesIn(group)));
  }

  /** Every rule, in order of precedence. */
  get rules(): readonly Rule[] {
    return this.#rules ??= this.eager.concat(this.deferred.flatMap((group) => this.rulesIn(group)))
      .sort(byPrecedence);
  }

  #add(rules: readonly Rule[]): void {
    for (const rule of rules) {
      const { anchors, reach, literals } = requirementsOf(tokenSpecs(rule.row.pattern));
      const entry = { rule, reach, literals };
      for (const anchor of anchors) this.anchored.add(anchor, entry);
      if (anchors.length === 0) this.unanchored.push(rule);
    }
  }
}

function rulesOf(rows: readonly ManifestRow[]): Rule[] {
  return rows.map((row) => new Rule(row)).sort(byPrecedence);
}
