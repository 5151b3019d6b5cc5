import { InputError } from "../input-error.ts";

const SAVE_AS_CSV = 'Open it in a spreadsheet and save it as "CSV UTF-8".';

/** The text of a manifest in UTF-8, UTF-16 or Windows-1252. No byte is ever replaced. */
export function decodeManifest(bytes: Uint8Array, source: string): string {
  const startsWith = (...marks: number[]) => marks.every((mark, i) => bytes[i] === mark);
  const refusal = (cause: string) => new InputError(`${source} ${cause}. ${SAVE_AS_CSV}`);
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw refusal("is a workbook (.xlsx, .xls or .ods) or an archive, not a CSV");
  }

  const encoding = unicodeEncoding(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) {
    if (text.slice(0, 100).includes("\0")) throw refusal("is not text in UTF-8, UTF-16 or Windows-1252");
    // Each tool that takes a byte-order mark for text may add another.
    return text.replace(/^\uFEFF+/, "");
  }
  if (encoding !== "utf-8") throw refusal("is UTF-16 that is damaged or cut short");

  const legacy = new TextDecoder("windows-1252").decode(bytes);
  const foreign = legacy.search(NOT_WINDOWS_1252);
  if (foreign < 0) return legacy;
  const line = legacy.slice(0, foreign).split(/\r\n|\r|\n/).length;
  throw refusal(`is not all in one of UTF-8, UTF-16 and Windows-1252: see line ${line}`);
}

// Bytes that the code page leaves undefined; UTF-8's mark, punctuation and accents; a Macintosh apostrophe; and a
// word of another script.
const NOT_WINDOWS_1252 = /[\0\x81\x8d\x8f\x90\x9d]|^ï»¿|â€|[ÂÃ][\xa0-\xbf]|[a-z]Õs|[\xa1-\xff]{4}/;

function unicodeEncoding(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of the first letter.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return "utf-16le";
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0 ? "utf-16be" : "utf-8";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
