import { Database } from "../ledger/database.ts";

/**
 * What a run has found in each content, by its hash. There is too much to hold in memory, so it lies in a temporary
 * file. Without room for one, it forgets everything, and the citations are found again.
 */
export class FindsCache {
  #database: Database | undefined = Database.temporary();

  constructor() {
    // It is never committed, so that nothing is written until SQLite's cache is full.
    this.#attempt((database) => database.exec("CREATE TEMP TABLE finds (sha256 TEXT PRIMARY KEY, finds TEXT); BEGIN"));
  }

  set(sha256: string, finds: string): void {
    this.#attempt((database) => database.run("INSERT OR IGNORE INTO finds VALUES (?, ?)", sha256, finds));
  }

  get(sha256: string): string | undefined {
    const sql = "SELECT finds FROM finds WHERE sha256 = ?";
    return this.#attempt((database) => database.get<{ finds: string }>(sql, sha256)?.finds);
  }

  [Symbol.dispose](): void {
    this.#database?.[Symbol.dispose]();
    this.#database = undefined;
  }

  #attempt<Result>(step: (database: Database) => Result): Result | undefined {
    try {
      return this.#database && step(this.#database);
    } catch {
      this[Symbol.dispose]();
      return undefined;
    }
  }
}
