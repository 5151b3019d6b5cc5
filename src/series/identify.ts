// From a canonical citation to its row of the table. The rule that found it plays no part, so a user's rules are
// held to the same facts as ours.

import { remembered } from "../caches.ts";
import { fillShape, type Numbers, numbersOf, PLACEHOLDER, VARYING_DIGITS } from "./shape.ts";
import { type Form, SERIES, type Series } from "./table.ts";

export interface Identified {
  readonly series: Series;
  readonly form: Form;
  readonly numbers: Numbers;
  /** Whether the citation is the form to the letter. If not, it has other brackets, stops or label. */
  readonly isExact: boolean;
}

type Index = Map<string, Pick<Identified, "series" | "form">>;

let exact: Index | undefined;
let loose: Index | undefined;

/** Several doubts ask about each citation, and a judgment cites its authorities again and again. */
export const identify: (canonical: string) => Identified | undefined = remembered(lookUp, 4096);

/** Whether a citation is one of the table's forms to the letter, with a year of four digits and no padded number. */
export function isStandardForm(citation: string): boolean {
  return (exact ??= indexBy((each) => each)).has(citation.replace(VARYING_DIGITS, "#")) &&
    !/#|\b0|^[[(](?!\d{4}[\])])/.test(citation);
}

function lookUp(canonical: string): Identified | undefined {
  const outline = canonical.replace(VARYING_DIGITS, "#");
  const found = (exact ??= indexBy((each) => each)).get(outline) ?? looseMatch(outline);
  return found && new TableRow(canonical, found.series, found.form);
}

/** Most callers want only the row, so the numbers are read when they are asked for. */
class TableRow implements Identified {
  #numbers: Numbers | undefined;

  constructor(private readonly canonical: string, readonly series: Series, readonly form: Form) {}

  get numbers(): Numbers {
    return this.#numbers ??= numbersOf(this.canonical, this.form.shape);
  }

  get isExact(): boolean {
    return fillShape(this.form.shape, this.numbers) === this.canonical;
  }
}

/** With any brackets and stops, and then without a label that the table does not list, as in `EWHC 5 (XY)`. */
function looseMatch(outline: string): Pick<Identified, "series" | "form"> | undefined {
  loose ??= indexBy(bare);
  return loose.get(bare(outline)) ?? loose.get(bare(outline.replace(/(?<=#) \([^#]*\)$/, "")));
}

/** Of one outline, or of several with a line each. */
function bare(outlines: string): string {
  return outlines.toLowerCase().replace(/[^\w#&\n]/g, "");
}

function indexBy(keysOf: (outlines: string) => string): Index {
  const forms: Pick<Identified, "series" | "form">[] = [];
  for (const series of SERIES) series.forms?.forEach((form) => forms.push({ series, form }));
  // One replacement in all the lines is much quicker than one in each.
  const keys = keysOf(forms.map(({ form }) => form.shape).join("\n").replace(PLACEHOLDER, "#")).split("\n");
  const index: Index = new Map();
  // Backwards, so that the first of two forms with one key is the one that stays.
  for (let i = keys.length - 1; i >= 0; i--) index.set(keys[i], forms[i]);
  return index;
}

/** The name of the court that gave a citation, or else what the judgment's metadata calls it. */
export function courtOf(canonical: string | null, otherwise: string | null = null): string | undefined {
  // A press summary has no citation, but its court's code may be the one that citations have.
  const series = [canonical, otherwise && `[2020] ${otherwise} 1`].map((citation) =>
    citation ? identify(citation)?.series : undefined
  )
    .find((each) => each?.kind === "court");
  return series?.name.replace(/: \w+ not given$| \(old[^)]*\)$/, "") ?? otherwise ?? undefined;
}

let byLetters: Map<string, Series> | undefined;

/** The row of kind "journal" or "mixed" that has this name, with any stops, spaces and letter case. */
export function journalNamed(name: string): Series | undefined {
  byLetters ??= new Map(
    SERIES.filter(({ kind }) => kind === "journal" || kind === "mixed")
      .flatMap((row) => [row.abbreviation, ...row.alsoWritten ?? []].map((each) => [lettersOf(each), row] as const)),
  );
  return byLetters.get(lettersOf(name));
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/\band\b/g, "&").replace(/[^a-z&]/g, "");
}
