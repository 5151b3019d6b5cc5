import { decodeUtf8, isXmlCharacter, startsWith } from "./characters.ts";
import type { NameReader } from "./names.ts";
import { errorAt } from "./xml-error.ts";

/** Stands in the text for an entity that the document declares, which we never expand. */
const UNEXPANDED_ENTITY = 0xfffc;

const PREDEFINED = new Map([["amp", "&"], ["lt", "<"], ["gt", ">"], ["quot", '"'], ["apos", "'"]]);
const BARE_AMPERSAND = 'an entity name after "&" (write a plain ampersand as &amp;)';

/** The code point of a character reference's body, such as `#x41`, or -1 if it names none that XML allows. */
export function referencedCode(body: string): number {
  const match = /^#(?:x([0-9a-fA-F]+)|([0-9]+))$/.exec(body);
  const code = !match ? -1 : match[1] ? parseInt(match[1], 16) : parseInt(match[2], 10);
  return isXmlCharacter(code) ? code : -1;
}

/** Where the reference that starts at a position ends. */
export function referenceEnd(utf8: Uint8Array, position: number): number {
  while (position < utf8.length && utf8[position] !== 0x3b) position++;
  return position + 1;
}

/** Reads and checks `&…;`. */
export class ReferenceReader {
  /** Whether the document type declaration may have declared an entity. */
  isDeclared: (name: string) => boolean = () => false;
  /** The entities that were met and left as they are. */
  readonly unexpanded = new Set<string>();

  constructor(private readonly utf8: Uint8Array, private readonly names: NameReader) {}

  /** The code point that the reference at a position stands for. */
  read(position: number): number {
    const { utf8 } = this;
    if (startsWith(utf8, position, "&#")) {
      const end = referenceEnd(utf8, position);
      const code = end > utf8.length ? -1 : referencedCode(decodeUtf8(utf8, position + 1, end - 1));
      if (code < 0) throw errorAt(utf8, position, "this character reference names no character that XML allows");
      return code;
    }
    const name = this.names.read(position + 1, BARE_AMPERSAND);
    if (!startsWith(utf8, position + 1 + name.bytes.length, ";")) {
      throw errorAt(utf8, position, 'this "&" starts no complete reference; write a plain ampersand as &amp;');
    }
    const predefined = PREDEFINED.get(name.qualified);
    if (predefined) return predefined.charCodeAt(0);
    if (!this.isDeclared(name.qualified)) {
      throw errorAt(utf8, position, `entity &${name.qualified}; is not declared; write the character itself`);
    }
    this.unexpanded.add(name.qualified);
    return UNEXPANDED_ENTITY;
  }
}

/** Replaces the character references and predefined entities in source text that has been checked. */
export function resolveReferences(source: string): string {
  if (!source.includes("&")) return source;
  return source.replace(
    /&([^;&]+);/g,
    (whole, body: string) =>
      body[0] === "#" ? String.fromCodePoint(referencedCode(body)) : PREDEFINED.get(body) ?? whole,
  );
}
