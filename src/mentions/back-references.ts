// What "ibid" refers to, and "supra" or "op cit" with no name beside it.

import type { Authority } from "../citator/authorities.ts";
import { type Document, textOf } from "../document/document.ts";
import type { TextRange } from "../document/ranges.ts";
import { contextOf, endsWith, findWording } from "../prose/context.ts";
import { foldSpaces } from "../spaces.ts";
import { textOfUnits } from "../units.ts";
import { OF_ANOTHER_SOURCE, OTHER_SOURCES } from "./wordings/other-sources.ts";

/** A place where an authority was cited or mentioned. Without one, it is another source, or could not be told. */
export interface Source extends TextRange {
  readonly authority: Authority | undefined;
}

interface BackReference extends TextRange {
  /** In lower case. */
  readonly word: string;
}

const WORD = /^(?:ibid(?:em)?\b|supra\b(?![-‑])|op\.?\s{0,9}cit\b)/i;

/** The whole of the word that starts at an offset, if it refers back. */
export function backReferenceAt(document: Document, start: number): BackReference | undefined {
  const [word] = WORD.exec(textOf(document, start, start + 20)) ?? [];
  return word ? { start, end: start + word.length, word: word.toLowerCase() } : undefined;
}

const LONGEST_REACH = 1500;
/** Between a name and the mark of its footnote. */
const NEXT_TO = /^(?:\s*case)?[\s,.;:)”’]*\0\s*(?:See\s+)?$/;

/** `sources` are all that come before it, in order. */
export function referredTo(
  document: Document,
  reference: BackReference,
  sources: readonly Source[],
): Authority | undefined {
  const last = sources.at(-1);
  if (!last?.authority || findWording(OF_ANOTHER_SOURCE, contextOf(document, reference))) return undefined;
  if (reference.start - last.end > 4 * LONGEST_REACH) return undefined;
  const between = textOf(document, last.end, reference.start);
  if (NEXT_TO.test(between)) return last.authority;
  const words = foldSpaces(between);
  if (
    !(reference.word.startsWith("ibid") || isBareOpCit(document, reference)) || words.length > LONGEST_REACH ||
    findWording(OTHER_SOURCES, { before: "", after: words })
  ) {
    return undefined;
  }
  if (hasTitle(document, between, last.end) || isQuotedByAnother(document, sources)) return undefined;
  // A footnote that cites no case cites something else.
  const notes = [...between.matchAll(/\0/g)].map(({ index }) => last.end + index).filter((offset) =>
    document.joinAt(offset) === "note"
  );
  const note = document.noteAt(reference.start);
  if (notes.length > (note === undefined ? 0 : 1)) return undefined;
  // In a footnote it may mean the footnote before, as well as the text, so the two must agree.
  const earlierNote = note === undefined || document.noteAt(last.start) !== undefined
    ? undefined
    : document.noteBefore(note);
  if (!earlierNote) return last.authority;
  const inEarlierNote = sources.findLast(({ start }) => start < earlierNote.end);
  const agrees = inEarlierNote?.authority === last.authority && inEarlierNote.start >= earlierNote.start;
  return agrees ? last.authority : undefined;
}

const OPENS_REFERENCE = /(?:^ ?|[:(] ?|\b[Ss]ee )$/;
const GIVES_PARAGRAPH = /^\.?,? (?:at )?(?:\[\d{1,3}\]|para)/;

/** With no author before it and a paragraph after it, "op cit" is used as "ibid". "Supra" may mean the judgment itself. */
function isBareOpCit(document: Document, reference: BackReference): boolean {
  const { before, after } = contextOf(document, reference);
  return reference.word.startsWith("op") && endsWith(before, OPENS_REFERENCE) &&
    GIVES_PARAGRAPH.test(after);
}

const QUOTING = /\b(?:quoting|citing)\b[^;\0]*$/;

/** After "Ansty at 6, quoting Orme LJ in Brill", either may be meant. */
function isQuotedByAnother({ units }: Document, sources: readonly Source[]): boolean {
  const last = sources.at(-1)!;
  const quoting = sources.slice(-4).findLast(({ authority }) => authority !== last.authority);
  return quoting !== undefined && last.start - quoting.end < LONGEST_REACH / 4 &&
    QUOTING.test(textOfUnits(units.subarray(quoting.end, last.start)));
}

const CAPITALISED_IN_SENTENCE = /(?<=[a-z,:;]\s+)[A-Z][a-z]/g;

/** Whether some words have a title in italics, which is a book's or an unknown case's. */
function hasTitle(document: Document, text: string, offset: number): boolean {
  return [...text.matchAll(CAPITALISED_IN_SENTENCE)].some(({ index }) => {
    const previous = text.slice(0, index).trimEnd().length - 1;
    return document.emphasisAt(offset + index) > document.emphasisAt(offset + previous);
  });
}
