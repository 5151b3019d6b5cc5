// The ledger as an index of who cites what.

import { join } from "node:path";
import type { Evidence } from "../cases/archive/sightings.ts";
import type { CaseRow } from "../cases/known-cases.ts";
import { statedIn } from "../cases/verdicts.ts";
import { IMPOSSIBLE } from "../citations/doubts/impossible.ts";
import type { ParallelGroup } from "../citator/decisions.ts";
import { divisionPairings, listedPairing, listedPairings, type NameGiven } from "../citator/pairings.ts";
import { byStart } from "../document/ranges.ts";
import { sha256 } from "../files/fingerprint.ts";
import { isGone, portableRelative, STATE_FOLDER } from "../files/paths.ts";
import { checkSeal } from "../files/seal.ts";
import { InputError } from "../input-error.ts";
import { builtinRules } from "../rules/builtin/builtin.ts";
import { RuleSet } from "../rules/rule-set.ts";
import { orRefuse } from "../system-errors.ts";
import type { Database } from "./database.ts";
import { DamagedError, explainLedgerError, temporaryFileError, troubleOf } from "./errors.ts";
import { isNear, ledgerPath } from "./format.ts";
import type { CitingJudgment, FailedFile, JudgmentRow, Totals, UnknownSeries } from "./index-rows.ts";
import {
  IS_LINKED,
  IS_SOUND,
  readCitations,
  readMentions,
  readUnknowns,
  type StoredMark,
  type StoredRef,
  type StoredUnknown,
} from "./mark-rows.ts";
import { openToRead } from "./open.ts";
import { nearestLedgerRoot } from "./place.ts";
import { BUILTIN_RULES } from "./records.ts";

/** Reads the index of an output folder, or of a part of one. Throws an InputError if it has none that can be read. */
export function readIndex<T>(out: string, read: (index: CitationIndex) => T): T {
  const path = orRefuse(`Cannot read ${out}`, "Give the folder that annotate wrote to.", () => Deno.realPathSync(out));
  const state = join(path, STATE_FOLDER);
  // In a folder that we may not enter, a ledger would seem to be missing.
  if (!isGone(state)) orRefuse(`Cannot read ${out}`, "Check the folder's mode.", () => Deno.statSync(state));
  const root = nearestLedgerRoot(path);
  if (root === undefined || isGone(ledgerPath(root))) {
    throw new InputError(`${out} has no ledger. Run annotate first, and give the folder that it wrote to.`);
  }
  try {
    using database = orRefuse(`Cannot read ${ledgerPath(root)}`, "Check its mode.", () => openToRead(root));
    return read(new CitationIndex(database, root, portableRelative(root, path)));
  } catch (error) {
    // A reader writes only temporary files.
    if (troubleOf(error) === "full") throw temporaryFileError(error);
    // Checking the seal reads the whole ledger, so a reader does so only to explain an error.
    const isDamage = !(error instanceof InputError) && checkSeal(ledgerPath(root)) === "broken";
    throw explainLedgerError(root, isDamage ? new DamagedError("it has been altered since the last run") : error);
  }
}

/** The files at or below the path ?1. "0" is the character after "/". */
const IN_PART = "(?1 = '.' OR f.output = ?1 OR f.output BETWEEN ?1 || '/' AND ?1 || '0' AND f.output <> ?1 || '0')";

const JUDGMENT = "id, output AS file, input, output_checksum AS checksum, citation, canonical, name, date, court";

/** The files that may cite one of the citations in ?2, rightly or by a slip. */
const CITES_NEAR = `id IN (SELECT file FROM citations WHERE ${isNear("canonical", "?2")}
  UNION SELECT file FROM citations WHERE likely NOT NULL AND ${isNear("likely", "?2")}
  UNION SELECT file FROM citations WHERE listed_as <> canonical AND ${isNear("listed_as", "?2")})`;

interface CitationQuery {
  readonly withMentions?: boolean;
  /** Makes it a look-up, which gives at least the rows of these citations and of their misprints. */
  readonly near?: readonly string[];
  /** Leaves out the judgments that have more. */
  readonly mostMarks?: number;
}

/** Rows come in the order of the files' paths, which are relative to `root`, and then of their text. */
export class CitationIndex {
  readonly root: string;
  readonly #database: Database;
  readonly #part: string;
  #caseRows: CaseRow[] | undefined;

  constructor(database: Database, root: string, part: string) {
    this.root = root;
    this.#database = database;
    this.#part = part;
  }

  /** The index of everything that this one's ledger records. */
  whole(): CitationIndex {
    return new CitationIndex(this.#database, this.root, ".");
  }

  /** The inputs, as absolute paths, on which a run was interrupted or is still going. The index lags behind them. */
  unfinished(): string[] {
    return this.#database.all<{ input: string }>("SELECT input FROM unfinished ORDER BY input")
      .map(({ input }) => join(this.root, input));
  }

  *citing({ withMentions, near, mostMarks }: CitationQuery = {}): Generator<CitingJudgment> {
    const judgments = near
      ? this.#database.all<JudgmentRow>(
        `SELECT ${JUDGMENT} FROM files f WHERE ${CITES_NEAR} AND ${IN_PART} ORDER BY +output`,
        this.#part,
        JSON.stringify(near),
      )
      : this.judgments("citation_count > 0");
    for (const judgment of judgments) {
      if (mostMarks !== undefined && this.countMarksIn(judgment) > mostMarks) continue;
      yield { judgment, marks: withMentions ? this.#refsIn(judgment) : readCitations(this.#database, judgment.id) };
    }
  }

  #refsIn({ id }: JudgmentRow): StoredRef[] {
    const citations = readCitations(this.#database, id);
    return [...citations, ...readMentions(this.#database, id, citations)].sort(byStart);
  }

  /** Stands for the files that are indexed, and for their marks, which follow from its input, settings and verdicts. */
  stamp(): string {
    const { files } = this.#database.get<{ files: string }>(
      `SELECT json_group_array(json_array(
         output, input, failure, input_sha256, output_checksum, verdicts_sha256, s.engine, s.options, s.rules_sha256
       ) ORDER BY output) AS files FROM files LEFT JOIN settings s ON s.id = settings`,
    )!;
    return sha256([this.root, this.#part, ...this.unfinished(), files].join("\0"));
  }

  /** Whether any file was indexed before ledgers had names and doubts. */
  hasEarlierFormat(): boolean {
    return this.#database.get("SELECT 1 FROM settings WHERE options ->> 'casesSha256' IS NULL") !== undefined;
  }

  /** Whether any file was annotated with `--link-names`. */
  hasMentions(): boolean {
    return this.#database.get("SELECT 1 FROM settings WHERE options ->> 'linkNames'") !== undefined;
  }

  *unknowns(): Generator<StoredUnknown & { file: string }> {
    for (const { id, file } of this.judgments("unknown_count > 0")) {
      for (const unknown of readUnknowns(this.#database, id)) yield { ...unknown, file };
    }
  }

  /** Commonest first. */
  unknownSeries(): UnknownSeries[] {
    // Beside min(), SQLite takes the other columns from the row that has the minimum.
    return this.#database.all(
      `SELECT u.series, count(*) AS count, u.text AS example, f.output AS file, u.paragraph,
         min(printf('%s %012d', f.output, u.text_start))
       FROM files f CROSS JOIN unknowns u ON u.file = f.id WHERE ${IN_PART}
       GROUP BY u.series ORDER BY count DESC, u.series`,
      this.#part,
    );
  }

  judgments(condition = "settings NOT NULL"): Generator<JudgmentRow> {
    const sql = `SELECT ${JUDGMENT} FROM files f WHERE ${condition} AND ${IN_PART} AND output > ? ORDER BY output`;
    return this.#database.rows<JudgmentRow>(sql, "file", "", this.#part);
  }

  failures(): FailedFile[] {
    const sql = `SELECT output AS file, failure FROM files f WHERE failure NOT NULL AND ${IN_PART} ORDER BY output`;
    return this.#database.all(sql, this.#part);
  }

  totals(): Totals {
    return this.#database.get<Totals>(
      `SELECT count(*) AS judgments, total(citation_count) AS citations, total(mention_count) AS mentions,
         total((SELECT count(*) FROM citations WHERE file = f.id AND ${IS_LINKED})) AS linked
       FROM files f WHERE settings NOT NULL AND ${IN_PART}`,
      this.#part,
    )!;
  }

  countMarksIn({ id }: JudgmentRow): number {
    const sql = "SELECT citation_count + mention_count + unknown_count AS count FROM files WHERE id = ?";
    return this.#database.get<{ count: number }>(sql, id)!.count;
  }

  /** A judgment's citations, mentions and unknowns, in the order of its text. */
  marksIn(judgment: JudgmentRow): StoredMark[] {
    return [...this.#refsIn(judgment), ...readUnknowns(this.#database, judgment.id)].sort(byStart);
  }

  /** What a judgment says by itself. */
  evidenceIn({ id, canonical, name }: JudgmentRow): Evidence {
    const citations = readCitations(this.#database, id).map(({ doubt, ...citation }) =>
      statedIn({ ...citation, impossibility: IMPOSSIBLE.find((each) => each.name === doubt)?.name })
    );
    return { canonical: canonical ?? undefined, name: name ?? undefined, citations };
  }

  /**
   * Each citation in the whole ledger with each name that it is given, and by how many judgments. A judgment's own name
   * counts without limit, and a misprint not at all. With `near`, only those that share their numbers with one of them.
   */
  namesGiven(near?: readonly string[]): (NameGiven & { readonly judgments: number })[] {
    return this.#allNear(
      near,
      (only) =>
        `SELECT canonical, iif(name_form = 'borrowed', NULL, cited_name) AS name, count(DISTINCT file) AS judgments
       FROM citations WHERE ${IS_SOUND} AND ${only("canonical")} GROUP BY 1, 2
       UNION ALL SELECT DISTINCT canonical, name, 9e999 FROM files WHERE canonical NOT NULL AND ${only("canonical")}`,
    );
  }

  /** Every name that a citation, a judgment or a case list gives, in the whole ledger. */
  names(): string[] {
    const { names } = this.#database.get<{ names: string }>(
      `SELECT json_group_array(name) AS names FROM (
         SELECT DISTINCT cited_name AS name FROM citations WHERE cited_name NOT NULL
         UNION ALL SELECT name FROM files WHERE name NOT NULL)`,
    )!;
    return (JSON.parse(names) as string[]).concat(this.caseRows().map(({ name }) => name));
  }

  /** The citations to which any of these names is given. */
  citationsNamed(names: readonly string[]): string[] {
    const given = this.#database.all<{ canonical: string }>(
      `SELECT canonical FROM citations WHERE cited_name NOT NULL AND cited_name IN (SELECT value FROM json_each(?1))
       UNION SELECT canonical FROM files WHERE canonical NOT NULL AND name IN (SELECT value FROM json_each(?1))`,
      JSON.stringify(names),
    );
    const wanted = new Set(names);
    const listed = this.caseRows().filter(({ name }) => wanted.has(name));
    return [...given.map(({ canonical }) => canonical), ...listed.map(({ citation }) => citation)];
  }

  /** The rows of the case lists that the indexed files were annotated with. */
  caseRows(): CaseRow[] {
    return this.#caseRows ??= this.#database.all<{ cases: string }>("SELECT DISTINCT cases FROM settings")
      .flatMap(({ cases }) => JSON.parse(cases) as CaseRow[]);
  }

  /**
   * All that says that two citations are of one case, or with `near`, at least what says so of those. It is from the
   * whole ledger, as it holds for any part.
   */
  pairings(near?: readonly string[]): ParallelGroup[] {
    const settledBy = (condition: string): string =>
      `SELECT listed_as AS listedAs, canonical FROM citations WHERE listed_as <> canonical AND ${condition}`;
    const settled = this.#allNear<{ listedAs: string; canonical: string }>(
      near,
      (only) =>
        `SELECT DISTINCT * FROM (${settledBy(only("canonical"))} UNION ALL ${
          settledBy(only("listed_as"))
        }) ORDER BY 1, 2`,
    );
    return [
      ...listedPairings(this.caseRows()),
      ...settled.map(({ listedAs, canonical }) => listedPairing(listedAs, canonical)),
      ...this.#parallelGroups(near),
      ...divisionPairings(this.namesGiven(near)),
    ];
  }

  #parallelGroups(near: readonly string[] | undefined): ParallelGroup[] {
    return this.#allNear<{ members: string; judgments: number }>(
      near,
      (only) =>
        `SELECT members, count(DISTINCT file) AS judgments FROM (
         SELECT file, json_group_array(json_array(canonical, is_neutral) ORDER BY text_start) AS members
         FROM citations WHERE ${IS_SOUND} AND file IN (SELECT file FROM citations WHERE ${only("canonical")})
         GROUP BY file, parallel_group HAVING count(*) > 1 AND max(${only("canonical")})
       ) GROUP BY members ORDER BY members`,
    ).map(({ members, judgments }) => ({
      citations: (JSON.parse(members) as [string, number][]).map(([canonical, flag]) => ({
        canonical,
        isNeutral: flag === 1,
      })),
      judgments,
    }));
  }

  /** Runs a query whose conditions on citations hold for those that are near, or without `near` for all. */
  #allNear<Row>(near: readonly string[] | undefined, query: (only: (column: string) => string) => string): Row[] {
    return near
      ? this.#database.all(query((column) => isNear(column, "?1")), JSON.stringify(near))
      : this.#database.all(query(() => "TRUE"));
  }

  /** The rules that the indexed files were annotated with. */
  ruleSets(): RuleSet[] {
    return this.#database.all<{ rules: string }>("SELECT rules FROM settings GROUP BY rules_sha256")
      .map(({ rules }) => rules === BUILTIN_RULES ? builtinRules() : new RuleSet(JSON.parse(rules)));
  }
}
