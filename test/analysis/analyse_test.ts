import assert from "node:assert/strict";
import { analyse } from "../../src/analysis/analyse.ts";
import { linkCitations, linkedToParagraph, linksOf } from "../../src/cases/addresses.ts";
import { EXAMPLE_CASES } from "../../src/cases/doubts.ts";
import { knownIn } from "../../src/cases/list/case-list.ts";
import { compileCases } from "../../src/cases/list/compile-cases.ts";
import { nameCitations } from "../../src/cases/names/name-citations.ts";
import { statedIn, verdictsOn } from "../../src/cases/verdicts.ts";
import { findCitationsIn } from "../../src/citations/find.ts";
import { plainDocument } from "../../src/document/document.ts";
import { byStart } from "../../src/document/ranges.ts";
import { findMentions } from "../../src/mentions/find-mentions.ts";

function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const TEXT = `Colley v Drayton [2010] EWCA Civ 52 and Ansty v Brill [2015] UKSC 30, [2016] AC 9 at [4] ("Ansty") and
  [2020] XYZ 6. So held in Ansty at [9], and see Ansty v Brill [2016] 1 WLR 5.`;
const cases = compileCases(EXAMPLE_CASES);

Deno.test("no stage changes what an earlier one made", () => {
  const document = plainDocument(TEXT);
  const links = linksOf({ linkAll: true });
  const { unknowns, citations: found } = frozen(findCitationsIn(document, {}));
  const named = frozen(nameCitations(document, { citations: found, unknowns }));
  const citations = frozen(linkCitations(named, frozen(verdictsOn(named.map(statedIn), knownIn(cases))), links));
  const mentions = frozen(findMentions(document, { citations, unknowns }, undefined));
  assert.deepEqual(
    [...[...citations, ...mentions].map(linkedToParagraph), ...unknowns].sort(byStart),
    analyse(document, { cases, linkAll: true }),
  );
});

Deno.test("marks of every kind come in the order of the text, each with the state of its link", () => {
  assert.deepEqual(
    analyse(plainDocument(TEXT), { cases, linkNames: true }).map(({ kind, link }) => [kind, link?.state]),
    [
      ["citation", "withheld"],
      ["citation", "linked"],
      ["citation", "none"],
      ["unknown", undefined],
      ["mention", "linked"],
      ["citation", "none"],
    ],
  );
});
