// Checks for damage to the ledger. SQLite's own finds broken pages, but not a changed byte in a name or a value.

import { checksum, sha256 } from "../files/fingerprint.ts";
import { Database } from "./database.ts";
import { DamagedError } from "./errors.ts";
import { MIGRATIONS } from "./format.ts";

/** Each of a format's tables and indexes must be defined as we define it. A user may have added others. */
export function checkTables(database: Database, version: number): void {
  using model = new Database(":memory:", false);
  model.exec(MIGRATIONS.slice(0, version).join(""));
  const stored = new Set(definitionsIn(database));
  if (version < 1 || !definitionsIn(model).every((definition) => stored.has(definition))) {
    throw new DamagedError("its tables are missing or altered");
  }
}

function definitionsIn(database: Database): string[] {
  return database.all<{ sql: string }>("SELECT sql FROM sqlite_schema WHERE typeof(sql) = 'text'")
    .map(({ sql }) => sql.replace(/--.*|\s+/g, ""));
}

/** The rules and the case lists, which readers use too, must have the hashes that were stored with them. */
export function checkSettings(database: Database): void {
  type Row = { rules: unknown; rulesSha256: string; cases: unknown; casesSha256: string | null };
  const rows = database.all<Row>(
    "SELECT rules, rules_sha256 AS rulesSha256, cases, options ->> 'casesSha256' AS casesSha256 FROM settings",
  );
  const isSound = ({ rules, rulesSha256, cases, casesSha256 }: Row): boolean =>
    sha256(String(rules)) === rulesSha256 && (casesSha256 ? sha256(String(cases)) === casesSha256 : cases === "[]");
  if (!rows.every(isSound)) throw new DamagedError("its copy of the rules or of a case list is altered");
}

export function checkPages(database: Database): void {
  if (database.get<{ quick_check: string }>("PRAGMA quick_check(1)")?.quick_check !== "ok") {
    throw new DamagedError("it fails SQLite's check");
  }
}

/** What `--cases archive` has stored must have its checksum. An earlier format kept none, so there it need only parse. */
export function checkLearnt(database: Database): void {
  for (const [table, columns] of [["lessons", ["lesson"]], ["verdicts", ["verdicts", "topics"]]] as const) {
    type Row = { id: number; json: string; stored: string | null; parses: number };
    const sql = `SELECT rowid AS id, ${columns.join(" || ")} AS json, checksum AS stored,
        iif(checksum IS NULL, ${columns.map((column) => `json_valid(${column})`).join(" AND ")}, TRUE) AS parses
      FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT 200`;
    const isSound = ({ json, stored, parses }: Row): boolean => stored ? checksum(json) === stored : parses === 1;
    for (let page: Row[] = []; (page = database.all<Row>(sql, page.at(-1)?.id ?? 0)).length > 0;) {
      if (!page.every(isSound)) throw new DamagedError("what it learnt from the archive is altered");
    }
  }
}
