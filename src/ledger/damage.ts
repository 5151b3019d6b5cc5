// Checks for damage to the ledger. SQLite's own finds broken pages, but not a changed byte in a name or a value.

import { sha256 } from "../files/fingerprint.ts";
import { checkSeal } from "../files/seal.ts";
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

/** Says whether there was a seal to check. There is none after a run was killed, or from an earlier release. */
export function checkSealed(path: string): boolean {
  const state = checkSeal(path);
  if (state === "broken") throw new DamagedError("it has been altered since the last run");
  return state === "intact";
}

/** As much as can be checked without a seal. */
export function checkContent(database: Database): void {
  if (database.get<{ integrity_check: string }>("PRAGMA integrity_check(1)")?.integrity_check !== "ok") {
    throw new DamagedError("it fails SQLite's check");
  }
  checkSettings(database);
  const sql = `SELECT 1 FROM lessons WHERE NOT json_valid(lesson)
    UNION ALL SELECT 1 FROM verdicts WHERE NOT json_valid(verdicts) OR NOT json_valid(topics)`;
  if (database.get(sql)) throw new DamagedError("what it learnt from the archive is altered");
}
