// `--cases archive`: before any file is annotated, each is read for what it says by itself, and then given its verdicts.

import { join } from "node:path";
import { knownIn } from "../cases/list/case-list.ts";
import { sha256, signature } from "../files/fingerprint.ts";
import { portableRelative, statOrNothing } from "../files/paths.ts";
import { explainLedgerError } from "../ledger/errors.ts";
import { EvidenceStore } from "../ledger/evidence-store.ts";
import type { FilePair, Ledger } from "../ledger/ledger.ts";
import { FindsCache } from "./finds-cache.ts";
import { seenGoneTest } from "./inputs/missing.ts";
import { inputOf, outputOf, type Tree } from "./inputs/plan.ts";
import { breathe } from "./jobs/breathe.ts";
import type { EvidenceOutcome, FaultOutcome, Job } from "./jobs/job.ts";
import type { Pool } from "./jobs/pool.ts";
import { recordOf, type RunOptions } from "./settings.ts";
import { countPastLimit, type Withdrawal } from "./stale.ts";
import type { Observer } from "./summary.ts";

/** Files are taken this many at a time. Their evidence is held until the last has been read. */
const WINDOW_FILES = 1000;

/** Brings the archives' evidence and verdicts up to date, unless the run is stopped first. */
export async function learn(archives: Archive[], options: RunOptions, pool: Pool, observer: Observer): Promise<void> {
  const { engine, rulesSha256, casesSha256 } = recordOf(options);
  const reader = sha256(JSON.stringify([engine, rulesSha256, options.options.strict ?? false]));
  for (const archive of archives) await archive.readAll(reader, options, pool, observer);
  if (options.signal?.aborted) return;
  // Too many missing judgments are a half-finished download, so what they said still stands.
  const keepsWithdrawn = countPastLimit(archives.flatMap((archive) => archive.withdrawals), options) !== undefined;
  for (const archive of archives) await archive.reachVerdicts(options, casesSha256, keepsWithdrawn);
}

/** The judgments that one ledger records. Those of a run that have no ledger are one archive too, for that run. */
export class Archive {
  readonly #evidence: EvidenceStore;
  readonly #root: string;
  readonly #finds: FindsCache;
  /** The files that were seen to be gone, or are no longer sound judgments. */
  readonly #withdrawn: FilePair[] = [];

  constructor(
    private readonly ledger: Ledger | undefined,
    private readonly trees: readonly Tree[],
    held: DisposableStack,
  ) {
    this.#evidence = ledger?.evidence ?? EvidenceStore.temporary(held);
    this.#finds = held.use(new FindsCache());
    this.#root = ledger?.root ?? trees[0].inputFolder;
  }

  get withdrawals(): Withdrawal[] {
    const { ledger } = this;
    return ledger ? this.#withdrawn.map((pair) => ({ ...pair, ledger })) : [];
  }

  async readAll(reader: string, options: RunOptions, pool: Pool, observer: Observer): Promise<void> {
    const read = (pairs: readonly FilePair[]) => this.#read(pairs, reader, options, pool, observer);
    const given = this.trees.flatMap((tree) =>
      tree.names.map((name) => ({ input: inputOf(tree, name), output: outputOf(tree, name) }))
    );
    try {
      await read(given);
      if (this.ledger && !options.signal?.aborted) await read(this.#rest(this.ledger, given));
    } catch (error) {
      throw explainLedgerError(this.#root, error);
    }
  }

  async reachVerdicts(options: RunOptions, casesSha256: string, keepsWithdrawn: boolean): Promise<void> {
    const { cases } = options.options;
    try {
      this.#evidence.transaction(() => {
        if (!keepsWithdrawn) { for (const { output } of this.#withdrawn) this.#evidence.forget(this.#stored(output)); }
      });
      for (const _ of this.#evidence.reachVerdicts(cases && knownIn(cases), casesSha256)) {
        await breathe();
        if (options.signal?.aborted) return;
      }
    } catch (error) {
      throw explainLedgerError(this.#root, error);
    }
  }

  learntOf({ output }: FilePair): Job["archive"] {
    const learnt = this.#evidence.verdictsFor(this.#stored(output));
    if (!learnt) return { inputSha256: "", inputSignature: null, verdicts: "[]" };
    return { ...learnt, finds: this.#finds.get(learnt.inputSha256) };
  }

  async #read(pairs: readonly FilePair[], reader: string, options: RunOptions, pool: Pool, observer: Observer) {
    for (let done = 0; done < pairs.length && !options.signal?.aborted; done += WINDOW_FILES) {
      const jobs = pairs.slice(done, done + WINDOW_FILES).flatMap((pair) => this.#jobFor(pair, reader, options) ?? []);
      const outcomes: [Job, EvidenceOutcome | FaultOutcome][] = [];
      await pool.run<EvidenceOutcome | FaultOutcome>(jobs, (job, outcome) => {
        if (outcome.status === "read" && outcome.finds) this.#finds.set(outcome.inputSha256, outcome.finds);
        observer.progressed(done + outcomes.push([job, outcome]), pairs.length);
      });
      this.#evidence.transaction(() => {
        for (const [{ input, output }, outcome] of outcomes) {
          if (outcome.status === "read") {
            this.#evidence.record(
              this.#stored(output),
              { ...outcome, input: this.#stored(input), reader },
              outcome.evidence,
            );
          } else if (outcome.isUnsound) this.#withdrawn.push({ input, output });
        }
      });
      await breathe();
    }
  }

  /** A file that is out of reach keeps its evidence. */
  #jobFor(pair: FilePair, reader: string, { force }: RunOptions): Job | undefined {
    const info = statOrNothing(pair.input);
    const known = force ? undefined : this.#evidence.provenance(this.#stored(pair.output));
    const current = known?.reader === reader ? known : undefined;
    if (!info || (current?.inputSignature === signature(info) && current.input === this.#stored(pair.input))) return;
    return { ...pair, inputBytes: info.size, learning: { knownSha256: current?.inputSha256 } };
  }

  /** Notes the judgments that were withdrawn, and gives the others that the run was not given, which are evidence too. */
  #rest(ledger: Ledger, given: readonly FilePair[]): FilePair[] {
    const outputs = new Set(given.map(({ output }) => output));
    const unsound = new Set(this.#withdrawn.map(({ output }) => output));
    const isJudgment = (output: string): boolean =>
      !unsound.has(output) && this.#evidence.provenance(this.#stored(output)) !== undefined;
    const isSeenGone = seenGoneTest(ledger, this.trees, isJudgment);
    this.#evidence.transaction(() => {
      for (const stored of this.#evidence.files()) {
        const output = join(this.#root, stored.output);
        if (!outputs.has(output) && !ledger.isIndexed(output)) this.#evidence.forget(stored.output);
      }
    });
    const rest: FilePair[] = [];
    for (const file of ledger.files().filter(({ output }) => !outputs.has(output))) {
      if (isSeenGone(file.input)) this.#withdrawn.push(file);
      else if (ledger.isIndexed(file.output)) rest.push(file);
    }
    return rest;
  }

  #stored(path: string): string {
    return portableRelative(this.#root, path);
  }
}
