import type { RefMark } from "../../document/marks.ts";
import type { TextRange } from "../../document/ranges.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { type Edit, splice } from "../../xml/edits.ts";
import { planWrap, splitElements, unwrapEdits, wrapEdits } from "../../xml/wrap.ts";
import { scanJudgment } from "./read.ts";
import { RefTagWriter } from "./ref-tag.ts";
import { describeRef, type ExistingRefs, existingRefs, isMentionRef, refFor, type WrittenRef } from "./refs.ts";
import { canSplit, isAkn, isOwnId, isRef } from "./vocabulary.ts";

/** Whether a citation has a ref of ours, and if not, why. */
export type Wrapped = "yes" | "in-other-ref" | "cannot-split";

export interface RefPlan {
  /** The document that the edits address: the one given, less its stale refs. */
  readonly document: XmlDocument;
  readonly edits: Edit[];
  readonly wrapped: ReadonlyMap<RefMark, Wrapped>;
  readonly refsBefore: WrittenRef[];
  readonly refsAfter: WrittenRef[];
}

/** Plans the edits that leave a judgment with one ref for each mark, and no other case refs of ours. The marks are in order. */
export function planRefs(
  document: XmlDocument,
  marks: readonly RefMark[],
  origin: string,
  isUnicode: boolean,
): RefPlan {
  let refs = existingRefs(document, origin);
  const refsBefore = refs.own.map(describeRef);
  const stale = staleRefs(refs, marks);
  if (stale.length > 0) {
    // The text is the same without them, so the marks' offsets hold, and wrapping need not reckon with them.
    document = scanJudgment(splice(document.utf8, unwrapEdits(stale)));
    refs = existingRefs(document, origin);
  }

  const kept = new Map(refs.own.map((element) => [element.textStart, element]));
  const overlapsOtherRef = overlapTest(refs.others);
  const tags = new RefTagWriter(document, isUnicode);
  const edits: Edit[] = [];
  const refsAfter: WrittenRef[] = [];
  const wrap = (mark: RefMark): Wrapped => {
    const ref = refFor(mark, origin);
    const element = kept.get(mark.start);
    if (element) edits.push(...tags.update(element, ref));
    else {
      if (overlapsOtherRef(mark)) return "in-other-ref";
      const plan = planWrap(document, mark.start, mark.end);
      if (!isAkn(plan.container.kind) || !splitElements(plan).every(canSplit)) return "cannot-split";
      edits.push(...wrapEdits(plan, ...tags.newTags(ref, plan), isOwnId));
    }
    refsAfter.push(ref);
    return "yes";
  };
  const wrapped = new Map(marks.map((mark) => [mark, wrap(mark)]));
  return { document, edits: [...tags.rootEdits(), ...edits], wrapped, refsBefore, refsAfter };
}

/** A ref stays, and only its values may change, if it holds exactly one mark, of its kind, and nests with no other ref. */
function staleRefs({ own, others }: ExistingRefs, marks: readonly RefMark[]): XmlElement[] {
  if (own.length === 0) return own;
  const byStart = new Map(marks.map((mark) => [mark.start, mark]));
  const nested = new Set<XmlElement>();
  for (const ref of [...own, ...others]) {
    const outer = ref.parent?.closest(isRef);
    if (outer) nested.add(ref).add(outer);
  }
  return own.filter((ref) => {
    const mark = byStart.get(ref.textStart);
    return nested.has(ref) || mark?.end !== ref.textEnd || (mark.kind === "mention") !== isMentionRef(ref);
  });
}

/** A test of whether a range overlaps any of the elements. It must be given the ranges in the order of the text. */
function overlapTest(elements: readonly XmlElement[]): (range: TextRange) => boolean {
  let next = 0;
  let furthestEnd = -1;
  return ({ start, end }) => {
    for (; next < elements.length && elements[next].textStart < end; next++) {
      furthestEnd = Math.max(furthestEnd, elements[next].textEnd);
    }
    return furthestEnd > start;
  };
}
