import assert from "node:assert/strict";
import { documentOf } from "../../src/formats/akn/document.ts";
import { readJudgment } from "../../src/formats/akn/read.ts";
import { sentenceAround } from "../../src/prose/sentence-around.ts";
import { judgment } from "../support/judgment.ts";

/** The sentence round the body's citation of the Supreme Court. */
function sentenceIn(body) {
  const document = readJudgment(new TextEncoder().encode(judgment(body)));
  const found = [...document.text().matchAll(/\[\d{4}\]\D+\d+/g)];
  const ranges = found.map((match) => ({ start: match.index, end: match.index + match[0].length }));
  const own = ranges[found.findIndex(([text]) => text.includes("UKSC"))];
  const { before, text, after } = sentenceAround(documentOf(document), own, ranges);
  return `${before}«${text}»${after}`;
}

const SENTENCES = {
  "a stop in another citation, or in a company's name, ends no sentence": [
    "<p>No. So held. See Ansty Corp. Ltd v Brill [2015] UKSC 30; [2016] Env. L.R. 9. It rained.</p>",
    "See Ansty Corp. Ltd v Brill «[2015] UKSC 30»; [2016] Env. L.R. 9.",
  ],
  "a sentence runs on over paragraphs that are only its lines": [
    "<p>So held. The Supreme Court</p><p>allowed it in Ansty v Brill</p><p>[2015] UKSC 30, for the</p><p>Crown. It rained.</p>",
    "The Supreme Court allowed it in Ansty v Brill «[2015] UKSC 30», for the Crown.",
  ],
  "a heading, and a list's next item, are no part of a sentence": [
    "<p>The law</p><p>Ansty v Brill [2015] UKSC 30 binds me; and</p><p>it rained.</p>",
    "Ansty v Brill «[2015] UKSC 30» binds me; and",
  ],
  "struck words are not quoted as if they stood": [
    "<p>I do <del>not</del> follow [2015] UKSC 30.</p>",
    "I do follow «[2015] UKSC 30».",
  ],
  "a struck citation is said to be": [
    "<p><del>I follow [2015] UKSC 30.</del></p>",
    "[struck out:] I follow «[2015] UKSC 30».",
  ],
};
for (const [title, [body, expected]] of Object.entries(SENTENCES)) {
  Deno.test(title, () => assert.equal(sentenceIn(body), expected));
}
