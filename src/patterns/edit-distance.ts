/** The Levenshtein distance between two strings in code points, or some number above `limit` if it is above it. */
export function editDistance(first: string, second: string, limit: number): number {
  // A code point is one unit or two, so this spares a very long word from being taken apart.
  if (first.length > 2 * (second.length + limit)) return limit + 1;
  const from = [...first];
  const to = [...second];
  if (Math.abs(from.length - to.length) > limit) return limit + 1;

  const row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const character of from) {
    let diagonal = row[0]++;
    for (let column = 1; column <= to.length; column++) {
      const substituted = diagonal + (character === to[column - 1] ? 0 : 1);
      diagonal = row[column];
      row[column] = Math.min(substituted, diagonal + 1, row[column - 1] + 1);
    }
  }
  return row[to.length];
}

/** Advice for a misspelt name: the nearest of `names` if one is near, and otherwise all of them. */
export function suggestName(written: string, names: readonly string[]): string {
  const wanted = written.trim().toUpperCase();
  const distances = names.map((name) => editDistance(wanted, name.toUpperCase(), 2));
  const least = Math.min(...distances);
  const nearest = least <= Math.min(2, wanted.length / 2)
    ? names[distances.indexOf(least)]
    : names.find((name) => wanted.length > 2 && name.length > 2 && (name.includes(wanted) || wanted.includes(name)));
  return nearest ? `did you mean "${nearest}"?` : `use one of ${names.join(", ")}`;
}
