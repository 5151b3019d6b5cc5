// Who cites what, over a whole ledger. It is gathered in temporary tables, so that memory does not grow with it.

import type { CaseRow } from "../../cases/known-cases.ts";
import { Decisions } from "../../citator/decisions.ts";
import type { CitationIndex } from "../../ledger/citation-index.ts";
import { Database } from "../../ledger/database.ts";
import type { CitingJudgment, JudgmentRow } from "../../ledger/index-rows.ts";
import { lettersIn } from "../../prose/letters.ts";
import { type CaseSummary, summarise, type Use } from "./case-summary.ts";

const TABLES = `
  CREATE TEMP TABLE judgments (file TEXT PRIMARY KEY, key TEXT, date TEXT, row TEXT NOT NULL) WITHOUT ROWID;
  CREATE INDEX judgments_by_case ON judgments (key, date);
  CREATE TEMP TABLE uses (key TEXT NOT NULL, first_copy TEXT NOT NULL, row TEXT NOT NULL);
  CREATE TEMP TABLE listed (key TEXT NOT NULL, row TEXT NOT NULL);
  CREATE TEMP TABLE cases (key TEXT PRIMARY KEY, citers INTEGER NOT NULL, name TEXT, row TEXT NOT NULL);
  CREATE INDEX cases_by_name ON cases (name);`;
const INDEXES = "CREATE INDEX uses_by_case ON uses (key); CREATE INDEX listed_by_case ON listed (key)";
const MOST_NAMESAKES = 8;

type KeyedRow = { key: string; row: string };

export class Network {
  readonly #database = Database.temporary();
  readonly decisions: Decisions;

  /** `progressed` is told of each of `citing`. */
  constructor(index: CitationIndex, citing: Iterable<CitingJudgment>, progressed: () => void = () => {}) {
    const database = this.#database;
    this.decisions = new Decisions(index.pairings());
    database.exec(TABLES);
    database.transaction(() => {
      for (const judgment of index.judgments()) {
        const key = judgment.canonical && this.decisions.keyOf(judgment.canonical);
        database.run(
          "INSERT INTO judgments VALUES (?, ?, ?, ?)",
          judgment.file,
          key,
          judgment.date,
          JSON.stringify(judgment),
        );
      }
      for (const each of citing) {
        this.#addUses(each);
        progressed();
      }
      for (const listed of index.caseRows()) {
        database.run("INSERT INTO listed VALUES (?, ?)", this.decisions.keyOf(listed.citation), JSON.stringify(listed));
      }
      database.exec(INDEXES);
      this.#summarise();
    });
  }

  [Symbol.dispose](): void {
    this.#database[Symbol.dispose]();
  }

  caseCitedAs(canonical: string | null | undefined): CaseSummary | undefined {
    return canonical ? this.caseAt(this.decisions.keyOf(canonical)) : undefined;
  }

  /** Undefined for a case that no judgment cites but itself. */
  caseAt(key: string): CaseSummary | undefined {
    return this.#rows<CaseSummary>("SELECT row FROM cases WHERE key = ?", key)[0];
  }

  /** Nothing joins two reports of a case that no judge cites together. None are given for a name as common as "Re B". */
  namesakesOf(cited: CaseSummary): CaseSummary[] {
    const sql = `SELECT row FROM cases WHERE name = ? LIMIT ${MOST_NAMESAKES + 2}`;
    const others = this.#rows<CaseSummary>(sql, nameKey(cited) ?? "").filter(({ key }) => key !== cited.key);
    return others.length > MOST_NAMESAKES ? [] : others.sort((a, b) => a.slug < b.slug ? -1 : 1);
  }

  /** The name that a list, or the judgment itself, gives a citation. */
  listedName(canonical: string): string | undefined {
    const sql = "SELECT row FROM listed WHERE key = ?1 UNION ALL SELECT row FROM judgments WHERE key = ?1";
    return this.#rows<CaseRow | JudgmentRow>(sql, this.decisions.keyOf(canonical))[0]?.name ?? undefined;
  }

  judgmentAt(file: string): JudgmentRow {
    return this.#rows<JudgmentRow>("SELECT row FROM judgments WHERE file = ?", file)[0];
  }

  /** Files that have one citation and one date are copies of one judgment. The first stands for them all. */
  firstCopyOf(file: string): string {
    const sql = `SELECT min(copy.file) AS file FROM judgments own
      JOIN judgments copy ON copy.key = own.key AND copy.date IS own.date WHERE own.file = ?`;
    return this.#database.get<{ file: string | null }>(sql, file)?.file ?? file;
  }

  /** In the order of the files, and of their text. Of a judgment's copies, only the first that cites the case counts. */
  usesOf(key: string): Use[] {
    const sql = "SELECT first_copy AS firstCopy, row FROM uses WHERE key = ? ORDER BY rowid";
    const counted = new Map<string, string>();
    return this.#database.all<{ firstCopy: string; row: string }>(sql, key).flatMap(({ firstCopy, row }) => {
      const use: Use = JSON.parse(row);
      if (!counted.has(firstCopy)) counted.set(firstCopy, use.file);
      return counted.get(firstCopy) === use.file ? use : [];
    });
  }

  get caseCount(): number {
    return this.#database.get<{ count: number }>("SELECT count(*) AS count FROM cases")!.count;
  }

  /** The most cited first. */
  cases(): IteratorObject<CaseSummary> {
    const sql = "SELECT ranked.rowid AS rank, row FROM ranked JOIN cases USING (key) WHERE rank > ? ORDER BY rank";
    return this.#database.rows<KeyedRow & { rank: number }>(sql, "rank", 0).map(({ row }) => JSON.parse(row));
  }

  #addUses({ judgment: { file, canonical }, marks }: CitingJudgment): void {
    const own = canonical && this.decisions.keyOf(canonical);
    const firstCopy = this.firstCopyOf(file);
    for (const mark of marks) {
      const key = this.decisions.of(mark);
      if (key === undefined || key === own) continue;
      this.#database.run("INSERT INTO uses VALUES (?, ?, ?)", key, firstCopy, JSON.stringify({ file, ...mark }));
    }
  }

  #summarise(): void {
    const database = this.#database;
    for (
      const { key } of database.rows<KeyedRow>("SELECT DISTINCT key FROM uses WHERE key > ? ORDER BY key", "key", "")
    ) {
      const held = this.#rows<JudgmentRow>("SELECT row FROM judgments WHERE key = ? ORDER BY file", key);
      const listed = this.#rows<CaseRow>("SELECT row FROM listed WHERE key = ?", key);
      const summary = summarise(key, this.usesOf(key), held, listed);
      database.run(
        "INSERT INTO cases VALUES (?, ?, ?, ?)",
        key,
        summary.citers,
        nameKey(summary),
        JSON.stringify(summary),
      );
    }
    database.exec(
      "CREATE TEMP TABLE ranked AS SELECT key FROM cases ORDER BY citers DESC, row ->> 'places' DESC, row ->> 'slug'",
    );
  }

  #rows<Row>(sql: string, value: string | number): Row[] {
    return this.#database.all<KeyedRow>(sql, value).map(({ row }) => JSON.parse(row));
  }
}

function nameKey({ name = "" }: CaseSummary): string | null {
  const bare = name.toLowerCase().replace(/\b(?:the|and|ltd|limited|plc|inc|ors|others|anor|another)\b/g, "");
  return lettersIn(bare) || null;
}
