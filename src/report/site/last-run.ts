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

/** Each place where an image was looked for, and the `versionAt` it just before. */
export type ImageVersions = readonly (readonly [path: string, version: string])[];

interface LastRun<Summary> {
  /** Stands for the code, the ledger and the judgments, as they were before the run. */
  readonly sources: string;
  readonly images: ImageVersions;
  /** Stands for the site's files, as they were after it. */
  readonly pages: string;
  /** What a run that finds nothing changed is to say. */
  readonly summary: Summary;
}

export function sourcesStamp(index: CitationIndex): string {
  const outputs = signaturesOf(index.judgments().map(({ file }) => join(index.root, file)));
  return sha256([pageCode(), index.stamp(), outputs].join());
}

/** Stands for the code that makes the pages. */
export const pageCode = remembered((_: void) => engineIdentity().id + sourceDigest("report/"));

/** Undefined if anything has changed, or the last run had something to warn of. */
export function summaryIfUnchanged<Summary>(site: SiteFolder, sources: string): Summary | undefined {
  if (checkSeal(pathIn(site)) !== "intact") return undefined;
  const last: LastRun<Summary> = JSON.parse(Deno.readTextFileSync(pathIn(site)));
  const isUnchanged = last.sources === sources && last.pages === pagesStamp(site) &&
    last.images.every(([path, version]) => versionAt(path) === version);
  return isUnchanged ? last.summary : undefined;
}

export function forgetLastRun(site: SiteFolder): void {
  unseal(pathIn(site));
}

export function recordLastRun<Summary>(site: SiteFolder, run: Omit<LastRun<Summary>, "pages">): void {
  const pages = pagesStamp(site);
  if (!site.isAsLeft()) return;
  Deno.writeTextFileSync(pathIn(site), JSON.stringify({ ...run, pages }));
  seal(pathIn(site));
}

/** Empty if there is no file. */
export function versionAt(path: string): string {
  // Most places for an image are empty, and asking first spares an exception.
  const info = existsSync(path) && statOrNothing(path);
  return info ? signature(info) : "";
}

function pathIn(site: SiteFolder): string {
  return join(site.path, SITE_STATE, "last-run.json");
}

function pagesStamp(site: SiteFolder): string {
  return signaturesOf(site.files().map(({ path }) => path));
}

function signaturesOf(paths: Iterable<string>): string {
  const hash = createHash("sha256");
  for (const path of paths) {
    const info = statOrNothing(path);
    hash.update(`${path}\0${info && signature(info)}\0`);
  }
  return hash.digest("hex");
}
