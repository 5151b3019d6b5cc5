// How a ref's start tag is spelt, and how the `uk` namespace comes to be declared for it.

import { type Attribute, qualify, withValue, writeAttribute } from "../../xml/attributes.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import type { Edit } from "../../xml/edits.ts";
import { addAttributes, splitElements, type WrapPlan } from "../../xml/wrap.ts";
import { isUkAttribute, MENTION_CLASS, type WrittenRef } from "./refs.ts";
import { unusedRefIds, versionOf } from "./versions.ts";
import { UK } from "./vocabulary.ts";

const UK_ATTRIBUTES = ["type", "isNeutral", "canonical", "year", "origin"];

export class RefTagWriter {
  #declaresOnRoot = false;
  #ids: Iterator<string, never> | undefined;

  constructor(private readonly document: XmlDocument, private readonly isUnicode: boolean) {}

  /** The tags of a new ref. Its container is Akoma Ntoso, so that prefix serves for the ref. */
  newTags(ref: WrittenRef, plan: WrapPlan): [start: string, end: string] {
    const { container, start, end } = plan;
    const source = (): string => this.document.source(start.sourceOffset, end.sourceOffset);
    const content = (): string => splitElements(plan).map((split) => split.startTag).join("") + source();
    const mayHoldTags = end.sourceOffset - start.sourceOffset > ref.text.length;
    const name = qualify(container.kind.prefix, "ref");
    const attributes = this.#attributes(ref, container, content) +
      (ref.isMention ? writeAttribute("class", MENTION_CLASS, true) : "") + this.#id(container) +
      (mayHoldTags ? keepBlanks(source()) : "");
    return [`<${name}${attributes}>`, `</${name}>`];
  }

  /** Brings an existing ref up to date, if it is not. Attributes that are not ours, such as its style, stay. */
  update(element: XmlElement, ref: WrittenRef): Edit[] {
    const source = this.document.source(element.contentStart, element.contentEnd);
    const hasSpace = element.attributes.some(({ prefix, local }) => prefix === "xml" && local === "space");
    const attributes = (this.#withValues(element, ref) ?? this.#afresh(element, ref, source)) +
      (hasSpace ? "" : keepBlanks(source));
    if (attributes === element.attributes.map(({ source }) => source).join("")) return [];
    return [{
      sourceStart: element.sourceStart,
      sourceEnd: element.contentStart,
      text: `<${element.name}${attributes}>`,
    }];
  }

  /**
   * Its attributes with the new values, each where it stands, so that changing a value and changing it back leaves no
   * trace. Undefined if ours are not the ones that it has.
   */
  #withValues(element: XmlElement, ref: WrittenRef): string | undefined {
    const values = new Map(valuesOf(ref));
    const ours = element.attributes.filter((attribute) => isOurs(element, attribute));
    const hasWrongNamespace = ours.some(({ prefix }) => prefix === "uk") && element.scope.prefixesOf(UK).length === 0;
    if (hasWrongNamespace || ours.length !== values.size || !ours.every(({ local }) => values.has(local))) {
      return undefined;
    }
    return element.attributes.map((attribute) =>
      ours.includes(attribute) ? withValue(attribute, values.get(attribute.local)!, this.isUnicode) : attribute.source
    ).join("");
  }

  #afresh(element: XmlElement, ref: WrittenRef, source: string): string {
    const kept = element.attributes.filter((attribute) => !isOurs(element, attribute)).map(({ source }) => source).join(
      "",
    );
    return this.#attributes(ref, element, () => kept.replaceAll("xmlns:uk", "uk:") + source) + kept;
  }

  /** What the root needs for the tags written so far. */
  rootEdits(): Edit[] {
    return this.#declaresOnRoot ? [addAttributes(this.document.root, writeAttribute("xmlns:uk", UK, true))] : [];
  }

  #attributes(ref: WrittenRef, context: XmlElement, content: () => string): string {
    const { prefix, declaration } = this.#ukPrefix(context, content);
    return declaration + valuesOf(ref)
      .map(([name, value]) => writeAttribute(name === "href" ? name : `${prefix}:${name}`, value, this.isUnicode)).join(
        "",
      );
  }

  /** An identifier for a new ref, in the versions that demand one. */
  #id(container: XmlElement): string {
    const version = versionOf(container.kind.namespace);
    if (!version?.refNeedsId) return "";
    this.#ids ??= unusedRefIds(this.document);
    return writeAttribute(version.idName, this.#ids.next().value, true);
  }

  #ukPrefix({ scope }: XmlElement, content: () => string): { prefix: string; declaration: string } {
    const bound = scope.namespaceOf("uk");
    const usable = bound === UK ? "uk" : scope.prefixesOf(UK).find((prefix) => prefix !== "");
    if (usable) return { prefix: usable, declaration: "" };
    if (bound === undefined) {
      this.#declaresOnRoot = true;
      return { prefix: "uk", declaration: "" };
    }
    // `uk` means something else here. The ref binds it anew, unless that would change the meaning of its content.
    let prefix = "uk";
    if (content().includes("uk:")) {
      for (let n = 1; scope.namespaceOf(prefix) !== undefined; n++) prefix = `uk${n}`;
    }
    return { prefix, declaration: writeAttribute(`xmlns:${prefix}`, UK, true) };
  }
}

/** Our attributes, by local name, in the order in which they are written. */
function valuesOf({ href, isNeutral, canonical, year, origin }: WrittenRef): [name: string, value: string][] {
  return Object.entries({ type: "case", href, isNeutral, canonical, ...year && { year }, origin });
}

function isOurs(element: XmlElement, attribute: Attribute): boolean {
  const { prefix, local } = attribute;
  return isUkAttribute(element, attribute) ? UK_ATTRIBUTES.includes(local) : prefix === "" && local === "href";
}

const BLANK_TEXT = "(?:[ \\t\\r\\n]|&#0*(?:9|10|13|32|x0*(?:[9aAdD]|20));)+";
const TAGS = "(?:<[^<>]*>)+";
/** Two words with nothing between them but tags and blank text, as in `<b>UKSC</b> <b>30</b>`. */
const PARTED_BY_BLANK_TEXT = new RegExp(`[^\\s>]${TAGS}(?:${BLANK_TEXT}${TAGS})+[^\\s<]`);

/** Find Case Law's stylesheet drops blank text inside a ref, and would run such words together, unless told not to. */
function keepBlanks(content: string): string {
  return PARTED_BY_BLANK_TEXT.test(content) ? ' xml:space="preserve"' : "";
}
