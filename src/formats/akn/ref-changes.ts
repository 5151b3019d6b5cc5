import { groupBy } from "../../group-by.ts";
import type { WrittenRef } from "./refs.ts";

export interface RefChange {
  readonly kind: "added" | "changed" | "removed";
  readonly before?: WrittenRef;
  readonly after?: WrittenRef;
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
