import { textOfUnits } from "../units.ts";
import { decodeUtf8, hex, viewOf } from "./characters.ts";
import { afterByteOrderMark, errorAt, XmlError, XmlLimitError } from "./xml-error.ts";

/** A document as UTF-8, which is all that the scanner reads, and the way back. The round trip keeps every byte. */
export interface Transcoded {
  readonly utf8: Uint8Array;
  /** Whether the original encoding holds every character. If not, inserted text must be ASCII. */
  readonly isUnicode: boolean;
  readonly restore: (utf8: Uint8Array) => Uint8Array;
}

const UNDEFINED = "\ufffd";
// Bytes 0x80 to 0x9F. TextDecoder would take Latin-1 for Windows-1252, and fill in the five undefined bytes.
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

const SINGLE_BYTE: [label: RegExp, characterOf: (highByte: number) => string][] = [
  [/^(?:iso[-_]?8859[-_]?1|latin-?1|l1)$/i, String.fromCharCode],
  [/^(?:windows-?|cp-?)1252$/i, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)],
  [/^(?:us-)?ascii$/i, () => UNDEFINED],
];

/** The bytes that each kind of compressed file starts with. */
const COMPRESSED: Readonly<Record<string, readonly number[]>> = {
  gzip: [0x1f, 0x8b],
  bzip2: [0x42, 0x5a, 0x68],
  xz: [0xfd, 0x37, 0x7a, 0x58],
  zstd: [0x28, 0xb5, 0x2f, 0xfd],
  zip: [0x50, 0x4b, 0x03, 0x04],
};

/** Finds the encoding from the first bytes or else the declaration, and transcodes. */
export function transcode(bytes: Uint8Array): Transcoded {
  const [first, second, third, fourth] = bytes;
  const [compressor] = Object.entries(COMPRESSED).find(([, mark]) => mark.every((byte, i) => bytes[i] === byte)) ?? [];
  if (compressor) throw new XmlLimitError(`the file is compressed with ${compressor}; unpack it first`, 1, 1);
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) throw unsupported("UTF-32, or not text at all");
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return fromUtf16(bytes, false);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return fromUtf16(bytes, true);
  const label = afterByteOrderMark(bytes) ? undefined : declaredEncoding(bytes);
  if (label === undefined || /^utf-?8$/i.test(label)) return asUtf8(bytes);
  const characterOf = SINGLE_BYTE.find(([pattern]) => pattern.test(label))?.[1];
  if (characterOf) return fromSingleBytes(bytes, label, characterOf);
  if (/^utf-?16/i.test(label)) {
    throw new XmlError(`the file declares ${label} but is not; correct the declaration`, 1, 1);
  }
  throw unsupported(`in the encoding ${label}`);
}

export function asUtf8(utf8: Uint8Array): Transcoded {
  return { utf8, isUnicode: true, restore: (edited) => edited };
}

/** Text that is already decoded, as UTF-8. Throws on half a surrogate pair, which an encoder would replace. */
export function encodeText(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  throw errorAfter(text.slice(0, text.search(/\p{Surrogate}/u)), "half of a UTF-16 surrogate pair is not a character");
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declaration = decodeUtf8(bytes, 0, Math.min(bytes.indexOf(0x3e) + 1, 4096));
  return /^<\?xml\s[^]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/.exec(declaration)?.[1];
}

function fromUtf16(bytes: Uint8Array, bigEndian: boolean): Transcoded {
  const view = viewOf(bytes);
  const units = new Uint16Array(bytes.length >>> 1);
  for (let i = 0; i < units.length; i++) units[i] = view.getUint16(2 * i, !bigEndian);
  const text = textOfUnits(units);
  const utf8 = encodeText(text);
  if (bytes.length % 2) {
    throw errorAfter(text, "the file ends in the middle of a UTF-16 character; it may be truncated");
  }
  return { utf8, isUnicode: true, restore: (edited) => toUtf16(decodeUtf8(edited), bigEndian) };
}

function toUtf16(text: string, bigEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), !bigEndian);
  return new Uint8Array(view.buffer);
}

function fromSingleBytes(bytes: Uint8Array, label: string, characterOf: (highByte: number) => string): Transcoded {
  const codeOf = new Uint16Array(256).map((_, byte) => byte < 0x80 ? byte : characterOf(byte).charCodeAt(0));
  const byteOf = new Uint8Array(0x10000);
  codeOf.forEach((code, byte) => byteOf[code] = byte);
  const text = textOfUnits(new Uint16Array(bytes).map((byte) => codeOf[byte]));
  const bad = text.indexOf(UNDEFINED);
  if (bad >= 0) {
    const cause = `byte 0x${hex(bytes[bad], 2)} is not valid ${label}; correct the encoding in the XML declaration`;
    throw errorAfter(text.slice(0, bad), cause);
  }
  const restore = (edited: Uint8Array): Uint8Array => {
    const editedText = decodeUtf8(edited);
    return new Uint8Array(editedText.length).map((_, i) => byteOf[editedText.charCodeAt(i)]);
  };
  return { utf8: encodeText(text), isUnicode: false, restore };
}

function errorAfter(textBefore: string, cause: string): XmlError {
  const utf8 = new TextEncoder().encode(textBefore);
  return errorAt(utf8, utf8.length, cause);
}

function unsupported(what: string): XmlError {
  return new XmlLimitError(`the file is ${what}; use UTF-8, UTF-16, ISO-8859-1 or Windows-1252`, 1, 1);
}
