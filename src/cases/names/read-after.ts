// Reads a name from its first word on: after a European case's number, or in the sentence that a footnote hangs on.

import { Emphasis } from "../../document/document.ts";
import type { CaseName } from "../../document/marks.ts";
import { endsSentence } from "../../prose/sentences.ts";
import type { Word, Words } from "../../prose/words.ts";
import { nameOf } from "./name.ts";
import { CONNECTORS, EX_PARTE, isVersus, JUDICIAL, PROSE, SIGNALS, SUFFIXES } from "./vocabulary.ts";

const MOST_WORDS = 40;

/** The index of the last word of the name that starts at `first`, and whether it has a "v". */
export function endOfName(words: Words, first: number): { last: number; hasVersus: boolean } {
  const emphasis = words.emphasisOf(words.at(first)!);
  let [last, versus] = [first, -1];
  for (let i = first; i < first + MOST_WORDS; i++) {
    const word = words.at(i);
    if (!word || word.kind === "break") break;
    const isSetAlike = words.emphasisOf(word) === emphasis;
    if (isVersus(word)) versus = versus < 0 ? i : versus;
    else if (word.text === "(") {
      const closing = closingOfPartysBracket(words, i);
      if (closing === undefined) break;
      last = i = closing;
    } else if (word.kind === "mark") {
      if (word.text !== "&" && !(word.text === "," && emphasis !== Emphasis.None && isSetAlike)) break;
    } else if (!isSetAlike || !mayBeInName(word, emphasis)) break;
    // "Ansty v Brill the court held", but "Secretary of State for the Colonies".
    else if (word.text === "the" && last === i - 1) break;
    else if (word.kind !== "small" || SUFFIXES.has(word.key)) last = i;
    if (endsSentence(word)) break;
  }
  return { last, hasVersus: versus >= 0 && versus < last };
}

function mayBeInName({ kind, key }: Word, emphasis: Emphasis): boolean {
  if (kind !== "small") return true;
  return emphasis === Emphasis.None ? CONNECTORS.has(key) || SUFFIXES.has(key) || EX_PARTE.has(key) : !PROSE.has(key);
}

/** "(UK)" and "(No 2)" belong to a name. An alias, a year or a remark does not. */
function closingOfPartysBracket(words: Words, opening: number): number | undefined {
  for (let i = opening + 1; i < opening + 10; i++) {
    const word = words.at(i);
    if (word?.text === ")") return i > opening + 1 ? i : undefined;
    const isYear = word?.kind === "number" && i === opening + 1;
    if (!word || isYear || PROSE.has(word.key) || ["supra", "above", "case"].includes(word.key)) break;
    if (word.kind === "break" || (word.kind === "mark" && word.text !== "&")) break;
  }
  return undefined;
}

/** The name that follows a case's number: "Case C-1/98 P, Ansty v Commission". */
export function readNameAfter(words: Words): CaseName | undefined {
  let first = 0;
  while (["P", "PPU", "R", ",", ")", ":", "–"].includes(words.at(first)?.text ?? "") && !startsParties(words, first)) {
    first++;
  }
  const word = words.at(first);
  if (word?.kind !== "capitalised" || SIGNALS.has(word.key)) return undefined;
  const { last, hasVersus } = endOfName(words, first);
  if (hasVersus || word.key === "re") return last > first ? nameOf(words, first, last, "full") : undefined;
  const isSetApart = words.emphasisOf(word) !== Emphasis.None && !JUDICIAL.has(word.key);
  return isSetApart ? nameOf(words, first, last, "short") : undefined;
}

function startsParties(words: Words, index: number): boolean {
  const next = words.at(index + 1);
  return words.at(index)!.kind !== "mark" && next !== undefined && (isVersus(next) || ["(", "&"].includes(next.text));
}
