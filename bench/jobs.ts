// The jobs that people really run, beside `xmllint` on the same files and, if there is one, beside another checkout.

import { benchFile, citemark, type Contender, race, subcommand, xmllintOn } from "./processes.ts";
import { copiesOf, printRatio, type Setting } from "./setting.ts";

/** Enough that starting counts for little, and few enough that three rounds of two checkouts take under five minutes. */
const COPIES = 4;
const EVERY_LINK = ["--link-parallel", "--link-pinpoints", "--link-elsewhere", "--link-names", "--cases", "archive"];

export function jobs(setting: Setting): void {
  const { files, checkout, scratch, runs } = setting;
  const input = copiesOf(setting, COPIES);
  const ours = jobsOn(input, `${scratch}/ours`);
  const theirs = Object.entries(checkout ? jobsOn(input, `${scratch}/theirs`) : {}).map((
    [name, { command, fresh }],
  ) => [
    `${name}, the other`,
    { command: command.map((word) => word === benchFile("../cli.ts") ? `${checkout}/cli.ts` : word), fresh },
  ]);
  const xmllint = xmllintOn(input);
  const costs = race<string>({ xmllint, ...ours, ...Object.fromEntries(theirs) }, runs);
  console.log(`CPU time on ${COPIES * files.length} files, with one worker`);
  const [plain, linked, report, again] = Object.keys(ours);
  for (const name of [plain, linked, report]) printRatio(`  ${name} / xmllint`, costs[name].cpu, costs.xmllint.cpu);
  printRatio(`  ${again} / the first`, costs[again].cpu, costs[report].cpu);
  for (const name of checkout ? Object.keys(ours) : []) {
    printRatio(`  ${name}: this checkout / the other`, costs[name].cpu, costs[`${name}, the other`].cpu);
  }
}

/** Each command that reads an output comes after the one that writes it. */
function jobsOn(input: string, folder: string): Record<string, Contender> {
  const [out, site] = [`${folder}/out`, `${folder}/site`];
  const command = subcommand("report", out, "--out", site, "--quiet");
  return {
    "Default options": citemark(input, out, "--jobs", "1"),
    "Every link, --cases archive": citemark(input, out, "--jobs", "1", ...EVERY_LINK),
    "report on those": { command, fresh: site },
    "A second report": { command },
  };
}
