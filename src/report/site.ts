import type { CitationGraph } from "./graph.ts";
import type { Judgment } from "./model.ts";

/** What every page needs to know of the others. */
export interface Site {
  readonly judgments: readonly Judgment[];
  readonly graph: CitationGraph;
  /** The path of a judgment's page, from the overview. It needs no escaping in a URL. */
  pageOf(file: string): string;
}

export function titleOf({ name, citation, file }: Judgment): string {
  return name ?? citation ?? file;
}
