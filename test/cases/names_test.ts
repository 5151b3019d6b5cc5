import assert from "node:assert/strict";
import { nameCitations } from "../../src/cases/names/name-citations.ts";
import { findCitationsIn } from "../../src/citations/find.ts";
import { plainDocument } from "../../src/document/document.ts";
import { annotate } from "../../src/library/annotate.ts";
import { findCitations } from "../../src/library/find-citations.ts";
import { judgment } from "../support/judgment.ts";

const namesIn = (body: string) =>
  annotate(judgment(body.startsWith("<p>") || body.startsWith("<table") ? body : `<p>${body}</p>`)).citations
    .map(({ citedName }) => citedName);

/** The name is between « and », which are taken out of the text. */
const MARKED = [
  "See «Ansty v Brill» [2019] UKSC 4.",
  "In «Ansty v. Brill and Co. Ltd» [2019] UKSC 4 it was held",
  "the decision of the Court of Appeal in «Ansty Quay (UK) Ltd v London Borough of Brill» [2019] EWCA Civ 4",
  "the case of «R (on the application of Ansty) v Secretary of State for Work and Pensions», [2019] UKSC 4",
  "as in «Ansty, R (on the application of) v Brill» [2019] UKSC 4",
  "It is so. «R v Brill Justices, ex p. Ansty» [1990] 1 WLR 4 says so",
  "Compare «R v Secretary of State for the Environment, Food and Rural Affairs ex parte Ansty» [1999] 1 WLR 4",
  "see «Ex p Ansty» (1880) 14 Ch D 4",
  "applying «Re Z (A Child) (No 2)» [2019] EWCA Civ 4",
  "In «Re Ansty» [2019] EWCA Civ 4",
  "see «In re Ansty's Settlement» [1950] Ch 4",
  "citing «In the matter of Ansty Holdings plc» [2019] EWHC 4 (Ch)",
  "see «The Lapwing» [1990] 1 Lloyd's Rep 4",
  "see «Ansty Lines SA v Brill (The “Lapwing”) (No. 2)» [1990] 1 Lloyd's Rep 4",
  "per Orme LJ in «Ansty» [2019] EWCA Crim 4",
  "in the «Ansty» case [2019] UKSC 4",
  "see «Ansty's Patent» [2001] RPC 4",
  "and «Attorney General's Reference (No 3 of 2004)» [2005] EWCA Crim 4",
  "see «AB (Ruritania) v SSHD» [2019] EWCA Civ 4",
  "see «Ansty and others v Brill and another» [2019] UKSC 4",
  "see «van der Ansty v de Brill» [2019] UKSC 4",
  "see «4 Quay Ltd v Brill» [2019] UKSC 4",
  "see «Ansty V Brill» [2019] UKSC 4",
  "see «Re V» [2019] UKSC 4",
  "see «Ansty v Brill telecom Ltd» [2019] UKSC 4",
  "see «Jo Ansty trading as Quay Training v Brill» [2019] UKSC 4",
  "at 399 and «Ansty v Brill» [2019] UKSC 4",
  "Colley v Drayton and «Ansty v Brill» [2019] UKSC 4",
  "Colley v Drayton [1952] and «The Lapwing» [1990] 1 Lloyd's Rep 4",
  "only «Ansty v Brill SA» (Joined Cases C-12-14/98)",
  "(b) «Ansty v Brill» [2019] UKSC 4",
  "see «R (Ansty) v Crown Court at Brill» [2019] UKSC 4",
  "see «Ansty v District Court in Brill, Ruritania» [2019] UKSC 4",
  "see «Regional Court in Brill v Ansty» [2019] UKSC 4",
  "told Mrs Colley <i>«Ansty v Immigration Officer at Brill Airport»</i> [2019] UKSC 4",
  "see «Test Claimants in the Quay Group Litigation v HMRC» [2019] UKSC 4",
  "see «Ansty v Trustee in Bankruptcy of Brill» [2019] UKSC 4",
  "the Divisional Court in «Ansty v Brill» [2019] UKSC 4",
  "like the Claimants in «Ansty v Brill» [2019] UKSC 4",
  "see «Secretary of State for Business, Innovation and Skills v Ansty» [2019] UKSC 4",
  "see «Ansty v Ahoy! Ltd» [2019] UKSC 4",
  "see «Ahoy! Inc v Brill» [2019] UKSC 4",
  "Who is the Owner? «Ansty v Brill» [2019] UKSC 4",
  "see «Ansty [UK] Ltd v Brill [No 2]» [2019] UKSC 4",
  "see «Re Z (Application for Leave)» [2019] UKSC 4",
  "see «Re Z (Case Management: Delay)» [2019] UKSC 4",
  "see «Ansty v Ruritania» (Application no 1234) (2005) 40 EHRR 4",
  "«Ansty v Brill» (Court of Appeal) [2019] EWCA Civ 4",
  "«Ansty v Brill» (Orme J) [2019] EWHC 4 (Ch)",
  "«Ansty v Brill», which is reported at [2019] UKSC 4",
  "«Ansty v Brill», unreported, 4 May 2019, [2019] UKSC 4",
  "«Ansty v Brill» (“Ansty”), now reported at [2019] UKSC 4",
  "«Ansty v Ruritania» (judgment of 3 May 2004) (2005) 40 EHRR 4",
  "«Ansty v Brill» in the Court of Appeal [2019] EWCA Civ 4",
  "«Ansty v Brill» [2019] XYZ 5, [2019] UKSC 4",
  "In Case C-123/05 «Ansty v Commission» the Court held",
  "Mr Orme Colley cited <i>«Ansty v Brill»</i> [2019] UKSC 4",
  "told Mrs Colley <u>«Ansty v Brill»</u> [2019] UKSC 4",
  'told Mrs Colley <span style="font-style: italic">«Ansty v Brill»</span> [2019] UKSC 4',
  'told Mrs Colley <span style="text-decoration-line:underline">«Ansty v Brill»</span> [2019] UKSC 4',
  "paragraph 60 of <i>«Ansty</i> v <i>Brill</i> (No 2)» [2019] UKSC 4",
  "noting <i>«Proceedings brought by Ansty»</i> [2007] ECR I-4",
  "<i>obiter</i>, <i>«Ansty v Brill»</i> [2019] UKSC 4",
  "<i>“It was so held by this court in «Ansty v Brill» [2019] UKSC 4.”</i>",
  "see <i>«Ansty v Brill»</i>,<authorialNote><p>[2019] UKSC 4.</p></authorialNote> at once",
  "see <i>«Ansty»</i><authorialNote><p>See [2019] UKSC 4.</p></authorialNote>",
  "In «Ansty v Brill» the court thought otherwise.<authorialNote><p>[2019] UKSC 4.</p></authorialNote>",
  "<p>It is settled by «Ansty v Brill»</p><p>[2019] UKSC 4.</p>",
  "<table><tr><td><p>«Ansty v Brill»</p></td><td><p>[2019] UKSC 4</p></td></tr></table>",
  "The Court has now given its answer: [2019] UKSC 4 (“«Ansty SC»”).",
  "The point arose in «Ansty v Brill». At first instance ([2019] EWHC 4 (Ch)) it failed.",
];

for (const marked of MARKED) {
  Deno.test(`the name is read in ${marked}`, () => {
    const name = /«(.*)»/.exec(marked)![1].replace(/<[^>]*>/g, "");
    assert.deepEqual(namesIn(marked.replace(/[«»]/g, "")), [name]);
  });
}

for (
  const text of [
    "my judgment of 3 May 2019, [2019] EWHC 4 (Ch)",
    "the judgment of Orme J [2019] EWHC 4 (Ch)",
    "as said by the Chancellor in the Court of Appeal [2019] EWCA Civ 4",
    "Neutral Citation Number: [2019] UKSC 4",
    "It was dismissed: [2019] UKSC 4 (“Orme Judgment”).",
    "It was dismissed: [2019] UKSC 4 (“wholly unarguable”).",
    "That is so. See [2019] UKSC 4",
    "That is so. Giving judgment ([2019] UKSC 4) he said",
    "<i>supra</i> [2019] UKSC 4",
    "Ansty v Brill and Colley v Drayton differ.<authorialNote><p>[2019] UKSC 4.</p></authorialNote>",
    "<p>So held in Ansty v Brill.</p><p>[2019] UKSC 4 is different.</p>",
    "<table><tr><td><p>Ansty v Brill</p></td></tr><tr><td><p>[2019] UKSC 4</p></td></tr></table>",
  ]
) Deno.test(`no name is read in ${text}`, () => assert.deepEqual(namesIn(text), [undefined]));

Deno.test("a name is given without its layout or what is struck from it", () => {
  assert.deepEqual(namesIn("see <i>O</i> ’ <i>Ansty\n   -v- <del>Colley </del>Brill</i> [2019] UKSC 4"), [
    "O’Ansty v Brill",
  ]);
});

Deno.test("a name serves a run of parallels and the case's history, and stops at the next name", () => {
  const text = "Ansty v Brill [2018] EWCA Civ 4, [2018] 1 WLR 5 at [7], affirmed [2019] UKSC 4; Re Z [2019] UKSC 5";
  assert.deepEqual(namesIn(text), ["Ansty v Brill", "Ansty v Brill", "Ansty v Brill", "Re Z"]);
});

Deno.test("a name serves a later stage in the next sentence, but not another citation there", () => {
  const first = "See Ansty v Brill [2018] EWHC 4 (Ch) at [9].";
  assert.equal(namesIn(`${first} That was approved by the Court of Appeal [2019] EWCA Civ 4.`)[1], "Ansty v Brill");
  assert.equal(namesIn(`${first} My earlier judgment is at [2019] EWHC 7 (Ch).`)[1], undefined);
});

Deno.test("a European case's name serves the number before it and the report after it", () => {
  assert.deepEqual(namesIn("Case C-123/05 Ansty [2007] ECR I-4"), ["Ansty", "Ansty"]);
});

Deno.test("a citation that is repeated bare has the name that it was given", () => {
  assert.deepEqual(
    namesIn("Ansty v Brill [2019] UKSC 4 binds me. I quote from [2019] UKSC 4."),
    Array(2).fill("Ansty v Brill"),
  );
});

Deno.test("in a list whose lines start with their citations, a name is not the next line's", () => {
  assert.equal(namesIn("<p>[2019] UKSC 4 Ansty v Brill</p><p>[2019] UKSC 5 Colley v Drayton</p>")[1], undefined);
});

Deno.test("a name that ends a line is the next line's if the citation before it has its own", () => {
  assert.deepEqual(namesIn("<p>see Ansty v Brill [2019] UKSC 4, Colley v Drayton</p><p>[2019] UKSC 5.</p>"), [
    "Ansty v Brill",
    "Colley v Drayton",
  ]);
});

Deno.test("a label serves the whole run of parallels before it", () => {
  assert.deepEqual(namesIn("It was decided in May: [2019] UKSC 4, [2020] AC 5 (“Ansty”)."), ["Ansty", "Ansty"]);
});

for (
  const [text, isOwn] of [
    ["for the reasons in my earlier judgment, [2019] EWHC 4 (Ch)", true],
    ["As noted in the judgment I gave on 3 May ([2019] EWHC 4 (Ch))", true],
    ["This is an appeal from the order of Orme J, [2019] EWHC 4 (Ch)", true],
    ["On appeal from: [2019] EWCA Civ 4", true],
    ["In my judgment the answer lies in what was said at [2019] UKSC 4", false],
    ["That is wrong in my judgment: see [2019] UKSC 4", false],
    ["That is, in my judgment, settled: [2019] UKSC 4", false],
    ["for the reasons in my judgment in a related claim, [2019] EWHC 4 (Ch)", false],
    ["So ended my judgment. The answer lies in [2019] UKSC 4", false],
  ] as const
) {
  Deno.test(`the judgment's own name is ${isOwn ? "" : "not "}borrowed in ${text}`, () => {
    const document = { ...plainDocument(text), about: { name: "Ansty v Brill" } };
    const [{ name }] = nameCitations(document, findCitationsIn(document, {}));
    assert.deepEqual(name && [name.text, name.form], isOwn ? ["Ansty v Brill", "borrowed"] : undefined);
  });
}

const NOT_ITS_NAME = [
  "(c) Ansty v Brill [2018] EWCA Civ 9; (d) [2019] UKSC 77",
  "Ansty v Brill [2018] EWCA Civ 9 at 77D and [2019] UKSC 77",
];
for (const text of NOT_ITS_NAME) {
  Deno.test(`a letter is no word of a case's history in ${text}`, () => {
    assert.equal(findCitations(text).citations[1].citedName, undefined);
  });
}

Deno.test("an abbreviation that ends a sentence is no part of the next name", () => {
  assert.equal(
    findCitations("He used the App. Colley v Drayton [2010] EWCA Civ 52").citations[0].citedName,
    "Colley v Drayton",
  );
});
