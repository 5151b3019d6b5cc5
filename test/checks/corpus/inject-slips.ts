// deno run --allow-read test/checks/corpus/inject-slips.ts DATA [SEED]
// Mistypes each right link in DATA/named-links.tsv so that it has another listed case's number, and counts how often
// that is noticed: with the intended case in the list, and without it.

import { findAndName } from "../../../src/analysis/analyse.ts";
import { type CourtNumber, courtNumberOf, shareNumbers, slipsOf } from "../../../src/cases/court-numbers.ts";
import type { KnownCases, ListedCase } from "../../../src/cases/known-cases.ts";
import { knownIn } from "../../../src/cases/list/case-list.ts";
import { type StatedCitation, statedIn, verdictsOn } from "../../../src/cases/verdicts.ts";
import { documentOf } from "../../../src/formats/akn/document.ts";
import { readJudgment } from "../../../src/formats/akn/read.ts";
import { loadCases } from "../../../src/sources/load-cases.ts";
import { Random } from "../../support/random.ts";

const [data, seed = "1"] = Deno.args;
const random = new Random(Number(seed));
const known = knownIn(await loadCases(`${data}/known-cases.csv`));

const COURTS = ["UKSC #", "UKHL #", "EWCA Civ #", "EWCA Crim #", "EWHC # (Admin)", "EWHC # (Ch)", "EWHC # (QB)"];
const SLIPS: Record<string, (citation: string, cited: CourtNumber) => string[]> = {
  number: (citation, { number }) => [...slipsOf(number)].map((slip) => citation.replace(/(?<= )\d+/, String(slip))),
  year: (citation, { year }) => [-10, -2, -1, 1, 2, 10].map((step) => citation.replace(/\d+/, String(year + step))),
  court: (_, { year, number }) => COURTS.map((court) => `[${year}] ${court.replace("#", String(number))}`),
};

function holders(citation: string): ListedCase[] {
  const cited = courtNumberOf(citation)!;
  return known.numbered(cited).filter(({ courtNumber }) => shareNumbers(cited, courtNumber!));
}

function without(absent: readonly ListedCase[]): KnownCases {
  const kept = (cases: readonly ListedCase[]) => cases.filter((each) => !absent.includes(each));
  return {
    citedAs: (canonical) => kept(known.citedAs(canonical)),
    numbered: (cited) => kept(known.numbered(cited)),
    near: (cited, name) => kept(known.near(cited, name)),
    namesakes: (cited, name) => kept(known.namesakes(cited, name)),
  };
}

const tallies = new Map<string, { slips: number; withheld: number; reported: number; offered: number }>();

function judge(
  kind: string,
  citations: readonly StatedCitation[],
  list: KnownCases,
  intended: readonly ListedCase[],
): void {
  const verdicts = verdictsOn(citations, list);
  const tally = tallies.get(kind) ?? { slips: 0, withheld: 0, reported: 0, offered: 0 };
  tallies.set(kind, tally);
  tally.slips++;
  if (verdicts.some(({ isWithheld }) => isWithheld)) tally.withheld++;
  if (verdicts.some(({ doubt }) => doubt)) tally.reported++;
  if (verdicts.some(({ likely }) => intended.some(({ citation }) => citation === likely))) tally.offered++;
}

const labels = Deno.readTextFileSync(`${data}/named-links.tsv`).trim().split("\n").map((line) => line.split("\t"));
for (const [file, rows] of Map.groupBy(labels.filter((row) => row[3] === "right"), ([file]) => file)) {
  const document = documentOf(readJudgment(Deno.readFileSync(`${data}/judgments/${file}`)));
  const citations = findAndName(document, {}).citations.map(statedIn);
  for (const [, citation] of rows) {
    const cited = courtNumberOf(citation);
    if (!cited) continue;
    const intended = holders(citation);
    for (const [kind, slipped] of Object.entries(SLIPS)) {
      const strangers = slipped(citation, cited).filter((each) =>
        holders(each).some((other) => !intended.includes(other))
      );
      if (strangers.length === 0) continue;
      const canonical = random.pick(strangers);
      const mistyped = citations.filter((each) => each.canonical === citation).map((each) => ({ ...each, canonical }));
      judge(kind, mistyped, known, intended);
      judge("any, case not listed", mistyped, without(intended), intended);
    }
  }
}

const percent = (part: number, whole: number): number => Math.round(1000 * part / whole) / 10;
const figures = Object.fromEntries(
  [...tallies].sort().map(([kind, { slips, withheld, reported, offered }]) => [
    kind,
    { slips, withheld: percent(withheld, slips), reported: percent(reported, slips), offered: percent(offered, slips) },
  ]),
);
console.table(figures);
Deno.exitCode = Object.keys(SLIPS).every((kind) => figures[kind].withheld >= 65 && figures[kind].reported >= 90)
  ? 0
  : 1;
