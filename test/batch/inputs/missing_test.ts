import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { archive, CITES_UKSC, CITES_WLR } from "../../support/archive.ts";

const OUTPUTS = ["out/a.xml", "out/sub/b.xml"];
const INDEX = ["a.xml: [2019] UKSC 41", "sub/b.xml: [2018] 1 WLR 12"];

function emptyTop(files, ...litter) {
  for (const name of ["in/a.xml", "in/sub"]) files.remove(name);
  for (const name of litter) files.write(`in/${name}`, "");
}

function relink(files, name, target) {
  files.remove(name);
  files.link(name, target);
}

const OBSTACLES = {
  "an empty top folder": [(files) => emptyTop(files), /folder is empty.*2 judgments are out of reach/],
  "a top folder with only litter": [(files) => emptyTop(files, ".keep", "._a.xml", "lost+found/1"), /folder is empty/],
  "a top folder whose only XML is no judgment": [(files) => {
    emptyTop(files);
    files.write("in/sitemap.xml", "<urlset/>");
  }, /folder is empty/],
  "a broken link to a folder": [(files) => relink(files, "in/sub", "absent"), /link is broken.*1 judgment is/],
  "a broken link to a file": [(files) => relink(files, "in/a.xml", "absent.xml"), /link is broken/],
  "a link that loops": [(files) => relink(files, "in/sub", "in"), /loop/],
  "a judgment that was compressed": [
    (files) => Deno.renameSync(files.at("in/a.xml"), files.at("in/a.xml.gz")),
    /compressed with gzip/,
  ],
  "a folder whose disk is no longer mounted": [(files) => {
    using ledger = new DatabaseSync(files.at("out/.citemark/ledger.sqlite"));
    ledger.exec("INSERT INTO mounts VALUES ('../in/sub')");
    files.remove("out/.citemark/ledger.sqlite.checksum");
    files.remove("in/sub/b.xml");
  }, /not mounted now/],
};
for (const [name, [obstruct, reason]] of Object.entries(OBSTACLES)) {
  Deno.test(`${name} keeps its outputs and their index, and fails the run`, async () => {
    using files = archive();
    await files.copy();
    obstruct(files);
    for (const prune of [false, true, true]) {
      const { stale, failures } = await files.copy({ prune });
      assert.deepEqual([stale, failures.length, files.list("out"), files.indexed()], [[], 1, OUTPUTS, INDEX]);
      assert.match(failures[0].message, reason);
    }
  });
}

Deno.test("inputs that vanish after the walk keep their outputs", async () => {
  using files = archive();
  await files.copy();
  const progressed = (done) => done === 0 && emptyTop(files);
  const { failed, pruned } = await files.run(["in"], { out: "out", prune: true, force: true }, { progressed });
  assert.deepEqual([failed, pruned, files.list("out"), files.indexed()], [2, [], OUTPUTS, INDEX]);
});

for (const gone of ["in/sub", "in/sub/b.xml"]) {
  Deno.test(`removing ${gone} is a withdrawal`, async () => {
    using files = archive();
    await files.copy();
    files.remove(gone);
    const { failures } = await files.copy({ prune: true });
    assert.deepEqual([failures, files.list("out"), files.indexed()], [[], ["out/a.xml"], [INDEX[0]]]);
  });
}

Deno.test("a real withdrawal goes while another part of the tree is out of reach", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/c.xml": CITES_UKSC, "disk/b.xml": CITES_WLR });
  files.link("in/sub", "disk");
  await files.copy();
  for (const name of ["disk", "in/c.xml"]) files.remove(name);
  const { pruned, failures } = await files.copy({ prune: true });
  assert.deepEqual([files.relative(pruned), failures.length, files.list("out")], [["out/c.xml"], 1, OUTPUTS]);
});

Deno.test("deleting the outputs of an emptied archive settles it", async () => {
  using files = archive();
  await files.copy();
  emptyTop(files);
  OUTPUTS.forEach(files.remove);
  assert.deepEqual([(await files.copy()).failures, files.indexed()], [[], []]);
});

Deno.test("in place, the index keeps what lies behind a broken link, and drops what was deleted", async () => {
  using files = archive();
  await files.inPlace();
  relink(files, "in/sub", "absent");
  files.remove("in/a.xml");
  assert.deepEqual([(await files.inPlace()).failures.length, files.indexed("in")], [1, [INDEX[1]]]);
});

Deno.test("a broken link that hides no output is only warned of", async () => {
  using files = archive();
  files.link("in/old", "absent");
  const { failures, warnings } = await files.copy({ prune: true });
  assert.deepEqual([failures, warnings.length], [[], 1]);
});

Deno.test("a folder is not empty because its judgments were also named one by one", async () => {
  using files = archive();
  await files.copy();
  files.remove("in/sub");
  const { failures } = await files.run(["in/a.xml", "in"], { out: "out", prune: true });
  assert.deepEqual([failures, files.list("out")], [[], ["out/a.xml"]]);
});
