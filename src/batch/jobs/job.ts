// What is asked for one file, and what comes back. Both pass between threads, so they hold plain data.

import type { Evidence } from "../../cases/archive/sightings.ts";
import type { Fingerprints } from "../../files/fingerprint.ts";
import type { RefChange } from "../../formats/akn/ref-changes.ts";
import type { Indexed } from "../../ledger/records.ts";

export interface Job {
  readonly input: string;
  readonly output: string;
  readonly inputBytes: number;
  /** What the ledger recorded under the same settings. If the content still fits it, there is nothing to do. */
  readonly recorded?: Pick<Fingerprints, "inputSha256" | "outputChecksum">;
  /** Set if the file is only to be read for its evidence, which is known already if it has this hash. */
  readonly learning?: { readonly knownSha256: string | undefined };
  /** What the archive has learnt, and of which version of the file. */
  readonly archive?: Pick<Fingerprints, "inputSha256" | "inputSignature"> & {
    /** Both are JSON. */
    readonly verdicts: string;
    readonly finds?: string;
  };
}

export type RefCounts = Record<RefChange["kind"], number>;

/** A change that `--check` found. */
export interface PlacedChange extends RefChange {
  readonly paragraph: string | undefined;
}

export interface Fault {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

export interface CheckedOutcome extends Pick<Indexed, "marks" | "warnings"> {
  readonly status: "checked";
  readonly wouldChange: boolean;
  readonly changes: readonly PlacedChange[];
}

export interface FaultOutcome extends Fault {
  readonly status: "not-a-judgment" | "not-read" | "not-written";
  /** Whether the fault is the content's. A limit or a failure of ours says nothing against it, so its output stands. */
  readonly isUnsound?: boolean;
}

/** What writing a file did to its refs. */
export interface RefEffects {
  readonly counts: RefCounts;
  /** The text of each citation's ref that went. */
  readonly removed: readonly string[];
  /** The earlier text of each ref that now holds only a part of it. */
  readonly shortened: readonly string[];
}

export interface EvidenceOutcome extends Pick<Fingerprints, "inputSha256" | "inputSignature"> {
  readonly status: "read";
  /** Left out if it was known already. */
  readonly evidence?: Evidence;
  /** Its named citations and unknowns, as JSON, so that annotating it need not find them again. */
  readonly finds?: string;
}

/** What comes back from a job of either kind. */
export type Answer = Outcome | EvidenceOutcome;

export type Outcome =
  | Indexed & { readonly status: "written" | "unchanged"; readonly refs: RefEffects }
  | { readonly status: "up-to-date"; readonly fingerprints: Fingerprints }
  | CheckedOutcome
  | FaultOutcome;
