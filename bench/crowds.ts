// Inputs in which very many names, cases or reports crowd on one citation. Work that compares each with each shows here.

import { judgmentOf } from "../test/support/prose.ts";
import { CROWDS } from "../test/support/crowds.ts";
import { citemark, type Contender, race, subcommand } from "./processes.ts";
import { printRatio, type Setting } from "./setting.ts";

const [FEW, MANY] = [400, 4000];

export function crowds({ scratch, runs }: Setting): void {
  for (const [shape, crowd] of Object.entries(CROWDS)) {
    const [small, large] = [FEW, MANY].map((count) => race(workOn(crowd(count), `${scratch}/${shape} ${count}`), runs));
    console.log(`${shape}, CPU time: ${MANY} / ${FEW}`);
    for (const work of Object.keys(small)) printRatio(`  ${work}`, large[work].cpu, small[work].cpu);
  }
}

/** Each command that reads an output comes after the one that writes it. */
function workOn(cited: readonly { name: string; citations: string[] }[], folder: string): Record<string, Contender> {
  const [one, many, list, out, site] = ["one", "many", "cases.csv", "out", "site"].map((name) => `${folder}/${name}`);
  const paragraphs = cited.map(({ name, citations }) => `<p>See <i>${name}</i> ${citations.join(", ")}.</p>`);
  for (const each of [one, many]) Deno.mkdirSync(each, { recursive: true });
  Deno.writeTextFileSync(`${one}/all.xml`, judgmentOf(paragraphs.join("")));
  paragraphs.forEach((paragraph, i) => Deno.writeTextFileSync(`${many}/${i}.xml`, judgmentOf(paragraph)));
  const rows = cited.map(({ name, citations: [main, ...others] }) => `${main},${name},${others.join("; ")}\n`);
  Deno.writeTextFileSync(list, `citation,name,also_cited_as\n${rows.join("")}`);
  const report = { command: subcommand("report", out, "--out", site, "--quiet"), fresh: site };
  return {
    "One file, --link-names": citemark(one, out, "--link-names"),
    "One file, --cases with a row for each": citemark(one, out, "--link-all", "--cases", list),
    "report on that": report,
    "One file, --cases archive": citemark(one, out, "--link-all", "--cases", "archive"),
    "A file for each, --cases archive": citemark(many, out, "--jobs", "1", "--link-all", "--cases", "archive"),
    "cases on those": { command: subcommand("cases", out) },
    "citations --counts on those": { command: subcommand("citations", out, "--counts", "--format", "csv") },
    "report on those": report,
  };
}
