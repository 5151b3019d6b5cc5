import { InputError } from "../input-error.ts";

/** A document that is not well-formed XML, or is past a limit. The message gives the cause, without the place. */
export class XmlError extends InputError {
  /** The name of the class. */
  override name = "XmlError";
  /** The line of the fault, from 1. */
  readonly line: number;
  /** The column of the fault in characters, from 1. */
  readonly column: number;

  /** Records a cause and its place. */
  constructor(cause: string, line: number, column: number) {
    super(cause);
    this.line = line;
    this.column = column;
  }
}

/** A document that may well be sound, but is larger or deeper than we read, or is packed or encoded otherwise. */
export class XmlLimitError extends XmlError {}

/** The error for a fault at a byte offset of UTF-8. Lines are counted only now, so that scanning need not. */
export function errorAt(utf8: Uint8Array, offset: number, cause: string, kind = XmlError): XmlError {
  let line = 1;
  let column = 1;
  for (let i = afterByteOrderMark(utf8); i < Math.min(offset, utf8.length); i++) {
    const byte = utf8[i];
    if (byte === 0x0a || (byte === 0x0d && utf8[i + 1] !== 0x0a)) {
      line++;
      column = 1;
    } else if ((byte & 0xc0) !== 0x80) column++;
  }
  return new kind(cause, line, column);
}

/** The error for a place where something else was due, which tells a truncated file from a misspelt one. */
export function expected(utf8: Uint8Array, offset: number, what: string): XmlError {
  if (offset < utf8.length) return errorAt(utf8, offset, `expected ${what}`);
  return errorAt(utf8, offset, `the file ends where ${what} was expected; it may be truncated`);
}

export function afterByteOrderMark(utf8: Uint8Array): number {
  return utf8[0] === 0xef && utf8[1] === 0xbb && utf8[2] === 0xbf ? 3 : 0;
}
