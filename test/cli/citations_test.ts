import assert from "node:assert/strict";
import { builtinRows } from "../../src/rules/builtin/builtin.ts";
import { RuleSet } from "../../src/rules/rule-set.ts";
import { archive, judgment } from "../support/archive.ts";
import { command } from "../support/command.ts";
import { seriesRow } from "../support/manifests.ts";

Deno.test("citations", async (t) => {
  using files = archive({
    "in/both.xml": judgment("[2019] UKSC 41, [2020] A.C.\n  373", "[2021] EWCA Civ 901", "Cedar v Damson"),
    "in/itself.xml": judgment("This is [2019] UKSC 41. See [2020] 2 Sham LR 7.", "[2019] U.K.S.C. 41"),
    "in/moot.xml": judgment("[2020] Moot 7 at [50]. See [2021] 1 Sham L.R. 9. See [2020] 3 Mock R 1.", "", "=1+1, Re"),
    "in/report.xml": judgment("[2020] AC 373. See also [2019] UKSC 4."),
  });
  await files.copy({ rules: new RuleSet([...builtinRows(), seriesRow("Moot")]) });
  const citations = (...args: string[]) => command(["citations", "out", ...args], { cwd: files.path });
  const lines = async (...args: string[]) => (await citations(...args)).stdout.trimEnd().split("\n");

  await t.step("--of counts parallel citations, in any spelling, and leaves out the judgment itself", async () => {
    for (const spelling of ["[2019] UKSC 41", "[2019]U.K.S.C. 041", "(2020) A.C. 373"]) {
      const rows = (await lines("--of", spelling, "--format", "jsonl")).map((line) => JSON.parse(line));
      assert.deepEqual(rows.map(({ file, text }) => `${file}: ${text}`), [
        "both.xml: [2019] UKSC 41",
        "both.xml: [2020] A.C. 373",
        "report.xml: [2020] AC 373",
      ]);
    }
  });

  await t.step("--of reads a spelling by the rules that made the index, and no CSV cell is a formula", async () => {
    assert.deepEqual(await lines("--of", "(2020) Moot. 7", "--format", "csv"), [
      "file,citation,name,paragraph,text,canonical,href,rule,pinpoint,cited_name,doubt,likely",
      `moot.xml,,"'=1+1, Re",7,[2020] Moot 7,[2020] Moot 7,#,moot,paragraph 50,,,`,
    ]);
  });

  await t.step("--unknown ranks the series, with the first example of each", async () => {
    assert.deepEqual(await lines("--unknown"), [
      "series   count  example             file        paragraph",
      "Sham LR  2      [2020] 2 Sham LR 7  itself.xml  7",
      "Mock R   1      [2020] 3 Mock R 1   moot.xml    7",
    ]);
  });

  await t.step("--each lists every unknown, with its place and reason", async () => {
    assert.deepEqual(await lines("--unknown", "--each", "--format", "csv"), [
      "file,paragraph,text,series,reason",
      "itself.xml,7,[2020] 2 Sham LR 7,Sham LR,no-rule",
      "moot.xml,7,[2021] 1 Sham L.R. 9,Sham LR,no-rule",
      "moot.xml,7,[2020] 3 Mock R 1,Mock R,no-rule",
    ]);
    assert.deepEqual(await lines("--each"), await lines("--unknown", "--each"));
  });

  await t.step("--of counts a report with and without its volume 1 as one", async () => {
    assert.deepEqual(await lines("--of", "[2020] 1 AC 373"), await lines("--of", "[2020] AC 373"));
  });

  await t.step("a case that nobody cites is no error, but text that is no citation and no known name is", async () => {
    const [uncited, nonsense] = await Promise.all(
      ["[2019] UKSC 999", "Yew v Zelkova"].map((of) => citations("--of", of)),
    );
    assert.deepEqual([uncited.code, uncited.stderr, nonsense.code], [
      0,
      "No judgment here cites [2019] UKSC 999.\n",
      2,
    ]);
  });

  await t.step("a folder without a ledger is refused", async () => {
    const { code, stderr } = await command(["citations", "in"], { cwd: files.path });
    assert.deepEqual([code, stderr], [
      2,
      "error: ~/in has no ledger. Run annotate first, and give the folder that it wrote to.\n",
    ]);
  });
});

Deno.test("mentions are listed only when asked for, and can be counted", async () => {
  const text = "<i>Ansty v Brill</i> [2015] UKSC 30, [2016] AC 9 and <i>Re Colley</i> [2001] Ch 5. " +
    "I follow <i>Ansty</i> at [4], and <i>Ansty v Brill</i> [2016] AC 9, since <i>Brill</i> binds me.";
  using files = archive({ "in/a.xml": judgment(text) });
  assert.equal((await files.copy({ options: { linkNames: true } })).mentions, 2);
  const lines = async (...args) =>
    (await command(["citations", "out", "--format", "csv", ...args], { cwd: files.path })).stdout.trimEnd().split("\n");
  const address = "https://caselaw.nationalarchives.gov.uk/uksc/2015/30";
  assert.equal((await lines()).length, 5);
  assert.equal(
    (await lines("--mentions"))[4],
    `a.xml,[2020] UKSC 900,Ash v Birch,7,Ansty,[2015] UKSC 30,${address},emphasis,paragraph 4,Ansty v Brill,,,mention`,
  );
  assert.deepEqual(await lines("--counts"), [
    "file,citation,name,canonical,cited_name,href,citations,mentions",
    `a.xml,[2020] UKSC 900,Ash v Birch,[2015] UKSC 30,Ansty v Brill,${address},2,2`,
    "a.xml,[2020] UKSC 900,Ash v Birch,[2001] Ch 5,Re Colley,#,1,0",
  ]);
});

Deno.test("the summary counts doubts, even in files that are up to date, and says where to see them", async () => {
  using files = archive({
    "in/a.xml": judgment("See [2001] UKSC 44, and Colley v Drayton [2010] EWCA Civ 52, and [2019] UKSC 4."),
    "cases.csv": "citation,name\n[2010] EWCA Civ 52,Ansty v Brill\n",
  });
  const run = (...flags) => command(["annotate", "in", "--cases", "cases.csv", ...flags], { cwd: files.path });
  for (const upToDate of [0, 1]) {
    const summary = JSON.parse((await run("--out", "out", "--json")).stdout);
    assert.deepEqual([summary.upToDate, summary.inDoubt, summary.withheld], [upToDate, 2, 1]);
  }
  assert.match(
    (await run("--out", "out")).stderr,
    /^2 citations in doubt, 1 of them with no address\. Run .*--doubts/m,
  );
  assert.match((await run("--check")).stderr, /^2 citations in doubt, 1 of them with no address\.$/m);
});

Deno.test("a case that --only-listed withholds is still one case in --counts, with its report", async () => {
  const text = "Gant v Ellery [2019] UKSC 91, [2020] AC 1573 is in point. So I was told: [2020] AC 1573.";
  using files = archive({ "in/a.xml": judgment(text), "cases.csv": "citation,name\n[2010] UKSC 5,Ansty v Brill\n" });
  const run = (...args) => command(args, { cwd: files.path });
  await run("annotate", "in", "--out", "out", "--cases", "cases.csv", "--only-listed");
  const rows = (await run("citations", "out", "--counts", "--format", "jsonl")).stdout.trimEnd().split("\n");
  assert.deepEqual(rows.map((row) => JSON.parse(row)).map(({ canonical, citations }) => [canonical, citations]), [
    ["[2019] UKSC 91", 2],
  ]);
  assert.match((await run("report", "out")).stderr, /Cases cited: 1\./);
});
