import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";

const CASE = "Ansty v Brill [2015] EWCA Civ 300";
const citationsIn = (text) => findCitations(text, { linkParallel: true, linkPinpoints: true }).citations;
const linkedParagraph = (text) => citationsIn(text)[0].href.split("#para_")[1];
const lines = (text) => text.trim().split(/\n\s*/);

// In each line, @ stands for the case.
const POINT_TO_21 = lines(`
  In @ Coyle LJ said at [21] that it was so.
  In @ Coyle LJ said at [21(5)(b)] that it was so.
  In @ Coyle L.J. said, at para. 21, that it was so.
  In @, Lord Orme (with whom the others agreed) held at paragraph 21 that it was so.
  In @, Lord Orme of Dene, with whom Lady Fell and Coyle LJ agreed, put it this way at [21]:
  In @ the Court of Appeal observed, at [21]-[23], that it was so.
  In @ the Court of Appeal (Coyle, Dent and Eyre LJJ) held at [21] that it was so.
  In @ this court emphasised at §21 that it was so.
  In @ the majority concluded at [21] that it was so.
  In @ the Master of the Rolls said at [21] that it was so.
  In @ the Lord Chief Justice said at [21] that it was so.
  In @ Lady Justice Coyle explained the position at [21].
  In @ Mr. Justice Dent remarked at [21] that it was so.
  In @ Sir Alan Coyle MR, giving the judgment of the court, said this at [21]:
  In @ Coyle LJ giving the leading judgment said at [21]:
  In @ Coyle LJ, in a judgment with which Dent LJ agreed, said at [21]:
  In @ Coyle LJ, who gave the only reasoned judgment, said at [21]:
  In @ Coyle LJ (dissenting) thought at [21] that it was so.
  In @ Coyle and Dent LJJ both doubted at [21] that it was so.
  In @ Coyle LJ went on to say at [21] that it was so.
  In @ Coyle LJ had this to say at [21]:
  In @ Coyle LJ pointed out at [21] that it was so.
  In @ Coyle LJ made clear at [21] that it was so.
  In @ Coyle LJ made the following observations at [21]:
  In @ Coyle LJ took the view at [21] that it was so.
  In @ Coyle LJ gave the following guidance at [21]:
  In @ Coyle LJ set out the applicable principles at [21].
  In @ Coyle LJ stated the rule at [21].
  In @ Coyle LJ said in paragraph 21 of his judgment that it was so.
  In @ Coyle LJ said at [21] in relation to the lease that it was so.
  In @ Coyle LJ said at [21] of the Court of Appeal's judgment that it was so.
  In @ Coyle LJ said at 21: “It is so.”
  In @ Coyle LJ at [21] said that it was so.
  In @ Coyle LJ held that the duty was strict (at [21]).
  In @ it was held at [21] that it was so.
  In @ it was said by Coyle LJ at [21] that it was so.
  In @ (“Ansty”), a case about easements, Coyle LJ said at [21] that it was so.
  In @, [2016] 1 WLR 9, Coyle LJ said at [21] that it was so.
  In @, as Coyle LJ said at [21], it was so.
  Counsel relied on @, where Dent J stated (at para 21) that it was so.
  Counsel relied on @, in which at [21] Coyle LJ said that it was so.
  Following the hearing I read @, in which the court said at [21] that it was so.
  See Coyle LJ in @, where she said at [21] that it was so.
  See @ per Coyle LJ at [21].
  See @, per Coyle LJ (as he then was) at [21].
  See @ (Coyle LJ) at [21].
  See @ (CA) at [21].
  See @ (“Ansty”) at [21].
  See @, especially at [21].
  See @ at [21] of the judgment of Coyle LJ.
  See @ at [21], in the context of a lease.
  See @ at [21], where the contract was silent.
  See @ at [21] and Schedule 2.
  See @ at paras 21, 23 and 25.
`);

const POINT_NOWHERE = lines(`
  Relying on @, paragraph 21 of her witness statement says so.
  Relying on @, para 21 in the claimant's skeleton says so.
  Relying on @, para 21 in Dent's first affidavit says so.
  Relying on @, paragraphs 21(a) and (b) of the Defence say so.
  Relying on @, paragraphs 21, 22 and 25 of the guidance say so.
  Relying on @, paragraph 21 and paragraph 22 of the guidance say so.
  Relying on @, paragraph 21 to Schedule 3 applies.
  Relying on @, paragraph 21, in the decision letter, says so.
  Relying on @, paragraph 21 of the decision notice says so.
  Relying on @, paragraph 21 of the decision refused the claim.
  See @, paragraph 21 of the report of Dr Dent.
  See @, paragraph 21 of the opinion of counsel.
  See @, paragraph 21 of the judge's judgment.
  See @, paragraph 21 of the judgment below.
  See @, paragraph 21 of the judgment of the court below.
  See @, paragraph 21 of the decision appealed against.
  See @, paragraph 21 of the judgment in Eyre.
  See @, paragraph 21 of my judgment.
  See @, paragraph 21 in this judgment.
  See @ (paragraph 21, witness statement of Mr Dent).
  See @ (skeleton argument, paragraph 21).
  See @ (Defence) paragraph 21.
  See @ at [21] above.
  See @ at [21]-[23], below.
  See @ (para 21 (supra)).
  See @ (paragraph 21) above.
  See @ (see paragraphs 21-22 post if there was none).
  See @, paragraph 21—above.
  See @ (above, paragraph 21).
  See @ (see above) paragraph 21.
  Interest ran in @ at 21%.
  Interest ran in @ at 21 per annum.
  Interest ran in @ at 21.5 per cent.
  Interest ran in @ at 21 and a half per cent.
  Interest ran in @ at 21, 22 or 23 percent.
  The term stood in @ at 21 months.
  The term stood in @ at 21 (twenty-one) years.
  The award stood in @ at £21.
  The award stood in @ at 21 times the rent.
  Judgment was given in @ at 2 o'clock.
  Judgment was given in @ at 2 p.m.
  See @, 21 March 2015.
  See @ at paragraphs 2123.
  See @ at [101105].
  See @, §§ 99101.
  See @. Coyle LJ said at [21] that it was so.
  See @; Coyle LJ said at [21] that it was so.
  In @ the trial judge said at [21] that it was so.
  In @ the Recorder found at [21] that it was so.
  In @ the court below held at [21] that it was so.
  In @ the Upper Tribunal held at [21] that it was so.
  In @ counsel submitted at paragraph 21 that it was so.
  In @ Sir Alan Dent QC said at paragraph 21 that it was so.
  In @ Dr Dent, a witness, said at paragraph 21 that it was so.
  In @ Coyle LJ said that the judge had erred at [21].
  In @ Coyle LJ noted that Dent J said at [21] that it was so.
  In @ Coyle LJ quoted the passage at [21].
  In @ Coyle LJ quoted at [21] from Eyre v Fell.
  In @ Coyle LJ (citing Eyre) said at [21] that it was so.
  In @ Coyle LJ said in Eyre at [21] that it was so.
  In @ Coyle LJ said at [21] in Eyre v Fell that it was so.
  In @ Coyle LJ said at paragraph 21 of the decision letter that it was so.
  In @ Coyle LJ referred to paragraph 21.
  In @ Coyle LJ set out paragraph 21.
  In @ Coyle LJ set out the guidance at paragraph 21.
  In @ Coyle LJ said what I have quoted at [21].
  In @ Coyle LJ said at [21] above that it was so.
  In @ and Eyre v Fell Coyle LJ said at [21] that it was so.
  Having been referred to @, Dent J held at [21] that it was so.
  Dent J, following @, said at [21] that it was so.
  In Eyre (which concerned @) Coyle LJ said at [21] that it was so.
  In Eyre v Fell, a case like @, Coyle LJ said at [21] that it was so.
  The judge applied @ and said at [21] that it was so.
  Although the appellant cited @, the court held at [21] that it was so.
`);

for (const [texts, paragraph] of [[POINT_TO_21, "21"], [POINT_NOWHERE, undefined]]) {
  for (const text of texts) {
    Deno.test(`${paragraph ? "a" : "no"} pinpoint: ${text}`, () => {
      assert.equal(linkedParagraph(text.replace("@", CASE)), paragraph);
    });
  }
}

for (
  const [between, isParallel] of [
    [" at [21] and [23], ", true],
    [" (paragraph 12 above), ", true],
    [" at [12] (above); ", true],
    [", paras 8789, ", true],
    [" Coyle LJ said at [21], ", false],
    [", where Coyle LJ said at [21]; ", false],
    [", paragraph 12 of ", false],
  ]
) {
  Deno.test(`citations with ${JSON.stringify(between)} between them are ${isParallel ? "" : "not "}parallel`, () => {
    const [first, second] = citationsIn(`In ${CASE}${between}[2016] 1 WLR 9.`);
    assert.equal(first.parallelGroup === second.parallelGroup, isParallel);
  });
}

Deno.test("a list of paragraphs and a semicolon close a report's entry", () => {
  const [first, second] = citationsIn("Ansty [2000] ECR I-27, paragraphs 21 and 22; C-436/00 Brill");
  assert.notEqual(first.parallelGroup, second.parallelGroup);
});

Deno.test("a number a little past a report's first page is a page, unless it has a unit", () => {
  const pinpointOf = (after) => citationsIn(`[1990] 1 WLR 5 ${after}`)[0].pinpoint;
  assert.deepEqual(pinpointOf("at 10 shows it"), { kind: "page", number: 10 });
  assert.equal(pinpointOf("at 10 per cent"), undefined);
});
