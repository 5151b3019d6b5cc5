// fixtures/ledger holds a ledger of each released format, with the files that it records. Never make one again.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { readIndex } from "../../src/ledger/citation-index.ts";
import { FORMAT_VERSION, MIGRATIONS } from "../../src/ledger/format.ts";
import { openToWrite } from "../../src/ledger/open.ts";
import { writeSite } from "../../src/report/site/write-site.ts";
import { loadRules } from "../../src/sources/load-rules.ts";
import { archive, citationsIn } from "../support/archive.ts";
import { command, PROJECT } from "../support/command.ts";

const tablesOf = (format) =>
  [...MIGRATIONS.slice(0, format).join("").matchAll(/CREATE TABLE (\w+)/g)].map(([, name]) => name);

function ledgerOfFormat(format: number) {
  const files = archive({});
  cpSync(`${PROJECT}fixtures/ledger/format-${format}`, files.path, { recursive: true });
  files.write("out/.citemark/ledger.sqlite", Deno.readFileSync(files.at("ledger.sqlite")));
  return files;
}

Deno.test("a ledger of format 1 still answers who cites what", async () => {
  using files = ledgerOfFormat(1);
  const { stdout } = await command(["citations", "out", "--of", "(2021) Moot 7", "--format", "csv"], {
    cwd: files.path,
  });
  const citing = "2021/cedar.xml,[2021] UKSC 901,Cedar v Damson,7";
  assert.deepEqual(stdout.trimEnd().split("\n").slice(1), [
    `${citing},[2020] U.K.S.C. 900,[2020] UKSC 900,https://caselaw.nationalarchives.gov.uk/uksc/2020/900,uksc,paragraph 50,,,`,
    `${citing},[2021] Moot 7,[2021] Moot 7,#,moot,paragraph 50,,,`,
  ]);
  readIndex(files.at("out"), (index) => {
    assert.deepEqual(index.unknownSeries().map(({ series }) => series), ["Sham LR"]);
    assert.deepEqual(index.failures().map(({ file }) => file), ["truncated.xml"]);
  });
});

Deno.test("a run carries on from a ledger of format 1, and names a stale output of which it kept no checksum", async () => {
  using files = ledgerOfFormat(1);
  const { warnings, unchanged, pruned } = await files.copy({
    rules: await loadRules(files.at("rules.csv")),
    prune: true,
  });
  // The other is written again: [2020] UKSC 900 is beyond the court's numbers, and loses its address.
  assert.deepEqual([unchanged, pruned], [1, []]);
  assert.match(warnings.join(), /^\S*withdrawn.xml: kept: [^:]*$/);
});

Deno.test("reading a ledger of format 1 leaves it as it is, and migrating it keeps every row", () => {
  using files = ledgerOfFormat(1);
  const path = files.at("out/.citemark/ledger.sqlite");
  const bytes = Deno.readFileSync(path);
  assert.ok(files.indexed().length > 0);
  assert.deepEqual(Deno.readFileSync(path), bytes);
  const dump = () => {
    using database = new DatabaseSync(path);
    const rows = tablesOf(1).map((table) => database.prepare(`SELECT * FROM ${table}`).all());
    return { rows, version: database.prepare("PRAGMA user_version").get().user_version };
  };
  const before = dump();
  const { database, found } = openToWrite(files.at("out"));
  database[Symbol.dispose]();
  const after = dump();
  const oldColumns = (table, i) => table.map((row) => Object.keys(before.rows[i][0]).map((column) => row[column]));
  assert.deepEqual([before.version, found, after.version], [1, "sound", FORMAT_VERSION]);
  assert.deepEqual(after.rows.map(oldColumns), before.rows.map(oldColumns));
});

Deno.test("a search by name warns that a ledger of format 1 has no names", async () => {
  using files = ledgerOfFormat(1);
  const warns = async (of) =>
    (await command(["citations", "out", "--of", of], { cwd: files.path })).stderr.includes("recorded no names");
  assert.deepEqual([await warns("Colley"), await warns("[2020] UKSC 900")], [true, false]);
});

const eachUnknown = async (files) =>
  (await command(["citations", "out", "--unknown", "--each", "--format", "csv"], { cwd: files.path })).stdout
    .trimEnd().split("\n").slice(1);

Deno.test("an unknown in a ledger of format 1 has an empty reason, and its review page has its text", async () => {
  using files = ledgerOfFormat(1);
  assert.deepEqual(await eachUnknown(files), ["ash.xml,7,[2020] 2 Sham LR 7,Sham LR,"]);
  assert.equal(writeSite(files.at("out"), { warn: assert.fail }).judgments, 2);
});

const schemaOf = (database) => database.prepare("SELECT name, sql FROM sqlite_schema ORDER BY name").all();

for (let format = 2; format <= FORMAT_VERSION; format++) {
  Deno.test(`the ledger of format ${format} has a row in every table, and the migrations still make its tables`, () => {
    using files = ledgerOfFormat(format);
    using database = new DatabaseSync(files.at("out/.citemark/ledger.sqlite"));
    assert.equal(database.prepare("PRAGMA user_version").get().user_version, format);
    assert.deepEqual(tablesOf(format).filter((table) => !database.prepare(`SELECT 1 FROM ${table}`).get()), []);
    using made = new DatabaseSync(":memory:");
    made.exec(MIGRATIONS.slice(0, format).join(""));
    assert.deepEqual(schemaOf(made), schemaOf(database));
  });
}

Deno.test("a ledger of format 2 still has its citations, reasons, doubts and unfinished run", async () => {
  using files = ledgerOfFormat(2);
  assert.deepEqual(await eachUnknown(files), [
    "ash.xml,7,[2020] 2 Sham LR 7,Sham LR,no-rule",
    "ash.xml,7,[2019] UKSC 52,UKSC,broken-across-blocks",
  ]);
  readIndex(files.at("out"), (index) => {
    assert.deepEqual(
      citationsIn(index).filter(({ file }) => file === "2021/cedar.xml").map((
        { canonical, doubt },
      ) => [canonical, doubt]),
      [
        ["[2020] UKSC 50", undefined],
        ["[2021] Moot 7", undefined],
        ["[2001] UKSC 44", "year-before-court"],
      ],
    );
    assert.deepEqual(index.failures().map(({ file }) => file), ["truncated.xml"]);
    assert.deepEqual(index.unfinished().map((input) => basename(input)), ["in"]);
  });
});

Deno.test("a run carries on from a ledger of format 2, and knows its stale output", async () => {
  using files = ledgerOfFormat(2);
  const { unchanged, stale } = await files.copy({ rules: await loadRules(files.at("rules.csv")) });
  assert.deepEqual([unchanged, files.relative(stale)], [2, ["out/withdrawn.xml"]]);
});

Deno.test("a ledger of format 3 still has its names, misprints, listed cases and mentions", async () => {
  using files = ledgerOfFormat(3);
  const of = async (sought) =>
    (await command(["citations", "out", "--of", sought, "--mentions", "--format", "jsonl"], { cwd: files.path })).stdout
      .trimEnd().split("\n").map((line) => JSON.parse(line)).map(({ kind, text }) => `${kind}: ${text}`);
  assert.deepEqual(await of("Ashcombe"), [
    "citation: [2020] U.K.S.C. 50",
    "citation: [2021] Moot 7",
    "mention: Ashcombe",
  ]);
  assert.deepEqual(await of("[2017] UKSC 9"), ["citation: [2018] Moot 9"]);
  readIndex(files.at("out"), (index) => {
    const { name, doubt, likely } = citationsIn(index).findLast(({ file }) => file === "ash.xml");
    assert.deepEqual([name.text, doubt, likely], ["Elmore v Firth", "misprinted-number", "[2019] UKSC 52"]);
    const { date, court } = [...index.judgments()].find(({ file }) => file === "ash.xml");
    assert.deepEqual([date, court], ["2020-11-04", "UKSC"]);
  });
  assert.equal(writeSite(files.at("out"), { warn: assert.fail }).judgments, 3);
});

Deno.test("a run carries on from a ledger of format 3, and forgets what a withdrawn judgment taught", async () => {
  using files = ledgerOfFormat(3);
  const flags = "--rules rules.csv --cases cases.csv --cases archive --link-parallel --link-names --link-pinpoints";
  const { stdout } = await command(["annotate", "in", "--out", "out", "--prune", "--json", ...flags.split(" ")], {
    cwd: files.path,
  });
  const { unchanged, pruned } = JSON.parse(stdout);
  assert.deepEqual([unchanged, pruned.map((path) => basename(path))], [2, ["withdrawn.xml"]]);
  const { stdout: learnt } = await command(["cases", "out"], { cwd: files.path });
  assert.deepEqual([learnt.includes("Ashcombe"), learnt.includes("Gorse")], [true, false]);
});
