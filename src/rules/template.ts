// Filling a rule's `canonical_form` with a citation's numbers.

import type { CitationType, Slot } from "./citation-types.ts";
import { foldSpaces } from "../spaces.ts";

/** Where Find Case Law's addresses start. */
export const FIND_CASE_LAW = "https://caselaw.nationalarchives.gov.uk/";

export const SLOT = /dddd|d[+123]/g;
/** What gives a run of digits when a template is filled: a placeholder, or digits of its own as in `(T3)`. */
export const SLOT_OR_DIGITS = /dddd|d[+123]|\d+/g;

/** Why a type cannot fill a `canonical_form`, if it cannot. */
export function templateProblem(template: string, type: CitationType): string | undefined {
  const used: string[] = template.match(SLOT) ?? [];
  const foreign = used.find((slot) => !type.slots.includes(slot as Slot));
  const missing = type.slots.find((slot) => !used.includes(slot));
  if (!foreign && !missing) return undefined;
  return `it has ${foreign ?? `no ${missing}`}, and its type fills ${type.slots.join(", ")}`;
}

/** `numbers` are in the order of the type's slots. */
export function templateFiller(template: string, type: CitationType): (numbers: readonly string[]) => string {
  const folded = foldSpaces(template).trim();
  const [literals, slots] = [folded.split(SLOT), folded.match(SLOT) ?? []];
  const places = slots.map((slot) => type.slots.indexOf(slot as Slot));
  return (numbers) => {
    let filled = literals[0];
    for (let i = 0; i < slots.length; i++) filled += (numbers[places[i]] ?? slots[i]) + literals[i + 1];
    return filled;
  };
}
