import assert from "node:assert/strict";
import { compileCases } from "../../src/cases/list/compile-cases.ts";
import { readIndex } from "../../src/ledger/citation-index.ts";
import { graphml } from "../../src/report/network/graphml.ts";
import { Network } from "../../src/report/network/network.ts";
import { writeSite } from "../../src/report/site/write-site.ts";
import { RuleSet } from "../../src/rules/rule-set.ts";
import { loadCases } from "../../src/sources/load-cases.ts";
import { loadRules } from "../../src/sources/load-rules.ts";
import { archive, judgment } from "../support/archive.ts";
import { command } from "../support/command.ts";
import { seriesRow } from "../support/manifests.ts";

const report = (files, warn = assert.fail) => writeSite(files.at("out"), { folder: files.at("site"), warn });
const everything = (files) => files.list("site").map(files.read).join();
const unescaped = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
/** The words of a page's main part. */
const textOf = (files, name) =>
  unescaped(
    files.read(`site/${name}`).replace(/[^]*<main/, "<").replace(/<\/?(?:mark|cite|a)\b[^>]*>/g, "").replace(
      /<[^>]*>/g,
      " ",
    ),
  )
    .replace(/\s+/g, " ");

const rowsOf = (files) =>
  [...files.read("site/queue/1.html").matchAll(/<pre>([^<]*)/g)].map(([, row]) => unescaped(row));

const CITERS = {
  "in/a.xml": judgment(
    "It rained. So in <i>Ansty v Brill</i> [2015] UKSC 30, [2016] AC 9 at [45]. I follow <i>Ansty</i>.",
    "[2018] EWCA Civ 1",
    "Cedar v Damson",
  ),
  "in/b.xml": judgment(
    "See Ansty Ltd v Brill [2016] A.C. 9, para 45, and Re Colley [2001] Ch 5.",
    "[2020] EWHC 2 (Ch)",
    "Elm v Fir",
  ),
};

Deno.test("a case has one page, with its name, citations, address, citers, sentences and paragraphs", async () => {
  using files = archive(CITERS);
  await files.copy({ options: { linkNames: true } });
  report(files);
  assert.deepEqual(files.list("site/cases"), ["site/cases/2001-ch-5.html", "site/cases/2015-uksc-30.html"]);
  const text = textOf(files, "cases/2015-uksc-30.html");
  for (
    const expected of [
      "Ansty Ltd v Brill Citations [2015] UKSC 30; [2016] AC 9 Court Supreme Court Address https://caselaw.nationalarchives.gov.uk/uksc/2015/30",
      "Paragraph 45 2 Cited by 2 judgments Elm v Fir [2020] EWHC 2 (Ch) · High Court: Chancery Division",
      "Paragraph 7 So in Ansty v Brill [2015] UKSC 30, [2016] AC 9 at [45]. Mentioned 1 more time, at 7",
    ]
  ) assert.ok(text.includes(expected), `${expected}\nis not in\n${text}`);
  assert.match(files.read("site/cases/2015-uksc-30.html"), /aria-label="2018: 1, 2020: 1"/);
});

Deno.test("a judgment that the archive has twice cites a case once, and is one node", async () => {
  const revised = CITERS["in/b.xml"].replace("and Re Colley", "Re Oak [2002] Ch 6 and Re Colley");
  using files = archive({ ...CITERS, "in/revised/b.xml": revised });
  await files.copy();
  report(files);
  assert.match(textOf(files, "cases/2015-uksc-30.html"), /Paragraph 45 2 Cited by 2 judgments/);
  assert.match(textOf(files, "cases/2002-ch-6.html"), /Cited by 1 judgment Elm v Fir/);
  const graph = readIndex(files.at("out"), (index) => {
    using network = new Network(index, index.citing());
    return [...graphml(network, index.judgments())].join("");
  });
  assert.doesNotMatch(graph, /revised/);
  assert.equal(graph.match(/<edge source="file:b.xml"/g).length, 3);
});

Deno.test("a site that is written elsewhere from a subfolder holds nothing of the other judgments", async () => {
  using files = archive({ "in/private/a.xml": CITERS["in/a.xml"], "in/public/b.xml": CITERS["in/b.xml"] });
  await files.copy();
  assert.equal(writeSite(files.at("out/public"), { folder: files.at("site"), warn: assert.fail }).judgments, 1);
  assert.doesNotMatch(everything(files), /Cedar|private|It rained/);
  const warnings: string[] = [];
  assert.equal(writeSite(files.at("out/public"), { warn: (text) => warnings.push(text) }).judgments, 2);
  assert.match(warnings.join(), /pages are of all of .*out\. For .*public alone, give --out/);
});

Deno.test("a case leads to others of its name, which may be other reports of it", async () => {
  using files = archive({ ...CITERS, "in/c.xml": judgment("See Ansty Limited v. Brill [2015] 3 WLR 4.") });
  await files.copy();
  report(files);
  assert.match(files.read("site/cases/2015-uksc-30.html"), /Same name<.dt><dd><a href="..\/cases\/2015-3-wlr-4.html">/);
  assert.match(textOf(files, "cases/2015-3-wlr-4.html"), /Same name \[2015\] UKSC 30 Citing/);
  assert.doesNotMatch(textOf(files, "cases/2001-ch-5.html"), /Same name/);
});

Deno.test("a second report rewrites only the pages that changed, and ends as a fresh one would", async () => {
  using files = archive(CITERS);
  await files.copy();
  report(files);
  assert.equal(report(files).files.written, 0);
  const inodes = () =>
    new Map(
      files.list("site").filter((name) => !name.includes(".citemark")).map((
        name,
      ) => [name, Deno.statSync(files.at(name)).ino]),
    );
  const before = inodes();
  files.write("in/c.xml", judgment("See Re Colley [2001] Ch 5.", "[2021] UKSC 3"));
  await files.copy();
  report(files);
  const changed = [...inodes()].filter(([name, inode]) => before.get(name) !== inode).map(([name]) =>
    name.replace(/[\da-f]{16}/, "c")
  );
  assert.deepEqual(
    changed,
    ["cases/2001-ch-5.html", "index.html", "judgments/c.html", "search/0.js", "search/1.js"].map((name) =>
      `site/${name}`
    ),
  );
  const pages = () => files.list("site").filter((name) => !name.includes("/.")).map(files.read);
  const grown = pages();
  files.remove("site");
  report(files);
  assert.deepEqual(pages(), grown);
});

Deno.test("a withdrawn judgment's page goes, with every trace of it", async () => {
  using files = archive(CITERS);
  await files.copy();
  report(files);
  assert.match(everything(files), /Elm v Fir/);
  files.remove("in/b.xml");
  await files.copy();
  assert.equal(report(files).files.removed, 2);
  assert.doesNotMatch(everything(files), /Elm v Fir|b\.xml|Colley/);
});

Deno.test("a page or a cache that was damaged is made again", async () => {
  using files = archive(CITERS);
  await files.copy();
  report(files);
  files.write(files.list("site/judgments")[0], "cut");
  assert.equal(report(files).files.written, 1);
  files.write("site/.citemark-report/pages.sqlite", "no database ".repeat(100));
  assert.equal(report(files).files.written, 0);
});

Deno.test("a report with nothing to do reads no judgment, and gives the same counts", async () => {
  using files = archive(CITERS);
  await files.copy();
  const first = report(files);
  const second = writeSite(files.at("out"), { folder: files.at("site"), warn: assert.fail, progressed: assert.fail });
  assert.deepEqual(second, { ...first, files: { written: 0, unchanged: first.files.written, removed: 0 } });
  files.remove("site/index.html");
  assert.equal(report(files).files.written, 1);
});

Deno.test("an image that comes or a page that goes during a report is seen by the next", async () => {
  const changes = [
    (files) => files.write("in/1.png", new Uint8Array([0x89, 0x50, 0x4e, 0x47])),
    (files) => files.list("site/judgments").forEach(files.remove),
  ];
  for (const change of changes) {
    using files = archive({ "in/a.xml": judgment('<img src="1.png"/> See [2001] Ch 5.') });
    await files.copy();
    const progressed = (_done, _total, what) => what === "cases" && change(files);
    writeSite(files.at("out"), { folder: files.at("site"), warn: assert.fail, progressed });
    assert.ok(report(files).files.written > 0);
  }
});

Deno.test("what is not ours is never replaced or removed", async () => {
  using files = archive({ ...CITERS, "site/index.html": "mine" });
  await files.copy();
  assert.throws(() => report(files), /already has index.html, which report did not write/);
  Deno.renameSync(files.at("site/index.html"), files.at("site/about.html"));
  report(files);
  files.write("site/cases/notes.txt", "mine");
  report(files);
  assert.deepEqual(["site/about.html", "site/cases/notes.txt"].map(files.read), ["mine", "mine"]);
});

Deno.test("an output that changed since it was annotated gets a page without its text", async () => {
  using files = archive();
  await files.copy();
  report(files);
  files.write("out/a.xml", judgment("Other words."));
  const warnings: string[] = [];
  report(files, (text) => warnings.push(text));
  assert.doesNotMatch(everything(files), /Other words/);
  assert.match(warnings.join(), /a\.xml: its page has no text: it has changed/);
});

Deno.test("an image beside its judgment is copied, even if it comes later, and none from elsewhere", async () => {
  const png = (last) => new Uint8Array([0x89, 0x50, 0x4e, 0x47, last]);
  using files = archive({
    "in/a.xml": judgment(
      '<img src="1%20a.png"/><img src="../secret.png"/><img src="..%2Fsecret.png"/><img src="2.png"/>',
    ),
    "in/2.png": "<svg onload='alert(1)'/>",
    "secret.png": png(0),
  });
  await files.copy();
  report(files);
  assert.doesNotMatch(everything(files), /<img/);
  files.write("in/a/1 a.png", png(1));
  report(files);
  assert.deepEqual(files.list("site/images").map((name) => Deno.readFileSync(files.at(name))), [png(1)]);
  assert.equal(everything(files).match(/<img/g).length, 1);
});

Deno.test("the queue is worst first, and each of its rows settles its item when pasted", async () => {
  const list =
    "citation,name,also_cited_as,address\n[2010] EWCA Civ 52,Ansty v Brill,,\n[2010] EWCA Civ 523,Colley v Drayton,,\n";
  using files = archive({
    "cases.csv": list,
    "in/a.xml": judgment(
      "See [2020] 2 Sham LR 7 and [1998] 1 WLE 89. Also Ingram v Jessop [2010] EWCA Civ 523. Last, Colley v Drayton [2010] EWCA Civ 52.",
    ),
  });
  await files.copy({ options: { cases: await loadCases(files.at("cases.csv")) } });
  assert.equal(report(files).queued, 4);
  const text = textOf(files, "queue/1.html");
  assert.match(
    text,
    /Last, Colley v Drayton \[2010\] EWCA Civ 52\..*Likely: Colley v Drayton \[2010\] EWCA Civ 523.*Ingram.*Sham LR.*Likely: \[1998\] 1 WLR 89/,
  );
  const [, header, meant, , alias, series, misprint] = rowsOf(files);
  files.write("cases.csv", `${list}${meant}\n${alias}\n`);
  files.write("rules.csv", [header, series, misprint].join("\n"));
  await files.copy({
    rules: await loadRules("builtin", files.at("rules.csv")),
    options: { cases: await loadCases(files.at("cases.csv")) },
  });
  assert.equal(report(files).queued, 0);
  assert.equal(files.read("out/a.xml").match(/ewca\/civ\/2010\/523/g).length, 2);
  assert.match(files.read("out/a.xml"), /uk:canonical="\[1998\] 1 WLR 89"/);
});

Deno.test("the queue's rules can be pasted together, and none is for a broken year", async () => {
  using files = archive({
    "in/a.xml": judgment(
      "See [2019] Sham LR 7, [2020] 2 Sham LR 8 and [2020] 3 Sham LR 91. See Ansty v Brill [2008] LCR 908. " +
        "See Colley v Drayton [201] EWHC 720 (TCC).",
    ),
  });
  await files.copy();
  assert.equal(report(files).queued, 5);
  assert.match(textOf(files, "queue/1.html"), /an earlier item has the same row.*\[201\] EWHC.*No row can settle this/);
  const [, header, bare, volumed, again, misprint, series, ...others] = rowsOf(files);
  assert.deepEqual([again, others], [volumed, []]);
  assert.match(misprint, /\[2008\] FCR 908/);
  files.write("rules.csv", [header, bare, volumed, series].join("\n"));
  await files.copy({ rules: await loadRules("builtin", files.at("rules.csv")) });
  assert.equal(report(files).queued, 1);
  assert.match(files.read("out/a.xml"), /uk:canonical="\[2008\] LCR 908"/);
});

Deno.test("a misprint is no citation of the stranger whose number it has", async () => {
  using files = archive({
    "in/a.xml": judgment("<i>Colley v Drayton</i> [2010] EWCA Civ 52. I follow <i>Colley</i>."),
  });
  const cases = compileCases([
    { citation: "[2010] EWCA Civ 52", name: "Ansty v Brill" },
    { citation: "[2010] EWCA Civ 523", name: "Colley v Drayton" },
  ]);
  await files.copy({ options: { cases, linkNames: true } });
  assert.equal(report(files).cases, 0);
});

Deno.test("the text of judgments, file names, failures and rules stays text", async () => {
  const escaped = "&lt;blink>&quot;";
  using files = archive({
    "in/<blink>.xml": judgment(`${escaped} [2020] Moot 7`, escaped, escaped),
    "in/bad.xml": "<blink></x>",
  });
  await files.copy({
    rules: new RuleSet([seriesRow("Moot", { id: '"><blink>', uri_template: "javascript:year/d1" })]),
  });
  report(files);
  const pages = files.list("site").filter((name) => !name.includes("/.")).map(files.read).join();
  assert.match(pages, /The rule &#34;&#62;&#60;blink&#62;/);
  assert.doesNotMatch(pages, /<blink|href="javascript/);
});

Deno.test("a judgment too large for the heap gets a warning and a page without its text", async () => {
  using files = archive({ ...CITERS, "in/big.xml": judgment(`[2019] UKSC 41${"</p><p><b>a</b>".repeat(650_000)}`) });
  await files.copy();
  const env = { DENO_V8_FLAGS: "--max-old-space-size=300" };
  const { code, stderr } = await command(["report", "out", "--out", "site", "--quiet"], { cwd: files.path, env });
  assert.match(stderr, /^[^\n]*big.xml: its page has no text: it is too large[^\n]*\n$/);
  assert.deepEqual([code, files.list("site/judgments").length, everything(files).includes("It rained")], [0, 3, true]);
});

Deno.test("a user's file among the pages is kept and named, even if we might have chosen its name", async () => {
  using files = archive(CITERS);
  await files.copy();
  report(files);
  files.write("site/cases/notes.html", "<p>Mine</p>");
  const warnings = [];
  report(files, (warning) => warnings.push(warning));
  assert.equal(files.read("site/cases/notes.html"), "<p>Mine</p>");
  assert.match(warnings.join(), /notes.html: kept/);
});
