// The first step of a run that learns from its archive, for one file. The main thread and the workers both run this.

import { evidenceIn } from "../../analysis/analyse.ts";
import type { FileReader } from "../../files/file-reader.ts";
import { sha256 } from "../../files/fingerprint.ts";
import { scanShared } from "../../formats/akn/annotate-bytes.ts";
import { documentOf } from "../../formats/akn/document.ts";
import { decodeJudgment } from "../../formats/akn/read.ts";
import type { Settings } from "../settings.ts";
import type { EvidenceOutcome, FaultOutcome, Job } from "./job.ts";
import { inputFault } from "./outcomes.ts";

/** Never throws: whatever goes wrong is this file's outcome. */
export function readEvidence(
  job: Job,
  { rules, options }: Settings,
  reader: FileReader,
): EvidenceOutcome | FaultOutcome {
  try {
    const { bytes, signature } = reader.read(job.input);
    const read = { status: "read", inputSha256: sha256(bytes), inputSignature: signature } as const;
    if (read.inputSha256 === job.learning?.knownSha256) return read;
    const document = documentOf(scanShared(decodeJudgment(bytes)));
    return { ...read, evidence: evidenceIn(document, { rules, strict: options.strict }) };
  } catch (error) {
    return inputFault(error);
  }
}
