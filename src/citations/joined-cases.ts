// Lists of case numbers, where one word serves them all: "Joined Cases 6/90 and 9/90", "nos. 123/07 and 456/07".

import { AnchorIndex } from "../rules/index/anchor-index.ts";
import type { Candidate } from "./candidate.ts";
import { isIn, SETTINGS } from "./cues.ts";
import type { Form } from "./forms.ts";
import { DASH } from "./layout.ts";
import type { Passage } from "./passage.ts";

const LIST_START = /\b[Cc]ase(s?) (?:[Nn]os?\.? )?(?=[CTF]?\W{0,3}\d)/g;
const ITEM = new RegExp(`(?:([CTF]) ?(${DASH})? ?)?(\\d{1,4})(?: ?/ ?(\\d\\d)(?![\\d/]))?`, "y");
const SEPARATOR = new RegExp(`(?: ?(?:PPU|P|R)\\b)?(?:,? (?:and|&|to) |, ?| ?${DASH} ?)`, "y");

/** What stands before the first number of a list. */
export const LIST_ANCHORS = new AnchorIndex<true>();
for (const start of ["case", "cases", "casesno", "casesnos", "caseno"]) {
  for (const court of ["", "c", "t", "f"]) {
    // Many a sentence ends in "case" before the next paragraph's number. After that word, a bare number needs its year.
    const sequel = court === "" && !start.startsWith("cases") ? "/" : "";
    LIST_ANCHORS.add({ skeleton: start + court, precedesNumber: true, sequel }, true);
  }
}

/** A candidate for each whole number in each list. One that lacks its year, as in "56 and 58/64", gets none. */
export function joinedCases(passage: Passage, forms: ReadonlyMap<string, Form>): Candidate[] {
  const { text } = passage;
  const found: Candidate[] = [];
  if (!text.includes("/")) return found;
  for (let list; (list = LIST_START.exec(text));) {
    let court = "";
    let start = list.index + list[0].length;
    for (let isFirst = true;; isFirst = false) {
      ITEM.lastIndex = start;
      const item = ITEM.exec(text);
      if (!item) break;
      const [written, letter, dash, number, year] = item;
      const end = start + written.length;
      if (letter && letter !== "C" && !dash && !isIn(SETTINGS.luxembourg, passage, { start, end })) break;
      court = letter ?? court;
      // After "Case" the first number is an ordinary citation, which takes that word in.
      const isOrdinary = isFirst && !list[1];
      const read = year && !isOrdinary ? forms.get(court)?.read([number, year]) : undefined;
      if (read) found.push({ start, end, rule: read.rule, identity: read.identity, distance: 1 });
      SEPARATOR.lastIndex = end;
      if ((isOrdinary && !year && !letter) || !SEPARATOR.test(text)) break;
      start = SEPARATOR.lastIndex;
    }
  }
  return found;
}

const FURTHER_APPLICATION = /(,? (?:and|&) |, )(\d{2,5})\/(\d\d)(?![\d/])/y;

/** A candidate for each later number in "nos. 123/07 and 456/07", after one that stands. */
export function furtherApplications(passage: Passage, first: Candidate): Candidate[] {
  const found: Candidate[] = [];
  FURTHER_APPLICATION.lastIndex = first.end;
  for (let item; (item = FURTHER_APPLICATION.exec(passage.text));) {
    const [written, separator, ...numbers] = item;
    const identity = first.rule.readNumbers(numbers);
    const [start, end] = [item.index + separator.length, item.index + written.length];
    if (identity) found.push({ start, end, rule: first.rule, identity, distance: 1 });
  }
  return found;
}
