import type { Doc } from "../tokens/doc.ts";
import { FLAGS } from "../tokens/word-attributes.ts";

/** How patterns spell a MORPH that is empty. */
export const NO_FEATURES = "_";

/** A list that `doc.annotate` takes. */
export type AnnotationName = "pos" | "tags" | "lemmas" | "deps" | "morphs" | "sentStarts";

/** Something about a token that a pattern can test. */
export interface Attribute {
  /** Which values and predicates it takes. */
  readonly kind: "string" | "number" | "flag" | "morph" | "iob" | "extension";
  /** Where its value comes from, if not from the text alone. */
  readonly source?: AnnotationName | "ents" | "extensions";
  readonly read: (doc: Doc, index: number) => unknown;
}

function annotation(kind: Attribute["kind"], source: AnnotationName): Attribute {
  return { kind, source, read: (doc, index) => doc.annotations[source]?.[index] };
}

const text: Attribute = { kind: "string", read: (doc, index) => doc.lexemes[index].text };
const sentenceStart = annotation("flag", "sentStarts");

/** The attributes, under spaCy's names. */
export const ATTRIBUTES: ReadonlyMap<string, Attribute> = new Map<string, Attribute>([
  ["ORTH", text],
  ["TEXT", text],
  ["LOWER", { kind: "string", read: (doc, index) => doc.lexemes[index].lower }],
  ["NORM", { kind: "string", read: (doc, index) => doc.lexemes[index].norm }],
  ["SHAPE", { kind: "string", read: (doc, index) => doc.lexemes[index].shape }],
  ["PREFIX", { kind: "string", read: (doc, index) => doc.lexemes[index].prefix }],
  ["SUFFIX", { kind: "string", read: (doc, index) => doc.lexemes[index].suffix }],
  ["LENGTH", { kind: "number", read: (doc, index) => doc.lexemes[index].length }],
  ...Object.entries(FLAGS).map(([name, flag]): [string, Attribute] => [
    name,
    { kind: "flag", read: (doc, index) => doc.lexemes[index].has(flag) },
  ]),
  ["SPACY", { kind: "flag", read: (doc, index) => doc.at(index)!.whitespace !== "" }],
  ["POS", annotation("string", "pos")],
  ["TAG", annotation("string", "tags")],
  ["LEMMA", annotation("string", "lemmas")],
  ["DEP", annotation("string", "deps")],
  ["MORPH", { kind: "morph", source: "morphs", read: (doc, index) => doc.annotations.morphs?.[index] || NO_FEATURES }],
  ["IS_SENT_START", sentenceStart],
  ["SENT_START", sentenceStart],
  ["ENT_TYPE", { kind: "string", source: "ents", read: (doc, index) => doc.at(index)!.entType }],
  ["ENT_ID", { kind: "string", source: "ents", read: (doc, index) => doc.at(index)!.entId }],
  ["ENT_KB_ID", { kind: "string", source: "ents", read: (doc, index) => doc.at(index)!.entKbId }],
  ["ENT_IOB", { kind: "iob", source: "ents", read: (doc, index) => doc.at(index)!.entIob }],
]);

/** The attribute that `_` tests under `name`. */
export function extensionAttribute(name: string): Attribute {
  return { kind: "extension", source: "extensions", read: (doc, index) => doc.at(index)!.extension(name) };
}
