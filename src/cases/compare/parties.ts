// Takes a name apart into its parties, and each party into the words that tell, those that don't, and initials.

import { remembered } from "../../caches.ts";
import { isNumeral, withoutAccents, wordsIn } from "../../prose/letters.ts";
import { either } from "../../prose/vocabulary.ts";
import { ABBREVIATIONS, COMMON, COUNCILS, NOISE } from "./lexicon.ts";

/** One side of a case. It may be several people. */
export interface Party {
  /** Words that few cases share. */
  readonly telling: readonly string[];
  /** Words such as "council" and "secretary". */
  readonly common: readonly string[];
  /** What stands for someone anonymous, such as "ab", or for a long name, such as "bbc". */
  readonly initials: readonly string[];
  /** All of these in their order, to find acronyms and words that were run together. */
  readonly words: readonly string[];
}

export interface Parties {
  readonly sides: readonly Party[];
  /** Of "(No 2)". */
  readonly ordinal: number | undefined;
}

/** The Crown, wherever a judge or a listing puts it. "R" anywhere else is someone's initial. */
const CROWN = new RegExp(
  either(
    /^(?:R|Reg|Regina|Rex|The (?:Queen|King))\b\.?(?= ?\(| v\b| on the| ex p)/,
    /[,;] ?(?:R|Regina)\b\.?(?= ?\(|,? v\b| on the|$)/,
    /(?<=\()R\.?(?= ?\(?on the)/,
    // After initials or a public body, "v R" is someone anonymous.
    /R\.?$(?<=\w{4}.*\bv\.? R\.?)(?<!\b(?:council|borough|authority|trust|[A-Z]?[BCD]C)\b.*)/,
    /(?<=\bv\.? )(?:Regina|Rex|The (?:Queen|King|Crown))$/,
    /\bon the app\w+(?: of)?\b|\boao\b/,
  ),
  "gi",
);
/** Most names have none of its words, which is much more quickly seen. */
const MAY_HAVE_CROWN = /\bR\b|re[gx]|queen|king|crown|on the app|oao/i;
const APOSTROPHES = /['’‘`]/g;
/** Not a small letter, but for a "v". */
const ALL_CAPITALS = /^(?=[^]*[A-Z]{5})[^a-uw-z]*$/;
const BETWEEN_SIDES =
  /(?:^|[\s)-])(?:v|vs|versus)\.?(?=[\s-]|$)|(?<=\w\w) V\.? (?=\w)| v\.(?=[A-Z])|\b[Ee]x\.? ?[Pp](?:arte\b|\b\.?)| \/ /;
const ORDINAL = /\(\s*Nos?\.? ?(\d{1,2})\s*\)/i;
/** "(Rev 1)" is a listing's, and "(A Child)" and "(a firm)" describe a party. */
const NOT_NAMING = /\brev\.? ?\d\b|\(an? (?=\w{4})|\bt\/a\b|\(\s*Nos?\.? ?\d{1,2}\s*\)/gi;
/** A listing's title may go on to the citation and the date: "Ansty v Brill [2019] UKSC 4 (3 May 2019)". */
const AFTER_NAME = /\[\d{4}\] [A-Z\d].*|\(\d\d?(?:\w\w)? \w+,? \d{4}\)$/;
const LONGEST_NAME = 400;

export const partiesOf = remembered((name: string): Parties => parse(name.slice(0, LONGEST_NAME)), 4096);

function parse(name: string): Parties {
  const bare = name.replace(AFTER_NAME, "").trim();
  const plain = withoutAccents(bare).replace(APOSTROPHES, "");
  const isAllCapitals = ALL_CAPITALS.test(plain);
  const sides = (MAY_HAVE_CROWN.test(plain) ? plain.replace(CROWN, " ") : plain).replace(NOT_NAMING, " ").split(
    BETWEEN_SIDES,
  )
    .map((side) => partyOf(side, isAllCapitals)).filter(({ words }) => words.length > 0);
  const ordinal = ORDINAL.exec(name)?.[1];
  return { sides, ordinal: ordinal === undefined ? undefined : Number(ordinal) };
}

/** "S.A." and "A-G" are each one word, and "P&G" too. */
const PARTED_INITIALS = /(?<=(?<![\p{L}\d])\p{Lu})[.&/-](?=\p{Lu}(?![\p{L}\d]))/gu;

function partyOf(side: string, isAllCapitals: boolean): Party {
  const party = { telling: [] as string[], common: [] as string[], initials: [] as string[], words: [] as string[] };
  const written = wordsIn(side.replace(PARTED_INITIALS, ""));
  written.forEach((each, i) => {
    const word = each.toLowerCase();
    const isCapitals = each === each.toUpperCase() && !isNumeral(each);
    // "AB v Brill" is someone, and "Ansty AB" is a company.
    const leads = isCapitals && party.words.length === 0 && word.length <= 2 &&
      (!isAllCapitals || written.length === 1);
    const expansion = ABBREVIATIONS.get(word) ?? (i > 0 && !leads && COUNCILS.has(word) ? ["council"] : undefined);
    if (word === "a" && isArticle(each, written[i + 1])) return;
    if (NOISE.has(word) && !leads) return;
    for (const part of expansion ?? [word]) {
      const isInitials = !isNumeral(part) && (part.length === 1 || (isCapitals && part.length <= 3));
      party[COMMON.has(part) && !leads ? "common" : isInitials && !expansion ? "initials" : "telling"].push(part);
      party.words.push(part);
    }
  });
  return party;
}

/** "A Local Authority" */
function isArticle(written: string, next = ""): boolean {
  return written === "a" || COMMON.has(next.toLowerCase());
}
