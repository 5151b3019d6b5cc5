// Which Akoma Ntoso elements are read, which run on within a line, and which may be split.

import type { Attribute } from "../../xml/attributes.ts";
import { decodeUtf8 } from "../../xml/characters.ts";
import type { ElementKind, XmlElement } from "../../xml/document.ts";
import { Flow, Style, type TextModel } from "../../xml/flow.ts";
import { ID_NAMES, versionOf } from "./versions.ts";

export const UK = "https://caselaw.nationalarchives.gov.uk/akn";

/** Two halves of one of these look and mean the same as the whole. */
const FORMATTING = ["span", "i", "b", "u", "sub", "a", "inline", "abbr"];
const REFS = ["ref", "mref", "rref"];
/** These run on within a line too, but each names one thing, so two halves would name two. */
const SEMANTIC = (
  "affectedDocument argument change concept courtType date decoration def del docAuthority docCommittee docDate " +
  "docIntroducer docJurisdiction docNumber docProponent docPurpose docStage docStatus docTitle docType docketNumber " +
  "entity event fillIn ins judge lawyer legislature location mmod mod neutralCitation object omissis opinion " +
  "organization outcome party person placeholder process quantity quotedText recordedTime relatedDocument remark " +
  "rmod role session shortTitle signature term time vote"
).split(" ");

const FLOWS = new Map<string, Flow>([
  ...[...FORMATTING, ...REFS, ...SEMANTIC].map((local) => [local, Flow.Inline] as const),
  ...["br", "marker", "eol", "eop"].map((local) => [local, Flow.Space] as const),
  ...["meta", "coverPage", "header", "preface"].map((local) => [local, Flow.Unread] as const),
  ["sup", Flow.Mark],
]);

const SUPERSCRIPT = /vertical-align\s*:\s*super/i;
const LINE_THROUGH = /text-decoration(?:-line)?\s*:[^;]{0,80}\bline-through/i;

/** Any other element, of this vocabulary or another, is a block: no citation runs into it or out of it. */
export const JUDGMENT_TEXT: TextModel = {
  flowOf: (namespace, local) => versionOf(namespace) ? FLOWS.get(local) ?? Flow.Block : Flow.Block,

  styleOf(utf8, valueStart, valueEnd) {
    // Nearly every span has a style, and few have the "up" of "super" or the "ug" of "through", so look for those
    // before making a string.
    for (let i = valueStart; i < valueEnd; i++) {
      if ((utf8[i] | 0x20) === 0x75 && ((utf8[i + 1] | 0x20) === 0x70 || (utf8[i + 1] | 0x20) === 0x67)) {
        const style = decodeUtf8(utf8, valueStart, valueEnd);
        return SUPERSCRIPT.test(style) ? Style.Raised : LINE_THROUGH.test(style) ? Style.Struck : Style.Plain;
      }
    }
    return Style.Plain;
  },
};

/** Whether an element is a superscript, by its name or by its style. */
export function isRaised({ kind, document, sourceStart, contentStart }: XmlElement): boolean {
  return kind.flow === Flow.Mark || JUDGMENT_TEXT.styleOf(document.utf8, sourceStart, contentStart) === Style.Raised;
}

/** Whether an element is Akoma Ntoso, of any version: a document may hold parts in another than its own. */
export function isAkn(kind: ElementKind): boolean {
  return versionOf(kind.namespace) !== undefined;
}

/** A test for the Akoma Ntoso elements of these names. */
export function named(...locals: string[]): (kind: ElementKind) => boolean {
  const names = new Set(locals);
  return (kind) => names.has(kind.local) && isAkn(kind);
}

export const isRef = named(...REFS);

export const isNote = named("authorialNote");
export const isNumber = named("num");
const isFormatting = named(...FORMATTING);

/** Whether an attribute is the identifier that the element's version gives it, such as `eId`. */
export function isOwnId({ kind }: XmlElement, { prefix, local }: Attribute): boolean {
  return prefix === "" && local === versionOf(kind.namespace)?.idName;
}

export function idOf(element: XmlElement): string | undefined {
  return element.attributes.find((attribute) => isOwnId(element, attribute))?.value;
}

const INCHES: Readonly<Record<string, number>> = { in: 1, pt: 1 / 72, cm: 1 / 2.54, mm: 1 / 25.4, px: 1 / 96 };

/** A length in a style, such as `36pt`. */
export function inchesOf(length: string): number {
  return parseFloat(length) * (INCHES[length.slice(-2)] ?? 0) || 0;
}

/** Its own identifier stays on the first half. Any other, or an anchor, would be doubled or lost. */
export function canSplit(element: XmlElement): boolean {
  const isAnchor = element.kind.local === "a" &&
    (element.attribute("href") === undefined || element.attribute("name") !== undefined);
  return isFormatting(element.kind) && !isAnchor &&
    !element.attributes.some((attribute) => ID_NAMES.includes(attribute.local) && !isOwnId(element, attribute));
}

/** Whether an element lies in a part of the judgment that is read. */
export function isInBody(element: XmlElement): boolean {
  return !element.closest(({ flow }) => flow === Flow.Unread);
}
