// Writes the review pages for all that a ledger records.

import { join } from "node:path";
import { takeLock } from "../../files/lock.ts";
import { STATE_FOLDER, statOrNothing } from "../../files/paths.ts";
import { type CitationIndex, readIndex } from "../../ledger/citation-index.ts";
import type { StoredMark } from "../../ledger/mark-rows.ts";
import { orRefuse } from "../../system-errors.ts";
import { ASSETS } from "../assets.ts";
import { html } from "../html.ts";
import { Network } from "../network/network.ts";
import { searchPath } from "../page-names.ts";
import { casePages } from "../pages/case-page.ts";
import { LIST_ROWS, MOST_CITED, overviewPage } from "../pages/overview-page.ts";
import { caseEntry, ENTRIES_A_PART, judgmentEntry, type SearchEntry, searchScript } from "../pages/search-data.ts";
import { JudgmentWriter } from "./judgment-writer.ts";
import { forgetLastRun, type ImageVersions, recordLastRun, sourcesStamp, summaryIfUnchanged } from "./last-run.ts";
import { MOST_MARKS } from "./memory.ts";
import { QueueWriter } from "./queue-writer.ts";
import { SITE_STATE, SiteFolder } from "./site-folder.ts";
import { SiteState } from "./site-state.ts";

export interface SiteOptions {
  /** Default: `.citemark/report` beside the ledger. */
  readonly folder?: string;
  warn(message: string): void;
  progressed?(done: number, total: number, what: string): void;
}

export interface WrittenSite {
  readonly overview: string;
  readonly judgments: number;
  readonly cases: number;
  readonly queued: number;
  readonly files: { readonly written: number; readonly unchanged: number; readonly removed: number };
  /** The inputs on which a run has not finished, which make the pages partial. */
  readonly unfinished: string[];
}

const JUDGMENTS_A_TRANSACTION = 200;

export function writeSite(out: string, options: SiteOptions): WrittenSite {
  return readIndex(out, (part) => {
    // A site that is written elsewhere may be published, and must hold no more than was asked for.
    const index = options.folder === undefined ? part.whole() : part;
    if (index !== part && Deno.realPathSync(out) !== index.root) {
      options.warn(`these pages are of all of ${index.root}. For ${out} alone, give --out a folder.`);
    }
    const site = new SiteFolder(options.folder ?? join(index.root, STATE_FOLDER, "report"));
    return orRefuse(`Cannot write ${site.path}`, "Check the disk's space and the folder's mode.", () => {
      // An earlier release's pages there have no state, and are all ours.
      const isOutdated = options.folder === undefined && statOrNothing(site.path) &&
        !statOrNothing(join(site.path, SITE_STATE));
      if (isOutdated) Deno.removeSync(site.path, { recursive: true });
      site.refuseIfTaken();
      using _lock = takeLock(site.path, "lock", "writing the review pages", SITE_STATE);
      return writeIfChanged(index, site, options);
    });
  });
}

function writeIfChanged(index: CitationIndex, site: SiteFolder, options: SiteOptions): WrittenSite {
  const sources = sourcesStamp(index);
  const unchanged = summaryIfUnchanged<WrittenSite>(site, sources);
  if (unchanged) return unchanged;
  forgetLastRun(site);
  let hasWarned = false;
  const warn = (message: string): void => {
    hasWarned = true;
    options.warn(message);
  };
  const { images, ...summary } = writePages(index, site, { ...options, warn });
  const filesNextTime = { written: 0, unchanged: site.written + site.unchanged, removed: 0 };
  if (!hasWarned) recordLastRun(site, { sources, images, summary: { ...summary, files: filesNextTime } });
  return summary;
}

function writePages(
  index: CitationIndex,
  site: SiteFolder,
  { warn, progressed = () => {} }: SiteOptions,
): WrittenSite & { images: ImageVersions } {
  const totals = index.totals();
  const counter = (total: number, what: string) => {
    let done = 0;
    return (): void => progressed(++done, total, what);
  };
  using state = new SiteState(join(site.path, SITE_STATE));
  using network = new Network(
    index,
    index.citing({ withMentions: true, mostMarks: MOST_MARKS }),
    counter(totals.judgments, "judgments indexed"),
  );
  using queue = new QueueWriter();
  const families = new FamilyCounts(index);

  const writer = new JudgmentWriter(index.root, network, site, state, warn);
  const judgmentDone = counter(totals.judgments, "judgments");
  for (const some of inParts(index.judgments(), JUDGMENTS_A_TRANSACTION)) {
    state.transaction(() => {
      for (const judgment of some) {
        const marks = index.countMarksIn(judgment) <= MOST_MARKS ? index.marksIn(judgment) : undefined;
        writer.write(judgment, marks);
        queue.add(judgment.file, marks ?? []);
        families.add(marks ?? []);
        judgmentDone();
      }
    });
  }
  state.forgetUnseen();

  state.transaction(() => {
    const caseDone = counter(network.caseCount, "cases");
    for (const cited of network.cases()) {
      const citers = [...Map.groupBy(network.usesOf(cited.key), ({ file }) => file)]
        .map(([file, uses]) => ({ judgment: network.judgmentAt(file), uses }));
      const held = cited.files.map((file) => network.judgmentAt(file));
      const facts = { cited, held, namesakes: network.namesakesOf(cited) };
      for (const page of casePages(facts, citers, (file, start) => state.sentenceAt(file, start))) site.write(...page);
      caseDone();
    }
    queue.write(index, network, site, state);
  });
  state.finish();

  for (const [name, text] of Object.entries(ASSETS)) site.write(name, text);
  const unfinished = index.unfinished();
  const counts = { cases: network.caseCount, queued: queue.size };
  site.write(
    "index.html",
    overviewPage({
      searchParts: writeSearch(index, network, site),
      totals: { ...totals, ...counts },
      isPartial: unfinished.length > 0,
      mostCited: [...network.cases().take(MOST_CITED)],
      courts: families.courts,
      series: families.series,
      unknown: index.unknownSeries(),
      failures: index.failures(),
      firstJudgments: [...index.judgments().take(LIST_ROWS)].map(judgmentEntry).map((
        [, path, title],
      ) => [html`<a href="${path}">${title}</a>`]),
    }),
  );
  const files = { written: site.written, unchanged: site.unchanged, removed: site.sweep(warn) };
  return {
    overview: join(site.path, "index.html"),
    judgments: totals.judgments,
    ...counts,
    files,
    unfinished,
    images: [...writer.imageVersions],
  };
}

/** The most cited cases come first, so that they can be found while the rest load. Gives the number of parts. */
function writeSearch(index: CitationIndex, network: Network, site: SiteFolder): number {
  const cases = inParts(network.cases().map(caseEntry), ENTRIES_A_PART);
  const sources: Iterable<SearchEntry[]>[] = [
    [cases.next().value ?? []],
    inParts(index.judgments().map(judgmentEntry), ENTRIES_A_PART),
    cases,
  ];
  let parts = 0;
  for (const source of sources) for (const entries of source) site.write(searchPath(parts++), searchScript(entries));
  return parts;
}

function* inParts<Item>(items: Iterable<Item>, size: number): Generator<Item[], undefined> {
  const part: Item[] = [];
  for (const item of items) if (part.push(item) === size) yield part.splice(0);
  if (part.length > 0) yield part;
}

/** Citations by the `family` of their rules. */
class FamilyCounts {
  readonly courts = new Map<string, number>();
  readonly series = new Map<string, number>();
  readonly #families: ReadonlyMap<string, string>;

  constructor(index: CitationIndex) {
    this.#families = new Map(index.ruleSets().flatMap(({ rows }) => rows).map(({ id, family }) => [id, family]));
  }

  add(marks: readonly StoredMark[]): void {
    for (const mark of marks) {
      if (mark.kind !== "citation") continue;
      const [counts, family] = [mark.isNeutral ? this.courts : this.series, this.#families.get(mark.rule) || mark.rule];
      counts.set(family, (counts.get(family) ?? 0) + 1);
    }
  }
}
