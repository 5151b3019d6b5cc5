// The short name by which a judge says that something will be called: ("The Curlew"), which I shall call "the Act".

import { type Document, type Emphasis, textOf } from "../document/document.ts";
import type { TextRange } from "../document/ranges.ts";
import { foldSpaces } from "../spaces.ts";
import { BREAK_UNIT, PASSAGE_BREAK } from "../units.ts";
import { anyOf, pattern } from "./vocabulary.ts";

export interface DefinedTerm extends TextRange {
  readonly text: string;
  readonly emphasis: Emphasis;
}

/** "which is often", "often, and below," */
const USUALLY =
  pattern`(?:${anyOf`which is and also better commonly often usually generally sometimes below herea?fter hereinafter`},?\s+){0,4}`;
const WILL_CALL =
  /(?:which|to which)?\s*(?:I|we)\s+(?:shall|will)\s+(?:call|refer\s+to(?:\s+(?:it|this))?|refer)(?:\s+as)?/;
const KNOWN_AS = pattern`${USUALLY}(?:known|referred\s+to)(?:\s+(?:below|here))?\s+as`;
const CALLED = pattern`(?:${WILL_CALL}|herea?fter|hereinafter|${KNOWN_AS})\s+`;
const IN_QUOTES =
  /[“"‘']\s*(?<name>[^“”"\0]{1,160}?)\s*[”"’'](?=[\s,]*(?:case|decision|judgment)?\s*(?:[)\].,;]|or\b|$))/;
const QUOTED = pattern`(?:[(\[–]\s*${CALLED}?|${CALLED})(?:the\s+)?${IN_QUOTES}`;
const BRACKETED = pattern`\(\s*(?<called>${CALLED})?(?<name>[A-Z][^()“”"\0]{0,120}?)\s*\)`;
const OPENINGS: ReadonlySet<number> = new Set([..."(“\"‘'"].map((mark) => mark.charCodeAt(0)));
const REACH = 400;

/** A reader of the term that is defined between two offsets. `gap` is what may stand between the first and it. */
export function termReader(gap: RegExp): (document: Document, from: number, to: number) => DefinedTerm | undefined {
  const [inQuotes, inBrackets] = [QUOTED, BRACKETED].map((term) => new RegExp(pattern`^${gap}${term}`, "d"));
  return (document, from, to) => {
    if (!mayHoldDefinition(document.units, from, Math.min(to, from + REACH))) return undefined;
    const [following] = textOf(document, from, Math.min(to, from + REACH)).split(PASSAGE_BREAK, 1);
    const quoted = inQuotes.exec(following);
    const match = quoted ?? inBrackets.exec(following);
    if (!match) return undefined;
    const [start, end] = match.indices!.groups!.name.map((offset) => from + offset);
    const emphasis = document.emphasisAt(end - 1);
    const isSetApart = [from - 1, Math.min(end + 1, to - 1)].some((at) => document.emphasisAt(at) !== emphasis);
    const isDefinition = quoted || match.groups!.called || (emphasis && isSetApart);
    return isDefinition ? { start, end, text: foldSpaces(match.groups!.name), emphasis } : undefined;
  };
}

/** Whether the passage goes on to a bracket or a quotation mark. */
function mayHoldDefinition(units: Uint16Array, from: number, to: number): boolean {
  for (let i = from; i < to && units[i] !== BREAK_UNIT; i++) {
    if ((units[i] < 0x30 || units[i] > 0x7f) && OPENINGS.has(units[i])) return true;
  }
  return false;
}
