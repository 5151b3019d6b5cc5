// A judgment may name a decision that it never cites. A short name that fits that one too fits two decisions.

import { isVersus, SUFFIXES } from "../cases/names/vocabulary.ts";
import type { Authority } from "../citator/authorities.ts";
import { type Document, Emphasis } from "../document/document.ts";
import { type Context, contextOf, findWording } from "../prose/context.ts";
import { type Word, Words } from "../prose/words.ts";
import { NOT_A_CASE } from "./wordings/not-cases.ts";
import { PLAINLY_A_CASE } from "./wordings/plainly.ts";
import { PROBABLY_A_CASE } from "./wordings/probably.ts";

const MOST_WORDS = 8;
const DATE = /^,? ?\((?:unreported,? )?\d{1,2} [A-Z][a-z]+ (\d{4})\)/;
/** A report may come out in the year after its decision. */
const LONGEST_DELAY = 1;

/** Whether a name is given a date that is not its cited decision's: "Ansty v Brill (3 May 2001)". */
export function isDatedOtherwise({ after }: Context, { citations }: Authority): boolean {
  const dated = DATE.exec(after)?.[1];
  return dated !== undefined &&
    citations.every(({ year }) => year !== undefined && Math.abs(year - Number(dated)) > LONGEST_DELAY);
}

/** A year alone, after which no citation goes on. */
const BARE_YEAR = /^ [[(](\d{4})[\])](?=[,.;:]? (?:[a-z]{2,}\b|Lord )|[.;]$)/;

/** The context without a year that only repeats its decision's, as in "Ansty (2015) answers it". */
export function withoutOwnYear(context: Context, { citations }: Authority): Context {
  const dated = BARE_YEAR.exec(context.after);
  return dated && citations.some(({ year }) => year === Number(dated[1]))
    ? { before: context.before, after: context.after.slice(dated[0].length) }
    : context;
}

/**
 * Whether a word that was no mention starts the name of some other case: "Ansty v Colley", or "in Ansty Tobacco at
 * [4]". A case mostly goes by its first party, so that one has a better claim to "Ansty" than "Brill v Ansty" has.
 */
export function startsAnotherCase(document: Document, head: number): boolean {
  const [before, after] = [Words.before(document, head, 0), Words.after(document, head, document.units.length)];
  const emphasis = document.emphasisAt(head);
  const isInName = (word: Word | undefined): word is Word =>
    word !== undefined && (isVersus(word) || (word.kind === "capitalised" && after.emphasisOf(word) === emphasis));
  if (emphasis === Emphasis.None || isInName(before.at(0))) return false;
  const name: Word[] = [];
  while (name.length < MOST_WORDS && isInName(after.at(name.length))) name.push(after.at(name.length)!);
  if (name.filter(({ key }) => !SUFFIXES.has(key)).length < 2) return false;
  if (name.some(isVersus)) return true;
  const context = contextOf(document, { start: head, end: name.at(-1)!.end });
  return !findWording(NOT_A_CASE, context) &&
    (findWording(PLAINLY_A_CASE, context) ?? findWording(PROBABLY_A_CASE, context)) !== undefined;
}
