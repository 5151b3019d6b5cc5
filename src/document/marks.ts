// What is found in a document. Each stage of `analyse` makes new marks from the last one's, and each has its own type.

import type { Identity } from "../rules/rule.ts";
import type { Link } from "./link.ts";
import type { TextRange } from "./ranges.ts";

interface Written extends TextRange {
  readonly text: string;
}

/** A place within the cited case. Of a range or a list, it is the first. */
export interface Pinpoint {
  /** What the number counts. */
  readonly kind: "paragraph" | "page";
  /** The paragraph's or page's number. */
  readonly number: number;
}

/** The name that stands with a citation, and where it stands. */
export interface CaseName extends Written {
  /**
   * "full": it can only be a case's, as "A v B" and "Re Z". "short": a party or a ship alone. "borrowed": it stands
   * with another citation nearby, which may be of another decision.
   */
  readonly form: "full" | "short" | "borrowed";
}

/** A citation as a rule read it. */
export interface FoundCitation extends Written, Identity {
  readonly kind: "citation";
  readonly rule: string;
  readonly nearMiss: boolean;
  readonly pinpoint: Pinpoint | undefined;
  /** Shared by the citations that stand together for one decision. */
  readonly parallelGroup: number;
  /** The name of the doubt that shows that it cannot be real. */
  readonly impossibility: string | undefined;
}

export interface NamedCitation extends FoundCitation {
  readonly name: CaseName | undefined;
}

/** A citation that has been held against the case lists, and has its link. */
export interface CitationMark extends NamedCitation {
  readonly link: Link;
  /** The name of a doubt about it. Some leave it linked. */
  readonly doubt: string | undefined;
  /** The listed citation that was probably meant. It is offered to an editor, and never linked to. */
  readonly likely: string | undefined;
  /** The main citation of the listed case that it is. */
  readonly listedAs: string | undefined;
}

/** A case that is named, or referred back to. What it has of a citation is its case's main one's. */
export interface MentionMark
  extends Written, Pick<CitationMark, "canonical" | "isNeutral" | "year" | "listedAs" | "name" | "link"> {
  readonly kind: "mention";
  readonly pinpoint: Pinpoint | undefined;
  readonly basis: "full-name" | "defined-name" | "emphasis" | "wording" | "back-reference";
}

/** Text that is shaped like a citation, and gets no ref. */
export interface UnknownMark extends Written {
  readonly kind: "unknown";
  readonly series: string;
  /** The name of the doubt that leaves it unmarked. */
  readonly reason: string;
}

/** What the finder of citations gives, in the order of the text. */
export interface Finds<Citation = FoundCitation> {
  readonly citations: readonly Citation[];
  readonly unknowns: readonly UnknownMark[];
}

/** What gets a ref. */
export type RefMark = CitationMark | MentionMark;
export type Mark = RefMark | UnknownMark;

export function ofKind<Each extends Pick<Mark, "kind">, Kind extends Each["kind"]>(
  marks: readonly Each[],
  kind: Kind,
): Extract<Each, { kind: Kind }>[] {
  return marks.filter((mark): mark is Extract<Each, { kind: Kind }> => mark.kind === kind);
}

/** Its name, if that stands in the text. The judgment's own, which its earlier stages borrow, does not. */
export function writtenName({ name }: NamedCitation): CaseName | undefined {
  return name && name.start < name.end ? name : undefined;
}
