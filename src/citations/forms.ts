// The forms that near misses are measured against: each canonical form, and the ways that its parts get reordered.

import { keptWith } from "../caches.ts";
import { AnchorIndex } from "../rules/index/anchor-index.ts";
import type { RuleIndex } from "../rules/index/rule-index.ts";
import { anchorIn, skeletonOf } from "../rules/index/skeleton.ts";
import { byPrecedence, type Identity, type Rule } from "../rules/rule.ts";
import { SLOT, templateFiller } from "../rules/template.ts";
import { foldSpaces } from "../spaces.ts";
import { type Layout, parseLayout } from "./layout.ts";

/** The rules that share a canonical form, in order of precedence. */
export class Form {
  readonly rules: Rule[] = [];
  #patternsDecide: boolean | undefined;

  /**
   * The rule for a near miss with these numbers: the first whose pattern matches it once corrected. So a pattern
   * that takes only some years or numbers limits its near misses too. If no rule here matches even a well-written
   * citation, they are all for misprints, and the first serves.
   */
  read(numbers: readonly string[]): { rule: Rule; identity: Identity } | undefined {
    for (const rule of this.rules) {
      const identity = rule.readNumbers(numbers);
      if (identity && (rule.matchesWhole(identity.canonical) || !this.#hasCanonicalPattern())) {
        return { rule, identity };
      }
    }
    return undefined;
  }

  #hasCanonicalPattern(): boolean {
    return this.#patternsDecide ??= this.rules.some((rule) => {
      const example = foldSpaces(rule.row.match_example);
      const corrected = rule.readNumbers(rule.numberRuns(example)?.map(([digits]) => digits) ?? [])?.canonical;
      return corrected !== undefined && rule.matchesWhole(corrected);
    });
  }
}

interface Alias {
  readonly rule: Rule;
  readonly template: string;
}

/** One way to write a form. */
export class Spelling {
  #layout: Layout | undefined;

  /** `alias` is the variant that this spelling comes from, with its own template, if it is not the form's own. */
  constructor(readonly form: Form, readonly template: string, private readonly alias?: Alias) {}

  /** A variant that takes fewer years or volumes than its form limits the near misses of its name. */
  read(numbers: readonly string[]): ReturnType<Form["read"]> {
    const read = this.form.read(numbers);
    if (!read?.rule.isCanonical || !this.alias) return read;
    const { rule, template } = this.alias;
    return rule.matchesWhole(templateFiller(template, rule.type)(numbers)) ? read : undefined;
  }

  /** The rule that gave this spelling. */
  get source(): Rule {
    return this.alias?.rule ?? this.form.rules[0];
  }

  get layout(): Layout {
    return this.#layout ??= parseLayout(this.template);
  }
}

export class FormIndex {
  readonly anchored = new AnchorIndex<Spelling>((a, b) => byPrecedence(a.source, b.source));
  /** The forms of EU case numbers, by the letter of their court: "" for the older bare numbers. */
  readonly euCases = new Map<string, Form>();
  readonly #added: Spelling[] = [];
  #spellings: readonly Spelling[] | undefined;

  constructor(
    private readonly index: RuleIndex,
    { eager, deferred }: Pick<RuleIndex, "eager" | "deferred"> = index,
  ) {
    this.#addForms(eager);
    for (const group of deferred) this.anchored.postpone(group.names, () => this.#addForms(index.rulesIn(group)));
  }

  /** Every spelling, for the plain path, which defers no rule. */
  get spellings(): readonly Spelling[] {
    return this.#spellings ??= new FormIndex(this.index, { eager: this.index.rules, deferred: [] }).#added;
  }

  #addForms(rules: readonly Rule[]): void {
    const forms = new Map<string, Form>();
    for (const rule of rules) {
      const template = foldSpaces(rule.row.canonical_form).trim();
      if (template.match(SLOT)?.join() !== rule.type.slots.join()) continue;
      let form = forms.get(template);
      if (!form) forms.set(template, form = new Form());
      if (form.rules.push(rule) === 1) {
        this.#add(form, template, rule);
        const court = rule.type.isEuCase && /^Case (?:([A-Z])-)?d1\/d2$/.exec(template);
        if (court) this.euCases.set(court[1] ?? "", form);
      }
      const alias = rule.isCanonical ? undefined : aliasOf(rule, template);
      if (alias) this.#add(form, alias, rule, { rule, template: alias });
    }
  }

  #add(form: Form, template: string, rule: Rule, alias?: Alias): void {
    const templates = rule.isNeutral ? [template, ...withDivisionMoved(template)] : [template];
    if (template.includes("&")) templates.push(template.replaceAll(/ ?& ?/g, " and "));
    for (const each of templates) {
      const anchor = anchorIn(templateSkeleton(each));
      if (!anchor?.precedesNumber) continue;
      const spelling = new Spelling(form, each, alias);
      this.#added.push(spelling);
      this.anchored.add(anchor, spelling);
    }
  }
}

export const formsOf = keptWith((rules: RuleIndex) => new FormIndex(rules));

function templateSkeleton(template: string): string {
  return skeletonOf(template.replace(SLOT, "0"));
}

/** `EWHC d+ (Admin)` as `EWHC (Admin) d+`, and `EWCA Civ d+` as `EWCA d+ (Civ)`. */
function withDivisionMoved(template: string): string[] {
  const moved = template.endsWith(")")
    ? template.replace(/ d\+ (\(\w+\))$/, " $1 d+")
    : template.replace(/([A-Z]) \(?([A-Z][a-z]+)\)? d\+$/, "$1 d+ ($2)");
  return moved === template ? [] : [moved];
}

/** A variant's example as a template, if it gives the series another name, as `Lloyd's Law Reports` does. */
function aliasOf(rule: Rule, template: string): string | undefined {
  let alias = foldSpaces(rule.row.match_example).trim();
  const runs = rule.numberRuns(alias);
  if (!runs) return undefined;
  for (let i = runs.length - 1; i >= 0; i--) {
    alias = alias.slice(0, runs[i].index) + rule.type.slots[i] + alias.slice(runs[i].index + runs[i][0].length);
  }
  const isSound = alias.match(SLOT)?.join() === rule.type.slots.join();
  const isAnotherName = templateSkeleton(alias) !== templateSkeleton(template) ||
    alias.includes("&") !== template.includes("&");
  return isSound && isAnotherName ? alias : undefined;
}
