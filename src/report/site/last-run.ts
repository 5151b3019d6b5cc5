// Whether anything has changed since the pages were last written, told without reading a judgment or a page.

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { remembered } from "../../caches.ts";
import { engineIdentity, sourceDigest } from "../../files/engine.ts";
import { sha256, signature } from "../../files/fingerprint.ts";
import { statOrNothing } from "../../files/paths.ts";
import { checkSeal, seal, unseal } from "../../files/seal.ts";
import type { CitationIndex } from "../../ledger/citation-index.ts";
import { SITE_STATE, type SiteFolder } from "./site-folder.ts";

interface LastRun<Result> {
  /** Stands for the code, the ledger and the judgments, as they were before the run. */
  readonly sources: string;
  /** Each place where an image was looked for. */
  readonly imagePaths: readonly string[];
  /** Stands for those places and the site's own files, as they were after it. */
  readonly products: string;
  readonly result: Result;
}

export function sourcesStamp(index: CitationIndex): string {
  const outputs = signaturesOf(index.judgments().map(({ file }) => join(index.root, file)));
  return sha256([pageCode(), index.stamp(), outputs].join());
}

/** Stands for the code that makes the pages. */
export const pageCode = remembered((_: void) => engineIdentity().id + sourceDigest("report/"));

/** What the last run gave, if it had nothing to warn of and would give the same now. */
export function unchangedResult<Result>(site: SiteFolder, sources: string): Result | undefined {
  if (checkSeal(pathIn(site)) !== "intact") return undefined;
  const last: LastRun<Result> = JSON.parse(Deno.readTextFileSync(pathIn(site)));
  return last.sources === sources && last.products === productsStamp(site, last.imagePaths) ? last.result : undefined;
}

export function forgetLastRun(site: SiteFolder): void {
  unseal(pathIn(site));
}

export function recordLastRun<Result>(site: SiteFolder, run: Omit<LastRun<Result>, "products">): void {
  Deno.writeTextFileSync(pathIn(site), JSON.stringify({ ...run, products: productsStamp(site, run.imagePaths) }));
  seal(pathIn(site));
}

function pathIn(site: SiteFolder): string {
  return join(site.path, SITE_STATE, "last-run.json");
}

function productsStamp(site: SiteFolder, imagePaths: readonly string[]): string {
  return signaturesOf([...site.files().map(({ path }) => path), ...imagePaths.filter(existsSync)]);
}

function signaturesOf(paths: Iterable<string>): string {
  const hash = createHash("sha256");
  for (const path of paths) {
    const info = statOrNothing(path);
    hash.update(`${path}\0${info && signature(info)}\0`);
  }
  return hash.digest("hex");
}
