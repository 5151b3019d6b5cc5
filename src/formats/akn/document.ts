// The reader: a scanned judgment as a `Document`.

import type { Document, Join } from "../../document/document.ts";
import { overlapping, type TextRange } from "../../document/ranges.ts";
import type { XmlDocument } from "../../xml/document.ts";
import { blockAfter } from "./blocks.ts";
import { readAbout, readParties } from "./describe.ts";
import { EmphasisReader } from "./emphasis.ts";
import { paragraphNumbers } from "./paragraphs.ts";
import { struckText } from "./struck.ts";
import { isInBody, named } from "./vocabulary.ts";

const isNote = named("authorialNote");
const isRow = named("tr");

export function documentOf(xml: XmlDocument): Document {
  const struck = struckText(xml);
  const emphases = new EmphasisReader(xml);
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
    emphasisAt: (offset) => emphases.at(offset),
    joinAt: (breakOffset) => joinAt(xml, breakOffset),
    noteAt: (offset) => overlapping(allNotes(), { start: offset, end: offset + 1 })[0],
    noteBefore: (note) => allNotes()[(places ??= new Map(allNotes().map((each, i) => [each, i]))).get(note)! - 1],
  };
}

function joinAt(xml: XmlDocument, breakOffset: number): Join | undefined {
  if (breakOffset === 0 || breakOffset + 1 >= xml.scanned.units.length) return undefined;
  const [before, after] = [breakOffset - 1, breakOffset + 1].map((offset) => xml.placeBefore(offset).element);
  const note = after.closest(isNote);
  if (note && !note.contains(before)) return before.closest(isNote) ? undefined : "note";
  if (blockAfter(xml, breakOffset) === breakOffset + 1) return "line";
  return after.closest(isRow)?.contains(before) ? "row" : undefined;
}
