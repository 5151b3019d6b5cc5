import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import * as fc from "fast-check";
import { Decisions } from "../../src/citator/decisions.ts";
import { neighbourhoodOf } from "../../src/citator/pairings.ts";
import { answersSearch, searchNames } from "../../src/citator/search-names.ts";
import { CitationIndex, readIndex } from "../../src/ledger/citation-index.ts";
import { numbersOf } from "../../src/ledger/format.ts";
import { openToRead } from "../../src/ledger/open.ts";
import { archive, citationsIn, judgment } from "../support/archive.ts";

Deno.test("spellings, volumes and divisions of a citation share their numbers, and others do not", () => {
  using database = new DatabaseSync(":memory:");
  const numbers = (...each) => each.map((one) => database.prepare(`SELECT ${numbersOf("?1")} AS n`).get(one).n);
  assert.equal(new Set(numbers("[2013] EWHC 5", "[2013] EWHC 005 (Ch)", "(2013) 1 W.L.R. 5.", "2013 SC 5")).size, 1);
  assert.equal(new Set(numbers("[2013] EWHC 5", "[2013] EWHC 15", "[2012] EWHC 5", "C-13/05")).size, 4);
});

Deno.test("a case's neighbourhood groups it as the whole archive does", async () => {
  const forms = ["EWCA Civ #", "EWHC #", "EWHC # (Ch)", "EWHC # (QB)", "1 WLR #", "2 WLR #", "WLR #", "AC #", "1 AC #"];
  const citation = fc.tuple(fc.constantFrom(...forms), fc.integer({ min: 1, max: 40 }))
    .map(([form, number]) => `[2013] ${form.replace("#", number)}`);
  const runs = await fc.sample(fc.array(citation, { minLength: 1, maxLength: 2 }), { seed: 1, numRuns: 400 });
  const texts = Object.groupBy(runs, (_, i) => `in/${i % 20}.xml`);
  using files = archive(Object.fromEntries(
    Object.entries(texts).map(([name, own]) => [name, judgment(own.map((run) => `See ${run.join(", ")}.`).join(" "))]),
  ));
  await files.copy();
  readIndex(files.at("out"), (index) => {
    const all = [...new Set(citationsIn(index).map(({ canonical }) => canonical))];
    const whole = new Decisions(index.pairings());
    const sameAs = (seed, cases) => all.filter((each) => cases.keyOf(each) === cases.keyOf(seed));
    assert.ok(all.some((seed) => sameAs(seed, whole).length > 2));
    for (const seed of all.slice(0, 80)) {
      const { citations: near, pairings } = neighbourhoodOf([seed], (citations) => index.pairings(citations));
      const expected = sameAs(seed, whole);
      assert.deepEqual(sameAs(seed, new Decisions(pairings)), expected, seed);
      const ofCase = (rows) => [...rows].filter(({ canonical }) => expected.includes(canonical));
      assert.deepEqual(ofCase(citationsIn(index, { near })), ofCase(citationsIn(index)), seed);
    }
  });
});

Deno.test("a look-up reads no table of the ledger through", async () => {
  using files = archive();
  await files.copy();
  using database = openToRead(files.at("out"));
  const steps = [];
  const explaining = {
    all(sql, ...values) {
      steps.push(...database.all(`EXPLAIN QUERY PLAN ${sql}`, ...values).map(({ detail }) => detail));
      return database.all(sql, ...values);
    },
  };
  const index = new CitationIndex(explaining, files.at("out"), ".");
  index.pairings(["[2019] UKSC 41"]);
  index.citationsNamed(["Ansty v Brill"]);
  assert.ok([...citationsIn(index, { near: ["[2019] UKSC 41"], withMentions: true })].length > 0);
  assert.deepEqual(steps.filter((step) => /^SCAN (citations|mentions|files|f)\b/.test(step)), []);
});

Deno.test("a glance at a name loses none that is misspelt, cut short, run together or accented", () => {
  const pairs = [
    ["Anstey v Brill", "Ansty v Birll"],
    ["Birll", "Brill v Colley"],
    ["Energyworks", "Energy Works Ltd v Colley"],
    ["Muller v Drayton", "Müller v Dräyton"],
    ["Obrien v Drayton", "O’Brien v Drayton"],
    ["Kolleyford v SSHD", "R (Colleyford) v SSHD"],
    ["Northern Harbour Board v Jessop", "NHB v Jessop"],
    ["HMRC", "Ansty v Revenue and Customs"],
  ];
  for (const [typed, name] of pairs) {
    const names = [name, "Quill v Parchment"];
    assert.deepEqual([...searchNames(typed, names)], names.filter((each) => answersSearch(typed, each)), typed);
  }
  assert.ok(pairs.filter(([typed, name]) => answersSearch(typed, name)).length >= 6);
});
