import assert from "node:assert/strict";
import { manifestCsv } from "../../src/sources/export.ts";
import { VERSION } from "../../src/version.ts";
import { archive, CITES_UKSC, judgment, manyJudgments } from "../support/archive.ts";
import { command, PROJECT, startCommand, startSchedule } from "../support/command.ts";
import { seriesRow } from "../support/manifests.ts";

const CITES_MOOT = judgment("See [2020] Moot 7.");

Deno.test("a run reports each fault and sums up on stderr, with exit code 1 for a failure", async () => {
  using files = archive({
    "in/a.xml": CITES_UKSC,
    "in/b.xml": judgment("[2020] 2 Moot LR 7"),
    "in/cut.xml": "<a>\n<b",
  });
  const { code, stdout, stderr } = await command(["annotate", "in/"], { cwd: files.path });
  const [fault, ...summary] = stderr.trimEnd().split("\n");
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(fault, /^~\/in\/cut\.xml:2:3: error: .*truncated/);
  assert.deepEqual(summary, [
    "3 files in 0.0 s: 2 written, 0 unchanged, 0 skipped, 1 failed.",
    "1 citation.",
    "Refs: 1 added, 0 changed, 0 removed.",
    "1 unknown, shaped like a citation but not marked. Commonest: Moot LR (1).",
    "Output: ~/in.annotated",
  ]);
});

Deno.test("--json prints one object, and --quiet nothing but what needs attention", async () => {
  using files = archive();
  const run = (flag: string) => command(["annotate", "in", "--out", "out", flag], { cwd: files.path });
  assert.deepEqual(await run("--quiet"), { code: 0, stdout: "", stderr: "" });
  files.remove("in/a.xml");
  const { code, stdout, stderr } = await run("--json");
  assert.deepEqual([code, stderr], [
    0,
    "warning: ~/out/a.xml is stale: its input is gone or now fails. --prune deletes it.\n",
  ]);
  assert.deepEqual({ ...JSON.parse(stdout), seconds: 0 }, {
    ...{ files: 1, written: 0, unchanged: 1, skipped: 0, failed: 0, upToDate: 1, wouldChange: 0 },
    ...{
      citations: 1,
      mentions: 0,
      inDoubt: 0,
      withheld: 0,
      unwrapped: 0,
      unknown: 0,
      unknownSeries: [],
      doubted: 0,
      refs: { added: 0, changed: 0, removed: 0 },
    },
    ...{
      outputs: ["~/out"],
      stale: ["~/out/a.xml"],
      pruned: [],
      failures: [],
      warnings: [],
      interrupted: false,
      seconds: 0,
    },
  });
});

Deno.test("--check lists each change and exits with 1, or with 0 if there is none", async () => {
  const ref = (text: string) =>
    `<ref uk:type="case" href="#" uk:canonical="${text}" uk:isNeutral="true" uk:year="2019" uk:origin="TNA">${text}</ref>`;
  using files = archive({
    "in/a.xml": judgment(`[2018] 1 W.L.R. 12 and ${ref("[2019] UKSC 41")} and ${ref("nothing")}`),
  });
  const check = (...args: string[]) => command(["annotate", "--check", ...args], { cwd: files.path });
  const { code, stdout } = await check("in");
  assert.deepEqual([code, ...stdout.trimEnd().split("\n")], [
    1,
    '~/in/a.xml: para 7: added [2018] 1 W.L.R. 12: canonical "[2018] 1 WLR 12", href "#"',
    '~/in/a.xml: para 7: changed [2019] UKSC 41: href "#" -> "https://caselaw.nationalarchives.gov.uk/uksc/2019/41"',
    '~/in/a.xml: removed nothing: href "#"',
  ]);
  const { changes } = JSON.parse((await check("in", "--json")).stdout);
  assert.deepEqual(changes.map(({ kind }: { kind: string }) => kind), ["added", "changed", "removed"]);
  await files.copy();
  assert.equal((await check("out")).code, 0);
});

Deno.test("- is a filter: a judgment is annotated, other XML passes, and bad XML gives nothing", async () => {
  const flags = ["--json", "--origin", "us", "--stamp-version", "9.8.7", "--link-parallel", "--link-pinpoints"];
  const filter = (input: string) => command(["annotate", "-", ...flags], { input });
  const [good, other, bad] = await Promise.all(
    [judgment("[2019] UKSC 41, [2020] AC 373 at [50]"), "<svg/>", "<a"].map(filter),
  );
  assert.match(good.stdout, />9\.8\.7<.*href="[^"]*uksc\/2019\/41[^"]*"[^>]*uk:origin="us">\[2020\] AC 373/s);
  assert.match(good.stdout, /#para_50/);
  assert.deepEqual([good.code, JSON.parse(good.stderr).written], [0, 1]);
  assert.deepEqual([other.code, other.stdout, bad.code, bad.stdout], [0, "<svg/>", 1, ""]);
  assert.match(bad.stderr, /^<stdin>:1:3: error: /);
});

Deno.test("CITEMARK_RULES names the rules, unless --rules does", async () => {
  using files = archive({ "moot.csv": manifestCsv([seriesRow("Moot")]) });
  const surroundings = {
    cwd: files.path,
    env: { CITEMARK_RULES: "builtin\nmoot.csv" },
    input: judgment("[2020] Moot 7 and [2019] UKSC 41"),
  };
  const refs = async (...args: string[]) =>
    (await command(["annotate", "-", ...args], surroundings)).stdout.match(/<ref /g)?.length;
  assert.deepEqual([await refs(), await refs("--rules", "builtin")], [2, 1]);
});

Deno.test("an address that the check doubts is warned of, with a count", async () => {
  const row = seriesRow("UKSC", {
    citation_type: "NCitYearAbbrNum",
    is_neutral: "TRUE",
    uri_template: "https://caselaw.nationalarchives.gov.uk/ukpc/year/d1",
  });
  using files = archive({ "in/a.xml": CITES_UKSC, "wrong.csv": manifestCsv([row]) });
  const { stderr } = await command(["annotate", "in", "--rules", "wrong.csv", "--quiet"], { cwd: files.path });
  assert.match(stderr, /^warning: 1 ref got an address that the rules' check doubts/);
});

const REFUSALS: [string[], RegExp][] = [
  [[], /missing required argument/],
  [["absent"], /Cannot read ~\/absent/],
  [[""], /A path is empty/],
  [["in", "--out", "out", "--in-place"], /cannot be used with/],
  [["in", "--jobs", "0"], /--jobs takes a whole number/],
  [["in", "--prune", "--max-prune", "-1"], /--max-prune takes a whole number/],
  [["in", "--max-prune", "5"], /limit on --prune/],
  [["in", "--stamp-version", "8.0"], /three integers/],
  [["in", "--schedule", "nightly"], /Cannot use the schedule/],
  [["absent", "--schedule", "0 3 * * *"], /Cannot read ~\/absent/],
  [["in", "--rules", "bad.csv"], /is_neutral/],
  [["-", "--out", "out"], /cannot go with --out/],
];
for (const [args, message] of REFUSALS) {
  Deno.test(`annotate ${JSON.stringify(args)} cannot start, and touches nothing`, async () => {
    using files = archive({
      "in/a.xml": CITES_UKSC,
      "bad.csv": manifestCsv([seriesRow("Moot", { is_neutral: "maybe" })]),
    });
    const { code, stdout, stderr } = await command(["annotate", ...args], { cwd: files.path });
    assert.deepEqual([code, stdout, [...Deno.readDirSync(files.path)].length], [2, "", 2]);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /\n\s+at /);
  });
}

Deno.test("--version and --help succeed, on stdout", async () => {
  assert.deepEqual(await command(["annotate", "--version"]), { code: 0, stdout: `${VERSION}\n`, stderr: "" });
  assert.match((await command(["annotate", "--help"])).stdout, /Examples:/);
});

Deno.test("a URL in the wrong place is refused, and its password is not repeated", async () => {
  using files = archive();
  const url = "postgres://editor:it's-hunter2@localhost/law";
  for (const slip of [[`--rule=${url}`], [url], ["--out", url], ["--rules", `builtin ${url}`]]) {
    const { code, stderr } = await command(["annotate", "in", ...slip], { cwd: files.path });
    assert.deepEqual([code, stderr.includes("editor@localhost"), stderr.includes("hunter2")], [2, true, false], stderr);
  }
});

Deno.test("paths start where a task was called, but elsewhere an inherited INIT_CWD is ignored", async () => {
  using files = archive({ "called/a.xml": CITES_UKSC, "here/a.xml": CITES_UKSC });
  const env = { INIT_CWD: files.at("called") };
  await command(["annotate", "a.xml"], { cwd: files.at("here"), env });
  assert.deepEqual(files.list("."), ["called/a.xml", "here/a.annotated.xml", "here/a.xml"]);
  await command(["annotate", "a.xml"], { cwd: PROJECT, env: { ...env, CITEMARK_TASK: "1" } });
  assert.deepEqual(files.list("called"), ["called/a.annotated.xml", "called/a.xml"]);
});

Deno.test("a closed pipe ends a listing quietly", async () => {
  using files = archive(manyJudgments(3));
  const run = startCommand(["annotate", "in", "--check"], { cwd: files.path });
  await Promise.all([run.stdout.cancel(), run.stdin.close()]);
  assert.deepEqual([await new Response(run.stderr).text(), (await run.status).code], ["", 1]);
});

Deno.test("a schedule reloads its rules, waits out bad ones, and stops on SIGTERM", async () => {
  using files = archive({ "in/a.xml": CITES_UKSC, "in/b.xml": CITES_MOOT });
  const publish = (...rows: Parameters<typeof manifestCsv>[0]) =>
    Deno.renameSync(files.write("new.csv", manifestCsv(rows)), files.at("ours.csv"));
  await using schedule = startSchedule(["in", "--in-place", "--rules", "ours.csv"], { cwd: files.path });
  assert.match((await schedule.until(() => true)).error, /no such file/);
  publish(seriesRow("Moot", { is_neutral: "maybe" }));
  await schedule.until(({ error }) => error?.includes("is_neutral"));
  assert.equal(files.read("in/b.xml"), CITES_MOOT);
  publish(seriesRow("Moot"));
  assert.equal((await schedule.until(({ error }) => !error)).written, 1);
  assert.equal((await schedule.stop("SIGTERM")).code, 0);
});

Deno.test(
  "a full disk under standard output is an error, not a stack trace",
  { ignore: Deno.build.os !== "linux" },
  async () => {
    const wrapper = ["sh", "-c", 'exec "$@" > /dev/full', "sh"];
    const { code, stderr } = await command(["annotate", "-"], { input: CITES_UKSC, wrapper });
    assert.deepEqual([code, stderr], [
      1,
      "error: cannot write to standard output, so it is incomplete: no space left on device\n",
    ]);
  },
);

Deno.test("many faulty rows of a case list are summed up, and --all-warnings shows each", async () => {
  using files = archive();
  files.write("cases.csv", `citation,name\n[2019] UKSC 41,Ash v Birch\n${"nonsense,Elm v Fir\n".repeat(20)}`);
  const warnings = async (...flags) =>
    (await command(["annotate", "in", "--out", "out", "--cases", "cases.csv", "--quiet", ...flags], {
      cwd: files.path,
    }))
      .stderr.trimEnd().split("\n");
  const summary = await warnings();
  assert.deepEqual([summary.length, (await warnings("--all-warnings")).length], [3, 20]);
  assert.match(summary[2], /20 warnings in all .* --all-warnings/);
});
