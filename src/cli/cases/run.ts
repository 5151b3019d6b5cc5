import { readIndex } from "../../ledger/citation-index.ts";
import { learntRows } from "../../ledger/learnt-list.ts";
import { printListing } from "../citations/listing.ts";
import { printErr, warnIfPartial } from "../print.ts";
import { userPath } from "../user-path.ts";

/** `address` is empty, for an editor to fill. A reader of case lists passes over `judgments`. */
const COLUMNS = ["citation", "name", "also_cited_as", "address", "judgments"] as const;

export function runCases(out: string): void {
  const count = readIndex(userPath(out), (index) => {
    warnIfPartial(index.unfinished());
    const rows = () =>
      learntRows(index.whole()).map(({ reports, ...row }) => ({
        ...row,
        also_cited_as: reports.join("; "),
        address: "",
      }));
    return printListing({ columns: COLUMNS }, rows, "csv");
  });
  if (count === 0) printErr("No judgment here gives a name to a neutral citation.");
}
