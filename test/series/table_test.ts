import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { RuleSet } from "../../src/rules/rule-set.ts";
import { rowsOfSeries } from "../../src/rules/builtin/series-rows.ts";
import { identify } from "../../src/series/identify.ts";
import { isInRanges } from "../../src/series/ranges.ts";
import { SERIES, type Series } from "../../src/series/table.ts";
import { tableFaults } from "./faults.ts";

function assertNone(faults: readonly string[]): void {
  assert.ok(faults.length === 0, `In src/series/table.json:\n${faults.join("\n")}`);
}

Deno.test("every row of the table is well formed, and its examples are possible", () => {
  assertNone(tableFaults(SERIES));
});

Deno.test("every example is identified as its own row's", () => {
  assertNone(SERIES.flatMap((row) =>
    (row.forms ?? []).flatMap(({ example }) => {
      const found = identify(example)?.series;
      const taken = found ? `is taken for row "${found.abbreviation}"` : "fits no shape";
      return found === row ? [] : `Row "${row.abbreviation}": the example ${example} ${taken}.`;
    })
  ));
});

function isPossible(citation: string): boolean {
  const { series: { years = "1-", numbers = "1-" }, numbers: { year, number } } = identify(citation)!;
  return isInRanges(Number(year), years) && isInRanges(Number(number), numbers);
}

Deno.test("numbers given in retrospect, and those of the Costs Office, are possible", () => {
  const real = [
    "[1932] UKHL 100",
    "[1998] EWCA Civ 5",
    "[1997] EWHC 3 (Admin)",
    "[1947] EWHC 1 (KB)",
    "[2022] EWHC 5 (QB)",
    "[2022] EWHC 3000 (KB)",
    "[2003] EWHC 9007 (Costs)",
    "[2008] EWHC 90111",
    "[2012] EWCOP 3000",
  ];
  assert.deepEqual(real.filter((citation) => !isPossible(citation)), []);
});

Deno.test("a court has no citation before it sat, after it closed, or far beyond its output", () => {
  const impossible = [
    "[2001] UKSC 44",
    "[2010] EWHC 5 (KB)",
    "[2024] EWHC 5 (QB)",
    "[2005] UKUT 1 (AAC)",
    "[2005] UKUT 1",
    "[2010] EWFC 3",
    "[2005] EWHC 9 (IPEC)",
    "[2015] UKHL 2",
    "[2017] UKSC 311",
    "[2012] EWHC 21000 (Ch)",
  ];
  assert.deepEqual(impossible.filter(isPossible), []);
});

const manual = Deno.readTextFileSync(new URL("../../docs/series.md", import.meta.url));
const COURT: Series = JSON.parse(/## Adding a court.*?```json\n(.*?)```/s.exec(manual)![1]);
const [FORM] = COURT.forms!;
/** A reader who tries the manual has its row in the table already. */
const OTHERS = SERIES.filter(({ abbreviation }) => abbreviation !== COURT.abbreviation);

Deno.test("the manual's new court fits the table, and its row alone finds its citations", () => {
  assertNone(tableFaults([...OTHERS, COURT]));
  const rules = new RuleSet(rowsOfSeries(COURT));
  const { citations } = findCitations(`See Ansty v Brill ${FORM.example} and (2031) E.W.H.T. 7.`, { rules });
  assert.deepEqual(citations.map(({ canonical }) => canonical), [FORM.example, "[2031] EWHT 7"]);
});

const REPORTS = { kind: "reports", level: undefined, labels: undefined, numbers: undefined };

const SLIPS: [change: object, fault: string][] = [
  [{ yeers: "2030-" }, `"yeers" is no field; the fields are abbreviation, `],
  [{ name: undefined }, `"name" is missing`],
  [{ name: "Harbours  Tribunal" }, `"name" has a stray space`],
  [{ level: "top" }, `"level" must be one of final, `],
  [{ labels: "HT" }, `"labels" must be a list`],
  [{ years: "2030 to 2040" }, `"years" must be written like "1901-1952, 2022-"`],
  [{ years: "2040-2030" }, `"years" must run from low to high`],
  [{ years: "2035-" }, `the example [2031] EWHT 12 is outside its "years", 2035-`],
  [{ numbers: "1-9" }, `the example [2031] EWHT 12 is outside its "numbers", 1-9`],
  [{ mayOmitVolume: true }, `a row of kind "court" cannot have "mayOmitVolume"`],
  [{ ...REPORTS, reports: ["UKCS"] }, `"reports" names "UKCS", which is neither`],
  [{ forms: undefined }, `it needs "forms", with an example`],
  [{ forms: [{ ...FORM, example: undefined }] }, `in form "ewht", "example" is missing`],
  [{ forms: [{ ...FORM, variants: [{ id: "ewht_a" }] }] }, `in variant "ewht_a", "shape" is missing`],
  [{ forms: [{ ...FORM, id: "uksc" }] }, `the id "uksc" is already used by row "UKSC"`],
  [{ abbreviation: "UKSC" }, `the abbreviation "UKSC" is already used`],
  [{ ...REPORTS, kind: "journal", forms: undefined, alsoWritten: ["W.L.R."] }, `"W.L.R." has the letters of row "WLR"`],
];

for (const [change, fault] of SLIPS) {
  Deno.test(`a slip in a row is named: ${fault}`, () => {
    const row: Series = JSON.parse(JSON.stringify({ ...COURT, ...change }));
    const expected = `Row "${row.abbreviation}": ${fault}`;
    assert.deepEqual(tableFaults([...OTHERS, row]).map((found) => found.slice(0, expected.length)), [expected]);
  });
}
