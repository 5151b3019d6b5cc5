// A judgment's text is kept as an array of UTF-16 units, and only the passages worth reading become strings.

import { Buffer } from "node:buffer";

export function textOfUnits(units: Uint16Array): string {
  return Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString("utf16le");
}

export function unitsOfText(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

/** Parts two passages of a text. XML cannot hold this character, so no document does. */
export const PASSAGE_BREAK = "\0";
export const BREAK_UNIT = 0;
