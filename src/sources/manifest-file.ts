import { refuseIfTooLarge } from "../rules/manifest-limits.ts";
import type { Manifest } from "../rules/rows.ts";
import { decodeManifest } from "./decode.ts";
import { parseManifestCsv } from "./parse-csv.ts";

export async function readManifestFile(path: string): Promise<Manifest> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  // Counted as it comes, because a pipe does not know its size.
  for await (const chunk of (await Deno.open(path)).readable) {
    refuseIfTooLarge(size += chunk.length, path);
    chunks.push(chunk);
  }
  return parseManifestCsv(decodeManifest(await new Blob(chunks).bytes(), path), path);
}
