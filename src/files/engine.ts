// The engine is known by its code, so that a change to it redoes the files whether or not anyone raised the version.

import { createHash } from "node:crypto";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { VERSION } from "../version.ts";

export interface EngineIdentity {
  readonly id: string;
  /** False where the code cannot be read, as when it is run from a URL. The id is then one that no ledger has. */
  readonly isKnown: boolean;
}

/**
 * These only fetch rules and read flags, which the ledger records by their content, or only show what was found. A
 * library that the engine uses is imported by its exact version, which is then a part of the code.
 */
const NOT_ENGINE = ["sources", "cli", "report", "library"];

let identity: EngineIdentity | undefined;

/** Worked out once, since a process keeps the code that it started with. */
export function engineIdentity(): EngineIdentity {
  if (identity) return identity;
  const digest = sourceDigest("", NOT_ENGINE);
  return identity = { id: `${VERSION}+${digest ?? crypto.randomUUID()}`, isKnown: digest !== undefined };
}

/** Of a folder of `src/`, given with its closing slash. Undefined if the code cannot be read. */
export function sourceDigest(folder: string, leftOut: readonly string[] = []): string | undefined {
  // V8 supplies the tables of letters and digits.
  let listing = Deno.version.v8;
  const contents: Uint8Array[] = [];
  const addFile = (path: string): void => {
    const content = Deno.readFileSync(path);
    contents.push(content);
    listing += `\0${content.length}`;
  };
  const addFolder = (folder: string, leftOut: readonly string[] = []): void => {
    for (const { name, isDirectory } of [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1)) {
      if (name.startsWith(".") || leftOut.includes(name)) continue;
      listing += `\0${name}`;
      if (isDirectory) addFolder(folder + name + sep);
      else addFile(folder + name);
    }
  };
  try {
    addFolder(fileURLToPath(new URL(`../${folder}`, import.meta.url)), leftOut);
    const hash = createHash("sha256").update(listing);
    for (const content of contents) hash.update(content);
    return hash.digest("hex").slice(0, 16);
  } catch {
    return undefined;
  }
}
