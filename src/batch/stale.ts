// Judgments that were withdrawn, or are no longer sound, and the outputs that they leave behind.

import { dirname } from "node:path";
import { causeOf } from "../system-errors.ts";
import { clearLeftovers } from "./claim.ts";
import type { FilePair, Ledger } from "../ledger/ledger.ts";
import { checksumOfFile, sha256 } from "../files/fingerprint.ts";
import { isGone } from "../files/paths.ts";
import type { RunOptions } from "./settings.ts";
import type { Tally } from "./summary.ts";

export interface Withdrawal extends FilePair {
  readonly ledger: Ledger;
  /** What is wrong with its input, if that is still there and is malformed. */
  readonly failure?: string;
}

/** What lies at the place of a withdrawn judgment's output. In place there is nothing, as the output is the input. */
type Remains = "nothing" | "our-output" | "another-file";

/** How many of these would go, if that is more than the user allows. The input is then taken to be incomplete. */
export function countPastLimit(files: readonly Withdrawal[], { prune, maxPrune }: RunOptions): number | undefined {
  if (!prune || maxPrune === undefined || files.length <= maxPrune) return undefined;
  const count = files.filter(wouldGo).length;
  return count > maxPrune ? count : undefined;
}

/** Takes the judgments out of the index, names their outputs, and prunes those. Past the limit it only names them. */
export function withdraw(files: readonly Withdrawal[], options: RunOptions, tally: Tally): void {
  const count = countPastLimit(files, options);
  if (count !== undefined) {
    for (const file of files) if (remainsOf(file) === "our-output") tally.summary.stale.push(file.output);
    const message = `nothing was pruned: ${count} would go, which is more than --max-prune ${options.maxPrune}. ` +
      "Check the input. If they were all withdrawn, run once with a higher limit";
    return tally.fail(files.find(wouldGo)!.ledger.root, { message });
  }
  for (const file of files) {
    const { ledger, output, failure } = file;
    if (!settleOutput(file, options, tally)) ledger.unindex(file, failure ?? null, false);
    else if (failure === undefined) ledger.forget(output);
    else ledger.unindex(file, failure, true);
  }
  for (const folder of new Set(files.map(({ output }) => dirname(output)))) clearLeftovers(folder);
}

/** Prunes or names what remains. Gives false if later runs must look at it again. */
function settleOutput(file: Withdrawal, { prune = false }: RunOptions, tally: Tally): boolean {
  const { ledger, output, failure } = file;
  const remains = remainsOf(file);
  if (remains === "nothing") return true;
  if (remains === "another-file") {
    const entry = ledger.entry(output);
    const wasNeverOurs = entry?.isForeign !== false;
    if (!wasNeverOurs || failure !== undefined) {
      tally.warn(
        `${output}: kept: its input is gone or now fails, but the ledger does not show that we wrote this file. ` +
          "Delete it yourself if it is stale",
      );
    }
    // A file that replaced ours may be a notice that is meant to stay, so one run that prunes is the last to name it.
    return wasNeverOurs || (prune && entry.outputChecksum !== null);
  }
  tally.summary.stale.push(output);
  if (!prune) return false;
  try {
    Deno.removeSync(output);
    tally.summary.pruned.push(output);
    return true;
  } catch (error) {
    tally.fail(output, { message: `cannot be pruned: ${causeOf(error)}` });
    return false;
  }
}

/** Whether it would leave the index or lose its output. If the user has deleted that, its withdrawal is meant. */
function wouldGo(file: Withdrawal): boolean {
  const isIndexed = file.ledger.isIndexed(file.output);
  return (isIndexed && (file.input === file.output || !isGone(file.output))) || remainsOf(file) === "our-output";
}

function remainsOf({ ledger, input, output }: Withdrawal): Remains {
  if (input === output || isGone(output)) return "nothing";
  const { outputChecksum, inputSha256 } = ledger.entry(output) ?? {};
  try {
    if (Deno.lstatSync(output).isSymlink || checksumOfFile(output) !== outputChecksum) return "another-file";
    // A judgment that cites nothing is copied as it is, so a linked folder may have led us to the original.
    const mayBeOriginal = Deno.realPathSync(output) !== output && sha256(Deno.readFileSync(output)) === inputSha256;
    return mayBeOriginal ? "another-file" : "our-output";
  } catch {
    return "another-file";
  }
}
