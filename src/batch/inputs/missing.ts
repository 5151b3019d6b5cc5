// The files of a ledger that a run did not find: which were seen to be gone, and which are only out of reach.

import { join, relative, sep } from "node:path";
import { isSidecar } from "./file-kinds.ts";
import type { FilePair, Ledger } from "../../ledger/ledger.ts";
import { foldersUpFrom, isGone, isMountPoint, isWithin, statOrNothing } from "../../files/paths.ts";
import { inputOf, outputOf, type Tree } from "./plan.ts";
import type { Tally } from "../summary.ts";
import { areOneFile, foldName } from "./twin-names.ts";

/** Something that hides inputs. */
interface Obstacle {
  readonly path: string;
  readonly why: string;
}

/** Gives the files that were seen to be gone from the folders walked. Those out of reach stay, and are reported. */
export function findWithdrawn(
  ledger: Ledger,
  trees: readonly Tree[],
  unsoundOutputs: ReadonlySet<string>,
  tally: Tally,
): FilePair[] {
  const walked = trees.filter((tree) => tree.isWholeFolder).map((tree) => ({ ...tree, listed: new Set(tree.names) }));
  if (walked.length === 0) return [];
  const vanished = ledger.inputFolders().filter((folder) => !statOrNothing(folder));
  const unmounted = ledger.mounts().filter((folder) => !isMountPoint(folder));
  const isJudgment = (output: string): boolean => !unsoundOutputs.has(output) && ledger.isIndexed(output);
  const obstacles = obstaclesIn(walked, bareFolders(trees, ledger, isJudgment), unmounted);

  const hidden: (FilePair & Obstacle)[] = [];
  const strays: FilePair[] = [];
  const unlisted: FilePair[] = [];
  for (const file of ledger.files()) {
    const above = walked.filter(({ inputFolder }) => isWithin(file.input, inputFolder));
    if (above.some((tree) => tree.listed.has(relative(tree.inputFolder, file.input)))) continue;
    if (above.length === 0 && !vanished.some((folder) => isWithin(file.input, folder))) continue;
    const path = foldersUpFrom(file.input).find((each) => obstacles.has(each));
    if (above.length > 0 && path === undefined) unlisted.push(file);
    // Deleting the output is how a user says that an input out of reach was withdrawn after all.
    else if (file.input !== file.output && isGone(file.output)) ledger.forget(file.output);
    else if (above.length > 0) hidden.push({ ...file, path: path!, why: obstacles.get(path!)! });
    else strays.push(file);
  }

  if (hidden.length > 0) ledger.noteOutOfReach();
  for (const [path, files] of Map.groupBy(hidden, (file) => file.path)) reportHidden(path, files, tally);
  for (const folder of vanished) settleVanished(folder, strays, ledger, tally);
  for (const folder of unmounted) {
    const wasWalked = walked.some(({ inputFolder }) => isWithin(folder, inputFolder));
    if (wasWalked && !hidden.some(({ input }) => isWithin(input, folder))) ledger.forgetMount(folder);
  }
  return withoutRenamedTwins(unlisted, ledger);
}

/** A test, for an input that the walk did not list, of whether `findWithdrawn` will find it gone. It changes nothing. */
export function seenGoneTest(
  ledger: Ledger,
  trees: readonly Tree[],
  isJudgment: (output: string) => boolean,
): (input: string) => boolean {
  const walked = trees.filter((tree) => tree.isWholeFolder);
  const unmounted = ledger.mounts().filter((folder) => !isMountPoint(folder));
  const obstacles = obstaclesIn(walked, bareFolders(trees, ledger, isJudgment), unmounted);
  return (input) =>
    walked.some(({ inputFolder }) => isWithin(input, inputFolder)) &&
    !foldersUpFrom(input).some((each) => obstacles.has(each));
}

/**
 * The top folders and mount points that hold no judgment, whatever other XML they hold. In a container, a folder is
 * a mount point even while the host's disk is missing from it.
 */
function bareFolders(trees: readonly Tree[], ledger: Ledger, isJudgment: (output: string) => boolean): string[] {
  const holdsJudgment = (folder: string): boolean =>
    trees.some((tree) => {
      const part = isWithin(tree.inputFolder, folder) ? "" : relative(tree.inputFolder, folder) + sep;
      return tree.names.some((name) => name.startsWith(part) && isJudgment(outputOf(tree, name)));
    });
  return trees.filter((tree) => tree.isWholeFolder)
    .flatMap((tree) => ["", ...tree.mounts].map((name) => inputOf(tree, name)))
    // A folder that still holds its own ledger has its disk.
    .filter((folder) => folder !== ledger.root && !holdsJudgment(folder));
}

/** The reason for each path below which nothing is known to be gone. */
function obstaclesIn(
  walked: readonly Tree[],
  bare: readonly string[],
  unmounted: readonly string[],
): Map<string, string> {
  return new Map([
    ...bare.map((folder) => [folder, "the folder is empty of judgments, as if its disk were not mounted"]),
    ...unmounted.map((folder) => [folder, "the disk that was mounted on this folder is not mounted now"]),
    ...walked.flatMap((tree) => [...tree.outOfReach].map(([name, why]) => [join(tree.inputFolder, name), why])),
  ] as [string, string][]);
}

function reportHidden(path: string, files: readonly (FilePair & Obstacle)[], tally: Tally): void {
  const [{ input, output, why }] = files;
  const count = files.length === 1 ? "1 judgment is" : `${files.length} judgments are`;
  const message = input === output
    ? `${why}. ${count} out of reach, and kept in the index. If withdrawn, delete the ledger, which is then rebuilt`
    : `${why}. ${count} out of reach, so the outputs and their index are kept. ` +
      `If withdrawn, delete the outputs yourself, starting with ${output}`;
  tally.fail(path, { message });
}

/** Another input folder that was sent to the same place, and is not there now. */
function settleVanished(folder: string, strays: readonly FilePair[], ledger: Ledger, tally: Tally): void {
  const own = strays.filter(({ input }) => isWithin(input, folder));
  if (own.length === 0) return ledger.forgetFolder(folder);
  tally.warn(
    `${own.length} of the outputs in ${ledger.root} came from ${folder}, which is gone. They are left alone; ` +
      `to withdraw them, delete them yourself, starting with ${own[0].output}`,
  );
}

/** After `A.xml` is renamed `a.xml` on a disk that ignores case, the old output is the new one, and must stay. */
function withoutRenamedTwins(unlisted: readonly FilePair[], ledger: Ledger): FilePair[] {
  if (unlisted.length === 0) return [];
  const leaving = new Set(unlisted.map(({ output }) => output));
  const folded = new Set([...leaving].map(foldName));
  const twins = new Map<string, string>();
  for (const { output } of ledger.files()) {
    if (!leaving.has(output) && folded.has(foldName(output))) twins.set(foldName(output), output);
  }
  return unlisted.filter(({ input, output }) => {
    const twin = twins.get(foldName(output));
    // It may have come back since the walk.
    if (twin === undefined) return isGone(input) || isSidecar(input);
    if (areOneFile(output, twin) === false) return true;
    ledger.forget(output);
    return false;
  });
}
