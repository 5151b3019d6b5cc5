// citemark beside other programs, and beside another checkout of itself.

import { judgmentOf } from "../test/support/prose.ts";
import { SHAPES } from "./corpus.ts";
import { benchFile, citemark, PYTHON, race, xmllintOn } from "./processes.ts";
import { copiesOf, MB, printRatio, type Setting } from "./setting.ts";

const ONE_WORKER = ["--jobs", "1"];

/** libxml2 only reads the files, and `cp` only copies them. */
export function peers(setting: Setting): void {
  const { corpus, files, scratch, runs } = setting;
  const [ten, out] = [copiesOf(setting, 10), `${scratch}/out`];
  const costs = race({
    ours: citemark(ten, out, ...ONE_WORKER),
    xmllint: xmllintOn(ten),
    copy: { command: ["cp", "-r", "--no-preserve=mode", ten, out], fresh: out },
    oursOnce: citemark(corpus, out, ...ONE_WORKER),
    xmllintOnce: xmllintOn(corpus),
  }, runs);
  printRatio(
    `Ten copies (${10 * files.length} files), CPU time: one worker / xmllint`,
    costs.ours.cpu,
    costs.xmllint.cpu,
  );
  printRatio("Ten copies, CPU time: cp / xmllint", costs.copy.cpu, costs.xmllint.cpu);
  printRatio("One copy, CPU time: one worker / xmllint", costs.oursOnce.cpu, costs.xmllintOnce.cpu);
}

/** Both are given the same rules. spaCy takes minutes, so it runs once. */
export function spacy({ corpus, manifest, patterns, scratch, runs }: Setting): void {
  const { ours } = race({ ours: citemark(corpus, `${scratch}/out`, ...ONE_WORKER, "--rules", manifest) }, runs);
  const { theirs } = race({ theirs: { command: [PYTHON, benchFile("spacy_peer.py"), "find", patterns, corpus] } }, 1);
  printRatio("The manifest, CPU time: spaCy / one worker", theirs.cpu, ours.cpu);
  const [found, theyFound] = [ours, theirs].map(({ outputs }) => JSON.parse(outputs[0]).citations);
  printRatio("Citations found with it: citemark / spaCy", found, theyFound, "");
}

export function against(setting: Setting): void {
  const { corpus, files, checkout, scratch, runs } = setting;
  if (!checkout) return console.log("There is no other checkout to measure against. Name one with --against.");
  const dense = `${scratch}/dense.xml`;
  Deno.writeTextFileSync(dense, judgmentOf(SHAPES["only citations"](35 * MB)));
  const inputs: [string, string, number][] = [
    ["Ten copies", copiesOf(setting, 10), runs],
    ["One copy", corpus, 3 * runs],
    ["The smallest judgment", files[0].path, 10 * runs],
    ["35 MB of citations", dense, 1],
  ];
  for (const [name, input, rounds] of inputs) {
    const ours = citemark(input, `${scratch}/out`, ...ONE_WORKER);
    const command = ours.command.map((word) => word === benchFile("../cli.ts") ? `${checkout}/cli.ts` : word);
    const costs = race({ ours, theirs: { ...ours, command } }, rounds);
    printRatio(`${name}, CPU time: this checkout / the other`, costs.ours.cpu, costs.theirs.cpu);
  }
}
