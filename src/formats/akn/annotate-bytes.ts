import { analyse, ownCitation } from "../../analysis/analyse.ts";
import type { Verdict } from "../../cases/verdicts.ts";
import type { About } from "../../document/document.ts";
import type { RefMark, UnknownMark } from "../../document/marks.ts";
import { VERSION } from "../../version.ts";
import type { XmlDocument } from "../../xml/document.ts";
import { splice } from "../../xml/edits.ts";
import type { Transcoded } from "../../xml/encoding.ts";
import { Workspace } from "../../xml/workspace.ts";
import { documentOf } from "./document.ts";
import { type AnnotateOptions, DEFAULT_ORIGIN } from "./options.ts";
import { decodeJudgment, scanJudgment } from "./read.ts";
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
export interface Prepared {
  readonly source?: Transcoded;
  /** The archive's, reached from the evidence in these same bytes. */
  readonly verdicts?: readonly Verdict[];
}

/** All that `annotate` does, for a caller that has checked the options and is done with each result before the next. */
export function annotateBytes(
  bytes: Uint8Array,
  options: AnnotateOptions,
  { source = decodeJudgment(bytes), verdicts }: Prepared = {},
): AnnotatedBytes {
  const xml = scanShared(source);
  const document = documentOf(xml);
  const marks = analyse(document, options, verdicts);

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

/** Kept between judgments, since fresh memory costs more than filling it. A huge judgment gets its own. */
const SHARED_BYTES = 4 * 1024 * 1024;
let sharedWorkspace: Workspace | undefined;
let sharedOutput: Uint8Array | undefined;

/** The result is good only until the next call. */
export function scanShared({ utf8 }: Transcoded): XmlDocument {
  return scanJudgment(utf8, utf8.length > SHARED_BYTES ? undefined : sharedWorkspace ??= new Workspace(SHARED_BYTES));
}

function outputBuffer(length: number, input: Uint8Array): Uint8Array {
  if (length > SHARED_BYTES || input.buffer === sharedOutput?.buffer) return new Uint8Array(length);
  return (sharedOutput ??= new Uint8Array(SHARED_BYTES)).subarray(0, length);
}
