// The evidence in each judgment of an archive, and the archive's verdicts on each judgment's citations. The released
// format has other names: it keeps evidence in the table `lessons`, with its citations under `readings`.

import { LearntCases } from "../cases/archive/learnt-cases.ts";
import { overruled } from "../cases/archive/overruled.ts";
import { type Evidence, NUMBER_TOPICS, type Sighting, sightingsIn } from "../cases/archive/sightings.ts";
import type { KnownCases } from "../cases/known-cases.ts";
import { verdictsOn } from "../cases/verdicts.ts";
import { sha256 } from "../files/fingerprint.ts";
import { Database } from "./database.ts";
import { MIGRATIONS } from "./format.ts";

/** Which version of a file its evidence was read from, and how. */
export interface Provenance {
  readonly input: string;
  /** Stands for the engine, the rules and the options that decide what is read. */
  readonly reader: string;
  readonly inputSha256: string;
  readonly inputSignature: string | null;
}

/** Files are known by their outputs. Writes belong in a `transaction`. */
export class EvidenceStore {
  constructor(private readonly database: Database) {
    // Sightings are written and read in no order, so SQLite's default of 2 MB has it rewrite its pages again and again.
    database.exec("PRAGMA cache_size = -24000");
  }

  /** A store that is not kept. */
  static temporary(held: DisposableStack): EvidenceStore {
    const database = held.use(Database.temporary());
    database.exec(MIGRATIONS.join("").replaceAll("CREATE TABLE", "CREATE TEMP TABLE"));
    return new EvidenceStore(database);
  }

  transaction(work: () => void): void {
    this.database.transaction(work);
  }

  provenance(output: string): Provenance | undefined {
    const columns = "input, reader, input_sha256 AS inputSha256, input_signature AS inputSignature";
    return this.database.get(`SELECT ${columns} FROM lessons WHERE output = ?`, output);
  }

  files(): Generator<{ output: string }> {
    return this.database.rows("SELECT output FROM lessons WHERE output > ? ORDER BY output", "output", "");
  }

  /** Without `evidence`, the file's content is as it was. */
  record(output: string, { input, reader, inputSha256, inputSignature }: Provenance, evidence?: Evidence): void {
    const { database } = this;
    const json = evidence &&
      JSON.stringify({ canonical: evidence.canonical, name: evidence.name, readings: evidence.citations });
    const earlier = database.get<{ lesson: string; reader: string }>(
      "SELECT lesson, reader FROM lessons WHERE output = ?",
      output,
    );
    const values = [input, reader, inputSha256, inputSignature, output];
    // A file that was annotated in place has new bytes, and says what it said before.
    if (!evidence || (earlier?.lesson === json && earlier?.reader === reader)) {
      const sql = "UPDATE lessons SET input = ?, reader = ?, input_sha256 = ?, input_signature = ? WHERE output = ?";
      return database.run(sql, ...values);
    }
    if (earlier) this.forget(output);
    const { id } = database.get<{ id: number }>(
      `INSERT INTO lessons (input, reader, input_sha256, input_signature, output, lesson)
       VALUES (?, ?, ?, ?, ?, ?) RETURNING id`,
      ...values,
      json!,
    )!;
    const rows = sightingsIn(evidence, sha256(json!).slice(0, 16))
      .map(({ topic, witness, citation, name, report, isOwn }) => [topic, citation, name, report, witness, isOwn]);
    database.run(
      `INSERT OR IGNORE INTO sightings
       SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3, value ->> 4, value ->> 5, ? FROM json_each(?)`,
      id,
      JSON.stringify(rows),
    );
    this.#noteChanged(id);
  }

  forget(output: string): void {
    const row = this.database.get<{ id: number }>("SELECT id FROM lessons WHERE output = ?", output);
    if (!row) return;
    this.#noteChanged(row.id);
    this.database.run("DELETE FROM sightings WHERE lesson = ?", row.id);
    this.database.run("DELETE FROM lessons WHERE id = ?", row.id);
  }

  /** Drops the verdicts that rest on a topic of which something has been learnt or forgotten. */
  dropOutdatedVerdicts(): void {
    if (!this.database.get("SELECT 1 FROM changed_topics LIMIT 1")) return;
    this.database.exec(`
      DELETE FROM verdicts WHERE EXISTS (SELECT 1 FROM json_each(topics) CROSS JOIN changed_topics ON topic = value);
      DELETE FROM changed_topics`);
  }

  /**
   * Reaches the verdicts that are missing, and yields after each few. `list` is the user's own, which overrules the
   * archive, and `listSha256` stands for it.
   */
  *reachVerdicts(list: KnownCases | undefined, listSha256: string): Generator<void> {
    const { database } = this;
    this.transaction(() => {
      this.dropOutdatedVerdicts();
      database.run("DELETE FROM verdicts WHERE list_sha256 <> ?", listSha256);
    });
    const learnt = this.learnt();
    const known = list ? overruled(learnt, list) : learnt;
    const sql = "SELECT id, lesson FROM lessons WHERE id > ? AND id NOT IN (SELECT lesson FROM verdicts) ORDER BY id";
    for (const page of database.pages<{ id: number; lesson: string }>(sql, "id", 0)) {
      this.transaction(() => {
        for (const { id, lesson } of page) {
          const { value, topics } = learnt.track(() => verdictsOn(JSON.parse(lesson).readings, known));
          const [verdicts, read] = [value, topics].map((each) => JSON.stringify(each));
          database.run("INSERT INTO verdicts VALUES (?, ?, ?, ?)", id, listSha256, verdicts, read);
        }
      });
      yield;
    }
  }

  /** The verdicts on a file's citations, as JSON, and the version of the file that they are about. */
  verdictsFor(output: string): (Omit<Provenance, "input" | "reader"> & { verdicts: string }) | undefined {
    return this.database.get(
      `SELECT input_sha256 AS inputSha256, input_signature AS inputSignature, verdicts
       FROM lessons l JOIN verdicts v ON v.lesson = l.id WHERE output = ?`,
      output,
    );
  }

  /** The list that the evidence amounts to now. It must not be kept while that changes. */
  learnt(): LearntCases {
    const sql = "SELECT DISTINCT witness, citation, name, report, is_own AS isOwn FROM sightings WHERE topic = ?";
    return new LearntCases((topic) => this.database.all<Sighting>(sql, topic));
  }

  /** A citation for each year and number that has been seen, in their order. */
  numbers(): Generator<{ topic: string; citation: string }> {
    const sql = "SELECT topic, citation FROM sightings WHERE topic < ? AND topic > ? GROUP BY topic";
    return this.database.rows(sql, "topic", NUMBER_TOPICS, `${NUMBER_TOPICS}~`);
  }

  #noteChanged(id: number): void {
    if (!this.database.get("SELECT 1 FROM verdicts LIMIT 1")) return;
    this.database.run("INSERT OR IGNORE INTO changed_topics SELECT topic FROM sightings WHERE lesson = ?", id);
  }
}
