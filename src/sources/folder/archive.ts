import { dirname, join } from "node:path";
import { holds, readIfThere, stage } from "./files.ts";
import {
  type DatedFile,
  datedManifests,
  fileNames,
  MANIFEST_ARCHIVE,
  manifestName,
  PATTERNS_ARCHIVE,
  PATTERNS_FILE,
  versionName,
} from "./layout.ts";

/** The version that a manifest at the top of the folder is, and the name that it has or will have in the archive. */
export async function placeInArchive(folder: string, file: DatedFile) {
  const archive = join(folder, MANIFEST_ARCHIVE);
  const last = datedManifests(await fileNames(archive)).findLast(({ date }) => date === file.date);
  if (last === undefined) return { version: versionName(file), name: file.name, isThere: false };
  // A publisher that was killed may have got as far as copying it.
  if (await holds(join(archive, last.name), await Deno.readFile(join(folder, file.name)))) {
    return { version: versionName(last), name: last.name, isThere: true };
  }
  const version = versionName({ date: file.date, serial: last.serial + 1 });
  return { version, name: manifestName(version), isThere: false };
}

/** Copies a manifest from the top of the folder to the archive, and gives its version. */
export async function archiveManifest(folder: string, file: DatedFile): Promise<string> {
  const { version, name, isThere } = await placeInArchive(folder, file);
  if (!isThere) await keep(join(folder, MANIFEST_ARCHIVE, name), await Deno.readFile(join(folder, file.name)));
  return version;
}

/** Copies the patterns file, if there is one, to the archive, named after the version that it belongs to. */
export async function archivePatterns(folder: string, version: string): Promise<void> {
  const bytes = await readIfThere(join(folder, PATTERNS_FILE));
  if (bytes === undefined) return;
  const taken = new Set(await fileNames(join(folder, PATTERNS_ARCHIVE)));
  for (let copy = 1;; copy++) {
    const name = `${version}${copy === 1 ? "" : `_${copy}`}_${PATTERNS_FILE}`;
    const path = join(folder, PATTERNS_ARCHIVE, name);
    if (!taken.has(name)) return await keep(path, bytes);
    if (await holds(path, bytes)) return;
  }
}

async function keep(path: string, bytes: Uint8Array): Promise<void> {
  await Deno.mkdir(dirname(path), { recursive: true });
  await using copy = await stage(path, bytes, "copy");
  await copy.commit();
}
