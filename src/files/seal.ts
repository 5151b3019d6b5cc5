// SQLite does not notice a changed byte in a value, and one could make a wrong link. So a database that is at rest has
// its checksum in a file beside it.

import { checksumOfFile } from "./fingerprint.ts";
import { isGone } from "./paths.ts";

const sealOf = (path: string): string => `${path}.checksum`;

export function seal(path: string): void {
  Deno.writeTextFileSync(sealOf(path), `${checksumOfFile(path)}\n`);
}

/** Must come before any write to the file. */
export function unseal(path: string): void {
  if (!isGone(sealOf(path))) Deno.removeSync(sealOf(path));
}

/** A seal that was cut short, as by a full disk, or that cannot be read, counts as none. */
export function checkSeal(path: string): "intact" | "broken" | "none" {
  try {
    const sealed = Deno.readTextFileSync(sealOf(path));
    return !sealed.endsWith("\n") ? "none" : sealed === `${checksumOfFile(path)}\n` ? "intact" : "broken";
  } catch {
    return "none";
  }
}
