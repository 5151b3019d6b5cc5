// Work is counted in calls of our own functions, which, unlike time, is the same on every run.

import assert from "node:assert/strict";
import { Session } from "node:inspector/promises";
import { namesLike, SHORTLIST_LENGTH } from "../../src/cases/compare/shortlist.ts";
import { compileCases } from "../../src/cases/list/compile-cases.ts";
import { readIndex } from "../../src/ledger/citation-index.ts";
import { learntRows } from "../../src/ledger/learnt-list.ts";
import { writeSite } from "../../src/report/site/write-site.ts";
import { archive, judgment } from "../support/archive.ts";
import { CROWDS } from "../support/crowds.ts";

async function callsIn(work: () => Promise<void>): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  await work();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  await session.post("Profiler.stopPreciseCoverage");
  session.disconnect();
  return result.filter(({ url }) => url.includes("/src/")).flatMap(({ functions }) => functions)
    .reduce((sum, { ranges }) => sum + ranges[0].count, 0);
}

async function doEverything(cited): Promise<void> {
  const text = cited.map(({ name, citations }) => `See <i>${name}</i> ${citations.join(", ")}.`).join("</p><p>");
  using files = archive({ "in/a.xml": judgment(text) });
  const rows = cited.map(({ name, citations: [citation, ...alsoCitedAs] }) => ({ citation, name, alsoCitedAs }));
  await files.copy({ options: { linkNames: true, linkParallel: true, cases: compileCases(rows) } });
  await files.copy({ options: { linkNames: true, linkParallel: true }, learnsFromArchive: true });
  readIndex(files.at("out"), (index) => [...learntRows(index)]);
  writeSite(files.at("out"), { folder: files.at("site"), warn: assert.fail });
}

for (const [shape, crowd] of Object.entries(CROWDS)) {
  Deno.test(`${shape}: four times as many take about four times the work`, async () => {
    const [few, many] = [await callsIn(() => doEverything(crowd(100))), await callsIn(() => doEverything(crowd(400)))];
    assert.ok(many / few > 1 && many / few < 5.5, `${many} calls against ${few}`);
  });
}

Deno.test("a shortlist has the name that is sought, however far down it is", () => {
  const names = CROWDS["Names with one party in common"](3000).map(({ name }) => name);
  const listed = namesLike(`${names[2900]} Ltd`, names);
  assert.deepEqual([listed.length, listed.includes(names[2900])], [SHORTLIST_LENGTH, true]);
});
