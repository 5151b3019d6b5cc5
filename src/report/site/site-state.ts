// What the last run learnt from each judgment's text, so that the next need not read it all again. It is only a cache.

import { join } from "node:path";
import { isGone } from "../../files/paths.ts";
import { checkSeal, seal, unseal } from "../../files/seal.ts";
import { InputError } from "../../input-error.ts";
import { Database } from "../../ledger/database.ts";
import { causeOf } from "../../system-errors.ts";
import type { Sentence } from "../../prose/sentence-around.ts";

export interface PageRecord {
  /** Stands for all that the page was made from, but its images. */
  readonly stamp: string;
  readonly size: number;
  /** What each image that the judgment calls for came to. */
  readonly images: [source: string, path: string | null][];
}

// Deleted rows are zeroed, as they may name a party.
const TABLES = `
  PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON;
  CREATE TABLE IF NOT EXISTS pages (id INTEGER PRIMARY KEY, file TEXT NOT NULL UNIQUE, record TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS sentences (
    page INTEGER NOT NULL REFERENCES pages ON DELETE CASCADE, text_start INTEGER NOT NULL, sentence TEXT NOT NULL,
    PRIMARY KEY (page, text_start)
  );
  CREATE TEMP TABLE seen (file TEXT PRIMARY KEY)`;

export class SiteState {
  readonly #database: Database;
  readonly #path: string;

  constructor(folder: string) {
    const path = this.#path = join(folder, "pages.sqlite");
    const isWhole = checkSeal(path) === "intact";
    unseal(path);
    for (const file of isWhole ? [] : [`${path}-journal`, path]) if (!isGone(file)) Deno.removeSync(file);
    const explain = (error: unknown): InputError =>
      new InputError(`Cannot write ${path}: ${causeOf(error)}. Check the disk's space and the folder's mode.`);
    this.#database = new Database(path, false, explain);
    this.#database.exec(TABLES);
  }

  [Symbol.dispose](): void {
    this.#database[Symbol.dispose]();
  }

  /** Lets the next run trust all that has been stored. */
  finish(): void {
    seal(this.#path);
  }

  transaction(work: () => void): void {
    this.#database.transaction(work);
  }

  /** Also notes that the file is still in the archive. */
  visit(file: string): PageRecord | undefined {
    this.#database.run("INSERT INTO seen VALUES (?)", file);
    const row = this.#database.get<{ record: string }>("SELECT record FROM pages WHERE file = ?", file);
    return row && JSON.parse(row.record);
  }

  record(file: string, record: PageRecord, sentences: ReadonlyMap<number, Sentence>): void {
    const database = this.#database;
    database.run("DELETE FROM pages WHERE file = ?", file);
    const { id } = database.get<{ id: number }>(
      "INSERT INTO pages VALUES (NULL, ?, ?) RETURNING id",
      file,
      JSON.stringify(record),
    )!;
    for (const [start, sentence] of sentences) {
      database.run("INSERT INTO sentences VALUES (?, ?, ?)", id, start, JSON.stringify(sentence));
    }
  }

  sentenceAt(file: string, textStart: number): Sentence | undefined {
    const sql = "SELECT sentence FROM pages JOIN sentences ON page = id WHERE file = ? AND text_start = ?";
    const row = this.#database.get<{ sentence: string }>(sql, file, textStart);
    return row && JSON.parse(row.sentence);
  }

  forgetUnseen(): void {
    this.#database.run("DELETE FROM pages WHERE file NOT IN (SELECT file FROM seen)");
  }
}
