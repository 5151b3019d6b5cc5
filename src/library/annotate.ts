import { checkCaseOptions } from "../analysis/analyse.ts";
import { ofKind } from "../document/marks.ts";
import { annotateBytes, type PlacedMark } from "../formats/akn/annotate-bytes.ts";
import { type AnnotateOptions, checkOptions } from "../formats/akn/options.ts";
import { decodeJudgment } from "../formats/akn/read.ts";
import { decodeUtf8 } from "../xml/characters.ts";
import { asUtf8, encodeText } from "../xml/encoding.ts";
import { type Citation, citationOf, type Mention, mentionOf, type UnknownCitation, unknownOf } from "./results.ts";

/** A citation in a judgment. Its offsets are in the text of the body, not in the XML. */
export interface JudgmentCitation extends Citation {
  /** The number of the paragraph that it stands in. */
  readonly paragraph: string | undefined;
  /** Whether it was given a ref. If not: it lies in a ref that is not ours, or in markup that cannot be split. */
  readonly wrapped: "yes" | "in-other-ref" | "cannot-split";
}

/** A mention in a judgment. Its offsets are in the text of the body, not in the XML. */
export interface JudgmentMention extends Mention {
  /** The number of the paragraph that it stands in. */
  readonly paragraph: string | undefined;
  /** Whether it was given a ref, as for a citation. */
  readonly wrapped: JudgmentCitation["wrapped"];
}

/** Text in a judgment that is shaped like a citation. Its offsets are in the text of the body, not in the XML. */
export interface JudgmentUnknown extends UnknownCitation {
  /** The number of the paragraph that it stands in. */
  readonly paragraph: string | undefined;
}

/** An annotated judgment, and what was found in it. */
export interface Annotated<Xml extends string | Uint8Array> {
  /** The judgment with its refs: a string for a string, and bytes in the same encoding for bytes. */
  readonly xml: Xml;
  /** Whether `xml` differs from the input. */
  readonly changed: boolean;
  /** The citations, in the order of the text. */
  readonly citations: JudgmentCitation[];
  /** What is shaped like a citation but is left unmarked, with the reason. */
  readonly unknowns: JudgmentUnknown[];
  /** With `linkNames`, where the cases are mentioned without their citations. */
  readonly mentions: JudgmentMention[];
  /** What could not be done, such as a stamp for which `<meta>` has no place. */
  readonly warnings: string[];
}

/**
 * Wraps each case citation in the body of an Akoma Ntoso judgment in a `<ref>`, and changes nothing else.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { xml, citations } = annotate(
 *   `<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0">
 *      <judgment><judgmentBody><p>See [2017] UKSC 31.</p></judgmentBody></judgment>
 *    </akomaNtoso>`,
 * );
 * assert.equal(citations[0].href, "https://caselaw.nationalarchives.gov.uk/uksc/2017/31");
 * assert.match(xml, /<ref [^>]+>\[2017\] UKSC 31<\/ref>/);
 * ```
 *
 * @throws {XmlError} If the document is not well-formed, or is past a limit.
 * @throws {NotAkomaNtosoError} If it is XML of another kind.
 * @throws {RangeError} If `origin` or `stampVersion` could not be written, or `onlyListed` is set without `cases`.
 */
export function annotate(xml: string, options?: AnnotateOptions): Annotated<string>;
/** Annotates a judgment's bytes, and keeps their encoding. */
export function annotate(xml: Uint8Array, options?: AnnotateOptions): Annotated<Uint8Array>;
export function annotate(xml: string | Uint8Array, options: AnnotateOptions = {}): Annotated<string | Uint8Array> {
  checkOptions(options);
  checkCaseOptions(options);
  const isText = typeof xml === "string";
  if (!isText && !(xml instanceof Uint8Array)) throw new TypeError("annotate() takes XML as a string or a Uint8Array");
  const input = isText ? encodeText(xml) : xml;
  // A string is already decoded, whatever encoding its declaration names.
  const source = isText ? decodeJudgment(input, asUtf8) : decodeJudgment(input);
  const { bytes, changed, marks, warnings } = annotateBytes(input, options, { source });
  const placeOf = ({ paragraph, wrapped }: Pick<JudgmentCitation, "wrapped"> & PlacedMark) => ({ paragraph, wrapped });
  return {
    xml: isText ? decodeUtf8(bytes) : new Uint8Array(bytes),
    changed,
    citations: ofKind(marks, "citation").map((mark) => ({ ...citationOf(mark), ...placeOf(mark) })),
    unknowns: ofKind(marks, "unknown").map((mark) => ({ ...unknownOf(mark), paragraph: mark.paragraph })),
    mentions: ofKind(marks, "mention").map((mark) => ({ ...mentionOf(mark), ...placeOf(mark) })),
    warnings,
  };
}
