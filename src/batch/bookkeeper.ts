import { sha256, signature } from "../files/fingerprint.ts";
import { isGone, statOrNothing } from "../files/paths.ts";
import type { FileEntry, FilePair, Ledger } from "../ledger/ledger.ts";
import type { FaultOutcome, Job, Outcome } from "./jobs/job.ts";
import type { RunOptions } from "./settings.ts";
import type { Withdrawal } from "./stale.ts";
import type { Tally } from "./summary.ts";

/** Decides from the ledger which files need work, and enters what became of them. Some files have no ledger. */
export class Bookkeeper {
  /** The inputs that are malformed or no judgments. They stay in the index until the run knows how many there are. */
  readonly unsound: Withdrawal[] = [];
  readonly #tally: Tally;
  readonly #options: RunOptions;
  readonly #open = new Map<Job, { ledger: Ledger; entry: FileEntry | undefined; isForeign: boolean }>();

  constructor(tally: Tally, options: RunOptions) {
    this.#tally = tally;
    this.#options = options;
  }

  /** The work that a file needs. Without any, it is counted as up to date. */
  jobFor(pair: FilePair, ledger: Ledger | undefined, archive?: Job["archive"]): Job | undefined {
    const info = statOrNothing(pair.input);
    const entry = ledger?.entry(pair.output);
    const isCurrent = entry?.isCurrent && !this.#options.force && entry.verdictsSha256 === hashOf(archive);
    const current = isCurrent ? entry : undefined;
    if (ledger && current && info && isUntouched(pair, info, current)) return void this.#countUpToDate(ledger, current);
    const recorded = current && { inputSha256: current.inputSha256, outputChecksum: current.outputChecksum };
    const job = { ...pair, inputBytes: info?.size ?? 0, recorded, archive };
    if (!ledger) return job;
    const isNew = !entry || entry.isForeign;
    const isForeign = isNew && pair.input !== pair.output && !isGone(pair.output);
    this.#open.set(job, { ledger, entry, isForeign });
    if (isNew) ledger.expect(pair, isForeign);
    return job;
  }

  enter(job: Job, outcome: Outcome): void {
    if (outcome.status !== "up-to-date") this.#tally.add(job.input, outcome);
    const opened = this.#open.get(job);
    if (!opened) return;
    this.#open.delete(job);
    const { ledger, entry, isForeign } = opened;
    // Another folder that was sent to the same place has a file of this name.
    const rival = entry?.isIndexed && entry.input !== job.input && !isGone(entry.input) ? entry.input : undefined;
    if (outcome.status === "up-to-date") {
      this.#countUpToDate(ledger, entry!);
      ledger.refresh(job, outcome.fingerprints);
    } else if ("fingerprints" in outcome) {
      // After a ledger is lost, every output is unaccounted for, and that has been said once.
      const replaced = rival
        ? `the output of ${rival}`
        : isForeign && ledger.found === "sound" && "a file that was not ours";
      if (replaced && outcome.status === "written") this.#tally.warn(`${job.output}: replaced ${replaced}`);
      ledger.index(job, outcome, hashOf(job.archive));
    } else if ("message" in outcome && !rival) this.#enterFault(job, outcome, ledger);
    ledger.flushIfDue();
  }

  #enterFault(job: Job, { status, message, line, column, isUnsound }: FaultOutcome, ledger: Ledger): void {
    const failure = line === undefined ? message : `line ${line}, column ${column}: ${message}`;
    if (status !== "not-a-judgment") ledger.noteFailure(job.output, failure);
    if (isUnsound) this.unsound.push({ ...job, ledger, failure: status === "not-a-judgment" ? undefined : failure });
  }

  #countUpToDate(ledger: Ledger, entry: FileEntry): void {
    this.#tally.addUpToDate(entry, entry.unknowns > 0 ? ledger.unknownSeries(entry) : []);
  }
}

function hashOf(archive: Job["archive"]): string | null {
  return archive ? sha256(archive.verdicts) : null;
}

/** Whether neither file can have changed since it was recorded. If one may have, the job compares their content. */
function isUntouched({ input, output }: FilePair, inputInfo: Deno.FileInfo, entry: FileEntry): boolean {
  if (entry.input !== input || signature(inputInfo) !== entry.inputSignature) return false;
  const outputInfo = output === input ? inputInfo : statOrNothing(output);
  return outputInfo !== undefined && signature(outputInfo) === entry.outputSignature;
}
