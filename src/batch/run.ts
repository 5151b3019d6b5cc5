// One run over files and folders, from the plan to the summary.

import type { Archive } from "./archive.ts";
import { Bookkeeper } from "./bookkeeper.ts";
import { breathe } from "./jobs/breathe.ts";
import { claimFolders } from "./claim.ts";
import type { CheckedOutcome, Job } from "./jobs/job.ts";
import type { Ledger } from "../ledger/ledger.ts";
import { findWithdrawn } from "./inputs/missing.ts";
import { inputOf, outputOf, planTrees, type Tree } from "./inputs/plan.ts";
import { Pool } from "./jobs/pool.ts";
import type { RunOptions } from "./settings.ts";
import { withdraw } from "./stale.ts";
import { type Observer, type Summary, Tally } from "./summary.ts";
import { causeOf } from "../system-errors.ts";

/** Files are taken this many at a time, so that no more than its name is held for each of the others. */
const WINDOW_FILES = 1000;

/** Throws an InputError if the run cannot start. After that, what goes wrong is in the summary. */
export async function runBatch(options: RunOptions, observer: Observer): Promise<Summary> {
  const tally = new Tally(observer, options.doubtedRules);
  const trees = planTrees(options.paths, options.mode, options.out);
  using held = new DisposableStack();
  const ledgers = options.mode === "check" ? new Map<string, Ledger>() : claimFolders(trees, options, held, tally);
  for (const tree of trees) reportListing(tree, tally);
  const bookkeeper = new Bookkeeper(tally, options);
  await annotateTrees(trees, ledgers, bookkeeper, options, tally, observer);
  if (!tally.summary.interrupted) {
    const unsound = new Set(bookkeeper.unsound.map(({ output }) => output));
    const withdrawn = [...ledgers.values()].flatMap((ledger) => {
      ledger.flush();
      const own = trees.filter((tree) => tree.ledgerRoot === ledger.root);
      return findWithdrawn(ledger, own, unsound, tally).map((file) => ({ ...file, ledger }));
    });
    withdraw([...bookkeeper.unsound, ...withdrawn], options, tally);
  }
  for (const ledger of ledgers.values()) {
    ledger.finish(tally.summary);
    if (ledger.writeError) tally.fail(ledger.root, { message: causeOf(ledger.writeError) });
  }
  if (options.mode !== "check" && tally.summary.written + tally.summary.unchanged > 0) {
    tally.summary.outputs = [...new Set(trees.flatMap(destinations))];
  }
  return tally.finish();
}

async function annotateTrees(
  trees: readonly Tree[],
  ledgers: ReadonlyMap<string, Ledger>,
  bookkeeper: Bookkeeper,
  options: RunOptions,
  tally: Tally,
  observer: Observer,
): Promise<void> {
  const total = trees.reduce((sum, tree) => sum + tree.names.length + tree.unreadable.length, 0);
  using pool = new Pool(options, {
    threads: options.threads,
    signal: options.signal,
    warn: (text) => tally.warn(text),
  });
  using held = new DisposableStack();
  const archives = new Map<Ledger | undefined, Archive>();
  const ledgerOf = (tree: Tree): Ledger | undefined => ledgers.get(tree.ledgerRoot ?? "");
  if (options.learnsFromArchive) {
    const { Archive, learn } = await import("./archive.ts");
    for (const [ledger, own] of Map.groupBy(trees, ledgerOf)) archives.set(ledger, new Archive(ledger, own, held));
    await learn([...archives.values()], options, pool, observer);
    // Learning was interrupted, so the case list is incomplete: link nothing from it.
    if (options.signal?.aborted) return void (tally.summary.interrupted = true);
  }
  for (const window of windows(trees)) {
    const jobs = window.flatMap(({ tree, name }) => {
      const pair = { input: inputOf(tree, name), output: outputOf(tree, name) };
      return bookkeeper.jobFor(pair, ledgerOf(tree), archives.get(ledgerOf(tree))?.learntOf(pair)) ?? [];
    });
    for (const ledger of ledgers.values()) ledger.flush();
    observer.progressed(tally.summary.files, total);
    const checked = new Map<Job, CheckedOutcome>();
    await pool.run(jobs, (job, outcome) => {
      bookkeeper.enter(job, outcome);
      if (outcome.status === "checked") checked.set(job, outcome);
      observer.progressed(tally.summary.files, total);
    });
    for (const job of jobs) if (checked.has(job)) observer.checked(job.input, checked.get(job)!);
    // A window with nothing to do has not let a signal in.
    if (jobs.length === 0) await breathe();
    if (options.signal?.aborted) break;
  }
  tally.summary.interrupted = tally.summary.files < total;
}

function* windows(trees: readonly Tree[]): Generator<{ tree: Tree; name: string }[]> {
  const window = [];
  for (const tree of trees) {
    for (const name of tree.names) if (window.push({ tree, name }) === WINDOW_FILES) yield window.splice(0);
  }
  if (window.length > 0) yield window;
}

function reportListing({ warnings, unreadable }: Tree, tally: Tally): void {
  for (const warning of warnings) tally.warn(warning);
  for (const { folder, cause } of unreadable) {
    tally.add(folder, { status: "not-read", message: `the folder cannot be read: ${cause}` });
  }
}

function destinations(tree: Tree): string[] {
  if (tree.names.length === 0) return [];
  return [tree.outputName ? outputOf(tree, tree.names[0]) : tree.outputFolder];
}
