import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";
import { checkManifest } from "../../src/rules/check/check.ts";
import { compileRules } from "../../src/rules/compile-rules.ts";
import { manifestOfObjects } from "../../src/rules/rows.ts";
import { patternCell, seriesRow } from "../support/manifests.ts";

const SITE = "https://example.org";

const rowFor = (path, changes) => seriesRow("Moot", { uri_template: path[0] === "/" ? SITE + path : path, ...changes });
const check = (row) => checkManifest(manifestOfObjects([row]));
const kinds = (row) => check(row).map(({ severity, code }) => `${severity} ${code}`);
const link = (row, text = "[2019] Moot 5") =>
  findCitations(text, { rules: compileRules([row]) }).citations[0].href.replace(SITE, "");

for (
  const [template, address] of [
    ["/yearbook?year=year&n=d1", "/yearbook?year=2019&n=5"],
    ["/yearbook/d1", "/yearbook/5"],
    ["/midyear/years/year/d1", "/midyear/years/2019/5"],
    ["/?d1=d1&d2=x&case_year=year&f[year]=year", "/?d1=5&d2=x&case_year=2019&f[year]=2019"],
    ["/c;year=year/#/find?d1=d1", "/c;year=2019/#/find?d1=5"],
    ["/?to=find%3Fyear%3Dyear%26n%3Dd1", "/?to=find%3Fyear%3D2019%26n%3D5"],
    ['/#{"year":year,"n":["d1"]}', '/#{"year":2019,"n":["5"]}'],
    ["/?year/d1", "/?2019/5"],
    ["https://d1.year.example.net/year/d1", "https://d1.year.example.net/2019/5"],
    ["/year_d1", "/2019_5"],
    ["/year-d1.html", "/2019-5.html"],
    ["/a%2Fyear%2fd1", "/a%2F2019%2f5"],
    ["/%d1%81%d2%91/%d1/year/d1", "/%d1%81%d2%91/%d1/2019/5"],
    ["/yeard1", "/20195"],
    ["/year/Cd1", "/2019/C5"],
    ["/?uri=CELEX:6yearCJd1", "/?uri=CELEX:62019CJ5"],
    ["/ECLI:EU:C:year:d1", "/ECLI:EU:C:2019:5"],
    ["/?q=[year]+Moot+d1", "/?q=[2019]+Moot+5"],
    ["/?q=%5Byear%5D%20Moot%20d1", "/?q=%5B2019%5D%20Moot%205"],
    ["/Moot_d1_(year)", "/Moot_5_(2019)"],
    ["/page/no/year/d1", "/page/no/2019/5"],
  ]
) {
  Deno.test(`the address ${template} is sound, and gives ${address}`, () => {
    assert.equal(link(rowFor(template)), address);
    assert.deepEqual(check(rowFor(template)), []);
  });
}

for (
  const [template, address] of [
    ["/word1/d10/year/d1", "/word1/d10/2019/5"],
    ["/D1/year/d1", "/D1/2019/5"],
    ["https://year.example.net/d1", "https://year.example.net/5"],
    ["/year/", "/2019/"],
  ]
) {
  Deno.test(`the address ${template} is doubted, but gives ${address}`, () => {
    assert.equal(link(rowFor(template)), address);
    assert.deepEqual(kinds(rowFor(template)), ["warning doubted-placeholder"]);
  });
}

const MEANT_YEAR_AND_NUMBER = `/{year}/{d1} /year/{d1} /{{year}}/{{d1}} /\${year}/\${d1} /{YEAR}/d1 /{year/d1 /year}/d1
  /YEAR/d1 /Year/d1 /year/D1 /YEAR/D1 /<year>/<d1> /$year/$d1 /:year/:d1 /%7Byear%7D/%7bd1%7d /%3Cyear%3E/d1
  /[year]/[d1] /(year)/d1 /%year%/%d1% /%(year)s/d1 /year/%d1 /dddd/d1 /year/d+ /dddd/d+ /yyyy/d1 /year/number`;

for (
  const [template, mended] of [
    ...MEANT_YEAR_AND_NUMBER.split(/\s+/).map((template) => [template, "/year/d1"]),
    ["/?year={year}&n=D1", "/?year=year&n=d1"],
    ["/[year]-[d1].html", "/year-d1.html"],
    ["/YEARd1", "/yeard1"],
    ["/year/cased1", "/year/cas%65d1"],
    ["/reportyear/d1", "/repor%74year/d1"],
    ["/year0d1", "/year%30d1"],
    ["/year/{number}"],
    ["/%s/%s"],
    ["/year/d4"],
    ["/year/d1_d3"],
    ["/index.html"],
    ["/yearbook?year=2019&d1=5"],
    ["https://caselaw.nationalarchives.gov.uk/uksc/{year}/{n}"],
  ]
) {
  Deno.test(`the address ${template} fails the check, and loads without a link`, () => {
    const row = rowFor(template);
    assert.deepEqual(kinds(row), ["error bad-placeholder"]);
    assert.equal(link(row), "#");
    const offered = /https:\S+$/.exec(check(row)[0].fix)?.[0];
    assert.equal(offered, mended && SITE + mended);
    if (offered) assert.deepEqual(check(rowFor(offered)), []);
  });
}

Deno.test("a rule for one case may have a fixed address", () => {
  const row = rowFor("/gant-v-ellery", { pattern: patternCell("moot", "[2020] Moot 7") });
  assert.deepEqual(check(row), []);
  assert.equal(link(row, "[2020] Moot 7"), "/gant-v-ellery");
});

Deno.test("a bad placeholder is reported beside the row's other errors", () => {
  assert.deepEqual(kinds(rowFor("/YEAR/d1", { is_neutral: "?" })), ["error bad-flag", "error bad-placeholder"]);
});
