// The reader: a scanned judgment as a `Document`.

import type { Document } from "../../document/document.ts";
import { merged, overlapping, type TextRange } from "../../document/ranges.ts";
import { isBlank } from "../../spaces.ts";
import type { XmlDocument } from "../../xml/document.ts";
import { blockAfter, joinAt } from "./blocks.ts";
import { readAbout, readParties } from "./describe.ts";
import { emphasisReader } from "./emphasis.ts";
import { paragraphNumbers } from "./paragraphs.ts";
import { isInBody, isNote, named } from "./vocabulary.ts";

export function documentOf(xml: XmlDocument): Document {
  const struck = struckText(xml);
  let notes: TextRange[] | undefined;
  let places: Map<TextRange, number> | undefined;
  const allNotes = (): TextRange[] =>
    notes ??= xml.root.descendants(isNote).filter((note) => isInBody(note) && !note.parent?.closest(isNote))
      .map(({ textStart, textEnd }) => ({ start: textStart, end: textEnd }));
  return {
    units: xml.scanned.units,
    struck,
    about: readAbout(xml),
    parties: () => readParties(xml),
    blockAfter: (breakOffset) => blockAfter(xml, breakOffset),
    paragraphAt: paragraphNumbers(xml, struck),
    emphasisAt: emphasisReader(xml),
    joinAt: (breakOffset) => joinAt(xml, breakOffset),
    noteAt: (offset) => overlapping(allNotes(), { start: offset, end: offset + 1 })[0],
    noteBefore: (note) => allNotes()[(places ??= new Map(allNotes().map((each, i) => [each, i]))).get(note)! - 1],
  };
}

const isDeletion = named("del");

/** The stretches of a judgment's text that are deleted, or struck through by a style: in order, and apart. */
function struckText(document: XmlDocument): TextRange[] {
  const elements = [
    ...document.scanned.struck.map((row) => document.element(row)),
    ...document.root.descendants(isDeletion),
  ];
  const { units } = document.scanned;
  return merged(elements.filter(isInBody).map(({ textStart, textEnd }) => ({ start: textStart, end: textEnd })))
    .filter(({ start, end }) => !units.subarray(start, end).every(isBlank));
}
