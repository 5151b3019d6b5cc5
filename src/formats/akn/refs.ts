import { hrefOf } from "../../document/link.ts";
import type { RefMark } from "../../document/marks.ts";
import type { TextRange } from "../../document/ranges.ts";
import type { Attribute } from "../../xml/attributes.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { DEFAULT_ORIGIN } from "./options.ts";
import { readJudgment } from "./read.ts";
import { isInBody, isRef, UK } from "./vocabulary.ts";

/** A case ref as it stands in a judgment. An attribute that it lacks is "". */
export interface WrittenRef extends TextRange {
  readonly text: string;
  readonly canonical: string;
  readonly href: string;
  readonly isNeutral: string;
  readonly year: string;
  readonly origin: string;
  readonly isMention: boolean;
}

export const MENTION_CLASS = "mention";

export function isMentionRef(ref: XmlElement): boolean {
  return ref.attribute("class")?.split(/\s+/).includes(MENTION_CLASS) ?? false;
}

/** The refs in a judgment's body, in document order. */
export interface ExistingRefs {
  /** The case refs that a run replaces. */
  readonly own: XmlElement[];
  /** The rest, which stay as they are. */
  readonly others: XmlElement[];
}

export function existingRefs(document: XmlDocument, origin: string): ExistingRefs {
  const refs: ExistingRefs = { own: [], others: [] };
  for (const ref of document.root.descendants(isRef).filter(isInBody)) {
    const isOwn = ref.kind.local === "ref" && ukAttribute(ref, "type") === "case" &&
      [undefined, DEFAULT_ORIGIN, origin].includes(ukAttribute(ref, "origin"));
    refs[isOwn ? "own" : "others"].push(ref);
  }
  return refs;
}

/** Old judgments bind `uk` to a former namespace, and mean the same by it. */
export function isUkAttribute(element: XmlElement, { prefix }: Attribute): boolean {
  return prefix === "uk" || (prefix !== "" && element.scope.namespaceOf(prefix) === UK);
}

export function ukAttribute(element: XmlElement, name: string): string | undefined {
  return element.attributes.find((attribute) => attribute.local === name && isUkAttribute(element, attribute))?.value;
}

/** The refs in a judgment that a run with this origin would replace. */
export function readRefs(bytes: Uint8Array, origin: string = DEFAULT_ORIGIN): WrittenRef[] {
  return existingRefs(readJudgment(bytes), origin).own.map(describeRef);
}

export function describeRef(ref: XmlElement): WrittenRef {
  return {
    start: ref.textStart,
    end: ref.textEnd,
    text: ref.document.text(ref.textStart, ref.textEnd),
    canonical: ukAttribute(ref, "canonical") ?? "",
    href: ref.attribute("href") ?? "",
    isNeutral: ukAttribute(ref, "isNeutral") ?? "",
    year: ukAttribute(ref, "year") ?? "",
    origin: ukAttribute(ref, "origin") ?? "",
    isMention: isMentionRef(ref),
  };
}

export function refFor(
  { kind, start, end, text, canonical, link, isNeutral, year }: RefMark,
  origin: string,
): WrittenRef {
  const values = { canonical, href: hrefOf(link), isNeutral: String(isNeutral), year: String(year ?? ""), origin };
  return { start, end, text, isMention: kind === "mention", ...values };
}
