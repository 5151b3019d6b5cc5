import type { Doc } from "../tokens/doc.ts";
import { type Attribute, ATTRIBUTES, extensionAttribute } from "./attributes.ts";
import { suggestName } from "./edit-distance.ts";
import { isRecord, type Report, show } from "./pattern-error.ts";
import { compilePredicate, isPredicate, readValue } from "./predicates.ts";

/** A test of the token at `index`. */
export type TokenTest = (doc: Doc, index: number) => boolean;

/** One attribute that a pattern's token tests. */
export interface Condition {
  /** The key in upper case, or an extension's name. */
  readonly name: string;
  readonly attribute: Attribute;
  readonly test: TokenTest;
  /** The only values that can pass, if the pattern lists them. */
  readonly values?: readonly unknown[];
}

/** How often a pattern's token repeats, and whether it stands for a token that fails its conditions. */
export interface Operator {
  readonly min: number;
  readonly max: number;
  readonly negated?: boolean;
}

const ONCE: Operator = { min: 1, max: 1 };
const OPERATORS = new Map<unknown, Operator>([
  ["!", { min: 1, max: 1, negated: true }],
  ["?", { min: 0, max: 1 }],
  ["+", { min: 1, max: Infinity }],
  ["*", { min: 0, max: Infinity }],
]);

/** Reads one token of a pattern, such as `{ LOWER: "v", OP: "?" }`. */
export function readTokenSpec(
  spec: Record<string, unknown>,
  report: Report,
): { conditions: Condition[]; operator: Operator } {
  const conditions: Condition[] = [];
  let operator = ONCE;
  for (const [key, written] of Object.entries(spec)) {
    const name = key.toUpperCase();
    const attribute = ATTRIBUTES.get(name);
    if (attribute) conditions.push(readCondition(name, attribute, written, report));
    else if (name === "OP") operator = readOperator(written, report);
    else if (name === "_") conditions.push(...readExtensions(written, report));
    else if (isPredicate(key)) {
      report(`${key} is a predicate, not an attribute`, `write {"TEXT": {${show(key)}: ${show(written)}}}`);
    } else report(`${show(key)} is not a token attribute`, suggestName(key, [...ATTRIBUTES.keys(), "OP", "_"]));
  }
  return { conditions, operator };
}

function readExtensions(written: unknown, report: Report): Condition[] {
  if (!isRecord(written)) {
    report(`_ takes an object, not ${show(written)}`, 'name each extension, as in {"_": {"is_court": true}}');
    return [];
  }
  return Object.entries(written).map(([name, value]) => readCondition(name, extensionAttribute(name), value, report));
}

function readCondition(name: string, attribute: Attribute, written: unknown, report: Report): Condition {
  const { kind, read } = attribute;
  const subject = { name, kind, report };
  if (!isRecord(written)) {
    const value = readValue(written, subject);
    return { name, attribute, values: [value], test: (doc, index) => read(doc, index) === value };
  }
  if (kind === "flag") {
    report(`${name} takes true or false, not ${show(written)}`, "write true or false; a flag takes no predicates");
    return { name, attribute, test: () => false };
  }
  const tests = Object.entries(written).map(([key, operand]) => compilePredicate(key, operand, subject));
  const listed = written.IN ?? written.in;
  const test: TokenTest = (doc, index) => {
    const value = read(doc, index);
    return tests.every((passes) => passes(value));
  };
  return { name, attribute, values: Array.isArray(listed) ? [...listed] : undefined, test };
}

function readOperator(written: unknown, report: Report): Operator {
  const simple = OPERATORS.get(written);
  if (simple) return simple;
  const range = typeof written === "string" && written !== "{,}" && /^\{(?!\})(\d*)(,?)(\d*)\}$/.exec(written);
  if (!range) {
    report(`${show(written)} is not an operator`, 'OP takes "!", "?", "+", "*", "{n}", "{n,m}", "{n,}" or "{,m}"');
    return ONCE;
  }
  const [, least, comma, most] = range;
  const min = Number(least);
  const max = !comma ? min : most ? Number(most) : Infinity;
  if (min <= max) return { min, max };
  report(`the operator ${show(written)} has its bounds the wrong way round`, `write "{${most},${least}}"`);
  return ONCE;
}
