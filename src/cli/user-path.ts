import { resolve } from "node:path";
import { InputError } from "../input-error.ts";
import { describeSource, isUrlLike } from "../sources/source.ts";

/** The absolute form of a path that the user typed, taken from where they stand. */
export function userPath(path: string): string {
  if (isUrlLike(path)) throw new InputError(`${describeSource(path)} is a URL, and a file or folder is wanted here.`);
  return resolve(userFolder(), path);
}

/**
 * `deno task` moves to the project's root and leaves the caller's folder in INIT_CWD. Other programs set that
 * variable too, so it counts only where one of our tasks says that it started us.
 */
function userFolder(): string {
  return (Deno.env.get("CITEMARK_TASK") && Deno.env.get("INIT_CWD")) || Deno.cwd();
}
