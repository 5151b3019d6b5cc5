// The measurements. Each prints rows of one table: what is compared, the two figures, and their ratio.

import { readJudgment } from "../src/formats/akn/read.ts";
import { PASSAGE_BREAK } from "../src/units.ts";
import { foldSpaces } from "../src/spaces.ts";
import { archive, cases, mentions, report } from "./cases.ts";
import { jobs } from "./jobs.ts";
import { crowds } from "./crowds.ts";
import { judgmentOf } from "../test/support/prose.ts";
import { SHAPES, tenfoldManifest } from "./corpus.ts";
import { against, peers, spacy } from "./peers.ts";
import { benchFile, citemark, type Cost, median, PYTHON, race } from "./processes.ts";
import { recall } from "./recall.ts";
import { copiesOf, MB, printRatio, type Setting } from "./setting.ts";

function copies(setting: Setting): void {
  const { corpus, scratch, runs } = setting;
  const [ten, out] = [copiesOf(setting, 10), `${scratch}/out`];
  const { alone, single, one, two, again } = race({
    alone: citemark(corpus, out, "--jobs", "1"),
    single: citemark(corpus, out, "--jobs", "2"),
    one: citemark(ten, out, "--jobs", "1"),
    two: citemark(ten, out, "--jobs", "2"),
    again: { command: citemark(ten, out, "--jobs", "2").command },
  }, runs);
  printRatio("Ten copies, wall time: one worker / two", one.wall, two.wall);
  printRatio("Peak memory, one worker: ten copies / one", one.peakBytes / MB, alone.peakBytes / MB, "MB");
  printRatio("Peak memory, two workers: ten copies / one", two.peakBytes / MB, single.peakBytes / MB, "MB");
  printRatio("Ten copies, wall time: nothing changed / first run", again.wall, two.wall);
}

function rules(setting: Setting): void {
  const { manifest, scratch, runs } = setting;
  const corpus = copiesOf(setting, 5);
  Deno.writeTextFileSync(`${scratch}/tenfold.csv`, tenfoldManifest());
  const { builtin, own, tenfold } = race({
    builtin: citemark(corpus, `${scratch}/out`, "--jobs", "1"),
    own: citemark(corpus, `${scratch}/out`, "--jobs", "1", "--rules", manifest),
    tenfold: citemark(corpus, `${scratch}/out`, "--jobs", "1", "--rules", `${scratch}/tenfold.csv`),
  }, runs);
  printRatio("Five copies, CPU time: the manifest / the built-in rules", own.cpu, builtin.cpu);
  printRatio("Five copies, CPU time: ten times the built-in rules / those", tenfold.cpu, builtin.cpu);
}

function start({ files, scratch, runs }: Setting): void {
  Deno.writeTextFileSync(`${scratch}/empty.ts`, "");
  const { small, empty } = race({
    small: citemark(files[0].path, `${scratch}/out`),
    empty: { command: [Deno.execPath(), "run", `${scratch}/empty.ts`] },
  }, 10 * runs);
  printRatio(
    `Wall time: the smallest judgment (${Math.round(files[0].size / 1000)} KB) / an empty script`,
    small.wall,
    empty.wall,
  );
}

function engine({ files, patterns, scratch, runs }: Setting): void {
  const texts = files.filter((_, i) => i % 10 === 0)
    .flatMap(({ path }) => readJudgment(Deno.readFileSync(path)).text().split(PASSAGE_BREAK).map(foldSpaces));
  Deno.writeTextFileSync(`${scratch}/texts.json`, JSON.stringify(texts));
  const { ours, theirs } = race({
    ours: {
      command: [Deno.execPath(), "run", "--allow-read", benchFile("engine.ts"), patterns, `${scratch}/texts.json`],
    },
    theirs: { command: [PYTHON, benchFile("spacy_peer.py"), "engine", patterns, `${scratch}/texts.json`] },
  }, runs);
  const figure = ({ outputs }: Cost, key: string): number => median(outputs.map((output) => JSON.parse(output)[key]));
  for (const key of ["tokens", "matches"]) {
    if (figure(ours, key) !== figure(theirs, key)) throw new Error(`we and spaCy found different numbers of ${key}`);
  }
  printRatio("Tokenizing every tenth judgment: spaCy / tokenize", figure(theirs, "tokenize"), figure(ours, "tokenize"));
  printRatio("Matching them: spaCy's Matcher / ours", figure(theirs, "match"), figure(ours, "match"));
}

function growth({ scratch, runs }: Setting): void {
  for (const [shape, bodyOf] of Object.entries(SHAPES)) {
    const [small, large] = [3.5, 35].map((size) => {
      Deno.writeTextFileSync(`${scratch}/${size}.xml`, judgmentOf(bodyOf(size * MB)));
      return citemark(`${scratch}/${size}.xml`, `${scratch}/out`);
    });
    const costs = race({ small, large }, runs);
    printRatio(`Wall time, 35 MB / 3.5 MB: ${shape}`, costs.large.wall, costs.small.wall);
  }
}

export const MEASURES: Readonly<Record<string, (setting: Setting) => void | Promise<void>>> = {
  peers,
  spacy,
  copies,
  rules,
  start,
  engine,
  growth,
  cases,
  archive,
  mentions,
  jobs,
  crowds,
  report,
  recall,
  against,
};
