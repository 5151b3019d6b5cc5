import leven from "npm:leven@4.1.0";

const TWO_UNITS = /[\u{10000}-\u{10ffff}]/gu;

/** The Levenshtein distance between two strings in code points, or `limit + 1` if it is more. */
export function editDistance(first: string, second: string, limit: number): number {
  // leven counts units, so a code point that takes two is stood for by a lone surrogate.
  const pairs = (first + second).match(TWO_UNITS);
  const single = (text: string): string =>
    pairs ? text.replace(TWO_UNITS, (pair) => String.fromCharCode(0xd800 + pairs.indexOf(pair) % 0x800)) : text;
  return leven(single(first), single(second), { maxDistance: limit + 1 });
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
