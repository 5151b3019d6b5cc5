import { isPathSource } from "../sources/source.ts";
import { userPath } from "./user-path.ts";

/** The sources that `--rules` names, or else those in CITEMARK_RULES, one a line. None means the built-in rules. */
export function chosenSources(flagged: readonly string[] | undefined): string[] {
  const sources = flagged ?? Deno.env.get("CITEMARK_RULES")?.split("\n").map((line) => line.trim()).filter(Boolean) ??
    [];
  return sources.map((source) => source !== "" && isPathSource(source) ? userPath(source) : source);
}

/** A source or target as the user typed it, with a path made absolute. */
export function userSource(source: string): string {
  return chosenSources([source])[0];
}
