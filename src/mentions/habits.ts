import { remembered } from "../caches.ts";
import { Agreement, compareNames } from "../cases/compare/compare.ts";
import { partiesOf } from "../cases/compare/parties.ts";
import { type Document, Emphasis, textOf } from "../document/document.ts";
import type { CaseName } from "../document/marks.ts";
import { groupBy } from "../group-by.ts";
import { endsWith } from "../prose/context.ts";
import { anyOf, TITLES } from "../prose/vocabulary.ts";
import type { HeadWord } from "./head-words.ts";

/** What is known of a judgment as a whole. */
export interface Habits {
  /** How it sets the names of cases. */
  readonly emphases: ReadonlySet<Emphasis>;
  /** Whether a full name is the judgment's own. */
  isOwnName(name: string): boolean;
  /** The words of its own parties' names, in lower case. */
  readonly ownParties: ReadonlySet<string>;
  /** Whether it uses a word as someone's surname, as in "Mr Ansty". */
  isPerson(word: string): boolean;
  /** Whether it uses a word as a place's name, as in "Ansty City Council". */
  isPlace(word: string): boolean;
}

/** A way of setting names is the judgment's if it has this share of those that are set apart at all. */
const LEAST_SHARE = 0.1;
/** A title, and perhaps a forename or the first half of a surname. */
const TITLE = new RegExp(`\\b${anyOf`${TITLES.lay} ${TITLES.knight}`}\\.?\\s+(?:\\p{Lu}[\\p{L}.]*(?:\\s+|-))?$`, "u");
const LONGEST_TITLE = 40;
const OF_A_PLACE = /^\p{L}+,?\s+(?:City|County|Crown|District|Borough|Council|Magistrates|Police|Road|Street)\b/u;

export function habitsOf(document: Document, names: readonly CaseName[], heads: readonly HeadWord[]): Habits {
  const own = document.about;
  const used: Emphasis[] = [...new Set(names)].flatMap((name) =>
    name.form !== "borrowed" && document.emphasisAt(name.start) || []
  );
  const emphases = [Emphasis.Italic, Emphasis.Underlined]
    .filter((emphasis) =>
      used.includes(emphasis) && used.filter((each) => each === emphasis).length >= LEAST_SHARE * used.length
    );
  const sides = [own.name ?? "", ...document.parties()].flatMap((name) => partiesOf(name).sides);
  const isTitled = ({ start }: HeadWord): boolean => endsWith(textOf(document, start - LONGEST_TITLE, start), TITLE);
  const namesPlace = ({ start }: HeadWord): boolean => OF_A_PLACE.test(textOf(document, start, start + LONGEST_TITLE));
  let byKey: Map<string, HeadWord[]> | undefined;
  const usesOf = (word: string): HeadWord[] => (byKey ??= groupBy(heads, ({ key }) => key)).get(word) ?? [];
  return {
    emphases: new Set(emphases),
    isOwnName: remembered((name: string) =>
      own.name !== undefined && compareNames(name, own.name) >= Agreement.SameButFrequent
    ),
    ownParties: new Set(sides.flatMap(({ telling, initials }) => [...telling, ...initials])),
    isPerson: remembered((word: string) => usesOf(word).some(isTitled)),
    isPlace: remembered((word: string) => usesOf(word).some(namesPlace)),
  };
}

/** A judge may cite in plain type, and yet set names apart elsewhere. Two that are shown to be cases prove that. */
export function withEmphasesOf(habits: Habits, proven: readonly Emphasis[]): Habits | undefined {
  const more = [Emphasis.Italic, Emphasis.Underlined]
    .filter((emphasis) => !habits.emphases.has(emphasis) && proven.filter((each) => each === emphasis).length >= 2);
  return more.length > 0 ? { ...habits, emphases: new Set([...habits.emphases, ...more]) } : undefined;
}
