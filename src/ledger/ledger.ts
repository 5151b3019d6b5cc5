import { join } from "node:path";
import { type Fingerprints, SETTLING_MS } from "../files/fingerprint.ts";
import { foldersUpFrom, portableRelative, statOrNothing } from "../files/paths.ts";
import type { Database } from "./database.ts";
import { explainLedgerError } from "./errors.ts";
import { EvidenceStore } from "./evidence-store.ts";
import { insertMark } from "./mark-rows.ts";
import { closeWriter, openToWrite } from "./open.ts";
import { type Counts, countsOf, type Indexed, type SettingsRecord } from "./records.ts";

/** An input and its output, as absolute paths. */
export interface FilePair {
  readonly input: string;
  readonly output: string;
}

/** What the ledger holds for an output. Unless it `isIndexed`, it has no counts, and may lack fingerprints. */
export interface FileEntry extends Fingerprints, Counts {
  readonly id: number;
  readonly input: string;
  readonly isIndexed: boolean;
  /** Whether its last run succeeded, with this run's rules, options and engine. */
  readonly isCurrent: boolean;
  /** Whether a file at the output's place is not known to be one that we wrote. */
  readonly isForeign: boolean;
  /** Of the archive's verdicts that its output was made with, if any. */
  readonly verdictsSha256: string | null;
}

const FLUSH_AFTER_WRITES = 500;
const FLUSH_AFTER_MS = 1000;

/**
 * The ledger of a running batch. Writes are gathered into few transactions. Losing some to a crash is safe: a row
 * that lags behind its files no longer matches them, so they are done again.
 */
export class Ledger {
  readonly root: string;
  readonly found: "sound" | "damaged" | "missing";
  /** The first error in writing. The batch goes on without the rows that it lost. */
  writeError: unknown;
  readonly evidence: EvidenceStore;
  readonly #database: Database;
  readonly #settingsId: number;
  readonly #writes: (() => void)[] = [];
  #flushedAt = performance.now();
  readonly #inputs: ReadonlySet<string>;
  /** The inputs that earlier runs left unfinished. */
  readonly #inherited: ReadonlySet<string>;
  #hasReachedAll = true;

  /** `inputs` are the folders and files that the run was given. They are on record as unfinished until `finish`. */
  constructor(root: string, settings: SettingsRecord, inputs: readonly string[]) {
    this.root = root;
    this.#inputs = new Set(inputs);
    try {
      ({ database: this.#database, found: this.found } = openToWrite(root));
      this.evidence = new EvidenceStore(this.#database);
      using unlessBegun = new DisposableStack();
      unlessBegun.use(this);
      this.#inherited = new Set(this.#inputsIn("unfinished"));
      this.#database.transaction(() => {
        for (const input of inputs) {
          this.#database.run("INSERT OR IGNORE INTO unfinished VALUES (?)", this.#stored(input));
        }
      });
      this.#settingsId = this.#idOf(settings);
      unlessBegun.move();
    } catch (error) {
      throw explainLedgerError(root, error);
    }
  }

  isIndexed(output: string): boolean {
    return this.entry(output)?.isIndexed === true;
  }

  entry(output: string): FileEntry | undefined {
    const row = this.#database.get<FileEntry & { settings: number | null; failure: string | null }>(
      `SELECT id, input, settings, failure, input_sha256 AS inputSha256, input_signature AS inputSignature,
         output_checksum AS outputChecksum, output_signature AS outputSignature,
         citation_count AS citations, unwrapped_count AS unwrapped, unknown_count AS unknowns,
         mention_count AS mentions, doubt_count AS inDoubt, withheld_count AS withheld,
         is_foreign AS isForeign, verdicts_sha256 AS verdictsSha256
       FROM files WHERE output = ?`,
      this.#stored(output),
    );
    return row && {
      ...row,
      input: join(this.root, row.input),
      isForeign: Boolean(row.isForeign),
      isIndexed: row.settings !== null,
      isCurrent: row.settings === this.#settingsId && row.failure === null,
    };
  }

  unknownSeries({ id }: FileEntry): { series: string }[] {
    return this.#database.all("SELECT series FROM unknowns WHERE file = ?", id);
  }

  files(): IteratorObject<FilePair> {
    return this.#database.rows<FilePair>(
      "SELECT input, output FROM files WHERE output > ? ORDER BY output",
      "output",
      "",
    )
      .map(({ input, output }) => ({ input: join(this.root, input), output: join(this.root, output) }));
  }

  inputFolders(): string[] {
    return this.#inputsIn("folders");
  }

  /** The input folders on which a disk has been seen mounted. */
  mounts(): string[] {
    return this.#inputsIn("mounts");
  }

  addMount(folder: string): void {
    this.#write("INSERT OR IGNORE INTO mounts VALUES (?)", this.#stored(folder));
  }

  forgetMount(folder: string): void {
    this.#write("DELETE FROM mounts WHERE input = ?", this.#stored(folder));
  }

  addFolder({ input, output }: FilePair): void {
    this.#write("INSERT OR IGNORE INTO folders VALUES (?, ?)", this.#stored(input), this.#stored(output));
  }

  forgetFolder(input: string): void {
    this.#write("DELETE FROM folders WHERE input = ?", this.#stored(input));
  }

  /** Some of its judgments are out of reach, so this run cannot finish what an earlier one began. */
  noteOutOfReach(): void {
    this.#hasReachedAll = false;
  }

  /** Notes an output before it is written, so that it can be found stale even if the run is killed. */
  expect({ input, output }: FilePair, isForeign: boolean): void {
    const sql = "INSERT OR REPLACE INTO files (output, input, is_foreign) VALUES (?, ?, ?)";
    this.#write(sql, this.#stored(output), this.#stored(input), Number(isForeign));
  }

  index(pair: FilePair, { fingerprints, about, marks }: Indexed, verdictsSha256: string | null): void {
    this.#writes.push(() => {
      const database = this.#database;
      const counts = countsOf(marks);
      database.run("DELETE FROM files WHERE output = ?", this.#stored(pair.output));
      const { id } = database.get<{ id: number }>(
        "INSERT INTO files VALUES (NULL, ?, ?, NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0, ?, ?, ?, ?, ?, ?) RETURNING id",
        ...[this.#stored(pair.output), this.#stored(pair.input), this.#settingsId],
        ...[fingerprints.inputSha256, fingerprints.inputSignature],
        ...[fingerprints.outputChecksum, fingerprints.outputSignature],
        ...[about.citation ?? null, about.canonical ?? null, about.name ?? null],
        ...[counts.citations, counts.unwrapped, counts.unknowns, counts.mentions, counts.inDoubt, counts.withheld],
        ...[verdictsSha256, about.date ?? null, about.court ?? null],
      )!;
      for (const mark of marks) insertMark(database, id, mark);
    });
  }

  /** The content is as recorded, but the files were touched, copied or moved. */
  refresh({ input, output }: FilePair, { inputSignature, outputSignature }: Fingerprints): void {
    const sql = "UPDATE files SET input = ?, input_signature = ?, output_signature = ? WHERE output = ?";
    this.#write(sql, this.#stored(input), inputSignature, outputSignature, this.#stored(output));
  }

  /** What the index says of the file stays. */
  noteFailure(output: string, failure: string): void {
    this.#write("UPDATE files SET failure = ? WHERE output = ?", failure, this.#stored(output));
  }

  /** Takes a file out of the index. It remembers only where its output is and, unless that is foreign, what it holds. */
  unindex(pair: FilePair, failure: string | null, isForeign: boolean): void {
    const { inputSha256 = null, outputChecksum = null } = !isForeign && this.entry(pair.output) || {};
    this.forget(pair.output);
    this.#write(
      "INSERT INTO files (output, input, failure, is_foreign, input_sha256, output_checksum) VALUES (?, ?, ?, ?, ?, ?)",
      ...[this.#stored(pair.output), this.#stored(pair.input), failure, Number(isForeign), inputSha256, outputChecksum],
    );
  }

  forget(output: string): void {
    this.#writes.push(() => this.evidence.forget(this.#stored(output)));
    this.#write("DELETE FROM files WHERE output = ?", this.#stored(output));
  }

  flushIfDue(): void {
    if (this.#writes.length >= FLUSH_AFTER_WRITES || performance.now() - this.#flushedAt > FLUSH_AFTER_MS) this.flush();
  }

  flush(): void {
    const writes = this.#writes.splice(0);
    try {
      if (writes.length > 0) this.#database.transaction(() => writes.forEach((write) => write()));
    } catch (error) {
      this.writeError ??= explainLedgerError(this.root, error);
    }
    this.#flushedAt = performance.now();
  }

  /** Ends a run's writing, dropping the settings that no output needs any more. */
  finish({ interrupted }: { interrupted: boolean }): void {
    this.flush();
    if (!interrupted && !this.writeError) this.#markFinished();
    // Whoever edits these as soon as we have gone, and puts their dates back, would leave no sign.
    const distrust = "UPDATE files SET output_signature = NULL WHERE CAST(output_signature AS INTEGER) >= ?";
    this.#write(distrust, Date.now() - SETTLING_MS);
    // They may name the parties to a judgment that was withdrawn.
    this.#writes.push(() => this.evidence.dropOutdatedVerdicts());
    this.#write("DELETE FROM settings WHERE id NOT IN (SELECT DISTINCT settings FROM files WHERE settings NOT NULL)");
    this.flush();
  }

  [Symbol.dispose](): void {
    closeWriter(this.#database, this.root);
  }

  /** This run has also finished what earlier ones began within its inputs, or on an input that has since moved. */
  #markFinished(): void {
    for (const input of this.#inputsIn("unfinished")) {
      if (!this.#hasReachedAll && this.#inherited.has(input)) continue;
      if (!foldersUpFrom(input).some((each) => this.#inputs.has(each)) && statOrNothing(input)) continue;
      this.#write("DELETE FROM unfinished WHERE input = ?", this.#stored(input));
    }
  }

  #inputsIn(table: "folders" | "mounts" | "unfinished"): string[] {
    return this.#database.all<FilePair>(`SELECT input FROM ${table}`).map(({ input }) => join(this.root, input));
  }

  #idOf({ engine, options, rulesSha256, rules, cases }: SettingsRecord): number {
    const key = [engine, options, rulesSha256];
    const find = "SELECT id FROM settings WHERE engine = ? AND options = ? AND rules_sha256 = ?";
    const add = "INSERT INTO settings VALUES (NULL, ?, ?, ?, ?, ?) RETURNING id";
    type Row = { id: number };
    return (this.#database.get<Row>(find, ...key) ?? this.#database.get<Row>(add, ...key, rules, cases)!).id;
  }

  #stored(path: string): string {
    return portableRelative(this.root, path);
  }

  #write(sql: string, ...values: (string | number | null)[]): void {
    this.#writes.push(() => this.#database.run(sql, ...values));
  }
}
