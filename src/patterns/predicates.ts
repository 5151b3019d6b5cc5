import { normalizeMorph } from "../tokens/annotations.ts";
import { countCodePoints } from "../tokens/characters.ts";
import { type Attribute, NO_FEATURES } from "./attributes.ts";
import { editDistance, suggestName } from "./edit-distance.ts";
import { isRecord, type Report, show } from "./pattern-error.ts";
import { compileRegex } from "./regex/compile.ts";

/** A test of an attribute's value. */
export type ValueTest = (value: unknown) => boolean;

/** The attribute under test, as the pattern spells it, and where to send problems. */
export interface Subject {
  readonly name: string;
  readonly kind: Attribute["kind"];
  readonly report: Report;
}

const COMPARISONS: Record<string, (value: number, bound: number) => boolean> = {
  "==": (value, bound) => value === bound,
  "!=": (value, bound) => value !== bound,
  ">=": (value, bound) => value >= bound,
  "<=": (value, bound) => value <= bound,
  ">": (value, bound) => value > bound,
  "<": (value, bound) => value < bound,
};
const SET_PREDICATES = ["IN", "NOT_IN", "IS_SUBSET", "IS_SUPERSET", "INTERSECTS"];
const TEXT_PREDICATES = ["REGEX", "FUZZY", ...[..."123456789"].map((edits) => `FUZZY${edits}`)];
const PREDICATES = [...SET_PREDICATES, ...TEXT_PREDICATES, ...Object.keys(COMPARISONS)];
const IOB_BY_NUMBER = ["", "I", "O", "B"];

/** Stands in for a test that was reported as faulty, and so is never run. */
const FAULTY: ValueTest = () => false;

/** Whether `key` is a predicate's name, in either letter case. */
export function isPredicate(key: string): boolean {
  return PREDICATES.includes(key.toUpperCase());
}

/** The one value that an attribute must equal, in the form in which tokens have it. */
export function readValue(written: unknown, { name, kind, report }: Subject): unknown {
  const refuse = (wanted: string, fix: string) => report(`${name} takes ${wanted}, not ${show(written)}`, fix);
  const isScalar = ["string", "number", "boolean"].includes(typeof written);
  const otherwise = (fix: string) =>
    Array.isArray(written) ? `for any one of them write {"IN": ${show(written)}}` : fix;

  if (kind === "flag") {
    const meant = !/^(false|no|0)$/i.test(String(written));
    if (typeof written !== "boolean") refuse("true or false", `write ${meant}, without quotes`);
  } else if (kind === "number") {
    const meant = typeof written === "string" && /^\d+$/.test(written) ? `${written}, without quotes` : "one such as 4";
    if (!Number.isInteger(written)) refuse("a whole number", otherwise(`write ${meant}`));
  } else if (kind === "iob") {
    const letter = typeof written === "number" ? IOB_BY_NUMBER[written] : written;
    if (!IOB_BY_NUMBER.some((known) => known === letter)) refuse('"B", "I", "O" or ""', "write one of those");
    return letter;
  } else if (kind === "extension") {
    if (!isScalar) refuse("a string, a number, true or false", otherwise("write one of those"));
  } else if (written instanceof RegExp) {
    refuse("a string", `write {"REGEX": ${show(written.source)}}`);
  } else if (typeof written !== "string") {
    refuse("a string", otherwise(isScalar ? `write "${written}", in quotes` : "write the text in quotes"));
  } else if (kind === "morph") {
    return normalizeMorph(written) || NO_FEATURES;
  }
  return written;
}

/** The test that one predicate, such as `IN` or `>=`, makes of its operand. */
export function compilePredicate(key: string, operand: unknown, subject: Subject): ValueTest {
  const { name, kind, report } = subject;
  const predicate = key.toUpperCase();
  if (SET_PREDICATES.includes(predicate)) return compileSetPredicate(predicate, operand, subject);

  if (TEXT_PREDICATES.includes(predicate)) {
    if (kind !== "number" && kind !== "iob") return compileTextPredicate(predicate, operand, subject);
    report(`${key} tests text, which ${name} is not`, kind === "number" ? "use IN or a comparison" : "use IN");
  } else if (!Object.hasOwn(COMPARISONS, predicate)) {
    report(`${show(key)} under ${name} is not a predicate`, suggestName(key, PREDICATES));
  } else if (kind !== "number" && kind !== "extension") {
    report(`${key} compares numbers, which ${name} is not`, "use IN or NOT_IN, or compare LENGTH");
  } else if (typeof operand !== "number" || Number.isNaN(operand)) {
    report(`${key} under ${name} takes a number, not ${show(operand)}`, "write a number, without quotes");
  } else {
    const compare = COMPARISONS[predicate];
    return (value) => typeof value === "number" && compare(value, operand);
  }
  return FAULTY;
}

function readList(predicate: string, operand: unknown, subject: Subject): unknown[] {
  const name = `${predicate} under ${subject.name}`;
  if (Array.isArray(operand)) return operand.map((member) => readValue(member, { ...subject, name }));
  subject.report(`${name} takes a list, not ${show(operand)}`, `write [${show(operand)}]`);
  return [];
}

function compileSetPredicate(predicate: string, operand: unknown, subject: Subject): ValueTest {
  const members = readList(predicate, operand, subject);
  const set = new Set(members);
  if (predicate === "IN") return (value) => set.has(value);
  // As in spaCy, an extension's value that is missing or is a list is neither in a set nor out of it.
  if (predicate === "NOT_IN") return (value) => value !== undefined && typeof value !== "object" && !set.has(value);

  const holds = predicate === "IS_SUBSET"
    ? (items: unknown[]) => items.every((item) => set.has(item))
    : predicate === "IS_SUPERSET"
    ? (items: unknown[]) => members.every((member) => items.includes(member))
    : (items: unknown[]) => items.some((item) => set.has(item));
  return (value) => {
    if (value === undefined || value === null) return false;
    if (subject.kind === "morph") return holds(featuresOf(String(value)));
    return holds(Array.isArray(value) || value instanceof Set ? [...value] : [value]);
  };
}

/** `Case=Acc,Nom|Number=Sing` has three features. */
function featuresOf(morph: string): string[] {
  if (morph === NO_FEATURES) return [];
  return morph.split("|").flatMap((feature) => {
    const [field, values = ""] = feature.split("=");
    return values.split(",").map((value) => `${field}=${value}`);
  });
}

/** REGEX and FUZZY, on one string or over IN and NOT_IN. */
function compileTextPredicate(predicate: string, operand: unknown, subject: Subject): ValueTest {
  const inner: Subject = { ...subject, kind: "string", name: `${predicate} under ${subject.name}` };
  const compile = (written: unknown): (text: string) => boolean => {
    if (typeof written !== "string") return FAULTY;
    return predicate === "REGEX" ? compileRegex(written, subject.report) : compileFuzzy(predicate, written);
  };
  if (!isRecord(operand)) {
    const test = compile(readValue(operand, inner));
    return (value) => typeof value === "string" && test(value);
  }

  const tests = Object.entries(operand).map(([key, list]) => {
    const wanted = key.toUpperCase() === "IN";
    if (!wanted && key.toUpperCase() !== "NOT_IN") {
      subject.report(`${inner.name} cannot hold ${show(key)}`, 'give it a string, {"IN": [...]} or {"NOT_IN": [...]}');
      return FAULTY;
    }
    const members = readList(key, list, inner).map(compile);
    return (value: unknown) => typeof value === "string" && members.some((test) => test(value)) === wanted;
  });
  return (value) => tests.every((test) => test(value));
}

function compileFuzzy(predicate: string, target: string): (text: string) => boolean {
  const edits = Number(predicate.slice("FUZZY".length)) || Math.max(2, roundToEven(0.3 * countCodePoints(target)));
  return (text) => editDistance(text, target, edits) <= edits;
}

/** Python's `round`. */
function roundToEven(number: number): number {
  return number % 1 === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
}
