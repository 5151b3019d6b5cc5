// Goes through a text's head words in order, and decides what each belongs to.

import { remembered } from "../caches.ts";
import type { Authority } from "../citator/authorities.ts";
import { type Document, Emphasis, textOf } from "../document/document.ts";
import type { MentionMark } from "../document/marks.ts";
import { overlapping, type TextRange } from "../document/ranges.ts";
import { groupBy } from "../group-by.ts";
import { type Context, contextOf } from "../prose/context.ts";
import { SENTENCE_END } from "../prose/sentences.ts";
import { foldSpaces } from "../spaces.ts";
import { backReferenceAt, referredTo, type Source } from "./back-references.ts";
import { basisOf, isRedefined, isWeaklyWorded } from "./basis.ts";
import type { Habits } from "./habits.ts";
import { BACK_WORDS, type HeadWord } from "./head-words.ts";
import type { NameIndex, Naming } from "./name-index.ts";
import { isDatedOtherwise, startsAnotherCase, withoutOwnYear } from "./rivals.ts";
import { findSpan } from "./spans.ts";
import { chooseStage, isAppealFrom, type Stage, stageSaid } from "./stages.ts";
import { POINTER_BACK } from "./wordings/parts.ts";
import { isWorthReading } from "./worth-reading.ts";

/** A name or a word that refers back. It has no authority if it could not be told which it means. */
export interface FoundName extends Source {
  readonly basis: MentionMark["basis"];
  readonly context: Context;
  readonly emphasis?: Emphasis;
  /** For a name: what it fits, and the stage that its sentence gives it. */
  readonly naming?: Naming;
  readonly said?: Stage;
  /** Whether it counts only if the name is shown elsewhere to be a case's. */
  readonly needsProof?: boolean;
}

export class MentionReader {
  /** All that has been cited or named so far, in order. */
  readonly #sources: Source[] = [];
  #nextCited = 0;
  /** The head words that are set apart, and yet were part of no mention. */
  readonly #unread: HeadWord[] = [];
  /** The decisions that are spoken of on an appeal which is never cited. */
  readonly #appealed = new Set<Authority>();
  /** The decisions whose full name is also given to one of another date. */
  readonly #redated = new Set<Authority>();
  /** The names that the judge gives to something else, by a definition or by putting a full name in another court. */
  readonly #redefined = new Set<Naming>();

  constructor(
    private readonly document: Document,
    private readonly index: NameIndex,
    private readonly habits: Habits,
    private readonly cited: readonly Source[],
  ) {}

  /** `taken` is in order, and apart. What is in it is no mention. */
  read(heads: readonly HeadWord[], taken: readonly TextRange[]): FoundName[] {
    const found: FoundName[] = [];
    let [done, next] = [0, 0];
    for (const { start, key } of heads) {
      while (next < taken.length && taken[next].end <= start) next++;
      if (start < done || start >= (taken[next]?.start ?? Infinity)) continue;
      while (this.cited[this.#nextCited]?.end <= start) this.#sources.push(this.cited[this.#nextCited++]);
      const bounds = {
        start: Math.max(done, taken[next - 1]?.end ?? 0),
        end: taken[next]?.start ?? this.document.units.length,
      };
      const each = BACK_WORDS.includes(key) ? this.#backReference(start) : this.#name(start, key, bounds);
      if (!each) continue;
      found.push(each);
      // "Ibid" does not reach past what may be a case, nor lead to it.
      this.#sources.push(each.needsProof ? { start: each.start, end: each.end, authority: undefined } : each);
      done = each.end;
    }
    return this.#withoutRivalled(withoutUnproven(found));
  }

  /** Takes the authority from each name that turned out to fit an uncited decision too, and from an ibid after it. */
  #withoutRivalled(found: readonly FoundName[]): FoundName[] {
    const unread = groupBy(this.#unread, ({ key }) => key);
    const hasRival = remembered((word: string) =>
      unread.get(word)?.some(({ start }) => startsAnotherCase(this.document, start))
    );
    let lost: Authority | undefined;
    return found.map((each) => {
      const { authority, naming, said } = each;
      if (!authority || naming?.definition) return each;
      const isLost = naming
        ? (!said && this.#isShared(naming, authority)) || (naming.isLaterParty && hasRival(naming.words[0]))
        : authority === lost;
      lost = isLost ? authority : undefined;
      return isLost ? { ...each, authority: undefined } : each;
    });
  }

  #isShared(naming: Naming, authority: Authority): boolean {
    return this.#redefined.has(naming) || this.#appealed.has(authority) ||
      (naming.kind === "full" && this.#redated.has(authority));
  }

  #name(head: number, key: string, bounds: TextRange): FoundName | undefined {
    const isPlain = this.document.emphasisAt(head) === Emphasis.None;
    const needsWording = isPlain && !this.index.definedWords.has(key);
    if (needsWording && !isWorthReading(this.document.units, head, this.habits.ownParties.has(key))) return undefined;
    const found = findSpan(this.document, head, bounds, this.index.resolve);
    if (!found || found.span.isFragment) {
      if (!isPlain) this.#unread.push({ start: head, key });
      return undefined;
    }
    const { span, named: naming } = found;
    const { authorities } = naming;
    const only = authorities.length === 1 ? authorities[0] : undefined;
    const context = only ? withoutOwnYear(contextOf(this.document, span), only) : contextOf(this.document, span);
    if (isRedefined(naming, context)) this.#redefined.add(naming);
    if (only && naming.kind === "full" && isDatedOtherwise(context, only)) this.#redated.add(only);
    const sure = basisOf(span, naming, context, this.habits);
    if (!sure && !isWeaklyWorded(naming, context, this.habits)) return undefined;
    const said = stageSaid(context);
    const authority = chooseStage(authorities, said, () => this.#citedInSentence(span));
    const { start, end, emphasis } = span;
    if (!sure) return { start, end, authority, basis: "wording", context, naming, said, needsProof: true };
    if (only && said && isAppealFrom(said, only)) this.#appealed.add(only);
    if (only && !authority && naming.kind === "full") this.#redefined.add(naming);
    return { start, end, authority, basis: sure, context, emphasis, naming, said };
  }

  #backReference(start: number): FoundName | undefined {
    const word = backReferenceAt(this.document, start);
    const last = this.#sources.at(-1);
    if (!word) return undefined;
    // In "Ansty (supra)" the name is the mention.
    const isPointer = last !== undefined && start - last.end < 80 &&
      POINTER_BACK.exec(contextOf(this.document, last).after) !== null &&
      !this.document.units.subarray(last.end, start).includes(0);
    return isPointer ? undefined : {
      start,
      end: word.end,
      authority: referredTo(this.document, word, this.#sources),
      basis: "back-reference",
      context: contextOf(this.document, word),
    };
  }

  #citedInSentence({ start, end }: TextRange): Authority[] {
    const isSameSentence = (from: number, to: number): boolean => {
      const between = foldSpaces(textOf(this.document, from, to));
      return !between.includes("\0") && !SENTENCE_END.test(`${between}A`);
    };
    return overlapping(this.cited, { start: start - 600, end })
      .filter((source) => isSameSentence(source.end, start)).flatMap(({ authority }) => authority ?? []);
  }
}

/** How many surer mentions show that a name is used for its case. */
const LEAST_PROOFS = 2;

function withoutUnproven(found: readonly FoundName[]): FoundName[] {
  const proofs = new Map<Naming | undefined, number>();
  for (const { naming, needsProof } of found) if (!needsProof) proofs.set(naming, (proofs.get(naming) ?? 0) + 1);
  return found.filter(({ naming, needsProof }) => !needsProof || (proofs.get(naming) ?? 0) >= LEAST_PROOFS);
}
