import { join, relative } from "node:path";
import { readIndex } from "../../src/ledger/citation-index.ts";
import { runBatch } from "../../src/batch/run.ts";
import type { RunOptions } from "../../src/batch/settings.ts";
import { builtinRules } from "../../src/rules/builtin/builtin.ts";
import { scratchFolder } from "./manifests.ts";

/** A small judgment. Its text, citation and name are XML. */
export function judgment(text: string, citation = "[2020] UKSC 900", name = "Ash v Birch"): string {
  return `<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
  xmlns:uk="https://caselaw.nationalarchives.gov.uk/akn"><judgment><meta><identification>
<FRBRWork><FRBRname value="${name}"/></FRBRWork>
<FRBRManifestation><FRBRdate date="2020-01-01" name="transform"/></FRBRManifestation></identification>
<proprietary><uk:cite>${citation}</uk:cite></proprietary></meta>
<judgmentBody><decision><paragraph eId="para_7"><num>7.</num><content><p>${text}</p></content></paragraph></decision>
</judgmentBody></judgment></akomaNtoso>\n`;
}

export const CITES_UKSC = judgment("See [2019] UKSC 41.");
export const CITES_WLR = judgment("See [2018] 1 W.L.R. 12.", "[2021] EWCA Civ 901", "Cedar v Damson");

/** Each citation in an index, with its file. */
export const citationsIn = (index, query?) =>
  [...index.citing(query)].flatMap(({ judgment: { file }, marks }) => marks.map((mark) => ({ file, ...mark })));

const SILENT = { failed() {}, warned() {}, checked() {}, refsChanged() {}, progressed() {} };

/** A scratch folder of files, and the means to annotate them. Every path is relative to it. Use it with `using`. */
export function archive(
  files: Record<string, string | Uint8Array> = { "in/a.xml": CITES_UKSC, "in/sub/b.xml": CITES_WLR },
) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  const at = (name: string) => join(folder.path, name);
  const list = (name: string): string[] =>
    [...Deno.readDirSync(at(name))].filter((entry) => entry.name !== ".citemark")
      .flatMap((entry) => entry.isDirectory ? list(join(name, entry.name)) : join(name, entry.name)).sort();
  const run = (paths: string[], options: Partial<RunOptions>, observer = {}) =>
    runBatch({
      ...{ mode: "copy", rules: builtinRules(), options: {}, threads: 1, doubtedRules: new Set() },
      ...{ ...options, paths: paths.map(at), out: options.out && at(options.out) },
    }, { ...SILENT, ...observer });
  return {
    ...folder,
    at,
    list,
    run,
    read: (name: string) => Deno.readTextFileSync(at(name)),
    remove: (name: string) => Deno.removeSync(at(name), { recursive: true }),
    link: (name: string, target: string) => Deno.symlinkSync(at(target), at(name)),
    relative: (paths: string[]) => paths.map((path) => relative(folder.path, path)),
    /** Annotates `in` into `out`. */
    copy: (options: Partial<RunOptions> = {}) => run(["in"], { out: "out", ...options }),
    inPlace: (options: Partial<RunOptions> = {}) => run(["in"], { mode: "in-place", ...options }),
    /** Each citation in a folder's index, as "file: canonical form". */
    indexed: (name = "out") =>
      readIndex(at(name), (index) => citationsIn(index).map(({ file, canonical }) => `${file}: ${canonical}`)),
  };
}

/** So many judgments under `in`, each padded to about a size. */
export function manyJudgments(count: number, bytes = 0): Record<string, string> {
  const padding = "word ".repeat(bytes / 5);
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`in/${i}.xml`, judgment(`${padding}[2019] UKSC ${i + 1}`)]),
  );
}
