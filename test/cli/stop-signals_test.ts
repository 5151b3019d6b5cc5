import assert from "node:assert/strict";
import { PROJECT } from "../support/command.ts";

const BUSY = `
  import { StopSignals } from "${PROJECT}src/cli/annotate/stop-signals.ts";
  await new StopSignals().listen();
  console.log("busy");
  for (const end = Date.now() + 60_000; Date.now() < end;);
  Deno.exit(0);
`;

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  Deno.test(`a second ${signal} ends a process whose main thread is busy`, async () => {
    const child = new Deno.Command(Deno.execPath(), { args: ["eval", BUSY], stdout: "piped" }).spawn();
    const reader = child.stdout.getReader();
    assert.equal((await reader.read()).done, false);
    const repeating = setInterval(() => child.kill(signal), 1500);
    const status = await child.status;
    clearInterval(repeating);
    await reader.cancel();
    assert.equal(status.signal, signal);
  });
}
