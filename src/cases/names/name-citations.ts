// Gives each citation of a text the name that stands with it.

import { type Document, textOf } from "../../document/document.ts";
import type { CaseName, Finds, FoundCitation, NamedCitation } from "../../document/marks.ts";
import { overlapping, type TextRange } from "../../document/ranges.ts";
import { wordsIn } from "../../prose/letters.ts";
import { wordSet } from "../../prose/vocabulary.ts";
import { Words } from "../../prose/words.ts";
import { citesOwnCase, introducesStage, lookBack, onlyNameIn, readLabel } from "./borrowed-names.ts";
import { skipLeadIn } from "./lead-in.ts";
import { readNameAfter } from "./read-after.ts";
import { readNameBefore } from "./read-before.ts";

/** All that may stand between two citations of one dispute: "at [20], affirmed by the Supreme Court". */
const HISTORY = wordSet`
  affirmed affd reversed revd upheld approved subsequently on appeal at first instance also reported in and
  by the court of supreme house lords ca hl sc pc dc p ppu para paras paragraph paragraphs`;
const LEAVES_SENTENCE = /[…“”]|\.\s+[A-Z]/;
const LONGEST_LINK = 120;
/** Only punctuation, so that what follows may be the name of what went before. */
const NO_WORDS = /^[\s\0,:()–-]*(?:P[\s,]+)?$/;
/** A run of history is short. A longer run of bare citations is a list. */
const MOST_BORROWINGS = 3;

export function nameCitations(document: Document, { citations, unknowns }: Finds): NamedCitation[] {
  const ownName = document.about.name;
  const names: (CaseName | undefined)[] = [];
  let borrowings = 0;
  citations.forEach((citation, i) => {
    const previous = citations[i - 1] as FoundCitation | undefined;
    const lastName = names[i - 1];
    if (lastName && previous!.parallelGroup === citation.parallelGroup) return void names.push(lastName);
    const limit = previous?.end ?? 0;
    const start = startOfRun(document, citation.start, limit, unknowns);
    const words = Words.before(document, start, limit);
    const followsPrevious = (name: CaseName): boolean =>
      previous !== undefined && NO_WORDS.test(between(document, limit, name.start));
    const wasNamed = lastName !== undefined && lastName.form !== "borrowed" && lastName.end <= previous!.start;
    let name = nameBefore(document, words, limit, (name) => !wasNamed && followsPrevious(name));
    if (name?.form !== "full" && isCaseNumber(citation)) {
      name = readNameAfter(Words.after(document, citation.end, citations[i + 1]?.start ?? document.units.length)) ??
        name;
    }
    // "Case C-1/98 Ansty [2000] ECR I-5": the name before the report is the number's too.
    if (name && previous && !lastName && isCaseNumber(previous) && followsPrevious(name)) names[i - 1] = name;
    borrowings = name ? 0 : borrowings + 1;
    const borrowable = borrowings <= MOST_BORROWINGS ? lastName : undefined;
    if (!name && borrowable && isHistory(between(document, Math.max(limit, borrowable.end), start))) {
      name = borrowable.end > limit ? borrowable : borrowed(borrowable);
    }
    name ??= nameOfStage(document, words, start, limit, borrowable) ?? labelAfter(document, citations, i);
    // It stands nowhere in the text, so its range is empty.
    if (!name && ownName && citesOwnCase(words)) name = { text: ownName, form: "borrowed", start, end: start };
    names.push(name);
  });
  return withRepeats(citations, names);
}

function between(document: Document, from: number, to: number): string {
  return to - from > LONGEST_LINK ? "…" : textOf(document, from, to);
}

/** The name stands before any report that no rule knows: "Ansty v Brill [2019] XYZ 5, [2019] UKSC 4". */
function startOfRun(document: Document, start: number, limit: number, unknowns: readonly TextRange[]): number {
  for (const unknown of overlapping(unknowns, { start: limit, end: start }).reverse()) {
    if (unknown.start < limit || unknown.end > start || !isHistory(between(document, unknown.end, start))) break;
    start = unknown.start;
  }
  return start;
}

function borrowed(name: CaseName): CaseName {
  return { ...name, form: "borrowed" };
}

/** "Ansty v Brill [2010] EWHC 5 (Ch) says so. That was approved by the Court of Appeal: [2011] EWCA Civ 7." */
function nameOfStage(
  document: Document,
  words: Words,
  start: number,
  limit: number,
  lastName: CaseName | undefined,
): CaseName | undefined {
  if (!introducesStage(words)) return undefined;
  const earlier = lookBack(words, 0, 2, limit);
  if (earlier.markers.length === 0 && earlier.reachesCitation) return lastName && borrowed(lastName);
  return onlyNameIn(document, earlier, start, limit);
}

/** The label after the run of parallels that starts at an index. */
function labelAfter(document: Document, citations: readonly FoundCitation[], first: number): CaseName | undefined {
  const { parallelGroup } = citations[first];
  if (citations[first - 1]?.parallelGroup === parallelGroup) return undefined;
  let last = first;
  while (citations[last + 1]?.parallelGroup === parallelGroup) last++;
  return readLabel(Words.after(document, citations[last].end, citations[last + 1]?.start ?? document.units.length));
}

/** A citation that is given again without its name has the one that it was first given. */
function withRepeats(citations: readonly FoundCitation[], names: readonly (CaseName | undefined)[]): NamedCitation[] {
  const given = new Map<string, CaseName>();
  names.forEach((name, i) => {
    if (name && name.form !== "borrowed" && !given.has(citations[i].canonical)) given.set(citations[i].canonical, name);
  });
  return citations.map((citation, i) => {
    const first = given.get(citation.canonical);
    return { name: names[i] ?? (first && borrowed(first)), ...citation };
  });
}

function isHistory(between: string): boolean {
  return !LEAVES_SENTENCE.test(between) &&
    wordsIn(between.toLowerCase().replace(/['’]/g, "").replace(/\d/g, " ")).every((word) => HISTORY.has(word));
}

/** A European case's number, which its name follows. */
function isCaseNumber({ isNeutral, year }: FoundCitation): boolean {
  return isNeutral && year === undefined;
}

function nameBefore(
  document: Document,
  words: Words,
  limit: number,
  followsPrevious: (name: CaseName) => boolean,
): CaseName | undefined {
  const leadIn = skipLeadIn(words, document);
  if (!leadIn) return undefined;
  const name = readNameBefore(words, leadIn.last, (breakOffset) => document.joinAt(breakOffset) === "line");
  if (leadIn.join === "note" && name?.form !== "full") {
    const isSetApart = name !== undefined &&
      document.emphasisAt(name.start) !== document.emphasisAt(Math.max(0, name.start - 2));
    return isSetApart
      ? name
      : onlyNameIn(document, lookBack(words, leadIn.last, 1, limit), words.at(leadIn.last)!.end, limit);
  }
  // In a list whose lines each start with a citation, the name that ends one line is not the next line's.
  return name && leadIn.join && (name.form !== "full" || (leadIn.join === "line" && followsPrevious(name)))
    ? undefined
    : name;
}
