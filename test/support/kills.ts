import assert from "node:assert/strict";
import { archive } from "./archive.ts";
import { command, startCommand } from "./command.ts";

/**
 * Kills so many `--in-place` runs over a copy of the judgments, each some way into its work, and checks that every
 * file is always whole and that a last run ends as an uninterrupted one does. Gives the number of kills that
 * left some files done and some not.
 */
export async function killRuns(judgments: Record<string, string | Uint8Array>, kills: number, random: () => number) {
  using files = archive(judgments);
  const names = Object.keys(judgments).sort();
  const contents = (folder = "in") => names.map((name) => files.read(name.replace("in", folder)));
  const before = contents();
  const startedAt = performance.now();
  assert.equal((await command(["annotate", "in", "--out", "out"], { cwd: files.path })).code, 0);
  const [duration, after] = [performance.now() - startedAt, contents("out")];
  let midway = 0;
  for (let kill = 1; kill <= kills; kill++) {
    // Putting the originals back gives each run work to be killed in, and keeps the ledger that the last kill left.
    contents().forEach((content, i) => content !== before[i] && files.write(names[i], judgments[names[i]]));
    const run = startCommand(["annotate", "in", "--in-place", "--jobs", String(1 + kill % 2)], { cwd: files.path });
    const timer = setTimeout(() => run.kill("SIGKILL"), random() * duration);
    const [{ code, signal }] = await Promise.all([run.output().finally(() => clearTimeout(timer)), run.stdin.close()]);
    assert.ok(code === 0 || signal === "SIGKILL", `run ${kill} ended with ${code}`);
    const now = contents();
    assert.deepEqual(
      names.filter((_, i) => now[i] !== before[i] && now[i] !== after[i]),
      [],
      `partial after kill ${kill}`,
    );
    if (now.some((content, i) => content !== before[i]) && now.some((content, i) => content !== after[i])) midway++;
  }
  assert.equal((await command(["annotate", "in", "--in-place"], { cwd: files.path })).code, 0);
  assert.deepEqual(contents().flatMap((content, i) => content === after[i] ? [] : names[i]), []);
  assert.deepEqual(files.list("in"), names);
  assert.deepEqual(files.indexed("in"), files.indexed("out"));
  return midway;
}
