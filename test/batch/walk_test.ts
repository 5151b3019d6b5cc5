import assert from "node:assert/strict";
import { walk } from "../../src/batch/walk.ts";
import { archive, CITES_UKSC } from "../support/archive.ts";

Deno.test("links to files and folders are followed, and loops and broken links are named", () => {
  using files = archive({ "in/sub/a.xml": "", "elsewhere/b.xml": "" });
  files.link("in/file.xml", "elsewhere/b.xml");
  files.link("in/folder", "elsewhere");
  files.link("elsewhere/back", "in");
  files.link("in/sub/up", ".");
  files.link("in/self.xml", "in/self.xml");
  const { names, warnings } = walk(files.at("in"));
  assert.deepEqual(names, ["file.xml", "folder/b.xml", "sub/a.xml"]);
  assert.deepEqual(files.relative(warnings.map((text) => text.split(": ")[0])), [
    "in/folder/back",
    "in/self.xml",
    "in/sub/up",
  ]);
  for (const warning of warnings) assert.match(warning, /loop/);
});

Deno.test("an output folder inside the input is never read back", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC });
  await files.copy({ out: "in/out" });
  const summary = await files.copy({ out: "in/out" });
  assert.deepEqual([summary.files, files.list("in")], [1, ["in/a.xml", "in/out/a.xml"]]);
  assert.match(summary.warnings[0], /in\/out: left out of the input: it is the output folder/);
});

Deno.test("the default output of a subfolder is not taken for input", async () => {
  using files = archive();
  await files.run(["in/sub"], {});
  assert.deepEqual(walk(files.at("in")).names, ["a.xml", "sub/b.xml"]);
});
