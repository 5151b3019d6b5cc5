import { dirname, join } from "node:path";
import type { Manifest } from "../../rules/rows.ts";
import { explainingFileErrors } from "../file-errors.ts";
import { readManifestFile } from "../parse-csv.ts";
import { writtenAt } from "./files.ts";
import type { FileRole, Folder, LockedFiles, StagedFile } from "./folder.ts";

export class DiskFolder implements Folder, LockedFiles {
  readonly explainingErrors = explainingFileErrors;

  /** Its name is its path. */
  constructor(readonly name: string) {}

  async list(subfolder = ""): Promise<string[]> {
    try {
      const entries = await Array.fromAsync(Deno.readDir(join(this.name, subfolder)));
      return entries.filter((entry) => !entry.isDirectory).map(({ name }) => name);
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return [];
      throw error;
    }
  }

  read(path: string): Promise<Uint8Array> {
    return Deno.readFile(join(this.name, path));
  }

  readManifest(path: string): Promise<Manifest> {
    return readManifestFile(join(this.name, path));
  }

  /** A folder keeps no log, but each publish makes a new file, which its publisher owns. */
  async provenanceOf(path: string): Promise<string> {
    const { mtime, uid } = await Deno.stat(join(this.name, path));
    return writtenAt(mtime) + (uid === null ? "" : ` by ${await userName(uid)}`);
  }

  async refuseIfMissing(): Promise<void> {
    await Deno.stat(this.name);
  }

  /** The system drops the lock of a publisher that dies. */
  async whileLocked<T>(work: (files: LockedFiles) => Promise<T>): Promise<T> {
    await Deno.mkdir(this.name, { recursive: true });
    // Locking the folder itself leaves nothing in it, but Windows and NFS lock only files.
    using _lock = await locked(this.name, { read: true })
      .catch(() => locked(join(this.name, ".publish.lock"), { write: true, create: true }));
    return await work(this);
  }

  /** Under the lock a fixed name is safe, and lets each publisher clear up after a killed one. */
  async stage(path: string, bytes: Uint8Array, role: FileRole): Promise<StagedFile> {
    const target = join(this.name, path);
    const staging = join(dirname(target), `.${role}.part`);
    const discard = () => Deno.remove(staging).catch(() => {});
    await Deno.mkdir(dirname(target), { recursive: true });
    try {
      await discard();
      await Deno.writeFile(staging, bytes, { createNew: true });
      using file = await Deno.open(staging, { write: true });
      await file.sync();
    } catch (error) {
      await discard();
      throw error;
    }
    return { commit: () => Deno.rename(staging, target), [Symbol.asyncDispose]: discard };
  }

  remove(path: string): Promise<void> {
    return Deno.remove(join(this.name, path));
  }
}

async function locked(path: string, options: Deno.OpenOptions): Promise<Deno.FsFile> {
  const file = await Deno.open(path, options);
  try {
    await file.lock(true);
    return file;
  } catch (error) {
    file.close();
    throw error;
  }
}

async function userName(uid: number): Promise<string> {
  const accounts = await Deno.readTextFile("/etc/passwd").catch(() => "");
  const account = accounts.split("\n").map((line) => line.split(":")).find(([, , id]) => id === String(uid));
  return account?.[0] ?? `user ${uid}`;
}
