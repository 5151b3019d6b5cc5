import { join } from "node:path";
import { InputError } from "../../input-error.ts";
import type { Manifest } from "../../rules/rows.ts";
import { readManifestFile } from "../manifest-file.ts";
import { datedManifests, fileNames, manifestName } from "./layout.ts";

/** The newest manifest at the top of a rules folder. */
export async function readFolder(folder: string): Promise<Manifest> {
  for (let attemptsLeft = 2;; attemptsLeft--) {
    const newest = datedManifests(await fileNames(folder)).at(-1);
    if (newest === undefined) {
      throw new InputError(
        `${folder} has no file named ${manifestName("yyyy-mm-dd")}. ` +
          'Name the manifest itself, or put it there with "rules publish".',
      );
    }
    try {
      return await readManifestFile(join(folder, newest.name));
    } catch (error) {
      // A publisher may have put a newer one in its place since we looked.
      if (!(error instanceof Deno.errors.NotFound) || attemptsLeft === 0) throw error;
    }
  }
}
