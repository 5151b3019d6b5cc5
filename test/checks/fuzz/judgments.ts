// Damaged judgments: we must accept what xmllint accepts, refuse what it refuses, and write only what it accepts.

import { annotate, NotAkomaNtosoError, XmlError } from "../../../mod.ts";
import { readJudgment } from "../../../src/formats/akn/read.ts";
import type { Random } from "../../support/random.ts";
import { mutate } from "./mutate.ts";
import { isOnlyUnknownEntity, xmllint } from "./xmllint.ts";

const FRAGMENTS = [
  ..."<>&\"'/=;:![]?-# \t\r\n%(|,)*1x\0\x7f\x85é×·\u2028\ufeff\ufffe𝑥",
  ...`<i> </i> <i/> <p/> <sup/> <br/> <!-- --> <!--x--> <![CDATA[ ]]> <![CDATA[<]]> <? ?> <?p?> <?xml?> &amp; &e; &#1;
      &#x41; &#65; &#xFFFE; &#1114112; &#; x: xml: xmlns: <x:i/> <uk:i/> <!DOCTYPE ]] [2019] UKSC <ref/> </p><p>`
    .split(/\s+/),
  ' a="1"',
  ' eId="e"',
  ' xmlns=""',
  ' xmlns:uk="urn:x"',
  ' xmlns:x=""',
  ' xmlns:xml="urn:x"',
  ' uk:type="case"',
  "[2019] UKSC 4",
];

/** Small, so that most damage falls on the kinds of markup that judgments seldom have. */
const RARE_MARKUP = [
  `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!-- c --><?p q?>ROOT<!-- d -->`,
  `<?xml version='1.0' encoding='ISO-8859-1'?>ROOT`,
  `<!DOCTYPE akomaNtoso PUBLIC "-//x//y" 'x.dtd'>ROOT`,
  `<!DOCTYPE akomaNtoso [<!ELEMENT p (#PCDATA|i)*><!ELEMENT a (b,(c|d)+)?><!-- c --><!NOTATION n SYSTEM "n">
    <!ATTLIST p a CDATA #IMPLIED b (x|y) "x"><!ENTITY e "x&#65;"><!ENTITY % f "y"><?p?>]>ROOT`,
].map((frame) =>
  frame.replace(
    "ROOT",
    `<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0" xmlns:uk='urn:y'><p><i eId="a">A [2019]</i>
      <![CDATA[UKSC 4 ]]>é&#91;2011] 2 P&amp;CR <ref uk:type="case">1</ref>4</p></akomaNtoso>`,
  )
);

const folder = new URL("../../../fixtures/judgments/", import.meta.url);
const SEEDS = [
  ...[...Deno.readDirSync(folder)].map(({ name }) => name).sort().map((name) =>
    Deno.readFileSync(new URL(name, folder))
  ),
  ...[...RARE_MARKUP, ...RARE_MARKUP].map((xml) => new TextEncoder().encode(xml)),
];

/** Where we differ on purpose, by our message. docs/architecture.md gives the reasons. */
const OUR_LIMITS = /use UTF-8, UTF-16|is not valid (?:windows-1252|us-ascii)|U\+0000 is not allowed/i;

/** And by how the input starts: a byte-order mark that contradicts the declaration, or a subset after the ">". */
const OUR_LIMITS_AT_START = /^\ufeff<\?xml[^>]*(?:1252|8859)|^<!DOCTYPE[^>[]*>\[/;

function isStatedLimit(ourMessage: string, input: Uint8Array): boolean {
  const start = new TextDecoder("utf-8", { ignoreBOM: true }).decode(input.subarray(0, 200));
  return OUR_LIMITS.test(ourMessage) || (ourMessage !== "" && OUR_LIMITS_AT_START.test(start));
}

export interface Tally {
  accepted: number;
  refused: number;
  pastLimits: number;
}

/** Tries `count` damaged judgments, and reports each fault with its input. */
export function fuzzJudgments(
  random: Random,
  count: number,
  tally: Tally,
  report: (fault: string, input: Uint8Array) => void,
): void {
  const inputs = Array.from({ length: count }, () => mutate(random, random.pick(SEEDS), FRAGMENTS));
  const written: [input: Uint8Array, output: Uint8Array][] = [];
  xmllint(inputs).forEach((theirs, i) => {
    let ours = "";
    try {
      const { xml, changed } = annotate(inputs[i], { stamp: i % 4 === 0 });
      if (changed) written.push([inputs[i], xml]);
    } catch (error) {
      if (error instanceof XmlError) ours = error.message;
      else if (!(error instanceof NotAkomaNtosoError)) return report(`raw error: ${error}`, inputs[i]);
    }
    if (!ours === !theirs) tally[ours ? "refused" : "accepted"]++;
    else if (!ours && isOnlyUnknownEntity(theirs, inputs[i])) tally.accepted++;
    else if (isStatedLimit(ours, inputs[i])) tally.pastLimits++;
    else report(ours ? `only we refuse: ${ours}` : `only xmllint refuses: ${theirs}`, inputs[i]);
  });
  xmllint(written.map(([, output]) => output)).forEach((theirs, i) => {
    const [input, output] = written[i];
    if (theirs && !xmllint([input])[0]) report(`our output is refused: ${theirs}`, input);
    else if (readJudgment(input).text() !== readJudgment(output).text()) report("the text changed", input);
    else if (annotate(output).changed) report("a second run changed it", input);
  });
}
