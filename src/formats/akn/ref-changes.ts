import { hrefOf } from "../../document/link.ts";
import type { RefMark } from "../../document/marks.ts";
import type { TextRange } from "../../document/ranges.ts";
import { groupBy } from "../../group-by.ts";
import type { XmlElement } from "../../xml/document.ts";
import { existingRefs, ukAttribute } from "./existing-refs.ts";
import { DEFAULT_ORIGIN } from "./options.ts";
import { readJudgment } from "./read.ts";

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

export interface RefChange {
  readonly kind: "added" | "changed" | "removed";
  readonly before?: WrittenRef;
  readonly after?: WrittenRef;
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

function identity({ text, canonical, href, isNeutral, year, origin }: WrittenRef): string {
  return [text, canonical, href, isNeutral, year, origin].join("\0");
}

/**
 * How the refs of two versions of a judgment differ, in the order of the text. An edit to the text moves the refs
 * after it, so refs that say the same are paired first, wherever they stand.
 */
export function diffRefs(before: readonly WrittenRef[], after: readonly WrittenRef[]): RefChange[] {
  if (before.length === 0) return after.map((ref) => ({ kind: "added", after: ref }));
  const old = new Set(before);
  const fresh = new Set(after);
  const pair = (key: (ref: WrittenRef) => string): RefChange[] => {
    const waiting = groupBy([...old].reverse(), key);
    return [...fresh].flatMap((ref): RefChange[] => {
      const partner = waiting.get(key(ref))?.pop();
      if (!partner) return [];
      old.delete(partner);
      fresh.delete(ref);
      return [{ kind: "changed", before: partner, after: ref }];
    });
  };
  pair((ref) => `${ref.start} ${identity(ref)}`);
  pair(identity);
  const changed = [(ref: WrittenRef) => `${ref.start} ${ref.text}`, (ref: WrittenRef) => ref.text].flatMap(pair)
    .concat(pair((ref) => String(ref.start)), pair((ref) => String(ref.end)));
  return [
    ...changed,
    ...[...old].map((ref): RefChange => ({ kind: "removed", before: ref })),
    ...[...fresh].map((ref): RefChange => ({ kind: "added", after: ref })),
  ].sort((a, b) => (a.after ?? a.before)!.start - (b.after ?? b.before)!.start);
}
