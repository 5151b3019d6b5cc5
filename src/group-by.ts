/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addToGroup(groups, keyOf(item), item, true);
  return groups;
}

/** Unless `mayRepeat`, an item that was the last to be added to that group is not added again. */
export function addToGroup<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item, mayRepeat = false): void {
  const group = groups.get(key);
  if (!group) groups.set(key, [item]);
  else if (mayRepeat || group.at(-1) !== item) group.push(item);
}
