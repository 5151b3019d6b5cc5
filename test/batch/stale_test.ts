import assert from "node:assert/strict";
import { MAX_DOCUMENT_BYTES, MAX_ELEMENT_DEPTH } from "../../src/xml/limits.ts";
import { archive, CITES_UKSC, CITES_WLR, judgment, manyJudgments } from "../support/archive.ts";

const WITHDRAWALS = { "is gone": undefined, "now fails": "<akomaNtoso", "is no judgment any more": "<withdrawn/>" };
for (const [name, replacement] of Object.entries(WITHDRAWALS)) {
  Deno.test(`an output whose input ${name} leaves the index, and is named until it is pruned`, async () => {
    using files = archive();
    await files.copy();
    if (replacement) files.write("in/a.xml", replacement);
    else files.remove("in/a.xml");
    for (const force of [false, true]) {
      assert.deepEqual(files.relative((await files.copy({ force })).stale), ["out/a.xml"]);
    }
    assert.deepEqual(files.indexed(), ["sub/b.xml: [2018] 1 WLR 12"]);
    assert.deepEqual(files.list("out"), ["out/a.xml", "out/sub/b.xml"]);
    assert.deepEqual(files.relative((await files.copy({ prune: true })).pruned), ["out/a.xml"]);
    assert.deepEqual([files.list("out"), (await files.copy()).stale], [["out/sub/b.xml"], []]);
  });
}

Deno.test("a judgment that comes back is indexed again", async () => {
  using files = archive();
  await files.copy();
  const index = files.indexed();
  files.remove("in/a.xml");
  assert.equal((await files.copy()).stale.length, 1);
  files.write("in/a.xml", CITES_UKSC);
  assert.deepEqual([(await files.copy()).stale, files.indexed()], [[], index]);
});

Deno.test("a withdrawn judgment's name is wiped from the ledger file", async () => {
  using files = archive();
  await files.copy();
  assert.match(files.read("out/.citemark/ledger.sqlite"), /Cedar v Damson/);
  files.remove("in/sub");
  await files.copy();
  assert.doesNotMatch(files.read("out/.citemark/ledger.sqlite"), /Cedar v Damson/);
});

Deno.test("pruning spares files that we did not write", async () => {
  using files = archive({
    "in/a.xml": CITES_UKSC,
    "in/map.xml": "<map/>",
    "in/broken.xml": "<broken",
    "out/broken.xml": CITES_WLR,
    "out/map.xml": "<map/>",
    "out/theirs.xml": CITES_WLR,
  });
  for (const _ of [1, 2]) await files.copy({ prune: true });
  files.remove("in/broken.xml");
  await files.copy({ prune: true });
  assert.deepEqual(files.list("out"), ["out/a.xml", "out/broken.xml", "out/map.xml", "out/theirs.xml"]);
});

Deno.test("pruning in place never deletes a judgment that fails", async () => {
  using files = archive();
  await files.inPlace();
  files.write("in/a.xml", "<truncated");
  files.remove("in/sub/b.xml");
  const { stale } = await files.inPlace({ prune: true });
  assert.deepEqual([stale, files.read("in/a.xml"), files.indexed("in")], [[], "<truncated", []]);
});

Deno.test("another input folder sent to the same output leaves the first one's files alone", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "other/a.xml": "<broken", "other/c.xml": CITES_WLR });
  await files.copy();
  assert.deepEqual((await files.run(["other"], { out: "out", prune: true })).stale, []);
  assert.deepEqual((await files.copy({ prune: true })).stale, []);
  for (const name of ["in", "other/a.xml"]) files.remove(name);
  const { stale, warnings } = await files.run(["other"], { out: "out" });
  assert.deepEqual([stale, files.indexed()], [[], ["a.xml: [2019] UKSC 41", "c.xml: [2018] 1 WLR 12"]]);
  assert.match(warnings.join(), /1 of the outputs in .*out came from .*in, which is gone/);
  files.remove("out/a.xml");
  assert.deepEqual((await files.run(["other"], { out: "out" })).warnings, []);
  assert.deepEqual(files.indexed(), ["c.xml: [2018] 1 WLR 12"]);
});

Deno.test("replacing another folder's output is warned of", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "other/a.xml": CITES_WLR });
  await files.copy();
  assert.match((await files.run(["other"], { out: "out" })).warnings[0], /replaced the output of .*in\/a\.xml/);
});

Deno.test("replacing a file that we did not write is warned of", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC });
  await files.copy();
  for (const name of ["in/b.xml", "out/b.xml"]) files.write(name, CITES_WLR);
  assert.match((await files.copy()).warnings.join(), /b\.xml: replaced a file that was not ours/);
});

Deno.test("a link in the output folder that leads back among the inputs is refused", async () => {
  using files = archive({ "in/2020/a.xml": CITES_UKSC, "in/2021/a.xml": CITES_WLR, "out/note": "" });
  files.link("out/2020", "in/2021");
  await assert.rejects(files.copy({ prune: true }), /among the inputs/);
  assert.equal(files.read("in/2021/a.xml"), CITES_WLR);
});

Deno.test("the copy of a private judgment is private", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC });
  Deno.chmodSync(files.at("in/a.xml"), 0o400);
  await files.copy();
  assert.equal(Deno.statSync(files.at("out/a.xml")).mode & 0o777, 0o600);
});

Deno.test("past maxPrune nothing is deleted, counting inputs that now fail; at the limit all go", async () => {
  using files = archive(manyJudgments(5));
  await files.copy();
  for (const name of ["in/0.xml", "in/1.xml"]) files.remove(name);
  files.write("in/2.xml", "<withdrawn/>");
  const over = await files.copy({ prune: true, maxPrune: 2 });
  assert.deepEqual([over.stale.length, over.pruned, files.list("out").length], [3, [], 5]);
  assert.match(over.failures[0].message, /nothing was pruned: 3 would go, which is more than --max-prune 2/);
  assert.ok(files.indexed().includes("0.xml: [2019] UKSC 1"));
  const at = await files.copy({ prune: true, maxPrune: 3 });
  assert.deepEqual([at.failures, files.list("out")], [[], ["out/3.xml", "out/4.xml"]]);
});

Deno.test("maxPrune counts all of a run's output folders together", async () => {
  using files = archive(Object.fromEntries(["x/a", "x/b", "y/a", "y/b"].map((name) => [`${name}.xml`, CITES_UKSC])));
  await files.run(["x", "y"], {});
  for (const name of ["x/a.xml", "y/a.xml"]) files.remove(name);
  assert.deepEqual((await files.run(["x", "y"], { prune: true, maxPrune: 1 })).pruned, []);
});

for (const wasNamedStale of [false, true]) {
  Deno.test(`a notice put in an output's place ${wasNamedStale ? "after" : "before"} a run saw it stale is kept`, async () => {
    using files = archive();
    await files.copy();
    files.remove("in/a.xml");
    if (wasNamedStale) await files.copy();
    files.write("out/a.xml", "<notice>Withdrawn by order.</notice>");
    const { pruned, warnings } = await files.copy({ prune: true });
    assert.deepEqual([pruned, files.read("out/a.xml")], [[], "<notice>Withdrawn by order.</notice>"]);
    assert.match(warnings.join(), /out\/a.xml: kept/);
  });
}

const BEHIND_A_LINK = {
  "another's file": [CITES_WLR, "<theirs/>"],
  "an original": [judgment("None."), judgment("None.")],
};
for (const [name, [input, theirs]] of Object.entries(BEHIND_A_LINK)) {
  Deno.test(`${name} behind a linked subfolder of the output is kept`, async () => {
    using files = archive({ "in/a.xml": CITES_UKSC, "in/sub/b.xml": input, "theirs/b.xml": theirs });
    await files.copy();
    files.remove("in/sub");
    files.remove("out/sub");
    files.link("out/sub", "theirs");
    const { pruned, warnings } = await files.copy({ prune: true });
    assert.deepEqual([pruned, files.read("theirs/b.xml")], [[], theirs]);
    assert.match(warnings.join(), /out\/sub\/b.xml: kept/);
  });
}

const PAST_OUR_LIMITS: Record<string, (path: string) => void> = {
  "too large": (path) => Deno.truncateSync(path, MAX_DOCUMENT_BYTES + 1),
  "too deep": (path) => Deno.writeTextFileSync(path, judgment("<b>".repeat(MAX_ELEMENT_DEPTH))),
  "in an encoding that we lack": (path) =>
    Deno.writeTextFileSync(path, `<?xml version="1.0" encoding="Shift_JIS"?>${CITES_UKSC}`),
};
for (const [name, spoil] of Object.entries(PAST_OUR_LIMITS)) {
  Deno.test(`an input that is ${name} fails, and keeps its output and its rows`, async () => {
    using files = archive();
    await files.copy();
    const before = [files.list("out"), files.indexed()];
    spoil(files.at("in/a.xml"));
    const { failed, stale } = await files.copy({ prune: true });
    assert.deepEqual([failed, stale, files.list("out"), files.indexed()], [1, [], ...before]);
  });
}

Deno.test("an input in a version of Akoma Ntoso that we do not know keeps its output", async () => {
  using files = archive();
  await files.copy();
  files.write("in/a.xml", CITES_UKSC.replace("akn/3.0", "akn/4.0"));
  const { stale, warnings } = await files.copy({ prune: true });
  assert.deepEqual([stale, files.list("out").length, warnings.length], [[], 2, 1]);
});
