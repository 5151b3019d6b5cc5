// All the work on one file. The main thread and the workers both run this.

import { evidenceIn, findAndName } from "../../analysis/analyse.ts";
import { writeAtomically } from "../../files/atomic-write.ts";
import { type FileContent, FileReader } from "../../files/file-reader.ts";
import { checksum, type Fingerprints, sha256, signature } from "../../files/fingerprint.ts";
import { statOrNothing } from "../../files/paths.ts";
import { annotateBytes, type AnnotatedBytes } from "../../formats/akn/annotate-bytes.ts";
import { documentOf } from "../../formats/akn/document.ts";
import { decodeJudgment, scanShared } from "../../formats/akn/read.ts";
import { diffRefs } from "../../formats/akn/ref-changes.ts";
import { readRefs, type WrittenRef } from "../../formats/akn/refs.ts";
import { sameButForStampDate } from "../../formats/akn/stamp.ts";
import { InputError } from "../../input-error.ts";
import { causeOf } from "../../system-errors.ts";
import { sameBytes } from "../../xml/edits.ts";
import type { Settings } from "../settings.ts";
import type { Answer, EvidenceOutcome, FaultOutcome, Job, Outcome, RefEffects } from "./job.ts";
import { checkedOutcome, effectsOf, inputFault } from "./outcomes.ts";

const inputReader = new FileReader();
const outputReader = new FileReader();

/** What became of an output. */
interface OutputState {
  readonly status: "written" | "unchanged";
  readonly fingerprints: Fingerprints;
  readonly refs: RefEffects;
}

/** Never throws: whatever goes wrong is this file's outcome. */
export function doJob(job: Job, settings: Settings): Answer {
  return job.learning ? readEvidence(job, settings) : annotateFile(job, settings);
}

/** The first step of a run that learns from its archive. */
function readEvidence(job: Job, { rules, options }: Settings): EvidenceOutcome | FaultOutcome {
  try {
    const { bytes, signature } = inputReader.read(job.input);
    const read = { status: "read", inputSha256: sha256(bytes), inputSignature: signature } as const;
    if (read.inputSha256 === job.learning?.knownSha256) return read;
    const document = documentOf(scanShared(decodeJudgment(bytes)));
    const finds = findAndName(document, { rules, strict: options.strict });
    return { ...read, evidence: evidenceIn(document, finds, rules), finds: JSON.stringify(finds) };
  } catch (error) {
    return inputFault(error);
  }
}

export function annotateFile(job: Job, settings: Settings): Outcome {
  try {
    const { archive } = job;
    const input = inputReader.read(job.input);
    const earlier = settings.mode === "copy" ? earlierOutput(job.output) : input;
    if (job.recorded && earlier && checksum(earlier.bytes) === job.recorded.outputChecksum) {
      const fingerprints = fingerprintsOf(input, earlier);
      if (fingerprints.inputSha256 === job.recorded.inputSha256) return { status: "up-to-date", fingerprints };
    }
    const isUntouched = input.signature !== null && input.signature === archive?.inputSignature;
    const isAsLearnt = !archive || isUntouched || archive.inputSha256 === sha256(input.bytes);
    const learnt = archive && isAsLearnt
      ? { verdicts: JSON.parse(archive.verdicts), finds: archive.finds && JSON.parse(archive.finds) }
      : {};
    const annotated = annotateBytes(input.bytes, { ...settings.options, rules: settings.rules }, learnt);
    // Only now, so that a file which gave no evidence because it is malformed says so.
    if (!isAsLearnt) {
      return { status: "not-read", message: "it changed during the run, so it was left as it is; run again" };
    }
    return settings.mode === "check" ? checkedOutcome(annotated) : store(job, settings, annotated, input, earlier);
  } catch (error) {
    return inputFault(error);
  }
}

function store(
  job: Job,
  settings: Settings,
  annotated: AnnotatedBytes,
  input: FileContent,
  earlier?: FileContent,
): Outcome {
  const { marks, warnings, about } = annotated;
  let stored: OutputState;
  try {
    stored = settings.mode === "copy"
      ? writeCopy(job, settings, annotated, input, earlier)
      : replace(job, annotated, input);
  } catch (error) {
    const message = error instanceof InputError ? error.message : `cannot write ${job.output}: ${causeOf(error)}`;
    return { status: "not-written", message };
  }
  return { ...stored, marks, warnings, about };
}

function writeCopy(
  job: Job,
  { options }: Settings,
  annotated: AnnotatedBytes,
  input: FileContent,
  earlier?: FileContent,
): OutputState {
  const { bytes, refsBefore, refsAfter } = annotated;
  const isStamped = options.stamp || options.stampVersion !== undefined;
  if (earlier && (sameBytes(earlier.bytes, bytes) || isStamped && sameButForStampDate(earlier.bytes, bytes))) {
    return { status: "unchanged", fingerprints: fingerprintsOf(input, earlier), refs: effectsOf([]) };
  }
  const written = {
    bytes,
    signature: writeAtomically(job.output, bytes, { replacing: earlier?.info, original: input.info }),
  };
  const refs = effectsOf(diffRefs(earlier && refsIn(earlier.bytes, options.origin) || refsBefore, refsAfter));
  return { status: "written", fingerprints: fingerprintsOf(input, written), refs };
}

function replace(job: Job, { bytes, changed, refsBefore, refsAfter }: AnnotatedBytes, input: FileContent): OutputState {
  if (!changed) return { status: "unchanged", fingerprints: fingerprintsOf(input, input), refs: effectsOf([]) };
  const target = Deno.realPathSync(job.input);
  const beforeRename = (): void => {
    // A recent write may not show in the file's times, so then the content is compared as well.
    const isSame = (input.signature !== null || sameBytes(outputReader.read(target).bytes, input.bytes)) &&
      signature(Deno.statSync(target)) === signature(input.info);
    if (!isSame) throw new InputError("it changed while it was being annotated, so it was left as it is; run again");
  };
  const written = {
    bytes,
    signature: writeAtomically(target, bytes, { replacing: input.info, flush: true, beforeRename }),
  };
  return {
    status: "written",
    fingerprints: fingerprintsOf(written, written),
    refs: effectsOf(diffRefs(refsBefore, refsAfter)),
  };
}

type Version = Pick<FileContent, "bytes" | "signature">;

function fingerprintsOf(input: Version, output: Version): Fingerprints {
  return {
    inputSha256: sha256(input.bytes),
    inputSignature: input.signature,
    outputChecksum: checksum(output.bytes),
    outputSignature: output.signature,
  };
}

/** An output that cannot be read is as good as missing. */
function earlierOutput(path: string): FileContent | undefined {
  try {
    return statOrNothing(path)?.isFile ? outputReader.read(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the earlier output is no judgment any more. */
function refsIn(bytes: Uint8Array, origin: string | undefined): WrittenRef[] | undefined {
  try {
    return readRefs(bytes, origin);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
