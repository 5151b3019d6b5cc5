// The two enrichment stamps in <meta>: when a judgment was enriched, and by which version.

import { qualify, writeAttribute } from "../../xml/attributes.ts";
import { isSpace } from "../../xml/characters.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { type Edit, insertion, sameBytes, splice } from "../../xml/edits.ts";
import { InputError } from "../../input-error.ts";
import { readJudgment } from "./read.ts";
import { AKN } from "./versions.ts";
import { named, UK } from "./vocabulary.ts";

const DATE_NAME = "tna-enriched";
const ENGINE = "tna-enrichment-engine";

export interface StampPlan {
  readonly edits: Edit[];
  readonly warnings: string[];
}

/** Plans fresh stamps. A judgment that is otherwise unchanged and bears this version keeps its date. */
export function planStamps(document: XmlDocument, version: string, isChanged: boolean, now: Date): StampPlan {
  const dates = dateStamps(document);
  const engines = document.root.descendants(({ local }) => local === ENGINE)
    .filter(({ parent }) => named("proprietary")(parent!.kind));
  const firstDate = document.root.descendants(named("FRBRManifestation"), 1)[0]?.descendants(named("FRBRdate"), 1)[0];
  const [proprietary] = document.root.descendants(named("proprietary"), 1);
  const warnings = [
    ...(firstDate ? [] : ["no date was stamped: <meta> has no FRBRdate in an FRBRManifestation"]),
    ...(proprietary ? [] : ["no version was stamped: <meta> has no <proprietary>"]),
  ];
  const isStamped = dates.length === (firstDate ? 1 : 0) && engines.length === (proprietary ? 1 : 0) &&
    engines.every((engine) => engine.kind.namespace === UK && engine.leadingText() === version);
  if (isStamped && !isChanged) return { edits: [], warnings };
  const edits = [...dates, ...engines].map(removal);
  if (firstDate) edits.push(dateStamp(firstDate, now));
  if (proprietary) edits.push(engineStamp(proprietary, version));
  return { edits, warnings };
}

/** Whether two judgments differ in nothing but their enrichment dates. One that cannot be read differs. */
export function sameButForStampDate(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  try {
    const [first, second] = [a, b].map(readJudgment).map((document) =>
      splice(document.utf8, dateStamps(document).map(removal))
    );
    return sameBytes(first, second);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function dateStamps(document: XmlDocument): XmlElement[] {
  return document.root.descendants(named("FRBRdate"))
    .filter((date) => date.attribute("name") === DATE_NAME && !date.firstChild);
}

function dateStamp(sibling: XmlElement, now: Date): Edit {
  const { prefix, namespace } = sibling.parent!.kind;
  // The 2.0 schema refuses a time of day, and every version takes a date alone.
  const date = now.toISOString().slice(0, namespace === AKN ? 19 : 10);
  const tag = `<${qualify(prefix, "FRBRdate")} date="${date}" name="${DATE_NAME}"/>`;
  return insertion(sibling.sourceEnd, indentation(sibling) + tag);
}

function engineStamp(proprietary: XmlElement, version: string): Edit {
  const declaration = proprietary.scope.namespaceOf("uk") === UK ? "" : writeAttribute("xmlns:uk", UK, true);
  const stamp = `<uk:${ENGINE}${declaration}>${version}</uk:${ENGINE}>`;
  const { contentEnd, sourceEnd, document } = proprietary;
  if (contentEnd === sourceEnd) {
    return { sourceStart: sourceEnd - "/>".length, sourceEnd, text: `>${stamp}</${proprietary.name}>` };
  }
  const last = proprietary.children().at(-1);
  return insertion(startOfSpaces(document, contentEnd), (last ? indentation(last) : "") + stamp);
}

function removal({ document, sourceStart, sourceEnd }: XmlElement): Edit {
  return { sourceStart: startOfSpaces(document, sourceStart), sourceEnd, text: "" };
}

function indentation({ document, sourceStart }: XmlElement): string {
  return document.source(startOfSpaces(document, sourceStart), sourceStart);
}

function startOfSpaces(document: XmlDocument, sourceOffset: number): number {
  while (isSpace(document.utf8[sourceOffset - 1])) sourceOffset--;
  return sourceOffset;
}
