// Writes the judgments' pages, and keeps the sentences that the other pages quote.

import { join } from "node:path";
import { remembered } from "../../caches.ts";
import type { Document } from "../../document/document.ts";
import { ofKind } from "../../document/marks.ts";
import { FileReader } from "../../files/file-reader.ts";
import { checksum, sha256 } from "../../files/fingerprint.ts";
import { documentOf } from "../../formats/akn/document.ts";
import { decodeJudgment, scanShared } from "../../formats/akn/read.ts";
import { InputError } from "../../input-error.ts";
import type { JudgmentRow } from "../../ledger/index-rows.ts";
import type { StoredMark } from "../../ledger/mark-rows.ts";
import { type Sentence, sentenceAround } from "../../prose/sentence-around.ts";
import { causeOf } from "../../system-errors.ts";
import type { XmlDocument } from "../../xml/document.ts";
import type { Network } from "../network/network.ts";
import { judgmentPath } from "../page-names.ts";
import { type JudgmentFacts, judgmentPage } from "../pages/judgment-page.ts";
import { highlightOf } from "../pages/marks.ts";
import { renderText } from "../text/render.ts";
import { copyImage, placesOfImage } from "./images.ts";
import { pageCode, versionAt } from "./last-run.ts";
import { fitsInHeap, TOO_LARGE } from "./memory.ts";
import type { SiteFolder } from "./site-folder.ts";
import type { PageRecord, SiteState } from "./site-state.ts";

interface PageWithText extends Pick<PageRecord, "images"> {
  readonly page: string;
  readonly sentences: ReadonlyMap<number, Sentence>;
}

const AGAIN = "Run annotate, then report, again.";

export class JudgmentWriter {
  readonly #reader = new FileReader();
  readonly imageVersions = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly network: Network,
    private readonly site: SiteFolder,
    private readonly state: SiteState,
    private readonly warn: (message: string) => void,
  ) {}

  /** `marks` is undefined if there are too many to hold. */
  write(judgment: JudgmentRow, marks: readonly StoredMark[] | undefined): void {
    const { site, state } = this;
    const facts = this.#factsOf(judgment, marks ?? []);
    const name = judgmentPath(judgment.file);
    const files = [judgment.input, judgment.file].map((file) => join(this.root, file));
    const shown = facts.marks.map(({ mark, cited }) => [mark, cited?.slug, cited?.name, cited?.citations]);
    const stamp = sha256(JSON.stringify([pageCode(), { ...judgment, id: 0 }, facts.own, shown]));
    const earlier = state.visit(judgment.file);
    let made: PageWithText | undefined;
    try {
      if (!marks) throw new InputError(`nor are its citations counted, since ${TOO_LARGE}`);
      const { bytes } = this.#reader.read(files[1]);
      if (checksum(bytes) !== judgment.checksum) {
        throw new InputError(`it has changed since it was annotated. ${AGAIN}`);
      }
      const isCurrent = earlier?.stamp === stamp && earlier.size === site.sizeOf(name) &&
        earlier.images.every(([source, path]) => this.#copyImage(source, files) === path);
      if (isCurrent) return site.keep(name);
      made = this.#withText(facts, readAsMarked(bytes, marks), files);
    } catch (error) {
      const advice = error instanceof InputError ? "" : `. ${AGAIN}`;
      this.warn(`${files[1]}: its page has no text: ${causeOf(error)}${advice}`);
    }
    site.write(name, made?.page ?? judgmentPage(facts, undefined));
    const record = { stamp: made ? stamp : "", size: site.sizeOf(name)!, images: made?.images ?? [] };
    state.record(judgment.file, record, made?.sentences ?? new Map());
  }

  #withText(facts: JudgmentFacts, document: XmlDocument, files: readonly string[]): PageWithText {
    const images = new Map<string, string | null>();
    const findImage = (source: string): string | undefined => {
      if (!images.has(source)) images.set(source, this.#copyImage(source, files));
      return images.get(source) ? `../${images.get(source)}` : undefined;
    };
    const page = judgmentPage(facts, renderText(document, facts.marks.map(highlightOf), findImage));
    return {
      page,
      images: [...images],
      sentences: sentencesIn(documentOf(document), facts.marks.map(({ mark }) => mark)),
    };
  }

  #copyImage(source: string, files: readonly string[]): string | null {
    const places = placesOfImage(source, files);
    for (const { path } of places) if (!this.imageVersions.has(path)) this.imageVersions.set(path, versionAt(path));
    return copyImage(source, places, this.site) ?? null;
  }

  #factsOf(judgment: JudgmentRow, marks: readonly StoredMark[]): JudgmentFacts {
    const { network } = this;
    const ownKey = judgment.canonical && network.decisions.keyOf(judgment.canonical);
    const caseAt = remembered((key?: string) => key === undefined || key === ownKey ? undefined : network.caseAt(key));
    const own = network.caseCitedAs(judgment.canonical);
    return {
      judgment,
      marks: marks.map((mark) => ({
        mark,
        cited: mark.kind === "unknown" ? undefined : caseAt(network.decisions.of(mark)),
      })),
      own: own && { slug: own.slug, citers: own.citers },
    };
  }
}

function readAsMarked(bytes: Uint8Array, marks: readonly StoredMark[]): XmlDocument {
  const document = scanShared(decodeJudgment(bytes));
  if (!fitsInHeap(document, marks.length)) throw new InputError(TOO_LARGE);
  const fits = ({ start, end, text }: StoredMark): boolean =>
    end <= document.scanned.units.length && document.text(start, end).startsWith(text.split("\n", 1)[0]);
  if (!marks.every(fits)) throw new InputError(`another release annotated it, and read its text differently. ${AGAIN}`);
  return document;
}

/** A citation's sentence marks all of its run of parallels, unless it is itself in doubt. */
function sentencesIn(document: Document, marks: readonly StoredMark[]): Map<number, Sentence> {
  const cited = marks.filter((mark) => mark.kind !== "mention");
  const runEnds = new Map(
    ofKind(marks, "citation").map((mark) => [mark.parallelGroup, mark.end]),
  );
  return new Map(
    cited.map((mark) => {
      const end = mark.kind === "unknown" || mark.doubt ? mark.end : runEnds.get(mark.parallelGroup)!;
      return [mark.start, sentenceAround(document, { start: mark.start, end }, cited)];
    }),
  );
}
