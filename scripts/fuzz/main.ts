// deno task fuzz [INPUTS] [SEED]: damages the fixtures and the built-in rules, and judges us against xmllint.

import { fuzzJudgments, type Tally } from "./judgments.ts";
import { fuzzManifests } from "./manifests.ts";
import { Random } from "../parity/random.ts";

const BATCH = 1000;
const SHOWN = 40;

const [total = 200_000, seed = 1] = Deno.args.map(Number);
const random = new Random(seed);
const judgments: Tally = { accepted: 0, refused: 0, pastLimits: 0 };
const manifests: Tally = { accepted: 0, refused: 0, pastLimits: 0 };
let faults = 0;
let kept: string | undefined;

function report(fault: string, input: Uint8Array): void {
  if (++faults > SHOWN) return;
  const path = `${kept ??= Deno.makeTempDirSync({ prefix: "citemark-fuzz-" })}/${faults}`;
  Deno.writeFileSync(path, input);
  console.log(`${path}: ${fault.split("\n")[0]}`);
}

for (let done = 0; done < total; done += BATCH) {
  const count = Math.min(BATCH, total - done);
  const manifestCount = Math.floor(count / 5);
  fuzzJudgments(random, count - manifestCount, judgments, report);
  await fuzzManifests(random, manifestCount, manifests, report);
}
console.log(
  `judgments: ${judgments.accepted} accepted, ${judgments.refused} refused, ${judgments.pastLimits} past a stated limit`,
);
console.log(`manifests: ${manifests.accepted} accepted, ${manifests.refused} refused`);
console.log(`${faults} faults in ${total} inputs`);
Deno.exitCode = faults > 0 ? 1 : 0;
