// The label that a judge gives a citation which has no name before it: [2019] UKSC 4 (“Ansty SC”).

import type { CaseName } from "../../document/marks.ts";
import { wordSet } from "../../prose/vocabulary.ts";
import type { Words } from "../../prose/words.ts";
import { nameOf } from "./name.ts";
import { JUDICIAL, QUOTES } from "./vocabulary.ts";

const LONGEST_LABEL = 6;
/** With one of these, a label says what the decision is and not whose: “the Orme Judgment”, “Liability Trial”. */
const DESCRIBING = wordSet("judgment judgement decision ruling order reasons trial hearing appeal proceedings award");

/** `words` are those after the citation and its parallels. */
export function readLabel(words: Words): CaseName | undefined {
  if (words.at(0)?.text !== "(" || !QUOTES.has(words.at(1)?.key ?? "")) return undefined;
  const first = words.at(2);
  if (first?.kind !== "capitalised" || JUDICIAL.has(first.key)) return undefined;
  for (let i = 2; i < 2 + LONGEST_LABEL; i++) {
    const word = words.at(i);
    if (!word || word.kind === "break" || DESCRIBING.has(word.key)) break;
    if (QUOTES.has(words.at(i + 1)?.key ?? "") && words.at(i + 2)?.text === ")") return nameOf(words, 2, i, "borrowed");
  }
  return undefined;
}
