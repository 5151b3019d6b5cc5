import assert from "node:assert/strict";
import { compileCases } from "../../src/cases/list/compile-cases.ts";
import { annotate } from "../../src/library/annotate.ts";
import { findCitations } from "../../src/library/find-citations.ts";
import { DEFINING, NOT_A_CASE } from "../../src/mentions/wordings/not-cases.ts";
import { OF_ANOTHER_SOURCE, OTHER_SOURCES } from "../../src/mentions/wordings/other-sources.ts";
import { PLAINLY_A_CASE } from "../../src/mentions/wordings/plainly.ts";
import { PERHAPS_A_CASE, PROBABLY_A_CASE } from "../../src/mentions/wordings/probably.ts";
import { findWording } from "../../src/prose/context.ts";
import { judgment } from "../support/judgment.ts";

const ANSTY = "<p>In <i>Ansty v Brill</i> [2015] UKSC 30 it was so held.</p>";
const STAGES = "<p>See <i>Ansty v Brill</i> [2012] EWCA Civ 8, reversed in <i>Ansty v Brill</i> [2015] UKSC 30.</p>";
const note = (text) => `<authorialNote><p>${text}</p></authorialNote>`;
const titled = (name) => ({ meta: `<meta><FRBRname value="${name}"/></meta>` });

/** Each mention as "text → the end of its address". */
const mentionsIn = (body, setting?, options = {}) =>
  annotate(judgment(body, setting), { linkNames: true, linkPinpoints: true, ...options }).mentions
    .map(({ text, href }) => `${text} → ${href.replace(/^https:..[^/]*./, "")}`);

const FOUND = [
  ["<i>Ansty</i> was followed.", "Ansty"],
  ["<i>Brill </i>was followed.", "Brill"],
  ["I turn to Ansty v. Brill.", "Ansty v. Brill"],
  ["I turn to <i>Brill Ltd -v- Ansty</i>.", "Brill Ltd -v- Ansty"],
  ["The <i>Ansty</i> duty, unlike Colley's, is narrow.", "Ansty"],
  ["<i>Ansty's</i> reach is wide.", "Ansty"],
  ["<i>“That was decided in the Ansty case long ago.”</i>", "Ansty"],
  ["Compare <i>Colley, Ansty and Drayton</i>.", "Ansty"],
  ["In <i>Ansty v Brill</i>, Lord Orme and <i>Colley</i> differ.", "Ansty v Brill"],
  ["Given <i>Ansty v Brill, I</i> refuse.", "Ansty v Brill"],
  ["In Ansty Lord Orme said so.", "Ansty"],
  ["See <i>Ansty</i> at [45].", "Ansty", "#para_45"],
  ["See Ansty (supra) at para 45.", "Ansty", "#para_45"],
  ["See Ansty (above, at [45]).", "Ansty", "#para_45"],
  ["See paragraph 45 of <i>Ansty</i>.", "Ansty", "#para_45"],
  ["In <i>Ansty</i>, Lord Orme said at [45] that it was.", "Ansty", "#para_45"],
  ["I dealt with <i>Ansty</i> at [45] above.", "Ansty"],
  ["It is a question of fact: <i>ibid</i> at [46].", "ibid", "#para_46"],
  [`It is a question of fact.${note("Ibid., para 46.")}`, "Ibid", "#para_46"],
  ["The Supreme Court (ibid at [46]) said so.", "ibid", "#para_46"],
  ["Lord Orme at [3] agreed: ibid at [46].", "ibid", "#para_46"],
  ["See Ansty (n 3) at [45].", "Ansty", "#para_45"],
  ["See Ansty, supra note 3, at [45].", "Ansty", "#para_45"],
  ["See <i>Ansty</i> in the Supreme Court at [45].", "Ansty", "#para_45"],
  ["It is an <i>Ansty</i>-type claim.", "Ansty"],
  ["It was so <i>(Ansty)</i>.", "Ansty"],
  [`It was so.${note("<i>Ansty</i>.")}`, "Ansty"],
  ["It is “<i>a question of fact</i>”: <i>Ansty</i>.", "Ansty"],
  ["Ms Ansty gave evidence. The Ansty case binds me.", "Ansty"],
  ["Orme J applied the test in <i>Ansty</i>.", "Ansty"],
  ["In <i>Ansty</i>, the Court of Appeal was reversed.", "Ansty"],
  ["See Colley v Drayton and Ansty v Brill.", "Ansty v Brill"],
  ["See <i>Ansty v Brill</i> (Orme LJ dissenting).", "Ansty v Brill"],
  ["Since <i>Ansty</i> (a) the rule and (b) its limits are plain.", "Ansty"],
  ["It was accepted in <i>Ansty - </i>see above.", "Ansty"],
  ["(iv) <i>Ansty:</i> the rule is plain.", "Ansty"],
  ["<i>Ansty</i> (2015) answers it.", "Ansty"],
  ["Plainly <i>Ansty</i> binds me.", "Ansty"],
  ["Absent <i>Ansty</i> I would refuse.", "Ansty"],
  ["It was raised in <u>Ansty</u> too.", "Ansty"],
  ["In Ansty, the Court held so.", "Ansty"],
  ["The decision in Ansty and the Act agree.", "Ansty"],
  ["The rule in Ansty v Brill and the Act agree.", "Ansty v Brill"],
  ["Given Ansty v Brill, it fails.", "Ansty v Brill"],
  ["The Ansty v Brill test fails.", "Ansty v Brill"],
  ["The Court's Ansty v Brill test fails.", "Ansty v Brill"],
  ["In Ansty v Brill I said so.", "Ansty v Brill"],
  ["In Ansty v Brill HHJ Orme said so.", "Ansty v Brill"],
  ["The judge considered <i>Ansty</i> at [49].", "Ansty"],
  [`It is a question of fact.${note("Op. cit., at [46].")}`, "Op. cit", "#para_46"],
];

for (const [text, name, paragraph = ""] of FOUND) {
  Deno.test(`a mention is found in ${text}`, () => {
    assert.deepEqual(mentionsIn(`${ANSTY}<p>${text}</p>`), [`${name} → uksc/2015/30${paragraph}`]);
  });
}

for (
  const text of [
    "Ansty had bought a farm in Brill.",
    "Mr <i>Ansty</i> gave evidence, and <i>Ansty</i> LJ agreed at [12].",
    "See the evidence of Mr Ansty above.",
    "As was set out in Ansty's letter.",
    "<u>Ansty</u> was followed.",
    "<i>“Ansty had said that he would pay, and Brill believed him.”</i>",
    "<i>Ansty</i>",
    "See <i>Ansty on Contracts</i>, the <i>Brill Harbour Act 1990</i> and <i>Bank of Ansty</i>.",
    "See <i>Ansty v Colley</i>, and <i>Drayton and Ansty v Eckford</i>.",
    "See <i>Ansty v Brill (No 2)</i> and <i>Ansty v Brill</i> (unreported, 3 May 2001).",
    "The Court of Appeal in <i>Ansty</i> had thought otherwise, as had Orme J in <i>Ansty</i>.",
    "<del><i>Ansty</i></del> was followed.",
    "Section 4 of the Harbours Act is plain: ibid at [46].",
    "So says <i>Orme on Harbours</i>: ibid at 46.",
    "It is a question of fact: ibid, section 4.",
    "So held in <i>Colley v Drayton</i>: ibid at [46].",
    `It rained.${note("The weather log.")} It is a question of fact.${note("Ibid at [46].")}`,
    "He said: “<i>I rang Ansty</i>”.",
    "See the <i>Code for the Ansty, Colley and Drayton Estates</i>.",
    "He met Jo <i>Ansty</i> and Nurse <i>Brill</i>.",
    "See <i>Colley-Ansty</i> at [4].",
    "See <i>Re X (Ansty)</i>.",
    "See <i>SpA v Brill</i>.",
    "See the evidence of Ansty at [4], and Brill at page 4 of the diary.",
    "He lived in Ansty at 4A High Street, and then in Brill above the shop.",
    "The county court in Brill heard it, and the body was found in Ansty.",
    "The Brill test was applied to the samples.",
    "It is quoting <i>Colley v Drayton</i> [2016] UKSC 7 at [2]. It is plain: ibid at [46].",
    "It rained. John <i>Ansty</i> gave evidence.",
    "See <i>Ansty/Polymers</i> and <i>Respecting Children's Brill</i>.",
    "See <i>Ansty</i> (2001) for that.",
    "In this heading, Ansty makes clear in its skeleton what it wants.",
    "She relied on Ansty, and met him in Ansty at 10.30.",
    "It is a question of fact: see supra at [46].",
    "So says Orme, op cit, at 46, of the supra-national courts.",
  ]
) Deno.test(`no mention is found in ${text}`, () => assert.deepEqual(mentionsIn(`${ANSTY}<p>${text}</p>`), []));

const WORDINGS = {
  PLAINLY_A_CASE,
  PROBABLY_A_CASE,
  PERHAPS_A_CASE,
  NOT_A_CASE,
  DEFINING,
  OF_ANOTHER_SOURCE,
  OTHER_SOURCES,
};
const MENTIONED = { PLAINLY_A_CASE: ["Ansty"], PROBABLY_A_CASE: ["Ansty"], NOT_A_CASE: [] };

for (const [kind, wordings] of Object.entries(WORDINGS)) {
  for (const wording of wordings) {
    const has = (text) => {
      const [before, after] = kind === "OTHER_SOURCES"
        ? ["", text]
        : text.split(text.includes("Ansty") ? "Ansty" : /ibid|op cit/);
      return findWording([wording], { before, after }) !== undefined;
    };
    Deno.test(`${wording.name} has a reason, and is not the wording of its counterexamples`, () => {
      assert.ok(wording.reason.endsWith(".") && wording.counterexamples.length > 0);
      assert.deepEqual(wording.counterexamples.filter(has), []);
    });
    for (const example of wording.examples) {
      Deno.test(`${wording.name} is the wording of ${example}`, () => {
        assert.ok(has(example));
        if (!MENTIONED[kind]) return;
        const { mentions } = findCitations(`Ansty v Brill [1990] 1 WLR 5.\n\n${example}`, { linkNames: true });
        assert.deepEqual(mentions.map(({ text }) => text), MENTIONED[kind]);
      });
    }
  }
}

const TWICE_A_CASE = `${ANSTY}<p>See Ansty at [4], and the Ansty case.</p>`;
for (const example of PERHAPS_A_CASE.flatMap(({ examples }) => examples)) {
  Deno.test(`${example} is a mention if the name is a case's elsewhere`, () => {
    assert.equal(mentionsIn(`${TWICE_A_CASE}<p>${example}.</p>`).length, 3);
  });
}

Deno.test("weak wording needs proof, and is never a holding's, a person's or a place's", () => {
  assert.deepEqual(mentionsIn(`${ANSTY}<p>It was not spelled out in Ansty.</p>`), []);
  assert.equal(mentionsIn(`${TWICE_A_CASE}<p>He had shares in Ansty.</p>`).length, 2);
  assert.equal(mentionsIn(`${TWICE_A_CASE}<p>Ansty City Council has sites in Ansty.</p>`).length, 2);
  assert.equal(mentionsIn(`${TWICE_A_CASE}<p>Mr Ansty came. She confided in Ansty.</p>`).length, 2);
});

for (const { name, examples } of OTHER_SOURCES) {
  for (const example of examples) {
    Deno.test(`ibid does not reach past a source of the kind ${name}, as in ${example}`, () => {
      assert.equal(OTHER_SOURCES.find(({ after }) => after.test(example))?.name, name);
      assert.deepEqual(mentionsIn(`${ANSTY}<p>${example}. It is plain: ibid at [4].</p>`), []);
    });
  }
}

/** A name as it is cited, and as it is written later. */
const RESPELT = [
  ["Ansty Marine Engines Ltd v Brill", "Ansty Engines"],
  ["Ansty Seng v Brill", "Ansty Sang"],
  ["Re Ansty's Patent", "Ansty"],
  ["Al-Ansty v Brill", "AlAnsty"],
  ["R v Ansty and Brill", "Ansty v Brill"],
  ["Ansty v Ministry of the Interior of Ruritania", "Ansty v Ruritania"],
];
for (const [cited, written] of RESPELT) {
  Deno.test(`${written} is a mention of ${cited}`, () => {
    const body = `<p>See <i>${cited}</i> [2015] UKSC 30.</p><p>I follow <i>${written}</i>.</p>`;
    assert.deepEqual(mentionsIn(body), [`${written} → uksc/2015/30`]);
  });
}

const WHOLE = {
  "a slash may join two names": [
    `${ANSTY}<p>See <i>Colley v Drayton</i> [2016] UKSC 7. The <i>Ansty/Colley</i> line is plain.</p>`,
    ["Ansty → uksc/2015/30", "Colley → uksc/2016/7"],
  ],
  "a name without its possessive gives way to a case that is cited so": [
    `${ANSTY}<p>See <i>Re Ansty's Trusts</i> [2016] UKSC 7. I follow <i>Ansty</i> and <i>Ansty v Brill</i>.</p>`,
    ["Ansty → uksc/2015/30", "Ansty v Brill → uksc/2015/30"],
  ],
  "an ordinary word that is stressed at the start of a sentence is no name": [
    "<p>See <i>Best v Brill</i> [2015] UKSC 30. <i>Best</i> endeavours are needed. <i>Best</i> says so.</p>",
    ["Best → uksc/2015/30"],
  ],
  "a name that only a case could have needs no wording": [
    "<p>See AB (Ruritania) v SSHD [2015] UKSC 30 and Ansty v Brill (No 2) [2016] UKSC 7.</p>" +
    "<p>Neither AB (Ruritania) nor Ansty (No 2) helps AB (Advocate).</p>",
    ["AB (Ruritania) → uksc/2015/30", "Ansty (No 2) → uksc/2016/7"],
  ],
  "a name in plain type keeps its article": [
    "<p>See Al-Ansty v Brill [2015] UKSC 30.</p><p>I follow the decision in Al-Ansty.</p>",
    ["Al-Ansty → uksc/2015/30"],
  ],
  "principles are not named after the party that a state sues": [
    "<p>See <i>United States of America v Ansty</i> [2015] UKSC 30. Ministers observe the Ansty principles.</p>",
    [],
  ],
  "a definition may follow a judge's name, or say how usual it is": [
    "<p>See <i>Ansty v Brill</i> [2015] UKSC 30, per Lord Orme at [4] (“<i>Curlew</i>”), and <i>Re Colley</i> [2016] UKSC 7 " +
    "(often, and below, referred to as “<i>Weir I</i>”). I follow <i>Curlew</i> and <i>Weir I</i>.</p>",
    ["Curlew → uksc/2015/30", "Weir I → uksc/2016/7"],
  ],
  "a number that is once given the wrong year makes no second decision": [
    "<p>See <i>Ansty v Brill</i> [2013] EWHC 11 (QB).</p>".repeat(2) +
    "<p>See <i>Ansty v Brill</i> [2011] EWHC 11 (QB).</p><p>I follow <i>Ansty</i>.</p>",
    ["Ansty → ewhc/qb/2013/11"],
  ],
  "Strasbourg's decision is not a domestic report's": [
    "<p>See <i>Ansty v Brill</i> [2008] 1 AC 15 and <i>Ansty v UK</i> [2011] ECHR 18. So held the Strasbourg Court in <i>Ansty</i>.</p>",
    ["Ansty → #"],
  ],
  "a report that is years later than the first instance may be the appeal's": [
    "<p>See <i>Ansty v Brill</i> [2008] EWHC 19 (Ch).</p><p>See <i>Ansty v Brill</i> [2011] 1 WLR 7. So held the Supreme Court in <i>Ansty</i>.</p>",
    ["Ansty → #"],
  ],
  "a full name that is also an uncited decision's, of another date or court, is left alone": [
    `${ANSTY}<p>See <i>Colley v Drayton</i> [2016] UKSC 7, <i>Ansty v Brill</i> (3 May 2001) and Orme J in <i>Colley v Drayton</i>.</p>` +
    "<p>I follow <i>Ansty v Brill</i> and <i>Colley v Drayton</i>.</p>",
    [],
  ],
  "the General Court's decision is not the appeal's": [
    "<p>See Case C-28/10 <i>Ansty v Brill</i>. In <i>Ansty</i>, the General Court said otherwise.</p>",
    [],
  ],
  "a name that the judge gives to another judgment is left alone": [
    `${ANSTY}<p>My second judgment (“the Ansty judgment”) is long. It is all in the Ansty judgment.</p>`,
    [],
  ],
  "the judge's own judgment is not the appeal's": [
    `${ANSTY}<p>In his judgment in <i>Ansty</i>, however, the judge said otherwise.</p>`,
    [],
  ],
  "a place inside a council's name is not that case in plain type": [
    "<p>See <i>R v Greater Ansty Council, ex p Brill</i> [1985] QB 6. It was otherwise in the Ansty case.</p>",
    [],
  ],
  "a name that is once given another case's number stays its own case's": [
    "<p>See <i>Colley v Drayton</i> [2015] EWCA Civ 37.</p>".repeat(2) +
    "<p>See <i>Ansty v Brill</i> [2015] EWCA Civ 66.</p><p>See <i>Ansty v Brill</i> [2015] EWCA Civ 37.</p><p>I follow <i>Ansty</i>.</p>",
    ["Ansty → ewca/civ/2015/66"],
  ],
  "a slip in the page of a report that has no address makes no second decision": [
    "<p>See <i>Ansty v Brill</i> [1977] 2 NZLR 225.</p><p>See <i>Ansty v Brill</i> [1977] 2 NZLR 255. I follow <i>Ansty</i>.</p>",
    ["Ansty → #"],
  ],
  "a report that names no court does not unsettle a stage": [
    `${STAGES}<p>See <i>Ansty v Brill</i> [2018] 1 WLR 19.</p><p>The Supreme Court in <i>Ansty</i> said so.</p>`,
    ["Ansty → uksc/2015/30"],
  ],
  "a later party's name is left alone if an uncited case starts with it": [
    `${ANSTY}<p>The <i>Brill</i> duty was stated in <i>Brill Tobacco</i> at p 5. I follow <i>Ansty</i>.</p>`,
    ["Ansty → uksc/2015/30"],
  ],
  "an appeal that is spoken of but never cited is a second decision": [
    "<p>See <i>Ansty v Brill</i> [2012] EWCA Civ 8. In <i>Ansty</i>, the Supreme Court agreed. I follow <i>Ansty</i>: " +
    "ibid at [4]. So did the Court of Appeal in <i>Ansty</i>.</p>",
    ["Ansty → ewca/civ/2012/8"],
  ],
  "a report that names no court is not taken for the first instance": [
    "<p>See <i>Ansty v Brill</i> [1990] 1 WLR 5, and <i>Ansty</i> at first instance.</p>",
    [],
  ],
  "a judge who is named after the pinpoint, or who gives the court's judgment, settles the stage": [
    `${STAGES}<p>See <i>Ansty</i> at [4], per Orme LJ. So said Orme LJ, giving the judgment of the court in <i>Ansty</i>.</p>`,
    ["Ansty → ewca/civ/2012/8#para_4", "Ansty → ewca/civ/2012/8"],
  ],
  "a citation without its division or its year is the same decision": [
    "<p>See <i>Ansty v Brill</i> [2013] EWHC 11 and <i>Colley v Drayton</i> 1 App Cas 63.</p><p>See <i>Ansty v Brill</i> " +
    "[2013] EWHC 11 (QB) and <i>Colley v Drayton</i> (1876) 1 App Cas 63.</p><p>I follow <i>Ansty</i> and <i>Colley</i>.</p>",
    ["Ansty → ewhc/qb/2013/11", "Colley → #"],
  ],
  "two full names in one run of italics are two mentions": [
    `${ANSTY}<p>See <i>Ansty v Colley</i> [2016] UKSC 7. I follow <i>Ansty v Brill, Ansty v Colley</i>.</p>`,
    ["Ansty v Brill → uksc/2015/30", "Ansty v Colley → uksc/2016/7"],
  ],
  "a name may hold a title or a country, or start with In re": [
    "<p>See <i>Lady &amp; Orme v Brill</i> [2016] UKSC 7, <i>The Denmark</i> [2016] UKSC 8, <i>Air Malta v Colley</i> [2016] " +
    "UKSC 9 and <i>In re Ansty</i> [2015] UKSC 30.</p><p>So <i>Lady &amp; Orme</i>, <i>The Denmark</i>, <i>Air Malta</i> and <i>In re Ansty</i> say.</p>",
    ["Lady & Orme → uksc/2016/7", "The Denmark → uksc/2016/8", "Air Malta → uksc/2016/9", "In re Ansty → uksc/2015/30"],
  ],
  "a mention may come before the citation": [`<p>I start with <i>Ansty</i>.</p>${ANSTY}`, ["Ansty → uksc/2015/30"]],
  "a judgment that underlines its cases is read so": [
    "<p>See <u>Ansty v Brill</u> [2015] UKSC 30. I follow <u>Ansty</u>, not <i>Brill</i>.</p>",
    ["Ansty → uksc/2015/30"],
  ],
  "a judge who cites in plain type may still set names apart": [
    "<p>See Ansty v Brill [2015] UKSC 30.</p><p>The <u>Ansty</u> case, <u>Ansty</u> (above). I follow <u>Ansty</u>.</p>",
    Array(3).fill("Ansty → uksc/2015/30"),
  ],
  "a defined name is followed, and is no mention where it is defined": [
    "<p>See <i>Ansty v Brill</i> [2015] UKSC 30 at [3] (“<i>The Curlew</i>”). I follow <i>The Curlew</i>.</p>",
    ["The Curlew → uksc/2015/30"],
  ],
  "a name that is defined in plain type is followed in plain type": [
    '<p>See Ansty v Brill [2012] EWCA Civ 8 ("Ansty CA"), which I shall follow. Ansty CA is right.</p>',
    ["Ansty CA → ewca/civ/2012/8"],
  ],
  "a definition settles a name that fits two decisions": [
    STAGES.replace("UKSC 30", "UKSC 30 (“<i>Ansty</i>”)") + "<p>I follow <i>Ansty</i>.</p>",
    ["Ansty → uksc/2015/30"],
  ],
  "a name that fits two stages is left alone, and so is an ibid after it": [
    `${STAGES}<p>Then <i>Ansty</i> is much discussed: ibid at [4].</p>`,
    [],
  ],
  "the sentence may settle the stage": [
    `${STAGES}<p>The Court of Appeal in <i>Ansty</i> erred. In <i>Ansty</i>, the Supreme Court said so. See <i>Ansty</i> (CA).</p>`,
    ["Ansty → ewca/civ/2012/8", "Ansty → uksc/2015/30", "Ansty → ewca/civ/2012/8"],
  ],
  "so may a number": [
    `${ANSTY}<p>See <i>Ansty v Brill (No 2)</i> [2016] UKSC 7. I follow <i>Ansty (No 2)</i>.</p>`,
    ["Ansty (No 2) → uksc/2016/7"],
  ],
  "one decision that is cited in two ways is one candidate": [
    `${ANSTY}<p>See <i>Ansty v Brill</i> [2016] AC 100.</p><p>I follow <i>Ansty</i>.</p>`,
    ["Ansty → uksc/2015/30"],
  ],
  "a party to many cases is no short name": [
    "<p>See <i>R (Ansty) v Secretary of State for Justice</i> [2015] UKSC 30, <i>Brill v HMRC</i> [2016] UKSC 7 and " +
    "<i>Colley v France</i> (2005) 40 EHRR 4. Then <i>HMRC</i>, the <i>Secretary of State</i> and <i>France</i> at [4].</p>",
    [],
  ],
  "an anonymous case goes by its whole name": [
    "<p>See <i>Re B (A Child)</i> [2013] UKSC 33. I follow Re B, though <i>B</i> and <i>Re C</i> differ.</p>",
    ["Re B → uksc/2013/33"],
  ],
  "a withheld citation's mention has no address": [
    "<p>See <i>Ansty v Brill</i> [2001] UKSC 44. I follow <i>Ansty</i> at [4].</p>",
    ["Ansty → #"],
  ],
  "ibid in a footnote means the footnote before": [
    `<p>It is so.${note("<i>Ansty v Brill</i> [2015] UKSC 30.")} And so.${note("Ibid at [4].")} And so.${
      note("Ibid.")
    }</p>`,
    ["Ibid → uksc/2015/30#para_4", "Ibid → uksc/2015/30"],
  ],
  "supra in a footnote means the name that the note hangs on": [
    `${ANSTY}<p>So in <i>Ansty</i>,${note("Supra, at [4].")} it was.</p>`,
    ["Ansty → uksc/2015/30", "Supra → uksc/2015/30#para_4"],
  ],
};
for (const [title, [body, expected]] of Object.entries(WHOLE)) {
  Deno.test(title, () => assert.deepEqual(mentionsIn(body), expected));
}

Deno.test("a party to the present case is left alone, unless it is plainly the earlier case", () => {
  const body = `${ANSTY}<p>Now <i>Ansty</i> seeks costs in the Ansty case, relying on <i>Ansty</i> at [4].</p>`;
  assert.deepEqual(mentionsIn(body, titled("Ansty Ltd v Quill")), ["Ansty → uksc/2015/30#para_4"]);
});

Deno.test("a word that refers back is found at an odd offset and an even one", () => {
  for (const gap of [" ", "  "]) {
    const body = `${ANSTY}<p>So:${gap}ibid. So in <i>Ansty</i>${note("supra")} and <i>Brill</i>${note("op cit")}.</p>`;
    assert.deepEqual(mentionsIn(body).map((each) => each.split(" →")[0]), [
      "ibid",
      "Ansty",
      "supra",
      "Brill",
      "op cit",
    ]);
  }
});

Deno.test("hundreds of cases that share a party are each found by their full name", () => {
  const names = Array.from(
    { length: 200 },
    (_, n) => `Ansty v B${[...String(n + 100)].map((digit) => "aeiourlmnt"[digit]).join("")}`,
  );
  const cited = names.map((name, n) => `<p>See <i>${name}</i> [2012] EWCA Civ ${n + 1}.</p>`).join("");
  assert.deepEqual(mentionsIn(`${cited}<p>I follow <i>${names[7]}</i>, if not <i>Ansty</i>.</p>`), [
    `${names[7]} → ewca/civ/2012/8`,
  ]);
});

Deno.test("a misprint's mention has no address, and a listed report's has its case's", () => {
  const cases = compileCases([
    { citation: "[2015] UKSC 30", name: "Colley v Drayton", also_cited_as: "[2016] AC 9" },
    { citation: "[2015] UKSC 3", name: "Ansty v Brill" },
  ]);
  const body = `${ANSTY}<p>See <i>Colley v Drayton</i> [2016] AC 9. I follow <i>Ansty</i> and <i>Colley</i>.</p>`;
  assert.deepEqual(mentionsIn(body, undefined, { cases }), ["Ansty → #", "Colley → uksc/2015/30"]);
});

Deno.test("a mention's ref covers the name alone, stays on a second run, and goes without the option", () => {
  const plain = annotate(judgment(`${ANSTY}<p>I follow <i>Ansty at</i> [4].</p>`)).xml;
  const { xml } = annotate(plain, { linkNames: true });
  assert.ok(xml.includes(
    '<i><ref uk:type="case" href="https://caselaw.nationalarchives.gov.uk/uksc/2015/30" uk:isNeutral="true" ' +
      'uk:canonical="[2015] UKSC 30" uk:year="2015" uk:origin="TNA" class="mention">Ansty</ref> at</i>',
  ));
  assert.equal(annotate(xml, { linkNames: true }).changed, false);
  assert.equal(annotate(xml).xml, plain);
});

Deno.test("a party's name may end in a word that is also a title", () => {
  const { mentions } = findCitations("Notre Dame v Brill [2019] UKSC 42. In Notre Dame at [4]", { linkNames: true });
  assert.deepEqual(mentions.map(({ text }) => text), ["Notre Dame"]);
});
