// What needs a real refusal or a real disk: unreadable inputs, a reader who may not write, mounts, and ignored case.
// Run it with `deno test -A --no-check test/checks/disks.ts`. The mounts need root, and exfat-fuse.

import assert from "node:assert/strict";
import { archive, CITES_UKSC, CITES_WLR, manyJudgments } from "../support/archive.ts";
import { command } from "../support/command.ts";
import { CAN_MOUNT_EXFAT, UNPRIVILEGED, withExfatDisk, withSmallDisk } from "./reprocessing/restrictions.ts";
import { IS_ROOT, system } from "./reprocessing/system.ts";

const PRUNE = ["annotate", "in", "--out", "out", "--prune"];

for (const [name, mode] of [["in", 0], ["in/sub", 0], ["in/sub", 0o444], ["in/sub", 0o111], ["in/a.xml", 0]] as const) {
  Deno.test(`${name} with mode ${mode.toString(8)} loses no output and no row`, async () => {
    using files = archive();
    await files.copy();
    const before = [files.list("out"), files.indexed()];
    Deno.chmodSync(files.at(name), mode);
    const { code, stderr } = await command([...PRUNE, "--force"], { cwd: files.path, wrapper: UNPRIVILEGED });
    Deno.chmodSync(files.at(name), 0o755);
    assert.deepEqual([code, files.list("out"), files.indexed()], [1, ...before]);
    assert.match(stderr, /cannot be read: permission denied/);
  });
}

Deno.test("a user who can write nowhere lists the citations", async () => {
  using files = archive();
  await files.copy();
  system(["chmod", "-R", "a-w", files.at("out")]);
  const { code, stdout, stderr } = await command(["citations", "out"], {
    ...{ cwd: files.path, wrapper: UNPRIVILEGED },
    env: { TMPDIR: files.at("out") },
  });
  system(["chmod", "-R", "u+w", files.at("out")]);
  assert.deepEqual([code, stderr, stdout.includes("[2018] 1 WLR 12")], [0, "", true]);
});

const SHUT_OUT = [
  [["citations", "out"], "out", 0, /Cannot read \S*out: permission denied/],
  [["annotate", "in", "--out", "out"], "out/.citemark/lock", 0o444, /Cannot write to \S*lock: .* another user's run/],
] as const;
for (const [args, name, mode, cause] of SHUT_OUT) {
  Deno.test(`${args[0]} names ${name} as what shuts it out`, async () => {
    using files = archive();
    await files.copy();
    Deno.chmodSync(files.at(name), mode);
    const { code, stderr } = await command([...args], { cwd: files.path, wrapper: UNPRIVILEGED });
    Deno.chmodSync(files.at(name), 0o755);
    assert.match(stderr, cause);
    assert.equal(code, 2);
  });
}

for (const mountPoint of ["in", "in/sub"]) {
  Deno.test(`a disk unmounted from ${mountPoint} withdraws nothing`, { ignore: !IS_ROOT }, async () => {
    using files = archive(mountPoint === "in" ? {} : { "in/a.xml": CITES_UKSC });
    await withSmallDisk(files.at(mountPoint), 100, async () => {
      files.write(`${mountPoint}/b.xml`, CITES_WLR);
      await files.copy();
    });
    const before = files.list("out");
    // A download goes on, into the bare mount point.
    files.write(`${mountPoint}/z.xml`, CITES_UKSC);
    const { code, stderr } = await command(PRUNE, { cwd: files.path });
    assert.deepEqual([code, files.list("out").slice(0, -1)], [1, before]);
    assert.match(stderr, /is not mounted now/);
  });
}

Deno.test("a mount point that is empty withdraws nothing, and one that is not does", { ignore: !IS_ROOT }, async () => {
  using files = archive();
  await files.copy();
  files.remove("in/sub");
  await withSmallDisk(files.at("in/sub"), 100, async () => {
    const { code, stderr } = await command(PRUNE, { cwd: files.path });
    assert.deepEqual([code, files.list("out")], [1, ["out/a.xml", "out/sub/b.xml"]]);
    assert.match(stderr, /in\/sub: error: the folder is empty/);
    files.write("in/sub/c.xml", CITES_WLR);
    await files.copy({ prune: true });
    assert.deepEqual(files.list("out"), ["out/a.xml", "out/sub/c.xml"]);
  });
});

Deno.test("report names the disk that is full, and not the ledger", { ignore: !IS_ROOT }, async () => {
  using files = archive(manyJudgments(30));
  await files.copy();
  for (const kilobytes of [4, 12, 24, 60, 140, 160]) {
    await withSmallDisk(files.at("site"), kilobytes, async () => {
      const { code, stderr } = await command(["report", "out", "--out", "site"], { cwd: files.path });
      assert.match(stderr, /site.*(?:is full|no space)/i);
      assert.deepEqual([code, stderr.includes("ledger")], [2, false]);
    });
  }
});

Deno.test("on a disk that ignores case", { ignore: !CAN_MOUNT_EXFAT }, async (t) => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/A.xml": CITES_WLR });
  await withExfatDisk(files.at("out"), async () => {
    await t.step("two inputs that differ only in case are refused", async () => {
      await assert.rejects(files.copy(), /Both .*A\.xml and .*a\.xml .* ignores the case/);
      assert.deepEqual([...Deno.readDirSync(files.at("out"))], []);
    });
    await t.step("changing the case of an input's name does not prune its output", async () => {
      files.remove("in/a.xml");
      await files.copy();
      Deno.renameSync(files.at("in/A.xml"), files.at("in/a.xml"));
      const { stale, failures } = await files.copy({ prune: true });
      assert.deepEqual([stale, failures, files.indexed()], [[], [], ["a.xml: [2018] 1 WLR 12"]]);
      assert.match(files.read("out/a.xml"), /<ref /);
    });
    await t.step("an output folder that is the input folder in other letters is refused", async () => {
      files.write("out/own/a.xml", CITES_UKSC);
      await assert.rejects(files.run(["out/own"], { out: "out/OWN" }), /among the inputs/);
    });
  });
});
