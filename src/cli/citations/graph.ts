import type { CitationIndex } from "../../ledger/citation-index.ts";
import { graphml } from "../../report/network/graphml.ts";
import { Network } from "../../report/network/network.ts";
import { warnIfPartial, writeOut } from "../print.ts";
import { citationsOf } from "./of-case.ts";

const ELEMENTS_A_WRITE = 500;

export function printGraph(index: CitationIndex, of: string | undefined): void {
  warnIfPartial(index.unfinished());
  const rows = of === undefined ? index.citing({ withMentions: true }) : citationsOf(of, index, true);
  using network = new Network(index, rows);
  const pieces: string[] = [];
  for (const piece of graphml(network, index.judgments())) {
    if (pieces.push(piece) === ELEMENTS_A_WRITE) writeOut(pieces.splice(0).join(""));
  }
  writeOut(pieces.join(""));
}
