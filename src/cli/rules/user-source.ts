import { chosenSources } from "../rule-sources.ts";

/** A source or target as the user typed it, with a path made absolute. */
export function userSource(source: string): string {
  return chosenSources([source])[0];
}
