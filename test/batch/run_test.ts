import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { SETTLING_MS } from "../../src/files/fingerprint.ts";
import { builtinRows } from "../../src/rules/builtin/builtin.ts";
import { RuleSet } from "../../src/rules/rule-set.ts";
import { manifestCsv } from "../../src/sources/export.ts";
import { loadRules } from "../../src/sources/load-rules.ts";
import { archive, CITES_UKSC, CITES_WLR, judgment, manyJudgments } from "../support/archive.ts";
import { seriesRow } from "../support/manifests.ts";

const identity = (path: string) => [Deno.statSync(path).ino, Deno.statSync(path).mtime];
const settle = () => new Promise((resolve) => setTimeout(resolve, SETTLING_MS + 50));

Deno.test("a second run writes nothing, and still counts every citation and unknown", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/b.xml": judgment("See [2020] 2 Moot LR 7.") });
  const first = await files.copy();
  const before = identity(files.at("out/a.xml"));
  const second = await files.copy();
  assert.deepEqual([first.written, first.refs.added, first.warnings], [2, 1, []]);
  assert.deepEqual([second.written, second.unchanged, second.upToDate, second.refs.added], [0, 2, 2, 0]);
  assert.deepEqual([second.citations, second.unknownSeries], [1, [{ series: "Moot LR", count: 1 }]]);
  assert.deepEqual(identity(files.at("out/a.xml")), before);
});

/** Changes a file's content, but not its size or its modification time. */
function editSlyly(path: string, from: string, to: string): void {
  const { mtime } = Deno.statSync(path);
  Deno.writeTextFileSync(path, Deno.readTextFileSync(path).replace(from, to));
  Deno.utimeSync(path, mtime!, mtime!);
}

Deno.test("an edit straight after a run is noticed, though size and date are as they were", async () => {
  using files = archive();
  await files.copy();
  editSlyly(files.at("in/a.xml"), "UKSC 41", "UKSC 42");
  const summary = await files.copy();
  assert.deepEqual([summary.written, summary.refs], [1, { added: 0, changed: 1, removed: 0 }]);
  assert.deepEqual(files.indexed(), ["a.xml: [2019] UKSC 42", "sub/b.xml: [2018] 1 WLR 12"]);
});

Deno.test("settled files are taken on trust, unread, until anything writes to them", async () => {
  using files = archive();
  Deno.utimeSync(files.at("in/a.xml"), 1e9 + 0.5, 1e9 + 0.5);
  await settle();
  // The run outlasts the second in which it wrote its outputs.
  const linger = (done: number) =>
    done === 2 && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SETTLING_MS + 50);
  await files.run(["in"], { out: "out" }, { progressed: linger });
  const ledger = new DatabaseSync(files.at("out/.citemark/ledger.sqlite"));
  ledger.exec("UPDATE files SET input_sha256 = 'would not match' WHERE output = 'a.xml'");
  ledger.close();
  files.remove("out/.citemark/ledger.sqlite.checksum");
  assert.equal((await files.copy()).upToDate, 2);
  editSlyly(files.at("in/a.xml"), "UKSC 41", "UKSC 42");
  editSlyly(files.at("out/sub/b.xml"), "See", "Sea");
  assert.equal((await files.copy()).written, 2);
});

Deno.test("a touched input and a touched output are up to date by their content", async () => {
  using files = archive();
  await files.copy();
  for (const name of ["in/a.xml", "out/sub/b.xml"]) Deno.utimeSync(files.at(name), 1e9, 1e9);
  assert.equal((await files.copy()).upToDate, 2);
});

Deno.test("an output that is missing, or altered at once and to the same size, is written again", async () => {
  using files = archive();
  await files.copy();
  const right = files.read("out/a.xml");
  editSlyly(files.at("out/a.xml"), "See", "Sea");
  files.remove("out/sub");
  assert.equal((await files.copy()).written, 2);
  assert.equal(files.read("out/a.xml"), right);
});

Deno.test("a new rule rewrites only the files that gain a ref", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/b.xml": judgment("See [2020] Moot 7.") });
  await files.copy();
  const rules = new RuleSet([...builtinRows(), seriesRow("Moot")]);
  const summary = await files.copy({ rules });
  assert.deepEqual([summary.written, summary.unchanged, summary.upToDate, summary.refs.added], [1, 1, 0, 1]);
  const reordered = await loadRules(files.write("reordered.csv", manifestCsv(rules.rows.toReversed())));
  assert.equal((await files.copy({ rules: reordered })).upToDate, 2);
});

for (
  const options of [{ strict: true }, { origin: "us" }, { stamp: true }, { linkParallel: true }, {
    linkElsewhere: true,
  }, {
    linkPinpoints: true,
  }]
) {
  Deno.test(`the option ${Object.keys(options)} makes every file out of date`, async () => {
    using files = archive();
    await files.copy();
    assert.equal((await files.copy({ options })).upToDate, 0);
    assert.equal((await files.copy({ options })).upToDate, 2);
  });
}

Deno.test("force annotates everything, but rewrites nothing that would be the same", async () => {
  using files = archive();
  await files.copy();
  const { written, unchanged, upToDate } = await files.copy({ force: true });
  assert.deepEqual([written, unchanged, upToDate], [0, 2, 0]);
});

Deno.test("a new stamp date alone is no change, but a new stamp version is", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC });
  await files.copy({ options: { stamp: true } });
  const aged = files.read("out/a.xml").replace(/date="\d{4}(?=[^"]*" name="tna-enriched")/, 'date="1999');
  assert.match(aged, /1999/);
  files.write("out/a.xml", aged);
  assert.equal((await files.copy({ options: { stamp: true }, force: true })).written, 0);
  assert.equal((await files.copy({ options: { stampVersion: "9.0.0" } })).written, 1);
});

Deno.test("a malformed file is placed by line and column, gets no output, and is tried again", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/bad.xml": "<a>\n  <b></a>", "in/other.xml": "<svg/>" });
  for (const written of [1, 0]) {
    const summary = await files.copy();
    assert.deepEqual([summary.files, summary.written, summary.skipped, summary.failed], [3, written, 1, 1]);
    assert.deepEqual([summary.failures[0].file, summary.failures[0].line], [files.at("in/bad.xml"), 2]);
    assert.match(summary.warnings[0], /other\.xml: skipped: not Akoma Ntoso/);
  }
  assert.deepEqual(files.list("out"), ["out/a.xml"]);
});

Deno.test("an output that cannot be written fails its file alone, and is not stale", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/b.xml": CITES_WLR, "out/a.xml/keep": "" });
  const summary = await files.copy({ prune: true });
  assert.deepEqual([summary.written, summary.failed, summary.stale], [1, 1, []]);
  assert.match(summary.failures[0].message, /^cannot write .*a\.xml: /);
  assert.deepEqual(files.list("out"), ["out/a.xml/keep", "out/b.xml"]);
});

Deno.test("refs with a doubted address are counted when they are written", async () => {
  using files = archive();
  const doubtedRules = new Set(builtinRows().map(({ id }) => id));
  assert.equal((await files.copy({ doubtedRules })).doubted, 1);
  assert.equal((await files.copy({ doubtedRules, force: true })).doubted, 0);
});

Deno.test("a citation in someone else's ref is counted as unwrapped, also when up to date", async () => {
  using files = archive({ "in/a.xml": judgment('<ref href="#" uk:origin="manual">[2019] UKSC 41</ref>') });
  assert.deepEqual([(await files.copy()).unwrapped, (await files.copy()).unwrapped], [1, 1]);
});

Deno.test("a stopped run says so, and the next one does the rest", async () => {
  using files = archive(manyJudgments(60, 200_000));
  const stop = new AbortController();
  const progressed = (done: number) => done > 0 && stop.abort();
  const stopped = await files.run(["in"], { out: "out", signal: stop.signal }, { progressed });
  assert.deepEqual([stopped.interrupted, files.list("out").length], [true, stopped.written]);
  const { written, upToDate, interrupted } = await files.copy();
  assert.deepEqual([written, upToDate, interrupted], [60 - stopped.written, stopped.written, false]);
});

Deno.test("a check makes no file, and reports in the order of the paths", async () => {
  using files = archive({
    "in/a.xml": CITES_UKSC + " ".repeat(999),
    "in/b.xml": CITES_WLR,
    "in/c.xml": judgment("None."),
  });
  const checked: string[] = [];
  const summary = await files.run(["in"], { mode: "check" }, { checked: (file: string) => checked.push(file) });
  assert.deepEqual([summary.wouldChange, summary.unchanged, summary.written], [2, 1, 0]);
  assert.deepEqual(files.relative(checked), files.list("."));
  assert.throws(() => files.indexed("in"), /has no ledger/);
});
