// Which of a text's authorities a few words could name.

import { remembered } from "../caches.ts";
import { Agreement, compareNames, startAlike } from "../cases/compare/compare.ts";
import { isSameWord } from "../cases/compare/parties-alike.ts";
import { type Parties, partiesOf, type Party } from "../cases/compare/parties.ts";
import type { Authority } from "../citator/authorities.ts";
import { addToGroup, groupBy } from "../group-by.ts";
import { isNumeral, lettersIn } from "../prose/letters.ts";
import { either, STATES, wordSet } from "../prose/vocabulary.ts";
import { type Definition, definitionKey } from "./defined-names.ts";
import { OPENERS } from "./look-alikes.ts";
import { Fit, fitOf, indexOfWords, variantOf } from "./party-fit.ts";

export interface Naming {
  readonly kind: "full" | "defined" | "party";
  /** More than one if the name fits several decisions. */
  readonly authorities: readonly Authority[];
  /** The words that tell who its first party is, in lower case. */
  readonly words: readonly string[];
  readonly definition?: Definition;
  /** For a party: whether it may as well be a place, as a council's name is. */
  readonly isPlace?: boolean;
  /** For a party: whether it is only a later word of one. */
  readonly isInner?: boolean;
  /** For a party: whether its case's name starts with someone else. */
  readonly isLaterParty?: boolean;
}

interface IndexedName {
  readonly authority: Authority;
  readonly name: string;
  readonly parties: Parties;
  /** Whether it is another spelling of the name, which gives way to any case that is cited so. */
  readonly isVariant: boolean;
}

/** "Re Ansty", "R v Ansty" and "Ex p Ansty" have one side, and can only be cases. */
const ONE_SIDED = /^(?:(?:In )?[Rr]e\b|In the [Mm]atter of|(?:R|Reg|Regina)\.? v\b|[Ee]x\.? p)/;

const FIRST_CAPITALISED = /(?!^The )\p{Lu}[\p{L}\d]*/u;
/** "The" belongs to a ship's name. Before any other it is the sentence's. */
const SHIP = /^The [“‘"']?(\p{L}+)/u;
const VERSUS = / v\.? /;
/** The Crown starts a case of its own, so "Ansty and R v Brill" has two. */
const STARTS_SIDE = either(VERSUS, /(?<=\w(?:,| and)) R(?= v)/);
const CROWN = /\b(?:R|Regina|Rex|Queen|King|Crown)\b/;
const THE_CROWN = /^The (?:Queen|King|Crown)\b/;
/** In "Ansty and the Board" the sentence has gone on, unless a party is called so. */
const SENTENCE_GOES_ON = / (?:and|of|on|for|with|under) the \p{L}+$/u;
const OWNER_BEFORE_NAME = /(\p{L}+)['’]s (?!v\b)(?=.* v\b)/u;
/** A word of more names than this finds none of them, so that the work stays in proportion. */
const MOST_NAMESAKES = 60;

export class NameIndex {
  readonly #byWord = new Map<string, IndexedName[]>();
  readonly #definitions: Map<string, Definition[]>;
  /** In lower case. Any mention has one of these. */
  readonly headWords: Set<string>;
  /** Those of them that start a defined name. */
  readonly definedWords = new Set<string>();

  constructor(authorities: readonly Authority[], definitions: readonly Definition[]) {
    for (const authority of authorities) {
      for (const name of new Set(authority.names.map(({ text }) => text))) {
        this.#add({ authority, name, parties: partiesOf(name), isVariant: false });
        const variant = variantOf(name);
        if (variant) this.#add({ authority, name: variant, parties: partiesOf(variant), isVariant: true });
      }
    }
    this.headWords = new Set(this.#byWord.keys());
    this.#definitions = groupBy(definitions, ({ text }) => definitionKey(text));
    for (const { text } of definitions) {
      const head = FIRST_CAPITALISED.exec(text)?.[0];
      if (head) this.definedWords.add(lettersIn(head));
    }
    for (const word of this.definedWords) this.headWords.add(word);
  }

  #add(entry: IndexedName): void {
    for (const key of entry.parties.sides.flatMap(keysOf)) addToGroup(this.#byWord, key, entry);
  }

  readonly resolve = remembered((text: string) => this.#resolve(text));

  #resolve(text: string): Naming | undefined {
    const byName = this.#byName(text);
    const definitions = this.#definitions.size === 0 ? undefined : this.#definitions.get(definitionKey(text))
      ?.filter((each) => !(each.followsHistory && byName) && isCasedAlike(each.text, text));
    if (!definitions?.length) return byName;
    const authorities = [...new Set(definitions.map(({ authority }) => authority))];
    return {
      kind: byName?.kind === "full" ? "full" : "defined",
      authorities,
      words: namingWords(partiesOf(text)),
      definition: definitions[0],
      isPlace: byName?.isPlace,
    };
  }

  /** Any of a name's words will do to find it, and the two rarest keep the work small. */
  #entriesFor({ sides, ordinal }: Parties): IndexedName[] {
    const lists = sides.flatMap(keysOf).map((key) => this.#byWord.get(key) ?? [])
      .filter(({ length }) => length > 0 && length <= MOST_NAMESAKES);
    const [rarest = [], next = []] = lists.sort((a, b) => a.length - b.length);
    return [...new Set(rarest.concat(next))].filter(({ parties }) =>
      ordinal === undefined || (parties.ordinal ?? 1) === ordinal
    );
  }

  #byName(text: string): Naming | undefined {
    const sought = partiesOf(text);
    const entries = this.#entriesFor(sought);
    const authoritiesIn = (
      some: readonly IndexedName[],
    ): Authority[] => [...new Set(some.map(({ authority }) => authority))];
    if (entries.length === 0) return undefined;
    if (sought.sides.length > 1) {
      const exact = entries.filter((entry) => isFullName(text, sought, entry));
      const named = exact.some(({ isVariant }) => !isVariant)
        ? exact.filter(({ isVariant }) => !isVariant)
        : entries.filter((entry) => exact.includes(entry) || isLooseFullName(text, sought, entry));
      return named.length > 0
        ? { kind: "full", authorities: authoritiesIn(named), words: namingWords(sought) }
        : undefined;
    }
    const [party] = sought.sides;
    const ship = SHIP.exec(text)?.[1];
    const isShips = ({ name }: IndexedName): boolean =>
      ship === undefined || name.replace(/[“‘"']/g, "").includes(`The ${ship}`);
    const isOneSided = ONE_SIDED.test(text);
    // In "EG SpA v Ansty" the first party is all words that are passed over, and is still a party.
    const hasLostSide = !isOneSided && VERSUS.test(text) && !CROWN.test(text);
    if (!party || hasLostSide || !(isOneSided || ship || namesSomeone(party))) return undefined;
    const [tail] = SENTENCE_GOES_ON.exec(text) ?? [];
    if (tail && !entries.some(({ name }) => name.includes(tail.slice(tail.lastIndexOf(" "))))) return undefined;
    let best: { entry: IndexedName; side: Party }[] = [];
    let bestFit = Fit.Loose;
    for (const entry of entries) {
      if (!isShips(entry) || (isOneSided && !mayBeOneSided(text, entry.name, entry.parties))) continue;
      for (const side of entry.parties.sides) {
        const fit = Math.min(fitOf(party, side), entry.isVariant ? Fit.Loose : Fit.Start);
        if (fit > bestFit) [best, bestFit] = [[], fit];
        if (fit === bestFit) best.push({ entry, side });
      }
    }
    if (best.length === 0) return undefined;
    return {
      kind: isOneSided ? "full" : "party",
      authorities: authoritiesIn(best.map(({ entry }) => entry)),
      words: namingWords(sought),
      isInner: bestFit === Fit.Within,
      isLaterParty: !isOneSided &&
        best.every(({ entry: { parties: { sides } }, side }) =>
          side !== sides[0] && (namesSomeone(sides[0]) || isState(sides[0]))
        ),
      isPlace: best.some(({ side }) => side.common.some((word) => OF_A_PLACE.has(word))) &&
        party.common.length === 0,
    };
  }
}

function namingWords({ sides: [party] }: Parties): string[] {
  return party ? party.telling.concat(party.initials) : [];
}

const OF_A_PLACE = wordSet`council borough county city district police constable court magistrates nhs university`;

/** "Re B" is not "B v C", nor is "R v B" "Re B". The applicant in "R v Brill, ex p Ansty" is a side of his own. */
function mayBeOneSided(text: string, name: string, { sides }: Parties): boolean {
  const [sought, own] = [text, name].map((each) => ONE_SIDED.exec(each)?.[0]);
  const isCrowns = (opening: string): boolean => opening.endsWith("v");
  if (/^[Ee]x/.test(sought!)) return true;
  return own === undefined
    ? sides.length === 1
    : isCrowns(own) === isCrowns(sought!) && (sides.length === 1 || !isCrowns(own));
}

/** "MAN" is not "Man", and the "The" of "The Ansty case" is no part of "Ansty". */
function isCasedAlike(defined: string, text: string): boolean {
  const isCapitals = (each: string): boolean => !/[a-z]/.test(each.replace(/^the |\bcase$/gi, ""));
  return isCapitals(defined) === isCapitals(text) && (!text.startsWith("The ") || /^the /i.test(defined));
}

const [SHORTEST_ACRONYM, LONGEST_ACRONYM] = [3, 5];

/** The words by which a party may be looked for, and its acronym. */
function keysOf({ telling, initials, words }: Party): string[] {
  const keys = telling.concat(initials);
  for (let i = 0, acronym = ""; i < Math.min(words.length, LONGEST_ACRONYM); i++) {
    acronym += words[i][0];
    if (acronym.length >= SHORTEST_ACRONYM) keys.push(acronym);
  }
  if (words.length > 1) keys.push(words[0] + words[1]);
  return keys;
}

function isState({ telling }: Party): boolean {
  return telling.some((word) => STATES.has(word));
}

/** Not an office, a state, a number or one letter. */
function namesSomeone({ telling, initials, words }: Party): boolean {
  // An airline is not its country.
  const isAirline = words.length > 1 && words.some((word) => word.startsWith("air"));
  return isAirline || telling.some((word) => !STATES.has(word) && !isNumeral(word)) ||
    initials.some(({ length }) => length > 1) ||
    (initials.length > 0 && telling.length > 0);
}

function isFullName(text: string, sought: Parties, { name, parties }: IndexedName): boolean {
  if (hasLeadingWords(text, name) || hasTrailingWords(text, sought, parties)) return false;
  if (versusesIn(text) > Math.max(1, versusesIn(name))) return false;
  // Sides that start alike are much more quickly told than names that agree.
  if (parties.sides.length === sought.sides.length && !startAlike(text, name)) return false;
  const agreement = compareNames(text, name);
  if (parties.sides.length === 1) {
    return agreement === Agreement.Same && sought.sides.some((side) => fitOf(parties.sides[0], side) === Fit.Start);
  }
  return agreement >= (parties.sides.length === sought.sides.length ? Agreement.SameButFrequent : Agreement.Same);
}

/** "Ansty v Arabia" for "Ansty v Ministry of Arabia", and "Ansty v Brill" for "R v Ansty and Brill". */
function isLooseFullName(text: string, sought: Parties, { name, parties }: IndexedName): boolean {
  if (hasLeadingWords(text, name) || hasTrailingWords(text, sought, parties)) return false;
  if (sought.sides.length !== 2 || versusesIn(text) !== 1 || !sought.sides.every(namesSomeone)) return false;
  const [first, second] = sought.sides;
  const [own, other] = parties.sides;
  return indexOfWords(first.words.concat(second.words), own.words) === 0 ||
    (other !== undefined && fitOf(first, own) === Fit.Start && second.telling.length > 0 &&
      fitOf(second, other) > Fit.Loose);
}

function versusesIn(name: string): number {
  return name.split(STARTS_SIDE).length - 1;
}

/** Whether a name starts with a word of the sentence, as in "Given Ansty v Brill" and "the Court's Ansty v Brill test". */
function hasLeadingWords(text: string, name: string): boolean {
  const [first] = text.split(" ", 1);
  const leading = OWNER_BEFORE_NAME.exec(text)?.[1] ??
    (OPENERS.has(first.toLowerCase()) && first.length > 2 && !THE_CROWN.test(text) ? first : undefined);
  return leading !== undefined && !name.toLowerCase().includes(leading.toLowerCase());
}

/** The end of "Ansty v Brill, I", "Ansty v Brill and Orme", "Ansty v Brill Ltd. That" and "Ansty v Brill (Orme J)". */
const TRAILING =
  /(?:,|\band|\b(?:on|for|with|under) the|\b(?:Ltd|Co|Inc|[Pp]lc)\.) (?![Oo]thers?\b|[Aa]nother\b|Ors|Ano?r)[^,()]*$|\([^()]*(?:\bL?J|Court)\)$/;

/** Whether a name has run on into the sentence. */
function hasTrailingWords(text: string, sought: Parties, { sides }: Parties): boolean {
  const last = sought.sides.at(-1)!.words.at(-1)!;
  const trailing = TRAILING.exec(text)?.[0];
  return trailing !== undefined && !/ v\b/.test(trailing) &&
    !sides.some(({ words }) => words.some((word) => isSameWord(word, last)));
}
