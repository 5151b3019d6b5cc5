// Outputs whose judgment has been withdrawn, or can no longer be read.

import { dirname, relative } from "node:path";
import { clearLeftovers } from "./claim.ts";
import type { FilePair, Ledger } from "./ledger/ledger.ts";
import { isGone, isWithin, statOrNothing } from "./paths.ts";
import type { Tree } from "./plan.ts";
import type { Tally } from "./summary.ts";
import { causeOf } from "../system-errors.ts";

/** Takes a file out of the index. Its output, if we wrote one, is named as stale, and deleted only to `prune`. */
export function retire(ledger: Ledger, pair: FilePair, failure: string | null, prune: boolean, tally: Tally): void {
  // In place, the output is the judgment itself.
  const exists = pair.input !== pair.output && !isGone(pair.output);
  const isStale = exists && ledger.entry(pair.output)?.isForeign === false;
  if (isStale) tally.summary.stale.push(pair.output);
  else if (exists && failure !== null) {
    tally.warn(
      `${pair.output}: its input fails, but the ledger does not show that we wrote it; delete it if it is stale`,
    );
  }
  const remains = isStale && !(prune && remove(pair.output, tally));
  if (remains || failure !== null) ledger.unindex(pair, failure, !remains);
  else ledger.forget(pair.output);
}

/** Retires each file of the ledger whose input has gone from one of the folders that were walked. */
export function retireWithdrawn(ledger: Ledger, trees: readonly Tree[], prune: boolean, tally: Tally): void {
  const walked = trees.filter((tree) => tree.isWholeFolder).map((tree) => ({ ...tree, listed: new Set(tree.names) }));
  if (walked.length === 0) return;
  const vanished = new Map(
    ledger.inputFolders().filter((folder) => !statOrNothing(folder)).map((folder) => [folder, 0]),
  );
  const withdrawn: FilePair[] = [];
  for (const file of ledger.files()) {
    const tree = walked.find(({ inputFolder }) => isWithin(file.input, inputFolder));
    if (tree) {
      if (!tree.listed.has(relative(tree.inputFolder, file.input)) && isGone(file.input)) withdrawn.push(file);
      continue;
    }
    for (const [folder, count] of vanished) if (isWithin(file.input, folder)) vanished.set(folder, count + 1);
  }
  for (const file of withdrawn) retire(ledger, file, null, prune, tally);
  for (const folder of new Set(withdrawn.map(({ output }) => dirname(output)))) clearLeftovers(folder);
  for (const [folder, count] of vanished) {
    if (count === 0) ledger.forgetFolder(folder);
    else {
      tally.warn(
        `${count} of the outputs in ${ledger.root} came from ${folder}, which is gone. They are left alone; ` +
          "to withdraw them, make that folder again, empty, and annotate it into the same place with --prune",
      );
    }
  }
}

function remove(output: string, tally: Tally): boolean {
  try {
    Deno.removeSync(output);
    tally.summary.pruned.push(output);
    return true;
  } catch (error) {
    tally.fail(output, { message: `cannot be pruned: ${causeOf(error)}` });
    return false;
  }
}
