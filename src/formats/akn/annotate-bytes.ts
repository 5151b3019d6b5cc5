import { analyse, type Learnt, ownCitation } from "../../analysis/analyse.ts";
import type { About } from "../../document/document.ts";
import type { RefMark, UnknownMark } from "../../document/marks.ts";
import { VERSION } from "../../version.ts";
import { splice } from "../../xml/edits.ts";
import type { Transcoded } from "../../xml/encoding.ts";
import { documentOf } from "./document.ts";
import { type AnnotateOptions, DEFAULT_ORIGIN } from "./options.ts";
import { decodeJudgment, scanShared, SHARED_BYTES } from "./read.ts";
import type { WrittenRef } from "./refs.ts";
import { planStamps } from "./stamp.ts";
import { planRefs, type Wrapped } from "./write-refs.ts";

/** A mark, with where it stands in a judgment and, unless it is an unknown, whether it has a ref. */
export type PlacedMark = (RefMark & { readonly wrapped: Wrapped } | UnknownMark) & { readonly paragraph?: string };

export interface AnnotatedBytes {
  /** The input itself if nothing changed. Otherwise it may be a view of a buffer that the next call overwrites. */
  readonly bytes: Uint8Array;
  readonly changed: boolean;
  readonly marks: PlacedMark[];
  /** The case refs that are ours to replace, in the input and in the output. */
  readonly refsBefore: WrittenRef[];
  readonly refsAfter: WrittenRef[];
  readonly warnings: string[];
  /** With its own citation in canonical form. */
  readonly about: About & { readonly canonical?: string };
}

/** What a caller may have ready. */
export interface Prepared extends Learnt {
  readonly source?: Transcoded;
}

/** All that `annotate` does, for a caller that has checked the options and is done with each result before the next. */
export function annotateBytes(
  bytes: Uint8Array,
  options: AnnotateOptions,
  { source = decodeJudgment(bytes), ...learnt }: Prepared = {},
): AnnotatedBytes {
  const xml = scanShared(source);
  const document = documentOf(xml);
  const marks = analyse(document, options, learnt);

  const refs = marks.filter((mark) => mark.kind !== "unknown");
  const plan = planRefs(xml, refs, options.origin ?? DEFAULT_ORIGIN, source.isUnicode);
  const refsChanged = plan.document !== xml || plan.edits.length > 0;
  const stamps = options.stamp ?? options.stampVersion !== undefined
    ? planStamps(plan.document, options.stampVersion ?? VERSION, refsChanged, new Date())
    : { edits: [], warnings: [] };
  const changed = refsChanged || stamps.edits.length > 0;
  const output = splice(plan.document.utf8, [...stamps.edits, ...plan.edits], (length) => outputBuffer(length, bytes));

  const [entity] = xml.scanned.unexpandedEntities;
  return {
    bytes: changed ? source.restore(output) : bytes,
    changed,
    marks: marks.map((mark) => {
      const paragraph = document.paragraphAt(mark.start);
      return mark.kind === "unknown"
        ? { paragraph, ...mark }
        : { paragraph, wrapped: plan.wrapped.get(mark)!, ...mark };
    }),
    refsBefore: plan.refsBefore,
    refsAfter: plan.refsAfter,
    warnings: [
      ...(entity ? [`entities such as &${entity}; are not expanded, so a citation that holds one is not found`] : []),
      ...stamps.warnings,
    ],
    about: { ...document.about, canonical: ownCitation(document, options.rules) },
  };
}

let sharedOutput: Uint8Array | undefined;

function outputBuffer(length: number, input: Uint8Array): Uint8Array {
  if (length > SHARED_BYTES || input.buffer === sharedOutput?.buffer) return new Uint8Array(length);
  return (sharedOutput ??= new Uint8Array(SHARED_BYTES)).subarray(0, length);
}
