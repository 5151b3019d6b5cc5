import type { CaseName } from "../../document/marks.ts";
import { endsSentence } from "../../prose/sentences.ts";
import { either } from "../../prose/vocabulary.ts";
import type { Word, Words } from "../../prose/words.ts";
import { EX_PARTE, JUDICIAL, MONTH_KEYS, SIGNALS } from "./vocabulary.ts";

/** The name between two words, whichever way they were read. */
export function nameOf(words: Words, one: number, other: number, form: CaseName["form"]): CaseName {
  const [first, last] = [words.at(one)!, words.at(other)!].sort((a, b) => a.start - b.start);
  const stop = endsSentence(last) ? 1 : 0;
  const text = words.textOf(first, last);
  return { start: first.start, end: last.end - stop, text: text.slice(0, text.length - stop), form };
}

const LONGEST_PLAIN_SHORT_NAME = 9;
/** These can only be a case's name: "Ansty's Patent", "Attorney General's Reference (No 3 of 1994)". */
const TITLE = either(
  /['’]s? (?:(?:\w+ ){0,3}(?:Patents?|Applications?|Trade Marks?|Trusts?|Settlement)|[Cc]ase)\b/,
  /Reference \(?Nos?\b|^Practice (?:Direction|Statement|Note)|, [Rr]e$/,
);

/**
 * Takes words that have no "v" for a name, if they may be one. `first` and `last` count back from the citation. In
 * plain type they must come where a name does, and not be a judge's or a court's: "see Ansty", but not "per Orme J".
 */
export function asShortName(words: Words, first: number, last: number, isSetApart: boolean): CaseName | undefined {
  const own: Word[] = [];
  for (let i = first, depth = 0; i >= last; i--) {
    const word = words.at(i)!;
    if (word.text === "(" || word.text === "[") depth++;
    else if (word.text === ")" || word.text === "]") depth--;
    else if (depth === 0 && word.kind !== "mark") own.push(word);
  }
  if (!own.some(({ kind, key }) => kind === "capitalised" && (!SIGNALS.has(key) || key.length < 3) && key !== "in")) {
    return undefined;
  }
  const name = nameOf(words, first, last, "short");
  if ((own[0].key === "ex" && EX_PARTE.has(own[1]?.key)) || TITLE.test(name.text)) return { ...name, form: "full" };
  const judicial = own.filter(({ key }) => JUDICIAL.has(key) || MONTH_KEYS.has(key)).length;
  if (isSetApart) return 2 * judicial < own.length ? name : undefined;
  return judicial === 0 && own.length <= LONGEST_PLAIN_SHORT_NAME && followsSignal(words, first) ? name : undefined;
}

/** "Giving judgment", "Importantly" */
const STARTS_SENTENCE = /^[A-Z][a-z]+(?:ing|ly)$/;

function followsSignal(words: Words, first: number): boolean {
  const before = words.at(words.at(first + 1)?.key === "the" ? first + 2 : first + 1);
  if (!before || before.kind === "break" || before.text.endsWith(".")) {
    return !STARTS_SENTENCE.test(words.at(first)!.text);
  }
  return before.kind === "mark" || (SIGNALS.has(before.key) && before.key !== "per" && before.key !== "by");
}
