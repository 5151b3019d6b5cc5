// The shapes that the library returns, which are released, and how marks are flattened to them.

import { hrefOf } from "../document/link.ts";
import type { CitationMark, MentionMark, Pinpoint, UnknownMark } from "../document/marks.ts";
import type { TextRange } from "../document/ranges.ts";

/** A citation of a case. */
export interface Citation extends TextRange {
  /** The citation as the judge wrote it. */
  readonly text: string;
  /** Its standard spelling, such as `[2019] UKSC 41`. */
  readonly canonical: string;
  /** Its address, or `#` when it has none. */
  readonly href: string;
  /** Whether a court, not a publisher, gave the citation. */
  readonly isNeutral: boolean;
  /** The year, when the citation states one. */
  readonly year: number | undefined;
  /** The id of the manifest row that found it. */
  readonly rule: string;
  /** Whether it was found as a near miss of the rule's canonical form, and not by the rule's pattern. */
  readonly nearMiss: boolean;
  /** The paragraph or page that the text after it points to. */
  readonly pinpoint: Pinpoint | undefined;
  /** Citations that stand together for one case share this number. Any other citation has a number of its own. */
  readonly parallelGroup: number;
  /** The name of a doubt about it, such as `year-before-court`. Most withhold its address; some only report it. */
  readonly doubt?: string;
  /** The name of the case as it stands with the citation, such as `Ansty v Brill`. */
  readonly citedName?: string;
  /** With a doubt, the listed citation that was probably meant. It is never linked to. */
  readonly likely?: string;
  /** The main citation of its case in the case list, if the list has it. */
  readonly listedAs?: string;
}

/** Text that is shaped like a citation but is left unmarked. */
export interface UnknownCitation extends TextRange {
  /** The text as the judge wrote it. */
  readonly text: string;
  /** Its series or court, without full stops, such as `Imm AR`. */
  readonly series: string;
  /** Why it is unmarked: `no-rule`, or the name of a doubt, such as `broken-across-blocks`. */
  readonly reason: string;
}

/** What a text cites, in the order of the text. */
export interface Findings {
  /** The citations that a rule found. They never overlap. */
  readonly citations: Citation[];
  /** What looks like a citation and is left unmarked. */
  readonly unknowns: UnknownCitation[];
}

/** A case that is named, or referred back to, without its citation. */
export interface Mention extends TextRange {
  /** The name as the judge wrote it, or a word such as `ibid`. */
  readonly text: string;
  /** The canonical form of its case's citation: the neutral one, if the text gives it. */
  readonly canonical: string;
  /** Its case's address, or `#`. */
  readonly href: string;
  /** Whether that citation is a neutral one. */
  readonly isNeutral: boolean;
  /** That citation's year. */
  readonly year: number | undefined;
  /** The name that the text gives its case with a citation. */
  readonly citedName: string | undefined;
  /** The paragraph or page that it points to. */
  readonly pinpoint: Pinpoint | undefined;
  /**
   * Why it is taken for that case: it is the full name, a name that the judge defined, a party's name set as case
   * names are, a party's name that the words around it show to be a case's, or a word such as `ibid`.
   */
  readonly basis: "full-name" | "defined-name" | "emphasis" | "wording" | "back-reference";
}

export function citationOf(mark: CitationMark): Citation {
  const { start, end, text, canonical, isNeutral, year, rule, nearMiss, pinpoint, parallelGroup } = mark;
  const { link, doubt, name, likely, listedAs } = mark;
  const always = { start, end, text, canonical, href: hrefOf(link), isNeutral, year, rule, nearMiss, pinpoint };
  return {
    ...always,
    parallelGroup,
    ...doubt && { doubt },
    ...name && { citedName: name.text },
    ...likely && { likely },
    ...listedAs && { listedAs },
  };
}

export function mentionOf(
  { start, end, text, canonical, link, isNeutral, year, name, pinpoint, basis }: MentionMark,
): Mention {
  return { start, end, text, canonical, href: hrefOf(link), isNeutral, year, citedName: name?.text, pinpoint, basis };
}

export function unknownOf({ start, end, text, series, reason }: UnknownMark): UnknownCitation {
  return { start, end, text, series, reason };
}
