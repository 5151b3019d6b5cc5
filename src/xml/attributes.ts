import { resolveReferences } from "./references.ts";

export interface Attribute {
  readonly prefix: string;
  readonly local: string;
  readonly value: string;
  /** As written, with the space before it. */
  readonly source: string;
}

// XML's own four spaces: `\s` would also take in characters that a name may hold.
const ATTRIBUTE = /[ \t\r\n]+(?:([^ \t\r\n=:]+):)?([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/gy;

/** The attributes of a start tag that the scanner has checked. */
export function parseAttributes(startTag: string): Attribute[] {
  const afterName = startTag.slice(startTag.search(/[ \t\r\n>]/));
  return Array.from(afterName.matchAll(ATTRIBUTE), ([source, prefix = "", local, quoted]) => (
    { prefix, local, value: attributeValue(quoted.slice(1, -1)), source }
  ));
}

/** What the text between an attribute's quotes means. */
export function attributeValue(source: string): string {
  return resolveReferences(source.replace(/\r\n|[\t\r\n]/g, " "));
}

const ALWAYS_SAFE = /^[ !#-%'-;=?-~]*$/;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** An attribute with a space before it. Any text stays text, in any encoding. */
export function writeAttribute(name: string, value: string, isUnicode: boolean): string {
  if (ALWAYS_SAFE.test(value)) return ` ${name}="${value}"`;
  const unsafe = isUnicode ? /[&<>"\t\n\r]/g : /[&<>"]|[^ -~]/gu;
  return ` ${name}="${value.replace(unsafe, (found) => ENTITIES[found] ?? `&#${found.codePointAt(0)};`)}"`;
}

/** An attribute as it is written, but with another value. */
export function withValue({ source, value: old }: Attribute, value: string, isUnicode: boolean): string {
  if (value === old) return source;
  const quote = source.at(-1)!;
  const escaped = writeAttribute("", value, isUnicode).slice(' ="'.length, -1).replaceAll(quote, "&apos;");
  return source.slice(0, source.indexOf(quote) + 1) + escaped + quote;
}

export function qualify(prefix: string, local: string): string {
  return prefix ? `${prefix}:${local}` : local;
}
