// Telling whether a file has changed: cheaply by what the file system says of it, or surely by its content.

import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";

export interface Fingerprints {
  readonly inputSha256: string;
  readonly inputSignature: string | null;
  readonly outputChecksum: string;
  readonly outputSignature: string | null;
}

export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Enough to notice that an output was altered, at a twentieth of the cost of the hash that inputs get. */
export function checksum(bytes: Uint8Array): string {
  return `${bytes.length}:${crc32(bytes).toString(16)}`;
}

/** Any write changes this. An editor can put the modification time back, but not the change time. */
export function signature({ size, mtime, ctime, ino }: Deno.FileInfo): string {
  return `${size}:${mtime?.getTime()}:${ctime?.getTime()}:${ino}`;
}

/** File times advance in steps, so a second write soon after a first may leave them as they were. */
const FINE_STEP_MS = 20;
const COARSE_STEP_MS = 2000;

/** The signature of a file that was looked at no earlier than `seenAt`, or null if it could hide a later write. */
export function settledSignature(info: Deno.FileInfo, seenAt: number): string | null {
  const step = hasFineTimes(info) ? FINE_STEP_MS : COARSE_STEP_MS;
  return info.ctime && seenAt - info.ctime.getTime() > step ? signature(info) : null;
}

/** How far back an output is dated, so that any later write, however soon, gives it another modification time. */
export const BACKDATE_MS = FINE_STEP_MS;

/** The signature of an output that we have just written and backdated, or null if someone has changed it since. */
export function writtenSignature(written: Deno.FileInfo, now: Deno.FileInfo | undefined): string | null {
  if (!now?.ctime || !now.mtime || !hasFineTimes(now)) return null;
  const isOurs = now.ino === written.ino && now.size === written.size && +now.mtime === written.mtime?.getTime();
  return isOurs && +now.ctime - +now.mtime >= BACKDATE_MS / 2 ? signature(now) : null;
}

function hasFineTimes({ ctime }: Deno.FileInfo): boolean {
  return ctime !== null && ctime.getTime() % 1000 !== 0;
}
