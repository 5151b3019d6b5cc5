import { annotateBytes } from "../formats/akn/annotate-bytes.ts";
import { FileReader } from "../files/file-reader.ts";
import { checkedOutcome, inputFault } from "./jobs/outcomes.ts";
import type { RunOptions } from "./settings.ts";
import { type Observer, type Summary, Tally } from "./summary.ts";

const NAME = "<stdin>";

/** Annotates standard input. `output` is what to pass on: nothing for a check, or for a document that fails. */
export function annotateStandardInput(run: RunOptions, observer: Observer): { summary: Summary; output?: Uint8Array } {
  const tally = new Tally(observer, run.doubtedRules);
  let output: Uint8Array | undefined;
  try {
    output = new FileReader().readStream(Deno.stdin);
    const annotated = annotateBytes(output, { ...run.options, rules: run.rules });
    const outcome = checkedOutcome(annotated);
    output = annotated.bytes;
    tally.add(NAME, outcome);
    if (run.mode === "check") observer.checked(NAME, outcome);
    else Object.assign(tally.summary, { written: 1, unchanged: 0, wouldChange: 0, outputs: ["-"] });
  } catch (error) {
    const outcome = inputFault(error);
    tally.add(NAME, outcome);
    // Other XML passes through as it came, or a pipeline would lose it and still exit with 0.
    if (outcome.status !== "not-a-judgment") output = undefined;
  }
  return { summary: tally.finish(), output: run.mode === "check" ? undefined : output };
}
