import { Agreement, compareNames, haveOtherOrdinals } from "../cases/compare/compare.ts";
import { isSameWord } from "../cases/compare/parties-alike.ts";
import { partiesOf } from "../cases/compare/parties.ts";
import { lettersIn } from "../prose/letters.ts";

/** Whether a name is what someone is looking for, who may have typed only a part of it. */
export function answersSearch(typed: string, name: string): boolean {
  const [sought, found] = [partiesOf(typed), partiesOf(name)];
  const agreement = compareNames(typed, name);
  if (agreement < Agreement.Unclear || haveOtherOrdinals(typed, name)) return false;
  if (agreement === Agreement.Same && sought.sides.length > 1 && found.sides.length > 1) return true;
  const words = found.sides.flatMap((side) => side.words);
  const naming = sought.sides.flatMap(({ telling, initials }) => [...telling, ...initials]);
  const wanted = naming.length > 0 ? naming : sought.sides.flatMap(({ common }) => common);
  return wanted.length > 0 && wanted.every((word) => words.some((other) => isSameWord(word, other))) &&
    (agreement >= Agreement.SameButFrequent || naming.length === 0);
}

/** Those of an archive's names that answer a search. Taking a name apart is slow, so most are passed over by a glance. */
export function searchNames(typed: string, names: readonly string[]): Set<string> {
  const sieve = sieveFor(typed);
  return new Set(names.filter((name) => (!sieve || sieve.test(lettersIn(name))) && answersSearch(typed, name)));
}

/** `isSameWord` lets a word be cut short to this length. */
const HEAD = 5;

/** Fits a name that has the start of a naming word, with one slip in it, or else the rest of it, or an acronym. */
function sieveFor(typed: string): RegExp | undefined {
  const { sides } = partiesOf(typed);
  const telling = sides.flatMap((side) => side.telling);
  // A short word may be an acronym of any words at all.
  if (!telling.some((word) => word.length >= HEAD)) return undefined;
  const slips = (word: string): string[] => {
    const letters = [...word];
    if (letters.length < HEAD - 1) return [word];
    const head = letters.slice(0, HEAD);
    return [
      ...head.map((_, i) => head.with(i, ".{0,2}").join("").replace(/^\.\{0,2\}|\.\{0,2\}$/, "")),
      ...head.slice(1).map((letter, i) => head.with(i, letter).with(i + 1, head[i]).join("")),
      ...letters.length >= HEAD + 3 ? [letters.slice(HEAD).join("")] : [],
    ];
  };
  const acronyms = sides.map(({ words }) => words.map(([first]) => first).join("")).filter(({ length }) => length > 2);
  return new RegExp(
    [...telling.flatMap(slips), ...sides.flatMap((side) => side.initials), ...acronyms].join("|"),
    "iu",
  );
}
