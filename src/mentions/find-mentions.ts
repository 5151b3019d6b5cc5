// Finds where a text mentions the cases that it cites.

import { remembered } from "../caches.ts";
import { authoritiesOf, type Authority, mainCitation } from "../citator/authorities.ts";
import { type Document, textOf } from "../document/document.ts";
import { type CitationMark, type Finds, type MentionMark, writtenName } from "../document/marks.ts";
import { byStart, lastStartedBy, merged } from "../document/ranges.ts";
import type { Context } from "../prose/context.ts";
import { foldSpaces } from "../spaces.ts";
import { definitionsIn } from "./defined-names.ts";
import { habitsOf, withEmphasesOf } from "./habits.ts";
import { findHeadWords } from "./head-words.ts";
import { MentionReader } from "./mention-reader.ts";
import { NameIndex } from "./name-index.ts";
import { pinpointOf } from "./pinpoints.ts";

/** `ownCitation` is the judgment's own, in canonical form. */
export function findMentions(
  document: Document,
  { citations, unknowns }: Finds<CitationMark>,
  ownCitation: string | undefined,
): MentionMark[] {
  if (citations.length === 0) return [];
  const authorities = authoritiesOf(citations);
  const definitions = definitionsIn(document, citations, authorities);
  // A judgment's own citation stands in its annexes and running heads.
  const cited = [...new Set(authorities.values())]
    .filter((each) => !each.citations.some(({ canonical }) => canonical === ownCitation));
  const index = new NameIndex(cited, definitions);
  const sources = [
    ...[...authorities].map(([{ start, end }, authority]) => ({ start, end, authority })),
    ...unknowns.map(({ start, end }) => ({ start, end, authority: undefined })),
  ].sort(byStart);
  const names = citations.flatMap((citation) => writtenName(citation) ?? []);
  const taken = merged([...citations, ...unknowns, ...names, ...definitions, ...document.struck]);

  const heads = findHeadWords(document.units, index.headWords);
  const habits = habitsOf(document, names, heads);
  let found = new MentionReader(document, index, habits, sources).read(heads, taken);
  const widened = withEmphasesOf(habits, found.flatMap(({ basis, emphasis }) => basis === "wording" && emphasis || []));
  if (widened) found = new MentionReader(document, index, widened, sources).read(heads, taken);

  const caseOf = remembered(mentionedCase);
  return found.flatMap(({ start, end, basis, context, authority }, i): MentionMark | [] => {
    if (!authority) return [];
    const text = textOf(document, start, end);
    const mentioned = caseOf(authority);
    // A pinpoint after the next citation or name is that one's.
    const next = Math.min(found[i + 1]?.start ?? Infinity, taken[lastStartedBy(taken, start) + 1]?.start ?? Infinity);
    const pinpoint = pinpointOf(text, untilNext(document, context, end, next), mentioned);
    return { kind: "mention", start, end, text, pinpoint, basis, ...mentioned };
  });
}

/** What all the mentions of one case have in common. */
function mentionedCase(
  authority: Authority,
): Omit<MentionMark, "kind" | "start" | "end" | "text" | "pinpoint" | "basis"> {
  const { citations, names } = authority;
  const { canonical, isNeutral, year, listedAs, link } = mainCitation(authority);
  const linked = link.state === "none" ? citations.find((each) => each.link.state === "linked") : undefined;
  const name = names.find(({ form }) => form === "full") ?? names[0];
  return { canonical, isNeutral, year, listedAs, name, link: linked?.link ?? link };
}

function untilNext(document: Document, { before, after }: Context, end: number, next: number): Context {
  const isNear = next - end <= 2 * after.length;
  return { before, after: isNear ? after.slice(0, foldSpaces(textOf(document, end, next)).length) : after };
}
