import { dirname, join } from "node:path";

/** Runs the work while no other publisher does. The system drops the lock of one that dies. */
export async function whileLocked<T>(folder: string, work: () => Promise<T>): Promise<T> {
  // Locking the folder itself leaves nothing in it, but Windows and NFS lock only files.
  using _lock = await locked(folder, { read: true })
    .catch(() => locked(join(folder, ".publish.lock"), { write: true, create: true }));
  return await work();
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

/** A file that is written in full and on the disk, but that nobody sees until `commit`. */
export interface StagedFile extends AsyncDisposable {
  commit(): Promise<void>;
}

/** Only for use under the lock, where a fixed name is safe and lets each publisher clear up after a killed one. */
export async function stage(path: string, bytes: Uint8Array, role: string): Promise<StagedFile> {
  const staging = join(dirname(path), `.${role}.part`);
  const discard = () => Deno.remove(staging).catch(() => {});
  try {
    await discard();
    await Deno.writeFile(staging, bytes, { createNew: true });
    using file = await Deno.open(staging, { write: true });
    await file.sync();
  } catch (error) {
    await discard();
    throw error;
  }
  return { commit: () => Deno.rename(staging, path), [Symbol.asyncDispose]: discard };
}

export async function readIfThere(path: string): Promise<Uint8Array | undefined> {
  try {
    return await Deno.readFile(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

export async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const held = await readIfThere(path);
  return held?.length === bytes.length && held.every((byte, i) => byte === bytes[i]);
}
