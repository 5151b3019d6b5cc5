import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { readIndex } from "../../src/ledger/citation-index.ts";
import { archive, CITES_UKSC, judgment } from "../support/archive.ts";

const LEDGER = "out/.citemark/ledger.sqlite";

function alter(path: string, sql: string): void {
  const database = new DatabaseSync(path);
  database.exec(sql);
  database.close();
}

/** Changes bytes behind SQLite's back, as a failing disk would. */
function respell(path: string, from: string, to: string): void {
  const bytes = readFileSync(path, "latin1");
  assert.ok(bytes.includes(from), `the ledger does not hold ${from}`);
  writeFileSync(path, bytes.replaceAll(from, to), "latin1");
}

const DAMAGE: Record<string, (path: string) => void> = {
  "overwritten": (path) => Deno.writeTextFileSync(path, "not a database ".repeat(100)),
  "emptied": (path) => Deno.truncateSync(path),
  "cut short": (path) => Deno.truncateSync(path, 20_000),
  "spoilt past its first page": (path) => Deno.writeFileSync(path, Deno.readFileSync(path).fill(0xff, 4096)),
  "short of a table": (path) => alter(path, "DROP TABLE unknowns"),
  "misspelt in a column's name": (path) => respell(path, "input_signature TEXT,", "input_signaturf TEXT,"),
  "spoilt in its options": (path) => respell(path, '{"strict"', '{{strict"'),
  "deleted": (path) => Deno.removeSync(path),
  "deleted with its folder": (path) => Deno.removeSync(path.replace(/\/[^/]*$/, ""), { recursive: true }),
};
for (const [name, damage] of Object.entries(DAMAGE)) {
  Deno.test(`a ledger that was ${name} is rebuilt, with a warning and no rewriting`, async () => {
    using files = archive();
    await files.copy();
    const index = files.indexed();
    damage(files.at(LEDGER));
    assert.throws(() => files.indexed(), { name: "InputError", message: /Run annotate/ });
    const { written, warnings } = await files.copy();
    assert.deepEqual([written, files.indexed()], [0, index]);
    assert.match(warnings.join(), /^the ledger in .* was (damaged|missing), so it is being rebuilt$/);
  });
}

Deno.test("a rebuilt ledger names the outputs that it cannot account for, and prunes none", async () => {
  using files = archive();
  await files.copy();
  files.remove("in/a.xml");
  files.remove(LEDGER);
  assert.match((await files.copy({ prune: true })).warnings[1], /out\/a\.xml: no input of this run accounts for it/);
  assert.equal(files.list("out").length, 2);
});

Deno.test("a ledger of a later format is refused and left as it is", async () => {
  using files = archive();
  await files.copy();
  alter(files.at(LEDGER), "PRAGMA user_version = 99");
  const before = Deno.readFileSync(files.at(LEDGER));
  await assert.rejects(files.copy({ force: true }), /in format 99, written by a later citemark/);
  assert.throws(() => files.indexed(), /in format 99/);
  assert.deepEqual(Deno.readFileSync(files.at(LEDGER)), before);
});

Deno.test("a ledger made by another engine makes every file out of date", async () => {
  using files = archive();
  await files.copy();
  alter(files.at(LEDGER), "UPDATE settings SET engine = '0.0.1'");
  assert.equal((await files.copy()).upToDate, 0);
});

Deno.test("a reader keeps one view of the index while a run changes it, and holds nothing up", async () => {
  using files = archive();
  await files.copy();
  files.write("in/c.xml", CITES_UKSC);
  const reader = new DatabaseSync(files.at(LEDGER), { readOnly: true });
  const count = () => reader.prepare("SELECT count(*) AS n FROM citations").get()!.n;
  reader.exec("BEGIN");
  assert.equal(count(), 2);
  assert.deepEqual((await files.copy()).failures, []);
  assert.equal(count(), 2);
  reader.close();
  assert.equal(files.indexed().length, 3);
});

Deno.test("the index can be read from within a run", async () => {
  using files = archive();
  await files.copy();
  const seen: number[] = [];
  const progressed = () => seen.push(readIndex(files.at("out"), (index) => index.totals().citations));
  await files.run(["in"], { out: "out", force: true }, { progressed });
  assert.deepEqual(seen, [2, 2, 2]);
});

Deno.test("a ledger that another program has locked is refused with advice about that", async () => {
  using files = archive();
  await files.copy();
  using other = new DatabaseSync(files.at(LEDGER));
  other.exec("BEGIN IMMEDIATE");
  await assert.rejects(files.copy(), { name: "InputError", message: /locked\. Another program.* Close that program/ });
});

Deno.test("a run leaves its journal files for readers, with everything in the ledger itself", async () => {
  using files = archive();
  await files.copy();
  assert.deepEqual([Deno.statSync(files.at(`${LEDGER}-wal`)).size, files.list("out/.citemark").length], [0, 5]);
});

Deno.test("a reader makes no journal file, which could shut the ledger's owner out", async () => {
  using files = archive();
  await files.copy();
  for (const suffix of ["-wal", "-shm"]) rmSync(files.at(LEDGER + suffix), { force: true });
  assert.deepEqual([files.indexed().length, files.list("out/.citemark")], [2, [
    LEDGER,
    `${LEDGER}.checksum`,
    "out/.citemark/lock",
  ]]);
});

Deno.test("a folder in the place of the log does not stop a reader", async () => {
  using files = archive();
  await files.copy();
  files.remove(`${LEDGER}-wal`);
  files.write(`${LEDGER}-wal/stray`, "");
  assert.equal(files.indexed().length, 2);
});

const DAMAGED_LEARNING = {
  "a lesson that does not parse": ['"readings":[', '"readings":]'],
  "a lesson that names another number": ['"canonical":"[2010] EWCA Civ 523"', '"canonical":"[2010] EWCA Civ 528"'],
  "a sighting of another number": ["[2010] EWCA Civ 523Colley", "[2010] EWCA Civ 524Colley"],
  "a folder's path that is spoilt": ["../in.", "../im."],
  "a verdict that does not parse": ['[{"listedAs"', '[["listedAs"'],
  "a verdict that names another number": ['"listedAs":"[2010] EWCA Civ 523"', '"listedAs":"[2010] EWCA Civ 528"'],
};
for (const [name, [from, to]] of Object.entries(DAMAGED_LEARNING)) {
  Deno.test(`a ledger with ${name} is rebuilt, and no input is blamed`, async () => {
    using files = archive({
      "in/a.xml": judgment("Colley v Drayton [2011] 1 WLR 70"),
      "in/b.xml": judgment("Colley v Drayton [2010] EWCA Civ 523, [2011] 1 WLR 70", "[2021] UKSC 9", "Elm v Fir"),
    });
    const learning = { learnsFromArchive: true, options: { linkParallel: true }, force: true };
    await files.copy(learning);
    respell(files.at(LEDGER), from, to);
    const { failures, warnings, written } = await files.copy(learning);
    assert.deepEqual([failures, written], [[], 0]);
    assert.match(warnings.join(), /rebuilt/);
  });
}

Deno.test("after a run that left no seal, JSON that does not parse is still found", async () => {
  using files = archive();
  await files.copy({ learnsFromArchive: true });
  files.remove(`${LEDGER}.checksum`);
  respell(files.at(LEDGER), '"readings":[', '"readings":]');
  const { failures, warnings } = await files.copy({ learnsFromArchive: true });
  assert.deepEqual([failures, /rebuilt/.test(warnings.join())], [[], true]);
});
