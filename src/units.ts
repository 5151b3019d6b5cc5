// A judgment's text is kept as an array of UTF-16 units, and only the passages worth reading become strings.

import { NodeBuffer } from "./node-buffer.ts";

/** For so few units, a `Buffer` costs more than the work. */
const SHORT_UNITS = 32;
/** A call can take only so many arguments. */
const UNITS_PER_CALL = 8192;

export function textOfUnits(units: Uint16Array): string {
  if (units.length <= SHORT_UNITS) return Reflect.apply(String.fromCharCode, undefined, units);
  if (NodeBuffer) return NodeBuffer.from(units.buffer, units.byteOffset, units.byteLength).toString("utf16le");
  // A TextDecoder would replace half a surrogate pair.
  let text = "";
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + UNITS_PER_CALL));
  }
  return text;
}

const SLAB_UNITS = 32 * 1024;
let slab = new Uint16Array(0);

/** Room for some units. Making an array costs more than filling a short one, so short ones are cut from a slab. */
export function freshUnits(length: number): Uint16Array {
  if (length > SLAB_UNITS / 4) return new Uint16Array(length);
  if (length > slab.length) slab = new Uint16Array(SLAB_UNITS);
  const units = slab.subarray(0, length);
  slab = slab.subarray(length);
  return units;
}

export function unitsOfText(text: string): Uint16Array {
  const units = freshUnits(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

const { charCodeAt } = String.prototype;

/** V8 has so many kinds of string that looking `charCodeAt` up on each halves a loop's speed. */
export function unitAt(text: string | Uint16Array, index: number): number {
  return typeof text === "string" ? charCodeAt.call(text, index) : text[index];
}

/** Parts two passages of a text. XML cannot hold this character, so no document does. */
export const PASSAGE_BREAK = "\0";
export const BREAK_UNIT = 0;
