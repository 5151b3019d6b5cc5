import assert from "node:assert/strict";
import { builtinRows } from "../../src/rules/builtin/builtin.ts";
import { MAX_MANIFEST_BYTES, MAX_RULES } from "../../src/rules/manifest.ts";
import { manifestCsv } from "../../src/sources/export.ts";
import { loadRules, loadRulesAndRepairs } from "../../src/sources/load-rules.ts";
import { readSource } from "../../src/sources/read-source.ts";
import { manyRows, scratchFolder, seriesRow } from "../support/manifests.ts";

Deno.test("loadRules() gives the built-in rules by default", async () => {
  assert.deepEqual((await loadRules()).rows, builtinRows());
});

Deno.test("a later source's rule replaces an earlier one of the same id", async () => {
  using folder = scratchFolder();
  const changed = seriesRow("Moot", { uri_template: "https://example.org/year/d1" });
  const first = folder.write("a.csv", manifestCsv([seriesRow("Moot"), seriesRow("Mock")]));
  const second = folder.write("b.csv", manifestCsv([changed]));
  assert.deepEqual((await loadRules(first, second)).rows, [changed, seriesRow("Mock")]);
  assert.deepEqual((await loadRules(second, first)).rows, [seriesRow("Moot"), seriesRow("Mock")]);
  assert.deepEqual((await loadRules("builtin", second)).rows, [...builtinRows(), changed]);
});

Deno.test("a rules folder gives its newest manifest, however the date is spelt", async () => {
  using folder = scratchFolder();
  folder.write("2021-12-31_Citation_Manifest.csv", manifestCsv([seriesRow("Old")]));
  folder.write("2022_06_30_Citation_Manifest.csv", manifestCsv([seriesRow("New")]));
  folder.write("Manifest_versions/2030-01-01_Citation_Manifest.csv", manifestCsv([seriesRow("Archived")]));
  assert.deepEqual((await loadRules(folder.path)).rows, [seriesRow("New")]);
});

Deno.test("the errors of all sources come together, each with its source", async () => {
  using folder = scratchFolder();
  const paths = ["a.csv", "b.csv"].map((name) =>
    folder.write(name, manifestCsv([seriesRow("A", { is_neutral: "?" })]))
  );
  const error = await loadRules(...paths).catch((error) => error);
  assert.deepEqual(error.faults.map(({ source, row }) => [source, row]), paths.map((path) => [path, 2]));
});

Deno.test("a repair made in reading is reported", async () => {
  using folder = scratchFolder();
  const curled = seriesRow("Moot", { pattern: seriesRow().pattern.replaceAll('"', "”") });
  const { rules, repairs } = await loadRulesAndRepairs([folder.write("a.csv", manifestCsv([curled]))]);
  assert.deepEqual(rules.rows, [seriesRow()]);
  assert.deepEqual(repairs.map(({ code }) => code), ["curled-quotes"]);
});

Deno.test("a source that cannot be used is refused with its cause", async () => {
  using folder = scratchFolder();
  const refused = (source, message) => assert.rejects(loadRules(source), { name: "InputError", message });
  await refused(`${folder.path}/none.csv`, /none.csv: no such file or directory/);
  await refused(folder.path, /has no file named yyyy-mm-dd_Citation_Manifest.csv/);
  await refused(folder.write("header.csv", manifestCsv([])), /header.csv has no rules/);
  await refused("mysql://ed:s3cret@db/law", /^"mysql:\/\/ed@db\/law" is not a source/);
});

Deno.test("a manifest may have 32 MB, and not a byte more", async () => {
  using folder = scratchFolder();
  const csv = manifestCsv([seriesRow()]);
  const ofSize = (size) => folder.write("m.csv", "Title".padEnd(size - csv.length - 1) + "\n" + csv);
  assert.equal((await loadRules(ofSize(MAX_MANIFEST_BYTES))).rows.length, 1);
  await assert.rejects(loadRules(ofSize(MAX_MANIFEST_BYTES + 1)), /m.csv is larger than the limit of 32 MB/);
});

Deno.test("a manifest may have 50,000 rules, and not one more", async () => {
  using folder = scratchFolder();
  const ofCount = (count) => folder.write("m.csv", manifestCsv(manyRows(1)) + "x,,,,,,,,,,,\n".repeat(count - 1));
  assert.equal((await readSource(ofCount(MAX_RULES))).rows.length, MAX_RULES);
  await assert.rejects(loadRules(ofCount(MAX_RULES + 1)), /m.csv has more than the limit of 50,000 rules/);
});
