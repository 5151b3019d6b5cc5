import assert from "node:assert/strict";
import { Agreement, compareNames } from "../../src/cases/compare/compare.ts";
import { answersSearch } from "../../src/citator/search-names.ts";

const PAIRS = {
  Same: [
    ["Ansty v Brill", "Ansty & Ors v Brill Ltd & Anor (Rev 1)"],
    ["Ansty v Brill", "Brill v Ansty"],
    ["Ansty v Brill", "JO ANSTY v BRILL LIMITED"],
    ["R (Ansty) v SSHD", "Ansty, R (on the application of) v The Secretary Of State For The Home Department"],
    ["R v Ansty", "Ansty, R v"],
    ["R v Brill Justices, ex parte Ansty", "Ansty, R (on the application of) v Brill Magistrates' Court"],
    ["Ansty v HMRC", "Revenue and Customs v Ansty"],
    ["Ansty v Brill LBC", "Ansty v London Borough of Brill"],
    ["Anstey v Birll", "Ansty v Brill"],
    ["O’Ansty v Société Brill", "O'Ansty v Societe Brill SA"],
    ["Quay Works v Brill", "Quayworks Ltd v Brill"],
    ["QFC v Brill", "Quay Fishing Consortium v Brill"],
    ["The Lapwing", 'Ansty Lines SA v Brill Trading Ltd "The Lapwing"'],
    ["Re Ansty Ltd", "Ansty Ltd, Re"],
    ["Ansty v R", "Ansty,R v"],
    ["R (Ansty) v Brill", "ANSTY (R on the application of) v BRILL"],
  ],
  SameButFrequent: [
    ["Re B (Children)", "B (A Child), Re"],
    ["AB v CD", "CD v AB & Ors"],
    ["R v Smith", "Smith, R v"],
    ["N v A Clinical Commissioning Group", "N v ACCG"],
  ],
  OneParty: [["Ansty v Brill", "Ansty v Colley"], ["Ansty v Brill", "Ansty v.Colley"]],
  Faint: [["Smith v Brill", "Smith v Colley"], ["Kent County Council v R", "Kent CC v D"]],
  Unclear: [
    ["C v C", "Colley v Colley"],
    ["R v A", "Ansty, R v"],
    ["Ansty v Brill", "[2019] UKSC 4"],
    ["R (L) v SSHD", "ZL v Secretary of State for the Home Department"],
    ["In the matter of an application for judicial review", "Ansty v Brill"],
  ],
  OfficeOnly: [["Ansty v SSHD", "Colley v Secretary of State for the Home Department"]],
  Different: [
    ["Ansty v Brill", "Colley v Drayton"],
    ["Ansty Bank plc v Brill City Council", "Colley Bank Ltd v Drayton Borough Council"],
    ["Re B", "C (A Child), Re"],
    ["R v Ansty", "Colley, R v"],
    ["Ansty v Colley", "A v B"],
    ["Ansty v R", "Colley,R v"],
    ["Ansty v R", "Colley, R, v"],
    ["Tansley", "Tenslay"],
    ["May v Brill", "Ansty v Colley [2019] UKSC 4 (3 May 2019)"],
  ],
};

for (const [expected, pairs] of Object.entries(PAIRS)) {
  for (const [one, other] of pairs) {
    Deno.test(`${one} and ${other} are ${expected}, either way round`, () => {
      assert.deepEqual([Agreement[compareNames(one, other)], Agreement[compareNames(other, one)]], [
        expected,
        expected,
      ]);
    });
  }
}

Deno.test("a search finds a name by any whole part of it", () => {
  const name = "Ansty Quay Ltd v Brill City Council";
  const finds = (typed) => answersSearch(typed, name);
  assert.deepEqual(
    ["ansty", "Ansty Quay", "ansty v brill", "Brill v Anstey", "Jo Ansty v Brill"].filter((each) => !finds(each)),
    [],
  );
  assert.deepEqual(["Colley Quay", "Ansty v Colley", "Colley", "v", ""].filter(finds), []);
});
