import { HEAP_LIMIT_BYTES, USABLE_HEAP_BYTES } from "../../files/heap.ts";
import { builtinRules } from "../../rules/builtin/builtin.ts";
import { doJob } from "./annotate-file.ts";
import { breathe } from "./breathe.ts";
import type { Answer, Job, Outcome } from "./job.ts";
import { crashOutcome } from "./outcomes.ts";
import type { Settings } from "../settings.ts";
import { causeOf } from "../../system-errors.ts";
import { type WorkerKind, WorkerLane } from "./worker-lane.ts";
import { WORKER_URL } from "./worker.ts";

export interface PoolOptions {
  /** How many files may be worked on at once. */
  readonly threads: number;
  /** Once aborted, the files in hand are finished and no other is begun. */
  readonly signal?: AbortSignal;
  warn(message: string): void;
  readonly worker?: Partial<WorkerKind>;
}

// Work is weighed in bytes of input. Opening, creating and recording a file costs about as much as these do.
const FILE_WEIGHT = 32 * 1024;
/** Starting and warming a worker costs about as much as this much work. */
export const WORTH_A_WORKER = 24 * 1024 * 1024;
/** A worker is sent this much ahead, to last while the main thread is busy with a file of its own. */
const BACKLOG_WEIGHT = 16 * 1024 * 1024;
/** How long the main thread works before it lets in signals and the workers' answers. */
const SLICE_MS = 10;
const HEAP_LIMIT_MB = 4096;
/** The densest text that we could write needs a fifth of this, and a real judgment about one. */
const HEAP_BYTES_PER_INPUT_BYTE = 1000;

const weigh = (jobs: readonly Job[]): number => jobs.reduce((sum, job) => sum + job.inputBytes + FILE_WEIGHT, 0);

/**
 * Shares files among threads. Workers take the largest first, so that none is left with a long one at the end. The
 * main thread counts as one of the threads: it takes the smallest, so it works while they start and is soon free.
 *
 * Running out of memory on the main thread would end the process, so a file large enough for that always goes to a
 * worker, which then works in the main thread's stead.
 */
export class Pool {
  readonly #settings: Settings;
  readonly #options: PoolOptions;
  readonly #stopping = new Int32Array(new SharedArrayBuffer(4));
  #lanes: WorkerLane[] = [];
  #workersFail = false;
  /** Smallest first. */
  #queue: Job[] = [];
  #queueWeight = 0;
  #answers: [Job, Answer][] = [];
  #wake = (): void => {};

  constructor(settings: Settings, options: PoolOptions) {
    this.#settings = settings;
    this.#options = options;
  }

  /** Does the jobs, in no set order. Workers stay for the next call. `Expected` is what such jobs give. */
  async run<Expected extends Answer = Outcome>(
    jobs: readonly Job[],
    done: (job: Job, outcome: Expected) => void,
  ): Promise<void> {
    this.#enqueue(jobs);
    while (this.#queue.length + this.#answers.length > 0 || this.#lanes.some((lane) => lane.jobs.length > 0)) {
      if (this.#options.signal?.aborted) this.#stop();
      this.#supplyWorkers();
      for (const [job, outcome] of this.#answers.splice(0)) done(job, outcome as Expected);
      for (const until = performance.now() + SLICE_MS; this.#hasOwnWork() && performance.now() < until;) {
        const job = this.#taken(this.#queue.shift()!);
        done(job, doJob(job, this.#settings) as Expected);
      }
      await this.#pause();
    }
  }

  [Symbol.dispose](): void {
    for (const lane of this.#lanes) lane.end();
  }

  #enqueue(jobs: readonly Job[]): void {
    this.#queue = [...this.#queue, ...jobs].sort((a, b) => a.inputBytes - b.inputBytes);
    this.#queueWeight = weigh(this.#queue);
  }

  #taken(job: Job): Job {
    this.#queueWeight -= weigh([job]);
    return job;
  }

  #stop(): void {
    Atomics.store(this.#stopping, 0, 1);
    this.#queue = [];
    this.#queueWeight = 0;
  }

  /** Whether the smallest job is safe for the main thread, or there is nowhere else for it. */
  #hasOwnWork(): boolean {
    const safeBytes = USABLE_HEAP_BYTES / HEAP_BYTES_PER_INPUT_BYTE;
    return this.#queue.length > 0 && (this.#workersFail || this.#queue[0].inputBytes <= safeBytes);
  }

  #supplyWorkers(): void {
    this.#lanes = this.#lanes.filter((lane) => !lane.hasEnded);
    const standIns = this.#hasOwnWork() ? 0 : 1;
    const limit = this.#workersFail ? 0 : this.#options.threads - 1 + standIns;
    const wanted = Math.min(limit, standIns + Math.floor(this.#queueWeight / WORTH_A_WORKER), this.#queue.length);
    // One a turn, since the main thread is held while a worker is made.
    if (this.#lanes.length < wanted) this.#lanes.push(this.#startWorker());
    for (const lane of this.#lanes.slice(0, limit)) {
      const share = Math.min(BACKLOG_WEIGHT, this.#queueWeight / (2 * this.#lanes.length + 2));
      // The job in hand does not count, as it may be all but done.
      let ahead = weigh(lane.jobs.slice(1));
      while (this.#queue.length > 0 && (lane.jobs.length === 0 || ahead < share && this.#mayWait(wanted))) {
        const job = this.#taken(this.#queue.pop()!);
        if (lane.jobs.length > 0) ahead += weigh([job]);
        lane.send(job);
      }
    }
  }

  /** Whether the largest job may wait behind another, rather than for a thread that will be free sooner. */
  #mayWait(wantedWorkers: number): boolean {
    return this.#lanes.length >= wantedWorkers &&
      weigh(this.#queue.slice(-1)) < this.#queueWeight / (this.#lanes.length + 1);
  }

  #startWorker(): WorkerLane {
    const { mode, rules, learnsFromArchive } = this.#settings;
    // An archive's verdicts come with each job, so the list need not be copied.
    const options = { ...this.#settings.options, ...learnsFromArchive && { cases: undefined } };
    const rows = rules === builtinRules() ? undefined : rules.rows;
    const setup = { role: "citemark-worker", mode, options, rows, stopping: this.#stopping } as const;
    const heapLimitMb = Math.min(HEAP_LIMIT_MB, Math.floor(HEAP_LIMIT_BYTES / 2 ** 20));
    return new WorkerLane({ url: WORKER_URL, heapLimitMb, ...this.#options.worker }, setup, {
      started: () => this.#wake(),
      answered: (job, outcome) => {
        if (outcome) this.#answers.push([job, outcome]);
        this.#wake();
      },
      died: (error, culprit, waiting) => {
        if (culprit) this.#answers.push([culprit, crashOutcome(error)]);
        else {
          // No file is to blame, so another worker would fare no better.
          if (!this.#workersFail) this.#options.warn(`a worker failed, so the run is slower: ${causeOf(error)}`);
          this.#workersFail = true;
        }
        this.#enqueue(waiting);
        this.#wake();
      },
    });
  }

  /** Lets the event loop turn. With only the workers' jobs left, waits for one of them. */
  #pause(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#hasOwnWork() && this.#lanes.some((lane) => lane.jobs.length > 0)) this.#wake = resolve;
      else resolve(breathe());
    });
  }
}
