import assert from "node:assert/strict";
import { parseSchedule, runOnSchedule } from "../../src/batch/schedule.ts";

Deno.test("a cron expression gives the next time, in local time", () => {
  assert.deepEqual(parseSchedule("0 3 * * *")(new Date(2030, 0, 1, 3, 0, 0)), new Date(2030, 0, 2, 3, 0, 0));
});

for (const expression of ["nightly", "61 * * * *", "0 0 30 2 *", ""]) {
  Deno.test(`the schedule "${expression}" is refused, with an example`, () => {
    assert.throws(() => parseSchedule(expression), { name: "InputError", message: /write "0 3 \* \* \*"/ });
  });
}

Deno.test("runs that outlast their interval never overlap", async () => {
  const stop = new AbortController();
  const events: string[] = [];
  await runOnSchedule((now) => new Date(+now + 1), stop.signal, async () => {
    events.push("start");
    await new Promise((resolve) => setTimeout(resolve, 10));
    if (events.push("end") === 6) stop.abort();
  });
  assert.deepEqual(events, ["start", "end", "start", "end", "start", "end"]);
});

Deno.test("the first run is at once, and a wait of a year ends when it is stopped", async () => {
  const stop = new AbortController();
  let runs = 0;
  setTimeout(() => stop.abort(), 20);
  await runOnSchedule((now) => new Date(+now + 365 * 86_400_000), stop.signal, () => Promise.resolve(void runs++));
  assert.equal(runs, 1);
});
