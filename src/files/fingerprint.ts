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
export function checksum(content: Uint8Array): string {
  return `${content.length}:${crc32(content).toString(16)}`;
}

/** As `checksum`, for a file that may be too large to hold. */
export function checksumOfFile(path: string): string {
  using file = Deno.openSync(path);
  const buffer = new Uint8Array(1024 * 1024);
  let [length, crc] = [0, 0];
  for (let count; (count = file.readSync(buffer)) !== null; length += count) {
    crc = crc32(buffer.subarray(0, count), crc);
  }
  return `${length}:${crc.toString(16)}`;
}

/**
 * What the file system says of a file's version. An editor can put the modification time back, but not the change
 * time. That comes first, so that the ledger can pick out recent ones.
 */
export function signature({ size, mtime, ctime, ino }: Deno.FileInfo): string {
  return `${ctime?.getTime()}:${mtime?.getTime()}:${size}:${ino}`;
}

/** The most by which the clock that dates files lags behind ours. */
export const CLOCK_LAG_MS = 20;

/** Deno gives change times in whole seconds, so for this long a second write may leave one as it was. */
export const SETTLING_MS = 1000 + CLOCK_LAG_MS;

/** The signature of a file that was looked at no earlier than `seenAt`, or null if it could hide a later write. */
export function settledSignature(info: Deno.FileInfo, seenAt: number): string | null {
  // A file system without fractions of a second may count in twos.
  const settling = info.mtime?.getMilliseconds() ? SETTLING_MS : 2 * SETTLING_MS;
  return info.ctime && seenAt - info.ctime.getTime() > settling ? signature(info) : null;
}

/**
 * The signature of an output that we have just written and dated back by the clock's lag, so that any later write,
 * however soon, shows in its modification time. Null if it does not bear that date.
 */
export function writtenSignature(info: Deno.FileInfo | undefined, dated: Date): string | null {
  return info?.ctime && info.mtime?.getTime() === dated.getTime() ? signature(info) : null;
}
