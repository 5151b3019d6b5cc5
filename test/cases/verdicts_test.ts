import assert from "node:assert/strict";
import { CASE_DOUBTS, EXAMPLE_CASES, NOT_LISTED } from "../../src/cases/doubts.ts";
import { findCitations } from "../../src/library/find-citations.ts";
import { compileCases } from "../../src/cases/list/compile-cases.ts";

for (const doubt of CASE_DOUBTS) {
  const options = { cases: compileCases(EXAMPLE_CASES), onlyListed: doubt === NOT_LISTED };
  for (const text of [...doubt.examples, ...doubt.counterexamples]) {
    const isRaised = doubt.examples.includes(text);
    Deno.test(`${doubt.name} is ${isRaised ? "" : "not "}raised by ${text}`, () => {
      const raised = findCitations(text, options).citations.filter((each) => each.doubt === doubt.name);
      assert.equal(raised.length > 0, isRaised);
      for (const { href, isNeutral } of raised) assert.equal(href === "#", doubt.effect === "no-address" || !isNeutral);
    });
  }
}

const ROWS = [
  ["[2010] EWCA Civ 523", "Colley v Drayton", "[2011] 1 W.L.R. 70; [2011] AC 9"],
  ...["52", "5230", "528", "253"].map((number) => [`[2010] EWCA Civ ${number}`, "Ansty v Brill"]),
  ["[2012] EWCA Civ 523", "Ansty v Brill"],
  ["[2010] EWCA Crim 523", "Eckford, R v"],
  ["[2010] EWCA Civ 700", "Garside v Hallam"],
  ["[2010] EWCA Civ 700", "Ingram v Jessop"],
  ["[2010] EWCA Civ 701", "Ingram v Jessop"],
  ["[2010] EWCA Civ 88", "Kemble Mills v Lorimer"],
  ["[2010] EWCA Civ 89", "Norcott Mills Ltd v Pardoe"],
  ["[2013] EWHC 164 (TCC)", "Quennell v Rudge"],
  ["[2008] UKHL 35", "Re Sayle", "[2009] 1 AC 11", "https://example.org/sayle?a=1&b=2"],
  ["[2007] UKHL 5", "Tapley v Usher", "[2007] 2 AC 50"],
  ["[1932] AC 100", "Varley v Wick", "", "/cases/varley"],
  ["[2014] UKSC 7", "Yelland v Zouch", "[2014] UKSC 17; [2014] 1 WLR 3"],
  ["[2014] UKSC 17", "Ansty v Brill"],
  ["[2013] EWCA Civ 9", "Yelland v Zouch", "[2014] 1 WLR 3"],
].map(([citation, name, also_cited_as, address]) => ({ citation, name, also_cited_as, address }));
const cases = compileCases(ROWS);

/** Each citation's address, without its host; and its doubt and likely citation, if it has them. */
const linked = (text, options = {}) =>
  findCitations(text, { cases, ...options }).citations.map(({ href, doubt, likely }) =>
    [href.replace("https://caselaw.nationalarchives.gov.uk/", ""), doubt, likely].filter(Boolean).join(" ")
  );

for (
  const [slip, written] of Object.entries({
    "a digit dropped": "[2010] EWCA Civ 52",
    "a digit added": "[2010] EWCA Civ 5230",
    "a digit changed": "[2010] EWCA Civ 528",
    "two digits swapped": "[2010] EWCA Civ 253",
    "the year": "[2012] EWCA Civ 523",
    "the court": "[2010] EWCA Crim 523",
  })
) {
  Deno.test(`a slip of ${slip} withholds the address, and offers the case without linking to it`, () => {
    assert.deepEqual(linked(`Colley v Drayton ${written}`), ["# misprinted-number [2010] EWCA Civ 523"]);
  });
}

const LINKS = {
  "a year that cannot be is offered its likely case": [
    "Colley v Drayton [1010] EWCA Civ 523",
    ["# year-before-court [2010] EWCA Civ 523"],
  ],
  "any of a citation's rows vouches for it": ["Ingram v Jessop [2010] EWCA Civ 700", ["ewca/civ/2010/700"]],
  "a word that a neighbour shares by chance is no slip": [
    "Re Orrell Mills [2010] EWCA Civ 52",
    ["ewca/civ/2010/52"],
  ],
  "a listed report vouches for a number that goes by another name": [
    "Ingram v Jessop [2010] EWCA Civ 523, [2011] 1 WLR 70",
    ["ewca/civ/2010/523", "# name-differs"],
  ],
  "an unlisted or nameless citation is linked as before": [
    "Orrell v Pardoe [2019] UKSC 4. My view is at [2010] EWCA Civ 52.",
    ["uksc/2019/4", "ewca/civ/2010/52"],
  ],
  "a report leads to its case in any spelling": ["Colley (2011) 1 WLR 70", ["ewca/civ/2010/523"]],
  "a report leads to its case with or without its only volume": ["Colley v Drayton [2011] 1 AC 9", [
    "ewca/civ/2010/523",
  ]],
  "a report with no name leads nowhere": ["as was said at [2011] 1 WLR 70", ["#"]],
  "a report of two listed cases of its name leads to neither": ["Yelland v Zouch [2014] 1 WLR 3", ["#"]],
  "a division is settled by the name": ["Quennell v Rudge [2013] EWHC 164", ["ewhc/tcc/2013/164"]],
  "so is the Court of Appeal's": ["R v Eckford [2010] EWCA 523", ["ewca/crim/2010/523"]],
  "a division is not settled without a name": ["my judgment at [2013] EWHC 164", ["#"]],
  "a listed address is used": [
    "Re Sayle [2008] UKHL 35; Re Sayle [2009] 1 AC 11; Varley v Wick [1932] AC 100",
    ["https://example.org/sayle?a=1&b=2", "https://example.org/sayle?a=1&b=2", "/cases/varley"],
  ],
  "an editor may list a misprint under the case that was meant": [
    "Yelland v Zouch [2014] UKSC 17; Ansty v Brill [2014] UKSC 17",
    ["uksc/2014/7", "uksc/2014/17"],
  ],
};
for (const [title, [text, expected]] of Object.entries(LINKS)) {
  Deno.test(title, () => assert.deepEqual(linked(text), expected));
}

Deno.test("a misprint lends nothing to its parallels, though a listed one finds its own case", () => {
  const text = "Colley v Drayton [2010] EWCA Civ 52, [2011] 1 WLR 70, [2011] 2 All ER 8";
  assert.deepEqual(linked(text, { linkParallel: true }).slice(1), ["ewca/civ/2010/523", "#"]);
});

Deno.test("a listed report lends its case's address to a parallel that could be of that court", () => {
  const parallel = (report) => linked(`Colley v Drayton [2011] 1 WLR 70, ${report}`, { linkParallel: true })[1];
  assert.deepEqual(["[2011] 2 All ER 8", "[2012] AC 8"].map(parallel), ["ewca/civ/2010/523", "#"]);
});

Deno.test("a settled division lends its address, and takes a pinpoint", () => {
  assert.deepEqual(
    linked("Quennell v Rudge [2013] EWHC 164, [2013] BLR 5 at [12]", { linkParallel: true, linkPinpoints: true }),
    Array(2).fill("ewhc/tcc/2013/164#para_12"),
  );
});

Deno.test("a report goes to its listed case's other host only when asked", () => {
  assert.deepEqual(linked("Tapley v Usher [2007] 2 AC 50"), ["#"]);
  assert.match(linked("Tapley v Usher [2007] 2 AC 50", { linkElsewhere: true })[0], /bailii.*UKHL\/2007\/5/);
});

Deno.test("onlyListed leaves an address to what is listed, and to what borrows from that", () => {
  const text = "Ansty v Brill [2010] EWCA Civ 52, [2010] Ch 5; Re Z [2019] UKSC 4, [2020] AC 5";
  assert.deepEqual(linked(text, { onlyListed: true, linkAll: true }), [
    ...Array(2).fill("ewca/civ/2010/52"),
    ...Array(2).fill("# not-listed"),
  ]);
  assert.throws(() => findCitations(text, { onlyListed: true }), RangeError);
});

Deno.test("the order of a list's rows does not matter", () => {
  const text = Object.values(LINKS).map(([each]) => each).join(". ");
  assert.deepEqual(linked(text, { cases: compileCases(ROWS.toReversed()) }), linked(text));
});

/** The doubt about a name and a citation, given the names that some numbers of that court are listed under. */
function doubtOf(name: string, listed: Record<number, string>, court = "EWCA Civ #") {
  const cite = (number: string) => `[2010] ${court.replace("#", number)}`;
  const cases = compileCases(Object.entries(listed).map(([number, name]) => ({ citation: cite(number), name })));
  return findCitations(`See ${name} ${cite("52")}.`, { cases }).citations[0].doubt;
}

for (
  const [name, neighbour, isSlip] of [
    ["Ansty v Brill", "Anstey Quay Ltd v Colley", true],
    ["Quayworks", "Quay Works Ltd v Colley", true],
    ["Re G", "G (A Child), Re", true],
    ["Ansty v Brill", "Anstyford v Colley", false],
    ["Ansty v Brill", "Hansty v Colley", false],
    ["Ansty v Orran", "Quay Orren Ltd v Colley", false],
    ["Ansty Mills Ltd v Brill", "Ansty Quay Ltd v Colley", false],
    ["Ansty v Brill Borough Council", "Colley v London Borough of Brill", false],
    ["Re G (Adoption)", "G, R v", false],
  ] as const
) {
  Deno.test(`${name} ${isSlip ? "picks" : "does not pick"} out ${neighbour}, one slip away`, () => {
    assert.equal(doubtOf(name, { 52: "P (A Child), Re", 53: neighbour }) === "misprinted-number", isSlip);
  });
}

Deno.test("a defendant's namesake in the same year does not withhold a joined appeal's link", () => {
  assert.equal(doubtOf("R v Ansty", { 52: "Brill & Ors, R v", 987: "Ansty, R v" }, "EWCA Crim #"), "name-differs");
});

for (
  const [name, listed, doubt, court] of [
    ["The Lapwing", "Ansty Lines SA v Brill", undefined],
    ["Re Ansty Ltd", "Brill v Colley", undefined, "EWHC # (Ch)"],
    ["Brill v Colley", "AQL Quay Ltd, Re", undefined],
    ["Attorney General's Reference (No 3 of 2004)", "Ansty, R v", undefined, "EWCA Crim #"],
    ["Ansty v SSHD", "Brill v Secretary of State for the Home Department", undefined],
    ["The Lapwing", "Ansty, R (on the application of) v Brill", "name-differs"],
    ["The Lapwing", "Z (A Child), Re", "name-differs"],
    ["Re Z", "Ansty v Brill", "name-differs"],
    ["Attorney General's Reference (No 3 of 2004)", "Ansty v Brill", "name-differs"],
    ["Ansty v SSHD", "Brill v Secretary of State for Transport", "name-differs"],
    ["Ansty v SSHD", "Brill v SSHD", "name-differs", "EWHC # (Admin)"],
  ] as const
) {
  Deno.test(`${name}, listed as ${listed}, is ${doubt ? "" : "not "}reported`, () => {
    assert.equal(doubtOf(name, { 52: listed }, court), doubt);
  });
}

Deno.test("a difference that is to be expected does not hide a slip", () => {
  assert.equal(doubtOf("Ansty v SSHD", { 52: "Brill v SSHD", 53: "Ansty v SSHD" }), "misprinted-number");
  assert.equal(doubtOf("The Lapwing", { 52: "Ansty v Brill", 53: 'Colley v Drayton "Lapwing"' }), "misprinted-number");
});

Deno.test("a case that is listed in another court of the same division is offered, and not reported", () => {
  assert.deepEqual(linked("Quennell v Rudge [2013] EWHC 164 (QB); Quennell v Rudge [2013] EWHC 164 (Ch)"), [
    "ewhc/qb/2013/164 [2013] EWHC 164 (TCC)",
    "ewhc/ch/2013/164 listed-in-other-division [2013] EWHC 164 (TCC)",
  ]);
});

Deno.test("a misprint that an editor has listed leads to the case that was meant only under its name", () => {
  const cases = compileCases([
    { citation: "[2002] EWCA Civ 594", name: "Colley v Drayton", also_cited_as: "[2020] EWCA Civ 594" },
  ]);
  assert.deepEqual(
    ["Colley v Drayton", "Ansty v Brill", "It is at"].flatMap((name) =>
      linked(`${name} [2020] EWCA Civ 594`, { cases })
    ),
    ["ewca/civ/2002/594", "ewca/civ/2020/594 name-differs", "ewca/civ/2020/594"],
  );
});
