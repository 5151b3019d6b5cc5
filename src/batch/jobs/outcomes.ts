// From what the annotator returns or throws to what a run reports.

import type { AnnotatedBytes } from "../../formats/akn/annotate-bytes.ts";
import { NotAkomaNtosoError, UnknownVersionError } from "../../formats/akn/read.ts";
import { diffRefs, type RefChange } from "../../formats/akn/ref-changes.ts";
import type { WrittenRef } from "../../formats/akn/refs.ts";
import { InputError } from "../../input-error.ts";
import { causeOf, refusalOf } from "../../system-errors.ts";
import { XmlError, XmlLimitError } from "../../xml/xml-error.ts";
import type { CheckedOutcome, FaultOutcome, RefEffects } from "./job.ts";

export function checkedOutcome({ marks, warnings, changed, refsBefore, refsAfter }: AnnotatedBytes): CheckedOutcome {
  const paragraphs = new Map(marks.map(({ start, paragraph }) => [start, paragraph]));
  const changes = diffRefs(refsBefore, refsAfter)
    .map((change) => ({ ...change, paragraph: change.after && paragraphs.get(change.after.start) }));
  return { status: "checked", marks, warnings, wouldChange: changed, changes };
}

export function effectsOf(changes: readonly RefChange[]): RefEffects {
  const counts = { added: 0, changed: 0, removed: 0 };
  for (const { kind } of changes) counts[kind]++;
  return {
    counts,
    removed: changes.flatMap(({ before, after }) => after || before!.isMention ? [] : before!.text),
    shortened: changes.flatMap(({ before, after }) =>
      before && after && !before.isMention && isPartOf(after, before) ? before.text : []
    ),
  };
}

function isPartOf(part: WrittenRef, whole: WrittenRef): boolean {
  return part.text !== whole.text && whole.text.includes(part.text);
}

/** The outcome for an error in reading or annotating an input. */
export function inputFault(error: unknown): FaultOutcome {
  if (error instanceof NotAkomaNtosoError) {
    return { status: "not-a-judgment", message: error.message, isUnsound: !(error instanceof UnknownVersionError) };
  }
  if (error instanceof XmlError) {
    const { message, line, column } = error;
    return { status: "not-read", message, line, column, isUnsound: !(error instanceof XmlLimitError) };
  }
  if (error instanceof InputError) return { status: "not-read", message: error.message };
  // Deno lists such a name with U+FFFD in it, and then cannot open it.
  if (error instanceof Deno.errors.NotFound && error.message.includes("\uFFFD")) {
    return { status: "not-read", message: "cannot be read: its name is not UTF-8; rename it" };
  }
  if (refusalOf(error)) return { status: "not-read", message: `cannot be read: ${causeOf(error)}` };
  return crashOutcome(error);
}

export function crashOutcome(error: unknown): FaultOutcome {
  const message = /out of memory/i.test(causeOf(error))
    ? "citemark ran out of memory on this file; split it, or annotate it on a machine with more"
    : `citemark crashed on this file; please report it: ${causeOf(error)}`;
  return { status: "not-read", message };
}
