// Who is said to speak at a place: "Coyle LJ", "the Court of Appeal", "counsel".

import { anyOf, either, pattern, TITLES } from "../../prose/vocabulary.ts";
import { type Courts, courtsLabelled } from "../../series/courts.ts";

export interface Speaker {
  /** An outsider is anyone who does not decide the case cited: a party, counsel, a witness, "the judge". */
  readonly role: "judge" | "court" | "pronoun" | "outsider";
  readonly words: string;
  /** For a court that the table knows by this name. */
  readonly courts?: Courts;
}

const NAME_WORD = "\\p{Lu}[\\p{L}'’.-]{0,24}";
const NAME = new RegExp(`^(?:the )?${NAME_WORD}(?: (?:(?:of|of the|and|de|van|du) )?${NAME_WORD}){0,7}`, "u");
const POSSESSIVE = /['’]s$/;
const TITLE = either(
  pattern`^(?:the )?${anyOf`${TITLES.peer} ${TITLES.knight} ${TITLES.judge} Lords Viscount Sheriff UTJ`} (?!Advocate|Chancellor)`,
  /^(?:the )?(?:(?:[\w.-]+ ){0,3}(?:Justice|Judge) |(?:Senior |Vice[- ])?(?:President|Chancellor)\b)/,
);
/** Compared without full stops. */
const OFFICE = / (?:L? ?JJ?|L?CJ|MR|LC|V-?[CP]|D?PSC|JJ?SC|SCJ|JJ?A|N?PJ|SPT|P|C)$/;
const LAY_TITLE = pattern`^${anyOf`${TITLES.lay}`}\b(?!\.? (?:Justice|Recorder))`;
const SILK = / [QK]C$/;
const SITS_AS_JUDGE = /^,? \(?sitting\b/;
const JUDICIAL_SILK = /\b(?:HHJ|Judge|Recorder)\b/;

/** A court that is not named, or not by a name in the table. */
const COURT = new RegExp(
  "^(?:(?:the|this|that) (?:(?:full|European|Strasbourg|Luxembourg|General) )?" +
    "(?:[Cc]ourt(?: of (?:Justice(?: of the European Union)?|Human Rights))?|(?:Enlarged )?Board(?: of Appeal)?|" +
    "majority|House|Grand Chamber|ECtHR|CJEU|ECJ|Judicial Committee)|their Lordships|(?:his|her) (?:Lord|Lady)ship)\\b",
);
const PRONOUN = /^(?:he|she|I|we|it(?= (?:was|is) ))\b/;
const OUTSIDER =
  /^(?:(?:the|his|her) (?:[\w-]+ ){0,2}?)?(?:[Jj]udge|[Tt]ribunal|[Cc]ounsel|witness|expert|[Ii]nspector|[Cc]laimant|[Dd]efendant|[Aa]ppellant|[Rr]espondent)s?\b/;

/** The speaker that text starts with. */
export function readSpeaker(text: string): Speaker | undefined {
  const name = NAME.exec(text)?.[0].replace(POSSESSIVE, "") ?? "";
  const courts = name ? courtsLabelled(name.replace(/^the /, "")) : undefined;
  if (courts) return { role: "court", words: name, courts };
  if (name && isJudge(name.replaceAll(".", ""), text.slice(name.length))) return { role: "judge", words: name };
  if (LAY_TITLE.test(name) || SILK.test(name)) return { role: "outsider", words: name };
  for (const [role, pattern] of [["court", COURT], ["pronoun", PRONOUN], ["outsider", OUTSIDER]] as const) {
    const [words] = pattern.exec(text) ?? [];
    if (words) return { role, words };
  }
  return undefined;
}

function isJudge(name: string, after: string): boolean {
  if (SITS_AS_JUDGE.test(after)) return true;
  if (SILK.test(name)) return JUDICIAL_SILK.test(name);
  return !LAY_TITLE.test(name) && (TITLE.test(name) || OFFICE.test(name));
}

/** Whether a text names a judge anywhere. */
export function namesJudge(text: string): boolean {
  return [...text.matchAll(/\b[A-Z]/g)].some(({ index }) => readSpeaker(text.slice(index))?.role === "judge");
}
