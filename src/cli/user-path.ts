import { dirname, resolve } from "node:path";

/** The absolute form of a path that the user typed, taken from where they stand. */
export function userPath(path: string): string {
  return resolve(userFolder(), path);
}

/**
 * `deno task` moves to the project's root and leaves the caller's folder in INIT_CWD. Anywhere else we were not
 * started by one of our tasks, so the variable is some other program's.
 */
function userFolder(): string {
  const here = Deno.cwd();
  const projectRoot = import.meta.dirname && dirname(dirname(import.meta.dirname));
  return (here === projectRoot && Deno.env.get("INIT_CWD")) || here;
}
