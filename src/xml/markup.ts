// Comments, processing instructions and the XML declaration: checked, and never read as text.

import { decodeUtf8, findDelimiter, isSpace, skipSpaces, startsWith } from "./characters.ts";
import type { NameReader } from "./names.ts";
import { afterByteOrderMark, errorAt, expected } from "./xml-error.ts";

const SPACE = "[ \\t\\r\\n]";
const setting = (name: string, value: string): string => `${name}${SPACE}*=${SPACE}*(?:"${value}"|'${value}')`;
// A little looser than the standard, in the two ways that libxml2 is: "1." is a version, and UTF-8 needs no space after it.
const DECLARATION = new RegExp(
  `^<\\?xml${SPACE}+${setting("version", "1\\.[0-9]*")}(?:${SPACE}+${setting("encoding", "[A-Za-z][\\w.-]*")})?` +
    `(?:(?:${SPACE}+|(?<=[Uu][Tt][Ff]-?8.))${setting("standalone", "(?:yes|no)")})?${SPACE}*$`,
);

/** Checks the XML declaration, if there is one, and says where what follows it starts. */
export function readDeclaration(utf8: Uint8Array): { end: number; standalone: boolean } {
  const start = afterByteOrderMark(utf8);
  if (!startsWith(utf8, start, "<?xml") || !isSpace(utf8[start + 5])) return { end: start, standalone: false };
  const end = findDelimiter(utf8, start, "?>", 'the "?>" that ends the XML declaration');
  const declaration = decodeUtf8(utf8, start, end);
  if (!DECLARATION.test(declaration)) {
    throw errorAt(utf8, start, 'malformed XML declaration; it should read <?xml version="1.0" encoding="UTF-8"?>');
  }
  return { end: end + 2, standalone: /standalone\s*=\s*.yes/.test(declaration) };
}

/** Where the comment or processing instruction at a position ends; the position itself if there is neither. */
export function skipAside(utf8: Uint8Array, position: number, names: NameReader): number {
  if (startsWith(utf8, position, "<!--")) {
    const end = findDelimiter(utf8, position + 4, "--", 'the "-->" that ends a comment');
    if (!startsWith(utf8, end, "-->")) throw expected(utf8, end + 2, '">": a comment may not hold "--"');
    return end + 3;
  }
  if (!startsWith(utf8, position, "<?")) return position;
  const target = names.read(position + 2, "the name of a processing instruction");
  if (target.qualified.toLowerCase() === "xml") {
    throw errorAt(utf8, position, "an XML declaration may stand only at the very start; remove what comes before it");
  }
  if (target.prefix) throw errorAt(utf8, position, "the name of a processing instruction may not hold a colon");
  const afterTarget = position + 2 + target.bytes.length;
  if (!isSpace(utf8[afterTarget]) && !startsWith(utf8, afterTarget, "?>")) {
    throw expected(utf8, afterTarget, 'a space or "?>"');
  }
  return findDelimiter(utf8, afterTarget, "?>", 'the "?>" that ends a processing instruction') + 2;
}

/** Where a run of spaces, comments and processing instructions ends. */
export function skipAsides(utf8: Uint8Array, position: number, names: NameReader): number {
  for (;;) {
    const start = skipSpaces(utf8, position);
    position = skipAside(utf8, start, names);
    if (position === start) return position;
  }
}
