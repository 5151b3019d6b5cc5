// A judgment cites a few series out of hundreds, so most of the built-in rules need never be made.

import type { Form, Series, Writing } from "../../series/table.ts";
import type { ManifestRow } from "../manifest.ts";

/** Rows that can wait to be made and indexed. No row outside a group has the canonical form of one in it. */
export interface DeferredRows {
  readonly rows: readonly ManifestRow[];
  /** Each anchor of the rows and of their near misses stands before a number, and ends in the letters of one of these. */
  readonly names: readonly string[];
}

/** The words before the last numbers, back to any "&", which may be written "and"; and any division after them. */
const NAME_AND_DIVISION = /([A-Za-z][A-Za-z ()'-]*)(?:\{\w+\}(?:[/_]\{\w+\})?|\d+)(?: \(([A-Za-z ]+)\))?$/;

/** The names for a series' group. Undefined if it has a form so unusual that it must be indexed to be known. */
export function namesOfSeries({ forms = [], kind }: Series): string[] | undefined {
  const names: string[] = [];
  const isNamed = (text: string): boolean => {
    const match = NAME_AND_DIVISION.exec(text);
    if (!match) return false;
    if (!names.includes(match[1])) names.push(match[1]);
    // A near miss may have a court's division on the other side of the number.
    if (kind === "court") names.push(...match[1].trim().split(" ").slice(-2, -1), ...match[2] ? [match[2]] : []);
    return true;
  };
  const isPlain = (writing: Writing): boolean =>
    isNamed(writing.shape) && (writing.accepts === undefined || (otherShapes(writing)?.every(isNamed) ?? false));
  const isPlainVariant = (variant: Writing): boolean =>
    isPlain(variant) && (variant.example === undefined || isNamed(variant.example));
  // A list of EU cases is read by its own words, and takes their forms from no index.
  const isPlainForm = (form: Form): boolean =>
    !form.shape.startsWith("Case ") && isPlain(form) && (form.variants?.every(isPlainVariant) ?? true);
  return forms.every(isPlainForm) ? names : undefined;
}

/** The shape with each word that it accepts, if it accepts no more than other brackets and one list of words. */
function otherShapes({ shape, accepts = {} }: Writing): string[] | undefined {
  const worded = Object.entries(accepts).filter((entry) => /\w/.test(JSON.stringify(entry)));
  if (worded.length === 0) return [];
  const [[token, words]] = worded;
  const around = shape.split(token);
  if (worded.length > 1 || !Array.isArray(words) || around.length !== 2) return undefined;
  return words.map((word) => around.join(word.replaceAll(".", "")));
}
