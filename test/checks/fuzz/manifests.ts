// Damaged manifests: each is refused with a clear error, or gives rules that work.

import { annotate, InputError, loadRules } from "../../../mod.ts";
import { findCitationsIn } from "../../../src/citations/find.ts";
import { plainSearch } from "../../../src/citations/search.ts";
import { plainDocument } from "../../../src/document/document.ts";
import { builtinRows } from "../../../src/rules/builtin/builtin.ts";
import { manifestCsv } from "../../../src/sources/export.ts";
import type { Random } from "../../support/random.ts";
import type { Tally } from "./judgments.ts";
import { mutate } from "./mutate.ts";
import { xmllint } from "./xmllint.ts";

const FRAGMENTS = [
  ...',;\t"\r\n{}[]:\\()*+?|^$.&<“”\0\x01\ufeff\uffff 0é',
  ...`"" null true -1 1e999 {}, [] dddd d+ d1 d2 year TRUE FALSE \\ud800 (?P<a> (?i) ""OP"":""*"", ""OP"":""!"",
      ""OP"":""{2,999}"", {""OP"":""*""}, ""IN"":[], ""LOWER"":""x"", ""POS"":""X"", ""__proto__"":1, ""_"":{}, sep=;`
    .split(/\s+/),
];

const [HEADER, ...LINES] = manifestCsv(builtinRows()).replaceAll("\r", "").trimEnd().split("\n");

/** Tries `count` damaged manifests, and reports each fault with its input. */
export async function fuzzManifests(
  random: Random,
  count: number,
  tally: Tally,
  report: (fault: string, input: Uint8Array) => void,
): Promise<void> {
  const path = Deno.makeTempFileSync({ suffix: ".csv" });
  const written: [input: Uint8Array, output: Uint8Array][] = [];
  for (let i = 0; i < count; i++) {
    const lines = new Set([random.pick(LINES), random.pick(LINES.slice(0, 130))]);
    const input = mutate(random, new TextEncoder().encode([HEADER, ...lines, ""].join("\n")), FRAGMENTS);
    Deno.writeFileSync(path, input);
    try {
      const rules = await loadRules(path);
      const text = [...lines].map((line) => line.split(",")[6]).flatMap((
        example,
      ) => [example, example.replace(" ", "")]).join("; ");
      const [quick, plain] = [undefined, plainSearch].map((search) =>
        JSON.stringify(findCitationsIn(plainDocument(text), { rules }, search))
      );
      if (quick !== plain) report("the index and the plain path disagree", input);
      const xml =
        `<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0"><![CDATA[${text}]]></akomaNtoso>`;
      written.push([input, annotate(new TextEncoder().encode(xml), { rules }).xml]);
      tally.accepted++;
    } catch (error) {
      if (error instanceof InputError) tally.refused++;
      else report(`raw error: ${error}`, input);
    }
  }
  Deno.removeSync(path);
  xmllint(written.map(([, output]) => output)).forEach((theirs, i) => {
    if (theirs) report(`our output is refused: ${theirs}`, written[i][0]);
  });
}
