import { posix } from "node:path";
import { type ManifestRow, refuseIfTooLarge } from "../../rules/manifest.ts";
import type { Manifest } from "../../rules/rows.ts";
import { refuseIfMoved } from "../expected-version.ts";
import { manifestCsv } from "../export.ts";
import type { CurrentVersion, Replacement, RulesStore, Version } from "../rules-store.ts";
import { placeInArchive } from "./archive.ts";
import { currentInFolder, rowsIfReadable } from "./current.ts";
import { DiskFolder } from "./disk.ts";
import type { Folder } from "./folder.ts";
import { datedManifests, MANIFEST_ARCHIVE, versionName } from "./layout.ts";
import { replaceFiles } from "./replace.ts";

/** A long history in a bucket is mostly waiting. */
const READS_AT_ONCE = 8;

/** A rules folder, laid out like the older annotator's bucket. A string is a path on the disk. */
export class FolderStore implements RulesStore {
  readonly name: string;
  readonly #folder: Folder;

  constructor(folder: Folder | string, private readonly today = new Date().toISOString().slice(0, 10)) {
    this.#folder = typeof folder === "string" ? new DiskFolder(folder) : folder;
    this.name = this.#folder.name;
  }

  history(): Promise<Version[]> {
    return this.#reading(async () => {
      const unread = await this.#versionFiles();
      const versions: Version[] = [];
      while (unread.length > 0) {
        const batch = unread.splice(0, READS_AT_ONCE).map(async ({ name, path, isCurrent }) => (
          { name, isCurrent, ruleCount: (await rowsIfReadable(this.#folder, path))?.length, note: path }
        ));
        versions.push(...await Promise.all(batch));
      }
      return versions;
    });
  }

  readVersion(wanted: string): Promise<Manifest | undefined> {
    return this.#reading(async () => {
      const files = await this.#versionFiles();
      const file = files.findLast(({ name }) => name === wanted) ??
        files.find(({ path }) => path === wanted || posix.basename(path) === wanted);
      return file && await this.#folder.readManifest(file.path);
    });
  }

  current(): Promise<CurrentVersion | undefined> {
    return this.#reading(() => currentInFolder(this.#folder));
  }

  replace(rows: readonly ManifestRow[], _origin?: string, expected?: string): Promise<Replacement> {
    const folder = this.#folder;
    return folder.explainingErrors(`Cannot publish to ${this.name}`, async () => {
      const csv = new TextEncoder().encode(manifestCsv(rows));
      refuseIfTooLarge(csv.length, "The manifest, written as UTF-8,");
      // The comparison that counts is under the lock. This one is so that a refusal makes no folder.
      if (expected !== undefined) refuseIfMoved(this.name, await currentInFolder(folder), expected);
      return await folder.whileLocked(async (files) => {
        const current = await currentInFolder(files);
        refuseIfMoved(this.name, current, expected);
        return await replaceFiles(folder, files, { before: current?.rows ?? [], rows, csv, today: this.today });
      }, expected !== undefined);
    });
  }

  #reading<T>(work: () => Promise<T>): Promise<T> {
    return this.#folder.explainingErrors(`Cannot read ${this.name}`, work);
  }

  /** Every manifest, with its path within the folder. One that was archived by hand may have any name. */
  async #versionFiles(): Promise<{ name: string; path: string; isCurrent: boolean }[]> {
    const folder = this.#folder;
    await folder.refuseIfMissing();
    const names = (await folder.list(MANIFEST_ARCHIVE)).filter((name) => /\.csv$/i.test(name)).sort();
    const dated = new Map(datedManifests(names).map((file) => [file.name, versionName(file)]));
    const archived = new Map([...names.filter((name) => !dated.has(name)), ...dated.keys()].map((name) => [
      name,
      { name: dated.get(name) ?? name, path: `${MANIFEST_ARCHIVE}/${name}`, isCurrent: false },
    ]));
    const onTop = [];
    const files = datedManifests(await folder.list());
    for (const file of files) {
      const place = await placeInArchive(folder, file);
      if (place.isThere) archived.delete(place.name);
      onTop.push({ name: place.version, path: file.name, isCurrent: file === files.at(-1) });
    }
    return [...archived.values(), ...onTop];
  }
}
