// Gathers the doubts and unknowns as the judgments go by, and then writes them worst first.

import type { CitationIndex } from "../../ledger/citation-index.ts";
import { Database } from "../../ledger/database.ts";
import type { StoredMark } from "../../ledger/mark-rows.ts";
import { builtinRules } from "../../rules/builtin/builtin.ts";
import type { Network } from "../network/network.ts";
import { queuePath } from "../page-names.ts";
import { ITEMS_A_PAGE, type QueueItem, queuePage, tierOf, TIERS } from "../pages/queue-page.ts";
import { Adviser, type Queued } from "../pages/remedies.ts";
import type { SiteFolder } from "./site-folder.ts";
import type { SiteState } from "./site-state.ts";

export class QueueWriter {
  readonly #database = Database.temporary();
  readonly #counts = TIERS.map(() => 0);

  constructor() {
    this.#database.exec("CREATE TEMP TABLE items (tier INTEGER, lacks_likely INTEGER, file TEXT, mark TEXT); BEGIN");
  }

  [Symbol.dispose](): void {
    this.#database[Symbol.dispose]();
  }

  get size(): number {
    return this.#counts.reduce((sum, count) => sum + count, 0);
  }

  add(file: string, marks: readonly StoredMark[]): void {
    for (const mark of marks) {
      if (mark.kind === "mention" || (mark.kind === "citation" && !mark.doubt)) continue;
      const lacksLikely = Number(mark.kind === "unknown" || !mark.likely);
      this.#database.run(
        "INSERT INTO items VALUES (?, ?, ?, ?)",
        tierOf(mark),
        lacksLikely,
        file,
        JSON.stringify(mark),
      );
      this.#counts[tierOf(mark)]++;
    }
  }

  write(index: CitationIndex, network: Network, site: SiteFolder, state: SiteState): void {
    this.#database.exec("CREATE TEMP TABLE ranked AS SELECT file, mark FROM items ORDER BY tier, lacks_likely, rowid");
    const adviser = new Adviser(index.ruleSets().at(-1) ?? builtinRules());
    const itemOf = ({ file, mark: json }: { file: string; mark: string }): QueueItem => {
      const mark = JSON.parse(json) as Queued;
      const offered = mark.kind === "unknown" || !mark.likely ? undefined : network.listedName(mark.likely);
      const remedies = adviser.adviseOn(mark, offered);
      const cited = network.caseCitedAs(remedies.likely);
      const likelyCase = { slug: cited?.slug, name: offered ?? cited?.name };
      return {
        ...remedies,
        judgment: network.judgmentAt(file),
        mark,
        sentence: state.sentenceAt(file, mark.start),
        likelyCase,
      };
    };
    const sql = `SELECT file, mark FROM ranked WHERE rowid > ? ORDER BY rowid LIMIT ${ITEMS_A_PAGE}`;
    for (let done = 0; done === 0 || done < this.size; done += ITEMS_A_PAGE) {
      const pageNumber = 1 + done / ITEMS_A_PAGE;
      const items = this.#database.all<{ file: string; mark: string }>(sql, done).map(itemOf);
      site.write(queuePath(pageNumber), queuePage(items, pageNumber, this.#counts));
    }
  }
}
