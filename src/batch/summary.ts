import { ofKind } from "../document/marks.ts";
import { type Counts, countsOf, type Indexed } from "../ledger/records.ts";
import type { CheckedOutcome, Fault, Outcome, RefCounts, RefEffects } from "./jobs/job.ts";
import { effectsOf } from "./jobs/outcomes.ts";

/** What a run did. `--json` prints this object, so its members keep their names and meanings. */
export interface Summary {
  /** `written + unchanged + skipped + failed`, and with `--check`, `wouldChange`. */
  files: number;
  written: number;
  unchanged: number;
  /** XML that is not Akoma Ntoso. */
  skipped: number;
  failed: number;
  /** Those of `unchanged` that the ledger showed to need no annotating. */
  upToDate: number;
  wouldChange: number;
  /** These four cover every file of the run, up to date or not. */
  citations: number;
  unwrapped: number;
  unknown: number;
  unknownSeries: { series: string; count: number }[];
  /** Refs in the files written whose address the rules' check doubts. */
  doubted: number;
  refs: RefCounts;
  outputs: string[];
  stale: string[];
  pruned: string[];
  failures: (Fault & { file: string })[];
  warnings: string[];
  interrupted: boolean;
  seconds: number;
  /** These three cover every file of the run, as `citations` does. */
  mentions: number;
  /** Citations that have a doubt, and those of them that have no address. */
  inDoubt: number;
  withheld: number;
}

/** Told of things as they happen. */
export interface Observer {
  failed(file: string, fault: Fault): void;
  warned(message: string): void;
  /** For `--check`, in the order of the paths. */
  checked(file: string, outcome: CheckedOutcome): void;
  refsChanged(effects: RefEffects): void;
  progressed(done: number, total: number): void;
}

const COMMONEST_SERIES = 10;

/** Adds up a run, and passes on what goes wrong in it. */
export class Tally {
  readonly summary: Summary = {
    ...{ files: 0, written: 0, unchanged: 0, skipped: 0, failed: 0, upToDate: 0, wouldChange: 0 },
    ...{ citations: 0, unwrapped: 0, unknown: 0, unknownSeries: [], doubted: 0, refs: effectsOf([]).counts },
    ...{ outputs: [], stale: [], pruned: [], failures: [], warnings: [], interrupted: false, seconds: 0 },
    ...{ mentions: 0, inDoubt: 0, withheld: 0 },
  };
  readonly #observer: Observer;
  readonly #doubtedRules: ReadonlySet<string>;
  readonly #series = new Map<string, number>();
  readonly #startedAt = performance.now();

  constructor(observer: Observer, doubtedRules: ReadonlySet<string>) {
    this.#observer = observer;
    this.#doubtedRules = doubtedRules;
  }

  /** Counts a file. An up-to-date one is counted by `addUpToDate`, from the ledger. */
  add(file: string, outcome: Exclude<Outcome, { status: "up-to-date" }>): void {
    const { summary } = this;
    summary.files++;
    switch (outcome.status) {
      case "written":
      case "unchanged":
        summary[outcome.status]++;
        return this.#addFound(file, outcome, outcome.refs, outcome.status === "written");
      case "checked":
        summary[outcome.wouldChange ? "wouldChange" : "unchanged"]++;
        return this.#addFound(file, outcome, effectsOf(outcome.changes), outcome.wouldChange);
      case "not-a-judgment":
        summary.skipped++;
        return this.warn(`${file}: skipped: ${outcome.message}`);
      default:
        summary.failed++;
        return this.fail(file, outcome);
    }
  }

  addUpToDate(counts: Counts, unknowns: readonly { series: string }[]): void {
    this.summary.files++;
    this.summary.unchanged++;
    this.summary.upToDate++;
    this.#addCounts(counts, unknowns);
  }

  /** Reports a failure, of a judgment or of anything else that makes the run incomplete. */
  fail(file: string, { message, line, column }: Fault): void {
    this.summary.failures.push({ file, line, column, message });
    this.#observer.failed(file, { message, line, column });
  }

  warn(message: string): void {
    this.summary.warnings.push(message);
    this.#observer.warned(message);
  }

  finish(): Summary {
    const { summary } = this;
    summary.unknownSeries = [...this.#series].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
      .slice(0, COMMONEST_SERIES).map(([series, count]) => ({ series, count }));
    summary.failures.sort((a, b) => a.file < b.file ? -1 : 1);
    summary.stale.sort();
    summary.pruned.sort();
    summary.seconds = Math.round(performance.now() - this.#startedAt) / 1000;
    return summary;
  }

  #addFound(file: string, { marks, warnings }: CheckedOutcome | Indexed, refs: RefEffects, isChanged: boolean): void {
    this.#addCounts(countsOf(marks), ofKind(marks, "unknown"));
    for (const kind of ["added", "changed", "removed"] as const) this.summary.refs[kind] += refs.counts[kind];
    this.#observer.refsChanged(refs);
    if (isChanged) {
      this.summary.doubted += ofKind(marks, "citation").filter(({ rule, link, wrapped }) =>
        wrapped === "yes" && link.state === "linked" && this.#doubtedRules.has(rule)
      ).length;
    }
    for (const warning of warnings) this.warn(`${file}: ${warning}`);
  }

  #addCounts(counts: Counts, unknowns: readonly { series: string }[]): void {
    for (const kind of ["citations", "unwrapped", "mentions", "inDoubt", "withheld"] as const) {
      this.summary[kind] += counts[kind];
    }
    this.summary.unknown += unknowns.length;
    for (const { series } of unknowns) this.#series.set(series, (this.#series.get(series) ?? 0) + 1);
  }
}
