import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { manifestOfObjects } from "../../../src/rules/rows.ts";
import { manifestCsv, patternsJsonl } from "../../../src/sources/export.ts";
import { FolderStore } from "../../../src/sources/folder/store.ts";
import { loadRules } from "../../../src/sources/load-rules.ts";
import { publish, readVersion } from "../../../src/sources/publish.ts";
import { scratchFolder, seriesRow } from "../../support/manifests.ts";

const [A, B, C] = [[seriesRow("Aa")], [seriesRow("Aa", { family: "B" }), seriesRow("Bb")], [seriesRow("Cc")]];

const publishOn = (date, rows, { path }) => publish(manifestOfObjects(rows), new FolderStore(path, date));
const history = async ({ path }) =>
  (await new FolderStore(path).history()).map(({ name, isCurrent }) => isCurrent ? `${name} current` : name);

function contents({ path }) {
  const files = readdirSync(path, { recursive: true }).filter((name) => Deno.statSync(`${path}/${name}`).isFile);
  return Object.fromEntries(files.map((name) => [name, Deno.readTextFileSync(`${path}/${name}`)]));
}

Deno.test("publishing lays a folder out like the incumbent's bucket, and overwrites no version", async () => {
  using folder = scratchFolder();
  const original = "A title\n" + manifestCsv(A);
  folder.write("2022_06_30_Citation_Manifest.csv", original);
  folder.write("citation_patterns.jsonl", patternsJsonl(A));

  assert.deepEqual(await publishOn("2030-01-02", B, folder), {
    version: "2030-01-02",
    diff: { added: ["bb"], changed: [{ id: "aa", columns: ["family"] }], removed: [] },
  });
  assert.equal((await publishOn("2030-01-02", C, folder)).version, "2030-01-02.2");
  assert.equal((await publishOn("2030-01-02", B, folder)).version, "2030-01-02.3");
  assert.deepEqual(contents(folder), {
    "2030-01-02_Citation_Manifest.csv": manifestCsv(B),
    "citation_patterns.jsonl": patternsJsonl(B),
    "Manifest_versions/2022_06_30_Citation_Manifest.csv": original,
    "Manifest_versions/2030-01-02_Citation_Manifest.csv": manifestCsv(B),
    "Manifest_versions/2030-01-02.2_Citation_Manifest.csv": manifestCsv(C),
    "Citation_patterns_versions/2022-06-30_citation_patterns.jsonl": patternsJsonl(A),
    "Citation_patterns_versions/2030-01-02_citation_patterns.jsonl": patternsJsonl(B),
    "Citation_patterns_versions/2030-01-02.2_citation_patterns.jsonl": patternsJsonl(C),
  });
  assert.deepEqual(await history(folder), ["2022-06-30", "2030-01-02", "2030-01-02.2", "2030-01-02.3 current"]);
});

Deno.test("a folder's version is found by its name, or by that of a file archived by hand", async () => {
  using folder = scratchFolder();
  folder.write("Manifest_versions/old one.csv", manifestCsv(C));
  await publishOn("2030-01-01", A, folder);
  await publishOn("2030-01-02", B, folder);
  const store = new FolderStore(folder.path);
  assert.deepEqual((await readVersion(store, "2030-01-01")).rows, A);
  assert.deepEqual((await readVersion(store, "old one.csv")).rows, C);
  await assert.rejects(readVersion(store, "2030-01-03"), /There is no version "2030-01-03"/);
});

Deno.test("neither rules with an error nor the same rules again change a folder", async () => {
  using folder = scratchFolder();
  await publishOn("2030-01-01", A, folder);
  const before = contents(folder);
  await assert.rejects(publishOn("2030-01-02", [...B, ...B], folder), { name: "RulesError" });
  assert.equal((await publishOn("2030-01-02", A, folder)).version, undefined);
  assert.deepEqual(contents(folder), before);
});

Deno.test("a manifest that is broken, or dated in the future, is archived like any other", async () => {
  using folder = scratchFolder();
  folder.write("2099-01-01_Citation_Manifest.csv", "not a manifest");
  await publishOn("2030-01-01", A, folder);
  assert.deepEqual((await loadRules(folder.path)).rows, A);
  assert.equal(contents(folder)["Manifest_versions/2099-01-01_Citation_Manifest.csv"], "not a manifest");
});

Deno.test("publishers at once take turns, and every version is kept", async () => {
  using folder = scratchFolder();
  await Promise.all([A, B, C].map((rows) => publishOn("2030-01-01", rows, folder)));
  const files = contents(folder);
  const manifests = Object.keys(files).filter((name) => name.endsWith(".csv")).map((name) => files[name]);
  assert.deepEqual(manifests.sort(), [A, B, C].map(manifestCsv).sort());
  assert.equal(files["citation_patterns.jsonl"], patternsJsonl((await loadRules(folder.path)).rows));
});

/** Publishes as if killed: from the given change to the disk onward, none is made, not even to clear up. */
async function publishUntil(lastChange, date, rows, folder) {
  const real = { writeFile: Deno.writeFile, rename: Deno.rename, remove: Deno.remove, mkdir: Deno.mkdir };
  let changes = 0;
  for (const [name, change] of Object.entries(real)) {
    Deno[name] = (...args) => ++changes > lastChange ? Promise.reject(new Error("killed")) : change(...args);
  }
  await publishOn(date, rows, folder).catch((error) => assert.match(String(error.stack), /killed|Suppressed/));
  Object.assign(Deno, real);
  return changes > lastChange;
}

for (const [when, date, version] of [["the same", "2030-01-01", "2030-01-01.2"], ["a later", "2030-01-02"]]) {
  Deno.test(`a publisher killed at any step on ${when} day leaves whole rules, and the next one finishes`, async () => {
    const seen = new Set();
    for (let step = 0, wasKilled = true; wasKilled; step++) {
      using folder = scratchFolder();
      await publishOn("2030-01-01", A, folder);
      wasKilled = await publishUntil(step, date, B, folder);
      seen.add(manifestCsv((await loadRules(folder.path)).rows));

      await publishOn(date, B, folder);
      assert.deepEqual(await history(folder), ["2030-01-01", `${version ?? date} current`]);
      assert.deepEqual(contents(folder), {
        [`${date}_Citation_Manifest.csv`]: manifestCsv(B),
        "citation_patterns.jsonl": patternsJsonl(B),
        "Manifest_versions/2030-01-01_Citation_Manifest.csv": manifestCsv(A),
        "Citation_patterns_versions/2030-01-01_citation_patterns.jsonl": patternsJsonl(A),
      });
    }
    assert.deepEqual([...seen], [A, B].map(manifestCsv));
  });
}
