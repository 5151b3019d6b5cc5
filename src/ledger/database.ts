import { DatabaseSync, type SQLInputValue, type StatementSync } from "node:sqlite";
import { DamagedError, temporaryFileError } from "./errors.ts";

/** A connection that prepares each statement once. `Row` is the caller's word for what a query selects. */
export class Database {
  readonly #connection: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();

  /** `explain` turns SQLite's errors into others. They name no file, and would be taken for the ledger's. */
  constructor(path: string, readOnly: boolean, private readonly explain = (error: unknown): unknown => error) {
    this.#connection = this.#attempt(() => new DatabaseSync(path, { readOnly }));
    this.exec("PRAGMA busy_timeout = 5000");
  }

  /** For tables that are not kept. SQLite puts its TEMP tables in a temporary file once they outgrow its cache. */
  static temporary(): Database {
    const database = new Database(":memory:", false, temporaryFileError);
    database.exec("PRAGMA temp_store = FILE");
    return database;
  }

  exec(script: string): void {
    this.#attempt(() => this.#connection.exec(script));
  }

  run(sql: string, ...values: SQLInputValue[]): void {
    this.#attempt(() => this.#prepare(sql).run(...values));
  }

  get<Row>(sql: string, ...values: SQLInputValue[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  all<Row>(sql: string, ...values: SQLInputValue[]): Row[] {
    return this.#attempt(() => this.#prepare(sql).all(...values) as Row[]);
  }

  /**
   * The rows of a query, a page at a time. It must be in the order of `key`, and take as its last value the key after
   * which to start. Deno's own `iterate` would end in silence at an error, and pass off a damaged ledger as a short one.
   */
  *pages<Row>(sql: string, key: keyof Row, after: string | number, ...values: SQLInputValue[]): Generator<Row[]> {
    for (let page; (page = this.all<Row>(`${sql} LIMIT 200`, ...values, after)).length > 0;) {
      if (page.at(-1)![key] === after) throw new DamagedError("one of its indexes is out of order");
      after = page.at(-1)![key] as typeof after;
      yield page;
    }
  }

  *rows<Row>(sql: string, key: keyof Row, after: string | number, ...values: SQLInputValue[]): Generator<Row> {
    for (const page of this.pages<Row>(sql, key, after, ...values)) yield* page;
  }

  transaction(work: () => void): void {
    this.exec("BEGIN IMMEDIATE");
    try {
      work();
      this.exec("COMMIT");
    } finally {
      if (this.#connection.isTransaction) this.exec("ROLLBACK");
    }
  }

  [Symbol.dispose](): void {
    this.#connection.close();
  }

  #attempt<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      throw this.explain(error);
    }
  }

  #prepare(sql: string): StatementSync {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, statement = this.#connection.prepare(sql));
    return statement;
  }
}
