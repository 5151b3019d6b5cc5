// Finds the images that a judgment calls for, and copies them into the site.

import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { unescape } from "node:querystring";
import { sha256 } from "../../files/fingerprint.ts";
import { isWithin } from "../../files/paths.ts";
import type { SiteFolder } from "./site-folder.ts";

const LARGEST_IMAGE = 32 * 1024 * 1024;
/** By their first bytes. SVG is not among them, as it can hold a script. */
const KINDS: readonly [extension: string, start: RegExp][] = [
  ["png", /^\x89PNG/],
  ["jpg", /^\xff\xd8\xff/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF[^]{4}WEBP/],
];

const EMBEDDED = /^data:image\/\w+;base64,/;

interface ImagePlace {
  readonly folder: string;
  readonly path: string;
}

/** Gives the image's path in the site. */
export function copyImage(source: string, places: readonly ImagePlace[], site: SiteFolder): string | undefined {
  const embedded = EMBEDDED.exec(source)?.[0];
  const bytes = embedded
    ? Buffer.from(source.slice(embedded.length), "base64")
    : places.values().map(readIfWithin).find(Boolean);
  const start = String.fromCharCode(...bytes?.subarray(0, 12) ?? []);
  const [extension] = KINDS.find(([_, pattern]) => pattern.test(start)) ?? [];
  if (!bytes || !extension) return undefined;
  const path = `images/${sha256(bytes).slice(0, 16)}.${extension}`;
  site.write(path, bytes);
  return path;
}

/**
 * `files` are the judgment's input and output. A folder named after it comes first, since every judgment calls its
 * first image `image1.png`.
 */
export function placesOfImage(source: string, files: readonly string[]): ImagePlace[] {
  if (EMBEDDED.test(source)) return [];
  const folders = new Set([
    ...files.map((file) => join(dirname(file), basename(file, extname(file)))),
    ...files.map(dirname),
  ]);
  return [...new Set([source, unescape(source)])]
    .flatMap((name) => [...folders].map((folder) => ({ folder, path: join(folder, name) })));
}

function readIfWithin({ folder, path }: ImagePlace): Uint8Array | undefined {
  try {
    if (!existsSync(path)) return undefined;
    const real = Deno.realPathSync(path);
    const { isFile, size } = Deno.statSync(real);
    // A judgment must not be able to publish a picture from elsewhere on the disk.
    return isFile && size <= LARGEST_IMAGE && isWithin(real, Deno.realPathSync(folder))
      ? Deno.readFileSync(real)
      : undefined;
  } catch {
    // It cannot be read. The page shows a stand-in.
    return undefined;
  }
}
