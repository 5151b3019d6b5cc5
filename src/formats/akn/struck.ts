import { merged, type TextRange } from "../../document/ranges.ts";
import { isBlank } from "../../spaces.ts";
import type { XmlDocument } from "../../xml/document.ts";
import { isInBody, named } from "./vocabulary.ts";

const isDeletion = named("del");

/** The stretches of a judgment's text that are deleted, or struck through by a style: in order, and apart. */
export function struckText(document: XmlDocument): TextRange[] {
  const elements = [
    ...document.scanned.struck.map((row) => document.element(row)),
    ...document.root.descendants(isDeletion),
  ];
  const { units } = document.scanned;
  return merged(elements.filter(isInBody).map(({ textStart, textEnd }) => ({ start: textStart, end: textEnd })))
    .filter(({ start, end }) => !units.subarray(start, end).every(isBlank));
}
