import { join } from "node:path";
import { isWithin, STATE_FOLDER, statOrNothing } from "./paths.ts";
import { causeOf } from "../system-errors.ts";

/** The XML files below a folder. */
export interface Listing {
  /** Paths relative to the folder, in order. */
  readonly names: string[];
  /** The real path of each name that was reached through a symbolic link. */
  readonly realPaths: Map<string, string>;
  readonly unreadable: { folder: string; cause: string }[];
  /** What was left out and why, or that nothing was found. */
  readonly warnings: string[];
}

const isXml = (name: string): boolean => /\.xml$/i.test(name);

/** Lists a folder, following symbolic links. `root` and `outputFolders`, which are left out, are real paths. */
export function walk(root: string, outputFolders: readonly string[] = []): Listing {
  const listing: Listing = { names: [], realPaths: new Map(), unreadable: [], warnings: [] };
  const warn = (name: string, why: string): void => void listing.warnings.push(`${join(root, name)}: ${why}`);
  const isOutput = (real: string): boolean => outputFolders.some((folder) => isWithin(real, folder));

  /** `trail` holds the real path of this folder and of each that led to it. */
  function visit(name: string, trail: readonly string[]): void {
    let entries: Deno.DirEntry[];
    try {
      entries = [...Deno.readDirSync(trail[0])].sort((a, b) => a.name < b.name ? -1 : 1);
    } catch (error) {
      listing.unreadable.push({ folder: join(root, name), cause: causeOf(error) });
      return;
    }
    const throughLink = trail[0] !== join(root, name);
    for (const entry of entries) {
      if (entry.name === STATE_FOLDER) continue;
      const entryName = name ? join(name, entry.name) : entry.name;
      if (entry.isSymlink) follow(entryName, join(trail[0], entry.name), trail);
      else if (entry.isDirectory) enter(entryName, join(trail[0], entry.name), trail);
      else if (isXml(entry.name)) add(entryName, entry, throughLink ? join(trail[0], entry.name) : undefined);
    }
  }

  function follow(name: string, link: string, trail: readonly string[]): void {
    let real: string, target: Deno.FileInfo;
    try {
      real = Deno.realPathSync(link);
      target = Deno.statSync(real);
    } catch (error) {
      return warn(name, `left out: the symbolic link is broken or loops (${causeOf(error)})`);
    }
    if (target.isDirectory) enter(name, real, trail);
    else if (isXml(name) && isOutput(real)) warn(name, "left out: it is a link into the output folder");
    else if (isXml(name)) add(name, target, real);
  }

  function enter(name: string, real: string, trail: readonly string[]): void {
    if (trail.some((folder) => isWithin(folder, real))) warn(name, "left out: a symbolic link loop");
    else if (isOutput(real)) warn(name, "left out of the input: it is the output folder");
    else if (name.endsWith(".annotated") && statOrNothing(join(real, STATE_FOLDER))) {
      warn(name, "left out of the input: it is the output folder of an earlier run");
    } else visit(name, [real, ...trail]);
  }

  function add(name: string, { isFile }: { isFile: boolean }, real: string | undefined): void {
    if (!isFile) return warn(name, "left out: it is not a regular file");
    listing.names.push(name);
    if (real !== undefined) listing.realPaths.set(name, real);
  }

  visit("", [root]);
  if (listing.names.length + listing.unreadable.length === 0) warn("", "no .xml file is in this folder or below it");
  return listing;
}
