// Damaged case lists and names: a list is refused with a clear error or works, and neither can harm a judgment.

import { annotate, type CaseList, InputError, loadCases } from "../../../mod.ts";
import { compareNames } from "../../../src/cases/compare/compare.ts";
import { searchNames } from "../../../src/citator/search-names.ts";
import { readJudgment } from "../../../src/formats/akn/read.ts";
import type { Random } from "../../support/random.ts";
import type { Tally } from "./judgments.ts";
import { mutate } from "./mutate.ts";
import { xmllint } from "./xmllint.ts";

const CASES = [
  ["[2010] EWCA Civ 523", "Colley & Sons Ltd v Drayton (No 2)", "[2011] Ch 9; [2010] 1 WLR 77", ""],
  ["[2010] EWCA Civ 52", "R (on the application of Ansty) v SSHD", "", "https://example.org/a?b=1&c=2"],
  ["[2013] EWHC 5 (Ch)", "Re Brill (A Child)", "[2013] 2 FLR 4", ""],
  ["[2019] UKSC 41", "The “Curlew”", "", ""],
  ["[2004] UKHL 7", "Jessop, ex p O’Quill", "[2004] 2 AC 18", ""],
];
const LIST = ["citation,name,also_cited_as,address", ...CASES.map((row) => row.map((cell) => `"${cell}"`).join())];

const LIST_FRAGMENTS = [
  ...',;\t"\r\n[]()<>&#\\\0\x01\ufeff\uffff 0é',
  ...'"" sep=; javascript: __proto__ 99999999999999999999 [2019] UKSC ]]> =1+1'.split(" "),
];
const NAME_FRAGMENTS = [
  ..."()[]“”\"'’,;:.-–/*+?\\^$|{} \n\u00a0\u0301\u202e\u212aİßé𝑥0",
  ..." v | -v- |Re |R (|ex p |(No 2)| and |ibid|supra|op cit| at [4]|the |__proto__|constructor|[2019] UKSC 4".split(
    "|",
  ),
];

/** Tries `count` judgments with damaged names, each against a damaged list, and reports each fault with its input. */
export async function fuzzCases(
  random: Random,
  count: number,
  tally: Tally,
  report: (fault: string, input: Uint8Array) => void,
): Promise<void> {
  const path = Deno.makeTempFileSync({ suffix: ".csv" });
  const written: [input: Uint8Array, output: Uint8Array][] = [];
  for (let i = 0; i < count; i++) {
    const list = mutate(random, encode(LIST.join("\n")), LIST_FRAGMENTS);
    const names = random.list(3, 3, () => damagedName(random));
    const judgment = encode(judgmentNaming(names, random));
    const input = new Uint8Array([...list, ...encode("\n\n"), ...judgment]);
    Deno.writeFileSync(path, list);
    try {
      const cases = await loadCases(path).catch((error) =>
        error instanceof InputError ? undefined : Promise.reject(error)
      );
      tally[cases ? "accepted" : "refused"]++;
      const { fault, xml } = annotateAndJudge(judgment, cases);
      if (fault) report(fault, input);
      written.push([input, xml]);
      if (compareNames(names[0], names[1]) !== compareNames(names[1], names[0])) {
        report("names compare by order", input);
      }
      searchNames(names[0], names);
    } catch (error) {
      report(`raw error: ${error}`, input);
    }
  }
  Deno.removeSync(path);
  xmllint(written.map(([, output]) => output)).forEach((theirs, i) => {
    if (theirs) report(`our output is refused: ${theirs}`, written[i][0]);
  });
}

function annotateAndJudge(judgment: Uint8Array, cases: CaseList | undefined): { fault?: string; xml: Uint8Array } {
  const options = { cases, linkAll: true };
  const { xml, citations, mentions } = annotate(judgment, options);
  const marks = [...citations, ...mentions].sort((a, b) => a.start - b.start);
  const places = (found: typeof citations): string => found.map(({ start, canonical }) => start + canonical).join();
  const faults = {
    "the text changed": readJudgment(judgment).text() !== readJudgment(xml).text(),
    "a second run changed it": annotate(xml, options).changed,
    "the list changed what was found": places(citations) !== places(annotate(judgment).citations),
    "marks overlap": marks.some((mark, i) => i > 0 && mark.start < marks[i - 1].end),
    "an address is not of the web": marks.some(({ href }) => !/^(?:#$|https?:\/\/)/i.test(href)),
    "a mention has an address that no citation of its case has": mentions.some(({ canonical, href }) =>
      !citations.some((cited) => cited.canonical === canonical && withoutPinpoint(cited.href) === withoutPinpoint(href))
    ),
  };
  return { fault: Object.entries(faults).find(([, isFound]) => isFound)?.[0], xml };
}

function damagedName(random: Random): string {
  const name = new TextDecoder().decode(mutate(random, encode(random.pick(CASES)[1]), NAME_FRAGMENTS));
  return name.replace(/(?!\n)\p{Cc}/gu, "");
}

function judgmentNaming(names: readonly string[], random: Random): string {
  const set = (text: string): string => {
    const escaped = text.replace(/[&<>]/g, (each) => `&#${each.charCodeAt(0)};`);
    return random.pick([escaped, `<i>${escaped}</i>`, `<u>${escaped}</u>`]);
  };
  const paragraphs = names.map((name) => {
    const [citation, , reports] = random.pick(CASES);
    const short = name.split(" ").slice(0, 1 + random.below(2)).join(" ");
    const cited = random.pick([citation, citation.replace(/ \(.*/, ""), `${citation}, ${reports}`, reports]);
    const note = `<authorialNote marker="1"><p>${
      random.pick([cited, "Ibid at [7].", `${set(short)}, supra`])
    }</p></authorialNote>`;
    const label = random.pick(["", ` (“${set(short)}”)`, note]);
    return `<p>See ${set(name)} ${cited}${label}. In ${set(short)} at [4], and ibid., the ${set(short)} case held.</p>`;
  });
  return `<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0">${paragraphs.join("")}</akomaNtoso>`;
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const withoutPinpoint = (href: string): string => href.replace(/#para_\d+$/, "");
