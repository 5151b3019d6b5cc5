import assert from "node:assert/strict";
import { COLUMNS, MAX_MANIFEST_BYTES, MAX_RULES } from "../../../src/rules/manifest.ts";
import { manifestOfObjects } from "../../../src/rules/rows.ts";
import { loadRules } from "../../../src/sources/load-rules.ts";
import { PostgresStore } from "../../../src/sources/postgres/store.ts";
import { publish, readVersion } from "../../../src/sources/publish.ts";
import { readSource } from "../../../src/sources/read-source.ts";
import { manyRows, seriesRow } from "../../support/manifests.ts";
import { startDatabase } from "../../support/postgres.ts";

const A = [seriesRow("Aa")];
const B = [seriesRow("Bb", { description: "'); drop table manifest; -- \\ $1 ’" }), seriesRow("Aa", { family: "B" })];

const INCUMBENT_TABLE = `
  create table manifest (id text, family text, description text, uri_template text, canonical_form text,
    canonical_example text, match_example text, citation_type text, is_canonical boolean, is_neutral boolean,
    jurisdiction text, pattern text);
  insert into manifest values ('aa', 'Aa', 'Aa Reports', null, '[dddd] Aa d+', '[2020] Aa 7', '[2020] Aa 7',
    'PubYearAbbrNum', true, false, 'EW', '${A[0].pattern}')`;

Deno.test("Postgres as a store of rules", async (t) => {
  await using database = await startDatabase();
  const store = new PostgresStore(database.url);
  const publishRows = (rows) => publish(manifestOfObjects(rows, "m.csv"), store);
  const currentRows = async () => (await loadRules(database.url)).rows;
  const history = async () =>
    (await store.history()).map(({ name, isCurrent }) => isCurrent ? `${name} current` : name);
  const step = (name, test) =>
    t.step(name, async () => {
      await database.query("drop table if exists manifest, citemark_versions, citemark_format");
      await test();
    });

  await step("says so when the table is missing", async () => {
    await assert.rejects(currentRows(), { name: "InputError", message: /there is no table "manifest"/ });
  });

  await step("makes the incumbent's table, with NULL for an empty cell", async () => {
    await publishRows(B);
    const columns = await database.query(`select column_name, data_type from information_schema.columns
      where table_name = 'manifest' order by ordinal_position`);
    assert.deepEqual(
      columns.map(Object.values),
      COLUMNS.map((name) => [name, ["is_canonical", "is_neutral"].includes(name) ? "boolean" : "text"]),
    );
    assert.deepEqual(await database.query("select * from manifest where id = 'bb'"), [
      { ...B[0], uri_template: null, is_canonical: true, is_neutral: false },
    ]);
  });

  await step("gives the rows back in the order in which they were published", async () => {
    const rows = manyRows(300).reverse();
    await publishRows(rows);
    await database.query("update manifest set id = id where id like '%c'");
    assert.deepEqual(await currentRows(), rows);
    assert.deepEqual(await history(), ["1 current"]);
  });

  await step("reads the incumbent's table as it is, and keeps it as the first version", async () => {
    await database.query(INCUMBENT_TABLE);
    assert.deepEqual(await currentRows(), A);
    assert.deepEqual(await history(), ["1 current"]);
    assert.deepEqual(await publishRows(B), {
      version: "2",
      diff: { added: ["bb"], changed: [{ id: "aa", columns: ["family"] }], removed: [] },
    });
    assert.deepEqual(await currentRows(), B);
    await publish(await readVersion(store, "1"), store);
    assert.deepEqual(await currentRows(), A);
    assert.deepEqual(await history(), ["1", "2", "3 current"]);
    await assert.rejects(readVersion(store, "4"), /There is no version "4"/);
  });

  await step("keeps what someone else wrote to the table between two publishes", async () => {
    await publishRows(A);
    await database.query("update manifest set family = 'by hand'");
    await publishRows(B);
    assert.equal((await readVersion(store, "2")).rows[0].family, "by hand");
  });

  await step("publishes to a table that has a column of the user's", async () => {
    await database.query(`${INCUMBENT_TABLE}; alter table manifest add added_at timestamptz default now()`);
    await publishRows(B);
    assert.deepEqual(await currentRows(), B);
    assert.deepEqual(await history(), ["1", "2 current"]);
  });

  await step("brings a version back after the table was dropped", async () => {
    await publishRows(A);
    await database.query("drop table manifest");
    await publish(await readVersion(store, "1"), store);
    assert.deepEqual(await currentRows(), A);
  });

  await step("is changed neither by an error, nor by a write that fails, nor by the same rules", async () => {
    await publishRows(A);
    await assert.rejects(publishRows([...B, ...B]), { name: "RulesError" });
    await database.query("alter table manifest add constraint no_bb check (id <> 'bb')");
    await assert.rejects(publishRows(B), { name: "InputError", message: /no_bb/ });
    assert.equal((await publishRows(A)).version, undefined);
    assert.deepEqual(await currentRows(), A);
    assert.deepEqual(await history(), ["1 current"]);
  });

  await step("opens the tables of format 1", async () => {
    await database.query(Deno.readTextFileSync(new URL("../../../fixtures/postgres/format-1.sql", import.meta.url)));
    assert.deepEqual((await currentRows()).map(({ id }) => id), ["moot", "mock"]);
    assert.deepEqual(await history(), ["1", "2 current"]);
    await publish(await readVersion(store, "1"), store);
    assert.deepEqual(await currentRows(), [seriesRow("Moot")]);
  });

  await step("refuses a history of a later format, and still reads the rules", async () => {
    await publishRows(A);
    await database.query("update citemark_format set version = 2");
    await assert.rejects(publishRows(B), /in format 2.*Upgrade citemark/);
    await assert.rejects(history(), /in format 2/);
    assert.deepEqual(await currentRows(), A);
  });

  await step("reads 50,000 rules, and refuses one more or 32 MB", async () => {
    await database.query(INCUMBENT_TABLE);
    await database.query(`insert into manifest (id) select n from generate_series(2, ${MAX_RULES}) n`);
    assert.equal((await readSource(database.url)).rows.length, MAX_RULES);
    await database.query("insert into manifest (id) values ('last')");
    await assert.rejects(currentRows(), /more than the limit of 50,000 rules/);
    await database.query(
      `truncate manifest; insert into manifest (id) values (repeat('x', ${MAX_MANIFEST_BYTES + 1}))`,
    );
    await assert.rejects(currentRows(), /larger than the limit of 32 MB/);
  });
});
