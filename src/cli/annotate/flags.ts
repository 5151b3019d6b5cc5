// From the flags as they were typed to the options of a run.

import type { RunOptions } from "../../batch/settings.ts";
import { linksOf } from "../../cases/addresses.ts";
import { type AnnotateOptions, checkOptions } from "../../formats/akn/options.ts";
import { InputError } from "../../input-error.ts";
import { userPath } from "../user-path.ts";

export interface AnnotateFlags extends Omit<AnnotateOptions, "rules" | "cases"> {
  readonly out?: string;
  readonly inPlace?: boolean;
  readonly check?: boolean;
  readonly rules?: string[];
  readonly cases?: string[];
  readonly prune?: boolean;
  readonly maxPrune?: string;
  readonly force?: boolean;
  readonly jobs?: string;
  readonly schedule?: string;
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly allWarnings?: boolean;
}

/** All of a run's options but its rules and its case list, which a schedule loads anew each time. */
export type Request = Omit<RunOptions, "rules" | "doubtedRules">;

export const STANDARD_INPUT = "-";
/** As the value of `--cases`. A file of this name is written `./archive`. */
export const ARCHIVE = "archive";

/** Throws an InputError for flags that cannot be carried out. */
export function requestOf(paths: readonly string[], flags: AnnotateFlags): Request {
  if (paths.includes(STANDARD_INPUT)) checkStreamFlags(paths, flags);
  // An unset shell variable must not come to mean the current folder.
  if (paths.includes("") || flags.out === "") {
    throw new InputError('A path is empty. For the current folder, write ".".');
  }
  if (flags.out === "-") {
    throw new InputError(
      '--out takes a folder. For standard output, run "annotate - < FILE". For a folder named "-", write --out ./-',
    );
  }
  if (flags.cases?.includes("")) throw new InputError(`--cases takes a CSV file, or "${ARCHIVE}".`);
  if (flags.onlyListed && !flags.cases) throw new InputError("--only-listed needs a case list. Give --cases too.");
  const { onlyListed, strict, origin, stamp, stampVersion } = flags;
  const options = { onlyListed, strict, origin, stamp, stampVersion, ...linksOf(flags) };
  try {
    checkOptions(options);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
  return {
    paths: paths.map(userPath),
    out: flags.out && userPath(flags.out),
    mode: flags.check ? "check" : flags.inPlace ? "in-place" : "copy",
    options,
    learnsFromArchive: flags.cases?.includes(ARCHIVE),
    threads: threadsOf(flags.jobs),
    force: flags.force,
    prune: flags.prune,
    maxPrune: maxPruneOf(flags),
  };
}

function checkStreamFlags(paths: readonly string[], { out, inPlace, prune, schedule, cases }: AnnotateFlags): void {
  const others = {
    "another path": paths[1],
    "--out": out,
    "--in-place": inPlace,
    "--prune": prune,
    "--schedule": schedule,
    "--cases archive": cases?.find((list) => list === ARCHIVE),
  };
  const [clash] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  if (clash) {
    throw new InputError(`"-" reads standard input and writes standard output, so it cannot go with ${clash}.`);
  }
}

function threadsOf(jobs: string | undefined): number {
  if (jobs === undefined) return navigator.hardwareConcurrency;
  if (/^0*[1-9]\d*$/.test(jobs)) return Number(jobs);
  throw new InputError(`--jobs takes a whole number from 1, not "${jobs}".`);
}

function maxPruneOf({ prune, maxPrune }: AnnotateFlags): number | undefined {
  if (maxPrune === undefined) return undefined;
  if (!/^\d+$/.test(maxPrune)) throw new InputError(`--max-prune takes a whole number from 0, not "${maxPrune}".`);
  if (!prune) throw new InputError("--max-prune is a limit on --prune. Give both, or neither.");
  return Number(maxPrune);
}
