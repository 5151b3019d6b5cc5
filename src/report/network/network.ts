// Who cites what, over a whole ledger. It is gathered in temporary tables, so that memory does not grow with it.

import { Cases } from "../../cases/grouping.ts";
import type { CaseRow } from "../../cases/list/case-list.ts";
import type { CitationIndex, CitationRow } from "../../ledger/citation-index.ts";
import { Database } from "../../ledger/database.ts";
import { isMisprint, type JudgmentRow, type UseRow } from "../../ledger/review-rows.ts";
import { type CaseSummary, summarise } from "./case-summary.ts";

/** One place where a judgment cites or mentions a case. A run of parallel citations has a row for each. */
export interface Use extends Omit<UseRow, "rule" | "wrapped" | "doubt" | "likely"> {
  readonly file: string;
}

const TABLES = `
  CREATE TEMP TABLE judgments (file TEXT PRIMARY KEY, key TEXT, date TEXT, row TEXT NOT NULL) WITHOUT ROWID;
  CREATE INDEX judgments_by_case ON judgments (key, date);
  CREATE TEMP TABLE uses (key TEXT NOT NULL, first_copy TEXT NOT NULL, row TEXT NOT NULL);
  CREATE TEMP TABLE listed (key TEXT NOT NULL, row TEXT NOT NULL);
  CREATE TEMP TABLE cases (key TEXT PRIMARY KEY, citers INTEGER NOT NULL, name TEXT, row TEXT NOT NULL);
  CREATE INDEX cases_by_name ON cases (name);`;
const INDEXES = "CREATE INDEX uses_by_case ON uses (key); CREATE INDEX listed_by_case ON listed (key)";
const PAGE = 500;
const MOST_NAMESAKES = 8;

type Stored = { key: string; row: string };

export class Network {
  readonly #database = Database.temporary();
  readonly #cases: Cases;

  /** `rows` come file by file. `progressed` is told of each judgment that has any. */
  constructor(index: CitationIndex, rows: Iterable<CitationRow>, progressed: () => void = () => {}) {
    const database = this.#database;
    this.#cases = new Cases(index.pairings());
    database.exec(TABLES);
    database.transaction(() => {
      for (const judgment of index.judgments()) {
        const key = judgment.canonical && this.#cases.keyOf(judgment.canonical);
        database.run(
          "INSERT INTO judgments VALUES (?, ?, ?, ?)",
          judgment.file,
          key,
          judgment.date,
          JSON.stringify(judgment),
        );
      }
      this.#addUses(rows, progressed);
      for (const listed of index.caseRows()) {
        database.run("INSERT INTO listed VALUES (?, ?)", this.#cases.keyOf(listed.citation), JSON.stringify(listed));
      }
      database.exec(INDEXES);
      this.#summarise();
    });
  }

  [Symbol.dispose](): void {
    this.#database[Symbol.dispose]();
  }

  keyOf({ canonical, listedAs }: { canonical: string; listedAs?: string | null }): string {
    return this.#cases.keyOf(listedAs ?? canonical);
  }

  /** For each citation and mention in one judgment, its case's key. A misprint has none, nor has a mention of one. */
  keysIn<Row extends UseRow>(rows: readonly Row[]): Map<Row, string> {
    const sound = rows.filter((row) => row.kind === "citation" && !isMisprint(row));
    const byCanonical = new Map(sound.map((row) => [row.canonical, this.keyOf(row)]));
    const misprints = new Set(rows.filter(isMisprint).map(({ canonical }) => canonical));
    const isOfMisprint = ({ canonical, href }: Row): boolean => href === "#" && misprints.has(canonical);
    const mentions = rows.filter((row) => row.kind === "mention" && !isOfMisprint(row));
    return new Map([...sound, ...mentions].map((row) => [row, byCanonical.get(row.canonical) ?? this.keyOf(row)]));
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
    return this.#rows<CaseRow | JudgmentRow>(sql, this.keyOf({ canonical }))[0]?.name ?? undefined;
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
  *cases(): Generator<CaseSummary> {
    const sql =
      `SELECT row FROM ranked JOIN cases USING (key) WHERE ranked.rowid > ? ORDER BY ranked.rowid LIMIT ${PAGE}`;
    for (let done = 0; done < this.caseCount; done += PAGE) yield* this.#rows<CaseSummary>(sql, done);
  }

  #addUses(rows: Iterable<CitationRow>, progressed: () => void): void {
    const ofFile: CitationRow[] = [];
    const flush = (): void => {
      const own = ofFile[0].ownCanonical && this.#cases.keyOf(ofFile[0].ownCanonical);
      const firstCopy = this.firstCopyOf(ofFile[0].file);
      const uses = [...this.keysIn(ofFile.splice(0))].filter(([_, key]) => key !== own).sort(([a], [b]) =>
        a.start - b.start
      );
      for (const [row, key] of uses) {
        this.#database.run("INSERT INTO uses VALUES (?, ?, ?)", key, firstCopy, JSON.stringify(useOf(row)));
      }
      progressed();
    };
    for (const row of rows) {
      if (ofFile.length > 0 && ofFile[0].file !== row.file) flush();
      ofFile.push(row);
    }
    if (ofFile.length > 0) flush();
  }

  #summarise(): void {
    const database = this.#database;
    const sql = `SELECT DISTINCT key FROM uses WHERE key > ? ORDER BY key LIMIT ${PAGE}`;
    for (let page: Stored[] = []; (page = database.all<Stored>(sql, page.at(-1)?.key ?? "")).length > 0;) {
      for (const { key } of page) {
        const held = this.#rows<JudgmentRow>("SELECT row FROM judgments WHERE key = ? ORDER BY file", key);
        const summary = summarise(
          key,
          this.usesOf(key),
          held,
          this.#rows<CaseRow>("SELECT row FROM listed WHERE key = ?", key),
        );
        database.run(
          "INSERT INTO cases VALUES (?, ?, ?, ?)",
          key,
          summary.citers,
          nameKey(summary),
          JSON.stringify(summary),
        );
      }
    }
    database.exec(
      "CREATE TEMP TABLE ranked AS SELECT key FROM cases ORDER BY citers DESC, row ->> 'places' DESC, row ->> 'slug'",
    );
  }

  #rows<Row>(sql: string, value: string | number): Row[] {
    return this.#database.all<Stored>(sql, value).map(({ row }) => JSON.parse(row));
  }
}

function nameKey({ name = "" }: CaseSummary): string | null {
  const bare = name.toLowerCase().replace(/\b(?:the|and|ltd|limited|plc|inc|ors|others|anor|another)\b/g, "");
  return bare.normalize("NFD").replace(/[^\p{L}\d]/gu, "") || null;
}

function useOf(row: CitationRow): Use {
  const { file, kind, start, end, paragraph, text, canonical, href, isNeutral, parallelGroup } = row;
  const { pinpointKind, pinpointNumber, citedName, nameForm, listedAs } = row;
  return {
    file,
    kind,
    start,
    end,
    paragraph,
    text,
    canonical,
    href,
    isNeutral,
    parallelGroup,
    pinpointKind,
    pinpointNumber,
    citedName,
    nameForm,
    listedAs,
  };
}
