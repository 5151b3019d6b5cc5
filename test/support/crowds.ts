// Very many names, cases or reports for one citation, as a faulty list or judgment may have.

import { rareWord } from "./prose.ts";
import { Random } from "./random.ts";

/** The same invented surname for the same number. */
function surname(n: number): string {
  const random = new Random(Math.imul(n + 1, 0x9e3779b1));
  return (rareWord(random) + rareWord(random)).replace(/^./, (first) => first.toUpperCase());
}

const parties = (n: number): string => `${surname(2 * n)} v ${surname(2 * n + 1)}`;
const neutral = (n: number): string => `[${2003 + n % 16}] EWCA Civ ${1 + (n >> 4)}`;

const crowd = (name: (n: number) => string, citations: (n: number) => string[]) => (count: number) =>
  Array.from({ length: count }, (_, n) => ({ name: name(n), citations: citations(n) }));

export const CROWDS = {
  "Names for one citation": crowd(parties, () => ["[2010] EWCA Civ 52"]),
  "Names with one party in common": crowd((n) => `Ansty v ${surname(n)}`, () => ["[2010] EWCA Civ 52"]),
  "Names for two numbers one slip apart": crowd(parties, (n) => [`[2010] EWCA Civ ${52 + n % 2}`]),
  "Names for a number with and without its division": crowd(parties, (n) => [`[2010] EWHC 52${n % 2 ? " (Ch)" : ""}`]),
  "Cases that share one report": crowd(
    parties,
    (n) => [`[${2010 + n % 2}] EWCA Civ ${1 + (n >> 1)}`, "[2011] 1 WLR 70"],
  ),
  "Reports of one case": crowd(() => "Ansty v Brill", (n) => ["[2010] EWCA Civ 52", `[2011] 1 WLR ${n + 1}`]),
  "Names for one citation, each with a number of its own too": crowd(
    (n) => parties(n >> 1),
    (n) => [n % 2 ? neutral(n) : "[2010] UKSC 5"],
  ),
  "Cases of one name and year": crowd(() => "Ansty v Brill", (n) => [`[2011] EWHC ${1 + n % 4000} (Ch)`]),
  "Cases of one name": crowd(() => "Ansty v Brill", (n) => [neutral(n)]),
};
