// The document type declaration. Its syntax is checked, but nothing in it is expanded, applied or fetched.

import { decodeUtf8, findDelimiter, readCharacter, sequenceLength, skipSpaces, startsWith } from "./characters.ts";
import { skipAsides } from "./markup.ts";
import { NAME_CHARACTER, NAME_START, type NameReader, PLAIN_NAME } from "./names.ts";
import { referencedCode } from "./references.ts";
import { errorAt, expected, XmlLimitError } from "./xml-error.ts";

const S = "[ \\t\\r\\n]";
/** A document type knows nothing of namespaces, so a colon is a letter here. */
const NAME = `[:${NAME_START}](?:${NAME_CHARACTER}|:)*`;
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_ID = `PUBLIC${S}+(?:"[-\\w \\r\\n'()+,./:=?;!*#@$%]*"|'[-\\w \\r\\n()+,./:=?;!*#@$%]*')`;
const EXTERNAL_ID = `(?:SYSTEM|${PUBLIC_ID})${S}+${LITERAL}`;
const choiceOf = (item: string): string => `\\(${S}*${item}(?:${S}*\\|${S}*${item})*${S}*\\)`;
const ATTRIBUTE_TYPE = `(?:CDATA|ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?|NOTATION${S}+${choiceOf(NAME)}|` +
  `${choiceOf(`(?:${NAME_CHARACTER}|:)+`)})`;
const ATTRIBUTE_DEFAULT = `(?:#REQUIRED|#IMPLIED|(?:#FIXED${S}+)?(?:"[^<"]*"|'[^<']*'))`;

const SYNTAX = {
  doctype: `<!DOCTYPE${S}*${NAME}(?:${S}+(${EXTERNAL_ID}))?`,
  entity: `<!ENTITY${S}+(?:(%)${S}+)?(${PLAIN_NAME})${S}+` +
    `(?:("[^%"]*"|'[^%']*')|${EXTERNAL_ID}(${S}+NDATA${S}+${NAME})?)`,
  element: `<!ELEMENT${S}+${NAME}${S}+(EMPTY|ANY|\\([^]*\\)[?*+]?)`,
  attributes: `<!ATTLIST${S}+${NAME}(?:${S}+${NAME}${S}+${ATTRIBUTE_TYPE}${S}+${ATTRIBUTE_DEFAULT})*`,
  notation: `<!NOTATION${S}+${PLAIN_NAME}${S}+(?:${EXTERNAL_ID}|${PUBLIC_ID})`,
  mixedContent: `\\(${S}*#PCDATA(?:${S}*\\)|(?:${S}*\\|${S}*${NAME})*${S}*\\)\\*)`,
  entityName: PLAIN_NAME,
};

/** Real declarations are short, and a bound keeps the expressions above within the stack. */
const LONGEST_DECLARATION = 65_536;
const compiled = new Map<string, RegExp>();

function parse(syntax: keyof typeof SYNTAX, text: string): RegExpExecArray | null {
  if (!compiled.has(syntax)) compiled.set(syntax, new RegExp(`^${SYNTAX[syntax]}${S}*$`, "u"));
  return compiled.get(syntax)!.exec(text);
}

export interface Doctype {
  readonly end: number;
  readonly isDeclared: (entity: string) => boolean;
}

/** Checks the declaration that starts at a position. */
export function readDoctype(utf8: Uint8Array, start: number, names: NameReader, standalone: boolean): Doctype {
  let position = declarationEnd(utf8, start);
  const head = parse("doctype", decodeUtf8(utf8, start, position));
  if (!head) throw errorAt(utf8, start, "malformed document type declaration");
  const entities = new Set<string>();
  let declaresElsewhere = head[1] !== undefined;
  const isDeclared = (entity: string): boolean => entities.has(entity) || (declaresElsewhere && !standalone);
  if (utf8[position] === 0x5b) {
    position = skipAsides(utf8, position + 1, names);
    while (!startsWith(utf8, position, "]")) {
      if (startsWith(utf8, position, "%")) {
        position += 1 + names.read(position + 1, "an entity name").bytes.length;
        if (!startsWith(utf8, position, ";")) throw expected(utf8, position, '";"');
        declaresElsewhere = true;
      } else {
        const end = declarationEnd(utf8, position);
        if (utf8[end] !== 0x3e || !isDeclaration(decodeUtf8(utf8, position, end), entities, isDeclared)) {
          throw errorAt(utf8, position, "malformed declaration in the document type");
        }
        position = end;
      }
      position = skipAsides(utf8, position + 1, names);
    }
    position = skipSpaces(utf8, position + 1);
  }
  if (!startsWith(utf8, position, ">")) throw expected(utf8, position, 'the ">" that ends the document type');
  return { end: position + 1, isDeclared };
}

/** The next ">" or "[" that is not in quotes. */
function declarationEnd(utf8: Uint8Array, start: number): number {
  for (let position = start; position < utf8.length; position += sequenceLength(utf8[position])) {
    const character = String.fromCodePoint(readCharacter(utf8, position));
    if (position - start > LONGEST_DECLARATION) {
      throw errorAt(utf8, start, "a declaration in the document type is longer than the limit of 64 KB", XmlLimitError);
    }
    if (character === ">" || character === "[") return position;
    if (character === '"' || character === "'") {
      position = findDelimiter(utf8, position + 1, character, "a closing quote");
    }
  }
  throw expected(utf8, utf8.length, 'the ">" that ends a declaration');
}

function isDeclaration(text: string, entities: Set<string>, isDeclared: Doctype["isDeclared"]): boolean {
  const entity = parse("entity", text);
  if (entity) {
    const [, isParameter, name, value, isUnparsed] = entity;
    if (!isParameter && !isUnparsed) entities.add(name);
    return !(isParameter && isUnparsed) && hasSoundReferences(value ?? "");
  }
  const model = parse("element", text)?.[1];
  if (model) return model[0] !== "(" || parse("mixedContent", model) !== null || isContentModel(model);
  if (!parse("attributes", text)) return parse("notation", text) !== null;
  const named = [...text.matchAll(/&(?!#|(?:amp|lt|gt|quot|apos);)([^;]*);/g)];
  return hasSoundReferences(text) && named.every(([, name]) => isDeclared(name));
}

function hasSoundReferences(value: string): boolean {
  return [...value.matchAll(/&([^;&]*)(;?)/g)].every(([, body, semicolon]) =>
    semicolon && (referencedCode(body) >= 0 || (body === body.trim() && parse("entityName", body)))
  );
}

/** Whether text such as `(a, (b | c)*)` is a well-formed content model. */
function isContentModel(model: string): boolean {
  const separators: string[] = [];
  let wantsItem = true;
  for (const [part, item] of model.matchAll(new RegExp(`(${NAME}|\\))[?*+]?|[^ \\t\\r\\n]`, "gu"))) {
    if (!wantsItem && separators.length === 0) return false;
    if (wantsItem !== (part === "(" || (item !== undefined && item !== ")"))) return false;
    if (part === "(") separators.push("");
    else if (item === ")") separators.pop();
    else if (!item && (!",|".includes(part) || (separators[separators.length - 1] ||= part) !== part)) return false;
    wantsItem = !item;
  }
  return separators.length === 0;
}
