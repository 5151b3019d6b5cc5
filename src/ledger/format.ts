// The ledger as it is stored. Released ledgers must stay readable: a change here needs a new version and a migration.

import { join } from "node:path";
import { STATE_FOLDER } from "../files/paths.ts";
import { InputError } from "../input-error.ts";

const NOT_DIGITS = " ()[].,:;/&''’-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * SQL for a citation's first and last numbers, which every spelling of it shares, with or without its volume or its
 * division. It is a part of format 3: SQLite uses an index only for the very expression that made it.
 */
export function numbersOf(citation: string): string {
  const head = `rtrim(${citation}, '${NOT_DIGITS}')`;
  const last = `substr(${head}, length(rtrim(${head}, '0123456789')) + 1)`;
  return `(CAST(ltrim(${citation}, '${NOT_DIGITS}') AS INTEGER) * 1000000 + CAST(${last} AS INTEGER))`;
}

/** SQL for whether a column has the numbers of one of the citations in a parameter, which is a JSON array. */
export function isNear(column: string, parameter: string): string {
  return `${numbersOf(column)} IN (SELECT ${numbersOf("value")} FROM json_each(${parameter}))`;
}

/** Every path is relative to the folder that holds `.citemark/`, with "/" between its parts. */
const FORMAT_1 = `
  -- Each input folder that was annotated whole, and where it went.
  CREATE TABLE folders (input TEXT NOT NULL, output TEXT NOT NULL, PRIMARY KEY (input, output)) WITHOUT ROWID;

  -- What made an output. "options" is a JSON object, and "rules" a JSON array of manifest rows.
  CREATE TABLE settings (
    id INTEGER PRIMARY KEY, engine TEXT NOT NULL, options TEXT NOT NULL, rules_sha256 TEXT NOT NULL, rules TEXT NOT NULL
  );

  -- A file is in the index while "settings" is set. After --in-place, its input is what was written.
  CREATE TABLE files (
    id INTEGER PRIMARY KEY, output TEXT NOT NULL UNIQUE, input TEXT NOT NULL, failure TEXT,
    settings INTEGER REFERENCES settings,
    input_sha256 TEXT, input_signature TEXT, output_checksum TEXT, output_signature TEXT,
    citation TEXT, canonical TEXT, name TEXT,
    citation_count INTEGER, unwrapped_count INTEGER, unknown_count INTEGER,
    -- Whether a file at the output's place is not known to be one that we wrote. Such a file is never deleted.
    is_foreign INTEGER NOT NULL DEFAULT 0
  );

  -- Offsets count UTF-16 units in the text of the judgment's body.
  CREATE TABLE citations (
    file INTEGER NOT NULL REFERENCES files ON DELETE CASCADE, text_start INTEGER NOT NULL, text_end INTEGER NOT NULL,
    paragraph TEXT, text TEXT NOT NULL, canonical TEXT NOT NULL, href TEXT NOT NULL, rule TEXT NOT NULL,
    is_neutral INTEGER NOT NULL, pinpoint_kind TEXT, pinpoint_number INTEGER, parallel_group INTEGER NOT NULL,
    wrapped TEXT NOT NULL, PRIMARY KEY (file, text_start)
  ) WITHOUT ROWID;

  CREATE TABLE unknowns (
    file INTEGER NOT NULL REFERENCES files ON DELETE CASCADE, text_start INTEGER NOT NULL, text_end INTEGER NOT NULL,
    paragraph TEXT, text TEXT NOT NULL, series TEXT NOT NULL, PRIMARY KEY (file, text_start)
  ) WITHOUT ROWID;
`;

const FORMAT_2 = `
  -- Each input, folder or file, that a run has begun on and no run has finished since.
  CREATE TABLE unfinished (input TEXT PRIMARY KEY) WITHOUT ROWID;

  -- Each input folder on which a disk was mounted. Without that disk, what is missing from it is not withdrawn.
  CREATE TABLE mounts (input TEXT PRIMARY KEY) WITHOUT ROWID;

  -- The name of the doubt for which its address is withheld, if any.
  ALTER TABLE citations ADD COLUMN doubt TEXT;

  -- The name of the reason for which it is unmarked. It is empty in a row that format 1 recorded.
  ALTER TABLE unknowns ADD COLUMN reason TEXT NOT NULL DEFAULT '';
`;

const FORMAT_3 = `
  -- The name that stands with it, and whether that is "full", "short" or "borrowed". "doubt" may now be one that
  -- leaves it its address. "likely" and "listed_as" are citations from a case list.
  ALTER TABLE citations ADD COLUMN cited_name TEXT;
  ALTER TABLE citations ADD COLUMN name_form TEXT;
  ALTER TABLE citations ADD COLUMN likely TEXT;
  ALTER TABLE citations ADD COLUMN listed_as TEXT;

  -- Where a case is mentioned without its citation. "canonical" is that of one of the file's citations.
  CREATE TABLE mentions (
    file INTEGER NOT NULL REFERENCES files ON DELETE CASCADE, text_start INTEGER NOT NULL, text_end INTEGER NOT NULL,
    paragraph TEXT, text TEXT NOT NULL, canonical TEXT NOT NULL, href TEXT NOT NULL, basis TEXT NOT NULL,
    pinpoint_kind TEXT, pinpoint_number INTEGER, wrapped TEXT NOT NULL, cited_name TEXT, PRIMARY KEY (file, text_start)
  ) WITHOUT ROWID;
  ALTER TABLE files ADD COLUMN mention_count INTEGER NOT NULL DEFAULT 0;

  -- How many of its citations have a doubt, and how many of those have no address.
  ALTER TABLE files ADD COLUMN doubt_count INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE files ADD COLUMN withheld_count INTEGER NOT NULL DEFAULT 0;

  -- The rows of the case lists that were given, as a JSON array. Their hash is among the "options".
  -- "rules" may now be the JSON string "builtin".
  ALTER TABLE settings ADD COLUMN cases TEXT NOT NULL DEFAULT '[]';

  -- The hash of the archive's verdicts that the output was made with.
  ALTER TABLE files ADD COLUMN verdicts_sha256 TEXT;

  -- From <meta>. The date is written yyyy-mm-dd.
  ALTER TABLE files ADD COLUMN date TEXT;
  ALTER TABLE files ADD COLUMN court TEXT;

  -- For --cases archive. What each judgment says by itself, as JSON.
  CREATE TABLE lessons (
    id INTEGER PRIMARY KEY, output TEXT NOT NULL UNIQUE, input TEXT NOT NULL, reader TEXT NOT NULL,
    input_sha256 TEXT NOT NULL, input_signature TEXT, lesson TEXT NOT NULL
  );

  -- The names and reports in each lesson, under each topic by which they are looked up.
  CREATE TABLE sightings (
    topic TEXT NOT NULL, citation TEXT NOT NULL, name TEXT NOT NULL, report TEXT NOT NULL, witness TEXT NOT NULL,
    is_own INTEGER NOT NULL, lesson INTEGER NOT NULL, PRIMARY KEY (topic, citation, name, report, witness, lesson)
  ) WITHOUT ROWID;
  CREATE INDEX sightings_by_lesson ON sightings (lesson);

  -- What the archive and the lists say of a lesson's citations, and the topics that this rests on: both JSON arrays.
  CREATE TABLE verdicts (
    lesson INTEGER PRIMARY KEY REFERENCES lessons ON DELETE CASCADE, list_sha256 TEXT NOT NULL,
    verdicts TEXT NOT NULL, topics TEXT NOT NULL
  );

  -- The topics that have gained or lost a sighting since the verdicts were last checked.
  CREATE TABLE changed_topics (topic TEXT PRIMARY KEY) WITHOUT ROWID;

  -- For looking up one case.
  CREATE INDEX citations_by_numbers ON citations (${numbersOf("canonical")});
  CREATE INDEX citations_by_likely ON citations (${numbersOf("likely")}) WHERE likely NOT NULL;
  CREATE INDEX citations_by_listing ON citations (${numbersOf("listed_as")}) WHERE listed_as <> canonical;
  CREATE INDEX citations_by_name ON citations (cited_name) WHERE cited_name NOT NULL;
  CREATE INDEX files_by_numbers ON files (${numbersOf("canonical")});
  CREATE INDEX files_by_name ON files (name);
`;

/** The script at index n takes a ledger from format n to the next. A new ledger runs them all. */
export const MIGRATIONS: readonly string[] = [FORMAT_1, FORMAT_2, FORMAT_3];

/** Kept in SQLite's `user_version`. */
export const FORMAT_VERSION = MIGRATIONS.length;

export function ledgerPath(root: string): string {
  return join(root, STATE_FOLDER, "ledger.sqlite");
}

export class LaterFormatError extends InputError {
  constructor(path: string, version: number) {
    super(
      `The ledger ${path} is in format ${version}, written by a later citemark; this one reads up to format ` +
        `${FORMAT_VERSION}. Upgrade citemark, or use another output folder.`,
    );
  }
}
