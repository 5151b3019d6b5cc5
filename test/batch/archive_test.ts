import assert from "node:assert/strict";
import * as fc from "fast-check";
import { learntRows } from "../../src/ledger/learnt-list.ts";
import { readIndex } from "../../src/ledger/citation-index.ts";
import { compileCases } from "../../src/cases/list/compile-cases.ts";
import { archive, citationsIn, judgment } from "../support/archive.ts";

const LEARNING = { learnsFromArchive: true, options: { linkParallel: true } };

/** Judgments in `in`, each with a citation of its own. */
const judgments = (texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`in/${name}.xml`, citing(name, text)]));
const citing = (name, text) => judgment(text, `[2020] EWHC ${name.charCodeAt(0) * 11} (Ch)`, `Re Citer ${name}`);

const links = (files, name, folder = "out") =>
  [...files.read(`${folder}/${name}.xml`).matchAll(/href="(?:https:..[^/]*.)?([^"]*)"/g)].map(([, href]) => href);
const doubts = (files) =>
  readIndex(
    files.at("out"),
    (index) =>
      citationsIn(index).flatMap(({ file, doubt, likely }) => doubt ? `${file} ${doubt} ${likely ?? null}` : []),
  );

const PAIRED = "Colley v Drayton [2010] EWCA Civ 523, [2011] 1 WLR 70";
const MISPAIRED = "Colley v Drayton [2010] EWCA Civ 888, [2011] 1 WLR 70";
const ALONE = "Colley v Drayton [2011] 1 WLR 70";

Deno.test("a report and a bare High Court number are settled by what other judgments say", async () => {
  using files = archive({
    ...judgments({ a: `${ALONE}; Quennell v Rudge [2013] EWHC 164`, b: PAIRED }),
    "in/own.xml": judgment("Dismissed.", "[2013] EWHC 164 (TCC)", "QUENNELL LIMITED v RUDGE"),
  });
  await files.copy(LEARNING);
  assert.deepEqual(links(files, "a"), ["ewca/civ/2010/523", "ewhc/tcc/2013/164"]);
});

Deno.test("a tie is left unlinked, and only an independent judgment breaks it", async () => {
  using files = archive(judgments({ a: ALONE, b: `${PAIRED}. Again, ${PAIRED}`, c: MISPAIRED }));
  files.write("in/copy of b.xml", files.read("in/b.xml"));
  await files.copy(LEARNING);
  assert.deepEqual(links(files, "a"), ["#"]);
  files.write("in/d.xml", citing("d", PAIRED));
  await files.copy(LEARNING);
  assert.deepEqual(links(files, "a"), ["ewca/civ/2010/523"]);
});

for (const other of ["Colley v Drayton [2010] EWCA Civ 532", "Ansty v Brill [2010] EWCA Civ 523"]) {
  Deno.test(`one judgment's pairing settles no report while another has ${other}`, async () => {
    using files = archive(judgments({ a: ALONE, b: PAIRED }));
    const linkAfter = async (added: Record<string, string>) => {
      for (const [name, text] of Object.entries(added)) files.write(`in/${name}.xml`, citing(name, text));
      await files.copy(LEARNING);
      return links(files, "a")[0];
    };
    assert.deepEqual(
      [await linkAfter({}), await linkAfter({ c: other }), await linkAfter({ d: "Colley [2010] EWCA Civ 523" })],
      ["ewca/civ/2010/523", "#", "ewca/civ/2010/523"],
    );
  });
}

Deno.test("a judgment's own name shows up a misprint, which then teaches nothing", async () => {
  using files = archive({
    ...judgments({ a: "Colley v Drayton [2010] EWCA Civ 52, [2011] 1 WLR 70", b: ALONE }),
    "in/52.xml": judgment("Allowed.", "[2010] EWCA Civ 52", "Ansty v Brill"),
    "in/523.xml": judgment("Allowed.", "[2010] EWCA Civ 523", "Colley v Drayton"),
  });
  await files.copy(LEARNING);
  assert.deepEqual([links(files, "a"), links(files, "b")], [["#", "#"], ["#"]]);
  assert.deepEqual(doubts(files), ["a.xml misprinted-number [2010] EWCA Civ 523"]);
});

Deno.test("one judge's slip does not unlink another's sound citation", async () => {
  using files = archive(
    judgments({ a: "Colley v Drayton [2010] EWCA Civ 52", b: "Ansty v Brill [2010] EWCA Civ 52", c: PAIRED }),
  );
  await files.copy(LEARNING);
  assert.deepEqual([links(files, "a"), links(files, "b")], [["#"], ["ewca/civ/2010/52"]]);
});

Deno.test("a new judgment redoes just the files that it affects, and a withdrawn one is unlearnt", async () => {
  using files = archive(judgments({ a: ALONE, b: "Ansty v Brill [2019] UKSC 4, [2020] AC 5" }));
  await files.copy(LEARNING);
  files.write("in/c.xml", citing("c", PAIRED));
  const counts = async () => {
    const { written, upToDate } = await files.copy({ ...LEARNING, prune: true });
    return [written, upToDate, ...links(files, "a")];
  };
  assert.deepEqual(await counts(), [2, 1, "ewca/civ/2010/523"]);
  assert.deepEqual(await counts(), [0, 3, "ewca/civ/2010/523"]);
  files.remove("in/c.xml");
  assert.deepEqual(await counts(), [1, 1, "#"]);
});

Deno.test("a judgment that is out of reach still teaches, and one that is malformed does not", async () => {
  using files = archive({ ...judgments({ a: ALONE }), "disk/b.xml": citing("b", PAIRED) });
  files.link("in/sub", "disk");
  files.link("in/b.xml", "disk/b.xml");
  await files.copy(LEARNING);
  files.remove("disk/b.xml");
  await files.copy(LEARNING);
  assert.deepEqual(links(files, "a"), ["ewca/civ/2010/523"]);
  files.write("disk/b.xml", "<akomaNtoso>");
  const { failures } = await files.copy(LEARNING);
  assert.deepEqual([links(files, "a"), failures.every(({ line }) => line === 1)], [["#"], true]);
});

Deno.test("a run on one file learns from the rest of its ledger", async () => {
  using files = archive(judgments({ a: ALONE, b: PAIRED }));
  await files.copy();
  await files.run(["in/a.xml"], { ...LEARNING, out: "out" });
  assert.deepEqual(links(files, "a"), ["ewca/civ/2010/523"]);
});

Deno.test("our own refs are never evidence, and in place the next run writes nothing", async () => {
  using files = archive(judgments({ a: ALONE, b: PAIRED }));
  await files.inPlace(LEARNING);
  assert.deepEqual([links(files, "a", "in"), (await files.inPlace(LEARNING)).upToDate], [["ewca/civ/2010/523"], 2]);
  assert.equal((await files.run(["in"], { ...LEARNING, mode: "check" })).wouldChange, 0);
  files.remove("in/b.xml");
  await files.inPlace(LEARNING);
  assert.deepEqual(links(files, "a", "in"), ["#"]);
});

Deno.test("a list overrules the archive", async () => {
  using files = archive(judgments({ a: ALONE, b: MISPAIRED }));
  const withList = (...rows) => files.copy({ ...LEARNING, options: { cases: compileCases(rows) } });
  await withList({ citation: "[2010] EWCA Civ 523", name: "Colley v Drayton", also_cited_as: "[2011] 1 WLR 70" });
  assert.deepEqual(links(files, "a"), ["ewca/civ/2010/523"]);
  await withList({ citation: "[2010] EWCA Civ 888", name: "Ansty v Brill" });
  assert.deepEqual(links(files, "a"), ["#"]);
});

Deno.test("a misprint that a list shows up is not learnt", async () => {
  using files = archive(judgments({ a: "Colley v Drayton [2013] EWHC 234 (Comm)" }));
  const cases = compileCases([
    { citation: "[2013] EWHC 234 (QB)", name: "Ansty v Brill" },
    { citation: "[2013] EWHC 243 (Comm)", name: "Colley v Drayton" },
  ]);
  await files.copy({ ...LEARNING, options: { cases } });
  assert.deepEqual(doubts(files), ["a.xml misprinted-number [2013] EWHC 243 (Comm)"]);
});

Deno.test("the learnt list can be printed after any run", async () => {
  using files = archive(judgments({ a: PAIRED, b: `<i>Colley</i> [2010] EWCA Civ 523, [2011] Ch 9` }));
  await files.copy();
  assert.deepEqual(readIndex(files.at("out"), (index) => [...learntRows(index)])[0], {
    citation: "[2010] EWCA Civ 523",
    name: "Colley v Drayton",
    reports: ["[2011] 1 WLR 70", "[2011] Ch 9"],
    judgments: 2,
  });
});

Deno.test("however an archive grew, it gives the bytes of a fresh run", async () => {
  const citation = fc.tuple(
    fc.constantFrom("Ansty v Brill", "Colley v Drayton", "<i>Colley</i>", "see"),
    fc.constantFrom("", "[2010] EWCA Civ 52,", "[2010] EWCA Civ 523,", "[2011] EWCA Civ 52,", "[2010] EWCA 52,"),
    fc.constantFrom("[2011] 1 WLR 70", "[2011] Ch 9"),
  ).map((parts) => parts.join(" "));
  const change = fc.tuple(
    fc.constantFrom(..."bcde"),
    fc.option(fc.array(citation, { minLength: 1, maxLength: 3 }), { freq: 4 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 5, maxLength: 8 }), async (changes) => {
      using files = archive(
        judgments({ a: `${ALONE}. Ansty v Brill [2011] Ch 9. Colley v Drayton [2010] EWCA Civ 52` }),
      );
      for (const [name, citations] of changes) {
        files.write(`in/${name}.xml`, citing(name, citations?.join(". So too ") ?? ""));
        if (!citations) files.remove(`in/${name}.xml`);
        await files.copy({ ...LEARNING, prune: true });
      }
      await files.copy({ ...LEARNING, out: "fresh" });
      assert.deepEqual(files.list("out").map(files.read), files.list("fresh").map(files.read));
    }),
    { seed: 1, numRuns: 15 },
  );
});

const HALF_DOWNLOADED = { "missing": undefined, "cut short": "<akomaNtoso" };
for (const [state, remains] of Object.entries(HALF_DOWNLOADED)) {
  for (const [run, folder] of [["copy", "out"], ["inPlace", "in"]]) {
    Deno.test(`past --max-prune, judgments that are ${state} still show up a misprint in ${folder}`, async () => {
      using files = archive({
        ...judgments({ a: "Colley v Drayton [2010] EWCA Civ 52" }),
        "in/52.xml": judgment("Dismissed.", "[2010] EWCA Civ 52", "Ansty v Brill"),
        "in/523.xml": judgment("Allowed.", "[2010] EWCA Civ 523", "Colley v Drayton"),
      });
      await files[run](LEARNING);
      for (const name of ["in/52.xml", "in/523.xml"]) remains ? files.write(name, remains) : files.remove(name);
      if (run === "copy") files.write("out/52.xml", `${files.read("out/52.xml")}\n`);
      for (const force of [false, true]) {
        const { failures } = await files[run]({ ...LEARNING, prune: true, maxPrune: 1, force });
        assert.match(failures.map(({ message }) => message).join(), /nothing was pruned/);
        assert.deepEqual(links(files, "a", folder), ["#"]);
      }
    });
  }
}

Deno.test("what the first step found gives the output and the rows that finding it again would", async () => {
  const text = `See ${PAIRED} at [4]. So held in Colley v Drayton at [9]. See [2001] UKSC 44; [2019] XYZ 12.`;
  using files = archive(judgments({ a: text, b: ALONE }));
  const run = async () => {
    await files.copy({ ...LEARNING, options: { linkParallel: true, linkNames: true, linkPinpoints: true } });
    return [files.read("out/a.xml"), readIndex(files.at("out"), citationsIn)];
  };
  const first = await run();
  assert.match(first[0], /523#para_9/);
  // Its evidence is known now, so the first step does not read it.
  files.remove("out/a.xml");
  assert.deepEqual(await run(), first);
});
