import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { archive } from "../support/archive.ts";
import { PROJECT } from "../support/command.ts";

Deno.test("a change to the engine's code redoes the files, though the version is the same", async () => {
  using files = archive();
  for (const name of ["src", "cli.ts", "deno.json", "deno.lock"]) {
    cpSync(PROJECT + name, files.at(`copy/${name}`), { recursive: true });
  }
  const annotate = async () => {
    const args = ["run", "-q", "-A", "copy/cli.ts", "annotate", "in", "--out", "out", "--json"];
    const { stdout } = await new Deno.Command(Deno.execPath(), { args, cwd: files.path }).output();
    const { written, upToDate } = JSON.parse(new TextDecoder().decode(stdout));
    return { written, upToDate };
  };
  await files.copy();
  assert.deepEqual(await annotate(), { written: 0, upToDate: 2 });
  files.write("copy/src/cli/progress-bar.ts", `${files.read("copy/src/cli/progress-bar.ts")}// A comment.\n`);
  assert.deepEqual(await annotate(), { written: 0, upToDate: 2 });
  const module = "copy/src/formats/akn/ref-tag.ts";
  files.write(module, files.read(module).replace('"case",', '"case-law",'));
  assert.deepEqual(await annotate(), { written: 2, upToDate: 0 });
});
