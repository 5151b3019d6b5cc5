// The sentence round a citation, to show it away from its judgment.

import { type Document, textOf } from "../document/document.ts";
import { overlapping, type TextRange } from "../document/ranges.ts";
import { foldSpaces, SPACE_UNIT } from "../spaces.ts";
import { BREAK_UNIT, PASSAGE_BREAK, textOfUnits } from "../units.ts";
import { endsIn, SENTENCE_END } from "./sentences.ts";

export interface Sentence {
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

const LONGEST_SIDE = 260;
/** Room for that many characters in the older format, which indents between its spans. */
const REACH = 900;
/** Stands for a full stop that ends no sentence. XML cannot hold this character. */
const INNER_STOP = "\x01";
const SENTENCE_ENDS = new RegExp(SENTENCE_END, "g");
const STOP = 0x2e;
// A judgment that was made from a PDF may have a paragraph for each line.
const LEADS_ON = /(?:,|\b(?:at|by|in|of|see|the|v))$/;
const ENDS_ITEM = /; (?:and|or)$/;
const CARRIES_ON = /^(?:[a-z]+ |[[(]\d{4})/;
const GLANCE = 40;
/** A citation that has no more than this before it in a footnote is shown with the sentence that the note hangs on. */
const SHORTEST_LEAD = 80;

/** No sentence ends within one of the `citations`, which are in order. Struck words are left out, unless it is one. */
export function sentenceAround(
  document: Document,
  { start, end }: TextRange,
  citations: readonly TextRange[],
): Sentence {
  const isStruck = overlapping(document.struck, { start, end }).length > 0;
  const read = (start: number, end: number): string =>
    prose(document, { start: Math.max(0, start), end }, citations, isStruck ? [] : document.struck);
  const passages = read(start - REACH, start).split(PASSAGE_BREAK);
  const own = passages.at(-1)!;
  let before = lastSentence(own, passages.length === 1 && start > REACH);
  const note = document.noteAt(start);
  if (
    note && before === own && own.length < SHORTEST_LEAD && passages.length > 1 &&
    document.noteAt(note.start - 2) === undefined
  ) {
    before = `${lastSentence(passages.at(-2)!.trimEnd(), false)} [note:] ${own}`;
  }
  const [following] = read(end, end + REACH).split(PASSAGE_BREAK, 1);
  const stop = SENTENCE_END.exec(following);
  const after = stop ? following.slice(0, stop.index + stop[0].length - 1) : following;
  const lead = before.length > LONGEST_SIDE
    ? `… ${before.slice(before.indexOf(" ", before.length - LONGEST_SIDE) + 1)}`
    : before;
  const tail = after.length > LONGEST_SIDE
    ? `${after.slice(0, Math.max(0, after.lastIndexOf(" ", LONGEST_SIDE)))} …`
    : after;
  return {
    before: shown(isStruck ? `[struck out:] ${lead}` : lead),
    text: shown(read(start, end).replaceAll(PASSAGE_BREAK, " ")),
    after: shown(tail),
  };
}

/** A stretch of the text, with only those stops and breaks that may end a sentence. */
function prose(
  document: Document,
  range: TextRange,
  citations: readonly TextRange[],
  omitted: readonly TextRange[],
): string {
  const units = document.units.slice(range.start, range.end);
  const part = ({ start, end }: TextRange): Uint16Array =>
    units.subarray(Math.max(0, start - range.start), Math.max(0, end - range.start));
  const replace = (within: TextRange, change: (unit: number) => number): void =>
    part(within).forEach((unit, i, own) => own[i] = change(unit));
  for (const { start, end } of overlapping(citations, range)) {
    replace({ start, end: end - 1 }, (unit) => unit === STOP ? INNER_STOP.charCodeAt(0) : unit || SPACE_UNIT);
  }
  for (const struck of overlapping(omitted, range)) replace(struck, (unit) => unit && SPACE_UNIT);
  for (let at = units.indexOf(BREAK_UNIT); at >= 0; at = units.indexOf(BREAK_UNIT, at + 1)) {
    if (runsOn(document, range.start + at)) units[at] = SPACE_UNIT;
  }
  return foldSpaces(textOfUnits(units));
}

function runsOn(document: Document, breakOffset: number): boolean {
  const read = (start: number, end: number): string => foldSpaces(textOf(document, start, end)).trim();
  const [before, after] = [read(breakOffset - GLANCE, breakOffset), read(breakOffset + 1, breakOffset + GLANCE)];
  return (LEADS_ON.test(before) || !endsIn(".:;?!", before) && !ENDS_ITEM.test(before) && CARRIES_ON.test(after)) &&
    document.joinAt(breakOffset) === "line";
}

function shown(text: string): string {
  return text.replaceAll(INNER_STOP, ".").toWellFormed();
}

function lastSentence(text: string, isCut: boolean): string {
  const stop = [...text.matchAll(SENTENCE_ENDS)].at(-1);
  return stop ? text.slice(stop.index + stop[0].length) : isCut ? `… ${text.slice(text.indexOf(" ") + 1)}` : text;
}
