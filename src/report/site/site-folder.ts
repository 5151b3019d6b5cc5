// The folder that a site is written to. Only what has changed is written, and only what is ours is ever removed.

import { Buffer } from "node:buffer";
import { join, sep } from "node:path";
import { isTemporary, removeLeftover, writeAtomically } from "../../files/atomic-write.ts";
import { sha256 } from "../../files/fingerprint.ts";
import { statOrNothing } from "../../files/paths.ts";
import { InputError } from "../../input-error.ts";
import { sameBytes } from "../../xml/edits.ts";
import { ASSETS } from "../assets.ts";
import { PAGE_START } from "../pages/layout.ts";
import { SEARCH_START } from "../pages/search-data.ts";

/** Marks a folder as a site of ours, and holds what lets the next run skip work. It need not be published. */
export const SITE_STATE = ".citemark-report";

/** Each subfolder, the names of the files that we put there, and how ours are told from a user's of such a name. */
const SUBFOLDERS: Readonly<Record<string, { names: RegExp; isOurs(bytes: Uint8Array, name: string): boolean }>> = {
  judgments: { names: /^[\da-f]{16}\.html$/, isOurs: startsWith(PAGE_START) },
  cases: { names: /^[a-z\d-]+(?:\.\d+)?\.html$/, isOurs: startsWith(PAGE_START) },
  queue: { names: /^\d+\.html$/, isOurs: startsWith(PAGE_START) },
  search: { names: /^\d+\.js$/, isOurs: startsWith(SEARCH_START) },
  images: { names: /^[\da-f]{16}\.\w+$/, isOurs: (bytes, name) => sha256(bytes).startsWith(name.split(".")[0]) },
};

function startsWith(start: string): (bytes: Uint8Array) => boolean {
  const expected = new TextEncoder().encode(start);
  return (bytes) => sameBytes(bytes.subarray(0, expected.length), expected);
}

export class SiteFolder {
  written = 0;
  unchanged = 0;
  readonly #current = new Set<string>();

  constructor(readonly path: string) {}

  /** Throws an InputError if writing here would replace something that is not ours. */
  refuseIfTaken(): void {
    if (statOrNothing(this.path)?.isDirectory === false) {
      throw new InputError(`${this.path} is not a folder. Give --out a folder.`);
    }
    if (statOrNothing(join(this.path, SITE_STATE))) return;
    const taken = ["index.html", ...Object.keys(ASSETS), ...Object.keys(SUBFOLDERS)].find((name) =>
      statOrNothing(join(this.path, name))
    );
    if (taken) {
      throw new InputError(`${this.path} already has ${taken}, which report did not write. Give --out another folder.`);
    }
  }

  write(name: string, content: string | Uint8Array): void {
    if (this.#current.has(name)) return;
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const path = join(this.path, name);
    if (this.sizeOf(name) === bytes.length && sameBytes(Deno.readFileSync(path), bytes)) return this.keep(name);
    writeAtomically(path, bytes);
    this.#current.add(name);
    this.written++;
  }

  /** The file is already as it should be. */
  keep(name: string): void {
    this.#current.add(name);
    this.unchanged++;
  }

  sizeOf(name: string): number | undefined {
    return statOrNothing(join(this.path, name))?.size;
  }

  /** Whether all that this run wrote or kept is still there. */
  isAsLeft(): boolean {
    const present = new Set(this.files().map(({ subfolder, name }) => subfolder ? `${subfolder}/${name}` : name));
    return this.#current.isSubsetOf(present);
  }

  /** All that lies in the folders that we write to, but our state. */
  *files(): Generator<{ subfolder: string; name: string; path: string; isFile: boolean }> {
    for (const subfolder of ["", ...Object.keys(SUBFOLDERS)]) {
      const folder = join(this.path, subfolder);
      for (const { name, isFile } of statOrNothing(folder) ? Deno.readDirSync(folder) : []) {
        if (name !== SITE_STATE) yield { subfolder, name, path: folder + sep + name, isFile };
      }
    }
  }

  /** Removes the pages that this run has no use for, such as a withdrawn judgment's, and says how many. */
  sweep(warn: (message: string) => void): number {
    let removed = 0;
    for (const { subfolder, name, path, isFile } of this.files()) {
      const kind = SUBFOLDERS[subfolder];
      if (isTemporary(name)) removeLeftover(path);
      if (!isFile || !kind?.names.test(name) || this.#current.has(`${subfolder}/${name}`)) continue;
      if (kind.isOurs(Deno.readFileSync(path), name)) {
        Deno.removeSync(path);
        removed++;
      } else warn(`${path}: kept: no page leads to it, but report did not write it.`);
    }
    return removed;
  }
}
