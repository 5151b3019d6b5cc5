// What an editor can do about a doubt or an unknown: the likely citation, and the row to paste.

import { remembered } from "../../caches.ts";
import { IMPOSSIBLE } from "../../citations/doubts/impossible.ts";
import { NO_RULE } from "../../citations/doubts/unknown-reasons.ts";
import { findInText } from "../../citations/find.ts";
import { type LikelyCitation, likelyCitations } from "../../citations/likely-series.ts";
import { Passage } from "../../citations/passage.ts";
import { readAlone } from "../../citations/read-alone.ts";
import type { StoredCitation, StoredUnknown } from "../../ledger/mark-rows.ts";
import { findErrors } from "../../rules/check/errors.ts";
import { draftRow } from "../../rules/draft-row.ts";
import { COLUMNS, type ManifestRow } from "../../rules/manifest.ts";
import { manifestOfObjects } from "../../rules/rows.ts";
import { indexOf, type RuleSet } from "../../rules/rule-set.ts";
import { writeCsv } from "../../sources/write-csv.ts";
import { foldSpaces } from "../../spaces.ts";
import { tokenize } from "../../tokens/tokenizer.ts";

/** What an editor should look at: a citation in doubt, or an unknown. */
export type Queued = StoredCitation | StoredUnknown;

export interface Remedy {
  /** When it applies, and where the row goes. */
  readonly advice: string;
  readonly row?: string;
}

export interface Remedies {
  readonly likely: string | undefined;
  readonly remedies: readonly Remedy[];
}

const IN_THE_SOURCE = "No row can settle this: it has to be corrected in the judgment.";
const AGAIN = " (once: an earlier item has the same row):";
/** A year that has lost or gained a digit, or noughts for a page that was not yet known. A rule would bless these. */
const BROKEN_NUMBER = /^\[(?:\d{3}|\d{5,})\]|\b0+$/;
const MOST_REMEMBERED = 2000;

export class Adviser {
  readonly #ids: Set<string>;
  /** By the outline of what they match. A manifest may not have two rows with one id, or with one pattern. */
  readonly #offered = new Map<string, readonly Remedy[]>();
  readonly #likelyAs = remembered(
    (text: string): LikelyCitation | undefined =>
      likelyCitations(text, new Passage(text), indexOf(this.rules).rules)[0],
    MOST_REMEMBERED,
  );
  /** Citations without their numbers, for which no likely series was found. */
  readonly #unlike = new Set<string>();

  constructor(private readonly rules: RuleSet) {
    this.#ids = new Set(rules.rows.map(({ id }) => id));
  }

  /** `likelyName` is the name of the case that a doubt offers. */
  adviseOn(mark: Queued, likelyName: string | undefined): Remedies {
    if (mark.kind !== "unknown") return { likely: mark.likely, remedies: forDoubt(mark, likelyName) };
    return this.#forUnknown(mark);
  }

  #forUnknown({ text: written, reason }: StoredUnknown): Remedies {
    const text = foldSpaces(written).trim();
    if (reason !== NO_RULE.name && reason !== "") {
      const likely = reason === "broken-across-blocks"
        ? findInText(text, { rules: this.rules })[0]?.canonical
        : undefined;
      return { likely, remedies: [{ advice: IN_THE_SOURCE }] };
    }
    if (BROKEN_NUMBER.test(text)) return { likely: undefined, remedies: [{ advice: IN_THE_SOURCE }] };
    const outline = text.replace(/(?<!\d|\([A-Z])\d+(?!\d|(?:st|nd|rd|th|d)\b)/g, "#");
    const likely = this.#likelyFor(text, outline);
    const earlier = this.#offered.get(outline);
    if (!earlier) this.#offered.set(outline, this.#rowsFor(text, likely));
    const remedies = earlier?.map(({ advice, row }) => ({ row, advice: row ? advice.replace(/:$/, AGAIN) : advice }));
    return { likely: likely?.canonical, remedies: remedies ?? this.#offered.get(outline)! };
  }

  #likelyFor(text: string, outline: string): LikelyCitation | undefined {
    if (this.#unlike.has(outline)) return undefined;
    const likely = this.#likelyAs(text);
    if (!likely) this.#unlike.add(outline);
    return likely;
  }

  /** A series that is a letter away from one of ours may yet be a real one, so both rows are offered. */
  #rowsFor(text: string, likely: LikelyCitation | undefined): Remedy[] {
    const draft = draftRow(tokenize(text), this.#ids);
    if (!draft) return [{ advice: IN_THE_SOURCE }];
    this.#ids.add(draft.id);
    const remedy = (when: string, row: ManifestRow): Remedy => ({
      advice: `If it is ${when}, add to a manifest:`,
      row: csvLine(COLUMNS.map((column) => row[column])),
    });
    const variant = likely && this.#variantOf(likely.canonical, draft);
    return [
      ...variant ? [remedy(`a misprint of ${likely.name}`, variant)] : [],
      remedy("a series of reports or a court", draft),
    ];
  }

  /** A rule that has the misprint's pattern, and corrects it as the intended citation's rule would. */
  #variantOf(canonical: string, draft: ManifestRow): ManifestRow | undefined {
    const model = readAlone(canonical, this.rules)?.rule.row;
    const { id, pattern, match_example } = draft;
    const manifest = manifestOfObjects([{
      ...model,
      id,
      pattern,
      match_example,
      canonical_example: canonical,
      is_canonical: false,
    }]);
    return model && findErrors(manifest).length === 0 ? manifest.rows[0] : undefined;
  }
}

function forDoubt(
  { canonical, name: cited, doubt, likely, link }: StoredCitation,
  likelyName: string | undefined,
): Remedy[] {
  if (IMPOSSIBLE.some(({ name }) => name === doubt)) return [{ advice: IN_THE_SOURCE }];
  const name = cited?.text ?? likelyName ?? "NAME";
  const asWritten = {
    advice: link.state !== "linked"
      ? "If the citation is right, add to a case list:"
      : "If the link is right, add to a case list:",
    row: csvLine([canonical, name, "", ""]),
  };
  if (likely === undefined) return [asWritten];
  return [
    { advice: `If the judge meant ${likely}, add to a case list:`, row: csvLine([likely, name, canonical, ""]) },
    asWritten,
  ];
}

function csvLine(cells: string[]): string {
  return writeCsv([cells], { guardFormulas: true }).trimEnd();
}
