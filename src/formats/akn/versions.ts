// The versions of Akoma Ntoso. Each has a namespace of its own, and they differ in how an element is identified.

import type { XmlDocument } from "../../xml/document.ts";

export const AKN = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0";

export interface AknVersion {
  /** The attribute that identifies an element. */
  readonly idName: "id" | "currentId" | "eId";
  /** Whether the schema refuses a ref without one. */
  readonly refNeedsId: boolean;
}

/** Every attribute that identifies an element in some version. */
export const ID_NAMES = ["id", "evolvingId", "currentId", "originalId", "eId", "wId", "GUID"];

const UNTIL_DRAFT_5: AknVersion = { idName: "id", refNeedsId: true };
const UNTIL_DRAFT_8: AknVersion = { idName: "currentId", refNeedsId: true };
const UNTIL_DRAFT_10: AknVersion = { idName: "eId", refNeedsId: true };
const LATEST: AknVersion = { idName: "eId", refNeedsId: false };

const BEFORE_OASIS = ["http://www.akomantoso.org/1.0", "http://www.akomantoso.org/2.0"];
/** Committee drafts and working drafts are numbered in one series. */
const DRAFT_SUFFIX = /^\/(?:CSD|WD)(\d\d)$/;

/** The version that has this namespace, if it is Akoma Ntoso's. */
export function versionOf(namespace: string): AknVersion | undefined {
  if (namespace === AKN) return LATEST;
  if (BEFORE_OASIS.includes(namespace)) return UNTIL_DRAFT_5;
  const suffix = namespace.startsWith(AKN) && DRAFT_SUFFIX.exec(namespace.slice(AKN.length));
  if (!suffix) return undefined;
  const draft = Number(suffix[1]);
  return draft <= 5 ? UNTIL_DRAFT_5 : draft <= 8 ? UNTIL_DRAFT_8 : draft <= 10 ? UNTIL_DRAFT_10 : LATEST;
}

/**
 * `ref_1`, `ref_2` and so on, less those that the document spells anywhere. That covers every kind of identifier, and
 * links to one that is gone, without reading each element's attributes.
 */
export function* unusedRefIds(document: XmlDocument): Generator<string, never> {
  const taken = new Set(document.source(0, document.utf8.length).match(/ref_\d+/g));
  for (let n = 1;; n++) if (!taken.has(`ref_${n}`)) yield `ref_${n}`;
}
