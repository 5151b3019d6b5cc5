// Comparing two names is slow, and a faulty list or judgment can give one citation thousands. So that the work stays in
// proportion, a name is compared only with a shortlist of them.

import { addToGroup } from "../../group-by.ts";
import { wordsIn } from "../../prose/letters.ts";

/** More names than a real case has, and more cases than really share a citation. */
export const SHORTLIST_LENGTH = 24;

/** For each long array, where each key is found in it. */
const indexes = new WeakMap<readonly unknown[], Map<string, number[]>>();

/**
 * All the items if they are few. Otherwise those that share the name's rarest words, and then the first, in their
 * order. The array must not change afterwards.
 */
export function shortlist<Item>(
  name: string,
  items: readonly Item[],
  namesOf: (item: Item) => readonly string[],
): readonly Item[] {
  if (items.length <= SHORTLIST_LENGTH) return items;
  const index = indexes.get(items) ?? indexOf(items.map(namesOf));
  indexes.set(items, index);
  const sharing = keysOf(name).map((key) => index.get(key)?.slice(0, SHORTLIST_LENGTH + 1) ?? []).sort((a, b) =>
    a.length - b.length
  );
  const places = new Set([...sharing.flat(), ...Array(SHORTLIST_LENGTH).keys()]);
  return [...places].slice(0, SHORTLIST_LENGTH).sort((a, b) => a - b).map((place) => items[place]);
}

export function namesLike(name: string, names: readonly string[]): readonly string[] {
  return shortlist(name, names, (each) => [each]);
}

function indexOf(namesByPlace: readonly (readonly string[])[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  namesByPlace.forEach((names, place) => names.flatMap(keysOf).forEach((key) => addToGroup(index, key, place)));
  return index;
}

/** Its words, and all of them together, since a name may be rare though none of its words is. */
function keysOf(name: string): string[] {
  const words = wordsIn(name.toLowerCase());
  return [words.join(" "), ...words];
}
