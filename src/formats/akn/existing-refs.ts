import type { Attribute } from "../../xml/attributes.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { DEFAULT_ORIGIN } from "./options.ts";
import { isInBody, isRef, UK } from "./vocabulary.ts";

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
