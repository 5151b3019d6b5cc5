// Whether words that could name a case do so where they stand.

import { FREQUENT } from "../cases/compare/lexicon.ts";
import { Emphasis } from "../document/document.ts";
import type { MentionMark } from "../document/marks.ts";
import { type Context, endsWith, findWording } from "../prose/context.ts";
import type { Habits } from "./habits.ts";
import { mayBeNoName } from "./look-alikes.ts";
import type { Naming } from "./name-index.ts";
import type { NameSpan } from "./spans.ts";
import { DEFINING, NOT_A_CASE } from "./wordings/not-cases.ts";
import { PLAINLY_A_CASE } from "./wordings/plainly.ts";
import { PERHAPS_A_CASE, PROBABLY_A_CASE } from "./wordings/probably.ts";

/** Only a case is given a paragraph or referred back to, whoever else has its name. */
const BEYOND_DOUBT = ["pointed-back-to", "pinpointed"];
/** Nor is a person called a case, or a decision "in" one. A party to the present case may be. */
const NOT_OF_A_PERSON = [...BEYOND_DOUBT, "called-a-case", "decided-in"];
/** No person is called "AB (Ruritania)" or "Ansty (No 2)". */
const ONLY_A_CASE = /^[A-Z]{1,3} \([A-Z][a-z][\w ]+\)$|\(No\.? ?\d+\)$/;
/** This is wording enough for a name that is set apart, though not as this judgment sets cases. */
const IN = /\b[Ii]n $/;
/** What a name owns is the party's: "as set out in Ansty's letter". */
const OWNS_SOMETHING = /^['’]s\b(?! case\b)/;

/** Whether a name is given, by a definition that no citation goes with, to another decision. */
export function isRedefined({ definition }: Naming, context: Context): boolean {
  return !definition && findWording(DEFINING, context)?.name === "defines-a-decision";
}

export function basisOf(
  span: NameSpan,
  naming: Naming,
  context: Context,
  habits: Habits,
): MentionMark["basis"] | undefined {
  if (findWording(NOT_A_CASE, context)) return undefined;
  const { definition } = naming;
  if (naming.kind === "full") {
    return definition || !habits.isOwnName(span.text) || findWording(PLAINLY_A_CASE, context) ? "full-name" : undefined;
  }
  const { words } = naming;
  const isSetApart = span.emphasis !== Emphasis.None &&
    (habits.emphases.has(span.emphasis) || span.emphasis === definition?.emphasis);
  const basis = definition ? "defined-name" : isSetApart ? "emphasis" : "wording";
  const isOwnParty = words.length > 0 && words.every((word) => habits.ownParties.has(word));
  const isDefined = !definition && findWording(DEFINING, context)?.name === "defines-a-thing";
  if (isSetApart && !isOwnParty && !isDefined && !mayBeNoName(span.text, context)) return basis;
  const plainly = findWording(PLAINLY_A_CASE, context);
  if (isOwnParty) {
    const isCase = definition ? isSetApart : isSetApart && plainly !== undefined;
    return isCase || (plainly && BEYOND_DOUBT.includes(plainly.name) && definition) ? basis : undefined;
  }
  const isPerson = (): boolean => words.length > 0 && habits.isPerson(words.at(-1)!);
  // "The Ansty case" may be any that arose there, if the party is only "Greater Ansty Council".
  if (naming.isPlace && naming.isInner) return plainly && BEYOND_DOUBT.includes(plainly.name) ? basis : undefined;
  if (ONLY_A_CASE.test(span.text) && isCitedWith(span.text.slice(span.text.indexOf("(")), naming)) return basis;
  if (plainly) return NOT_OF_A_PERSON.includes(plainly.name) || !isPerson() ? basis : undefined;
  if (naming.isPlace || OWNS_SOMETHING.test(context.after)) return undefined;
  const probably = findWording(PROBABLY_A_CASE, context);
  // A principle is named after the first party. "The Brill test" may be one that a defendant applies.
  const isWorded = probably
    ? !(probably.name === "names-a-principle" && naming.isLaterParty)
    : span.emphasis !== Emphasis.None && endsWith(context.before, IN);
  // A name that was defined in plain type is used in plain type.
  return (isWorded || definition?.emphasis === Emphasis.None) && !isPerson() ? basis : undefined;
}

function isCitedWith(bracket: string, { authorities }: Naming): boolean {
  return authorities.some(({ names }) => names.some(({ text }) => text.includes(bracket)));
}

const LONGEST_INITIALS = 3;

/** Whether it is a mention if surer ones show that the name is a case's. Many frequent names are towns'. */
export function isWeaklyWorded(naming: Naming, context: Context, habits: Habits): boolean {
  const { kind, words, isPlace, isInner, isLaterParty } = naming;
  if (kind === "full" || isPlace || isInner || isLaterParty || words.join("").length <= LONGEST_INITIALS) return false;
  return findWording(PERHAPS_A_CASE, context) !== undefined && !findWording(NOT_A_CASE, context) &&
    !words.every((word) => habits.ownParties.has(word) || FREQUENT.has(word)) && !habits.isPerson(words.at(-1)!) &&
    !habits.isPlace(words.at(-1)!);
}
