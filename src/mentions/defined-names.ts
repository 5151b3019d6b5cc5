// The name by which a judge says a case will be called: [2015] UKSC 30 ("The Curlew").

import type { Authority } from "../citator/authorities.ts";
import type { Document } from "../document/document.ts";
import { type CitationMark, writtenName } from "../document/marks.ts";
import { type DefinedTerm, termReader } from "../prose/definitions.ts";
import { lettersIn } from "../prose/letters.ts";
import { anyOf, either, pattern } from "../prose/vocabulary.ts";

export interface Definition extends DefinedTerm {
  readonly authority: Authority;
  /** Whether it follows a later stage that has no name of its own, and so may be meant for the whole dispute. */
  readonly followsHistory: boolean;
}

const PER_JUDGE = /\bper(?:\s+[A-Z][\w-]*\b){1,4}/;
const PINPOINT_PART = /[\s,)\][–-]|\d+[A-H]?|\b(?:at|and|to|p|pp|P|paras?|paragraphs?|CA|HL|SC|PC)\b\.?/;
const ASIDE = /\([^()“"‘]{1,40}\)|\{[^{}]*\}/;
/** Between a citation and its definition may stand pinpoints, a court, a date and a bundle's page. */
const termAfter = termReader(pattern`${either(PINPOINT_PART, PER_JUDGE, ASIDE)}{0,30}?`);

const MOST_WORDS = 7;
const STARTS_AS_NAME = /^(?:[Tt]he )?[\p{Lu}\d]|\b(?:[Jj]udgment|[Dd]ecision|[Rr]uling)$/u;
const THINGS = anyOf`
  Acts? Regulations? Rules Directive Convention Order Agreement Contract Scheme Policy Claimants? Defendants?
  Appellants? Respondents? Company [Pp]roceedings [Cc]laims? Action Application Injunction [Cc]onditions
  [Pp]rinciples? [Tt]est J LJ CA HL SC PC emphasis`;
/** A definition of something that the sentence spoke of before it cited the case. */
const OTHER_THING = pattern`\b${THINGS}$`;
/** As in "Ansty CA". */
const COURT_LABEL = /(?<=\w) (?:CA|HL|SC|PC)$/;

export function definitionsIn(
  document: Document,
  citations: readonly CitationMark[],
  authorities: ReadonlyMap<CitationMark, Authority>,
): Definition[] {
  return citations.flatMap((citation, i) => {
    const name = writtenName(citation);
    const next = citations[i + 1]?.start ?? document.units.length;
    // A definition may also follow the name, whichever side of the citation that stands.
    const gaps = [[citation.end, next]];
    if (name && name.form !== "borrowed" && name !== citations[i - 1]?.name) {
      gaps.push([name.end, name.end <= citation.start ? citation.start : next]);
    }
    return gaps.flatMap(([from, to]) => {
      const found = termAfter(document, from, to);
      // A label after a citation is borrowed too, but from no other stage.
      const followsHistory = name?.form === "borrowed" && name.start < citation.start;
      return found && namesCase(found.text) ? { ...found, authority: authorities.get(citation)!, followsHistory } : [];
    });
  });
}

function namesCase(text: string): boolean {
  return STARTS_AS_NAME.test(text) && text.split(" ").length <= MOST_WORDS &&
    !OTHER_THING.test(text.replace(COURT_LABEL, ""));
}

/** The same however a defined name is spaced, and with or without "the". */
export function definitionKey(text: string): string {
  return lettersIn(text.replace(/^the\s+|\s+case$/gi, ""));
}
