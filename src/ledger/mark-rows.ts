// Marks as rows of the ledger, and back. This is the one place that knows how a link is stored.

import { hrefOf, isMisprint, linkOf, NO_ADDRESS, UNLISTED } from "../document/link.ts";
import type { CaseName, MentionMark, Pinpoint } from "../document/marks.ts";
import type { PlacedMark } from "../formats/akn/annotate-bytes.ts";
import type { Database } from "./database.ts";

type NotStored = "year" | "nearMiss" | "ruleAddress" | "isEuCase" | "jurisdiction" | "impossibility" | "name";
type StoredOf<Kind> = Omit<Extract<PlacedMark, { kind: Kind }>, NotStored>;

export type StoredCitation = StoredOf<"citation"> & { readonly name?: Pick<CaseName, "text" | "form"> };
export type StoredMention = StoredOf<"mention"> & { readonly name?: Pick<CaseName, "text"> };
/** Its reason is empty if a ledger of format 1 recorded it. */
export type StoredUnknown = StoredOf<"unknown">;
export type StoredRef = StoredCitation | StoredMention;
/** As much of a mark as the ledger keeps. */
export type StoredMark = StoredRef | StoredUnknown;

/** SQL for the opposite of `isMisprint`, of a row of `citations`. */
export const IS_SOUND = `(doubt IS NULL OR href <> '${NO_ADDRESS}' OR doubt = '${UNLISTED}')`;
export const IS_LINKED = `href <> '${NO_ADDRESS}' AND wrapped = 'yes'`;

export function insertMark(database: Database, file: number, mark: PlacedMark): void {
  const place = [file, mark.start, mark.end, mark.paragraph ?? null, mark.text];
  if (mark.kind === "unknown") {
    return database.run("INSERT INTO unknowns VALUES (?, ?, ?, ?, ?, ?, ?)", ...place, mark.series, mark.reason);
  }
  const { canonical, link, pinpoint, wrapped, name } = mark;
  const pointed = [pinpoint?.kind ?? null, pinpoint?.number ?? null];
  if (mark.kind === "mention") {
    const sql = "INSERT INTO mentions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";
    return database.run(sql, ...place, canonical, hrefOf(link), mark.basis, ...pointed, wrapped, name?.text ?? null);
  }
  database.run(
    "INSERT INTO citations VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
    ...[...place, canonical, hrefOf(link), mark.rule, Number(mark.isNeutral), ...pointed, mark.parallelGroup, wrapped],
    ...[mark.doubt ?? null, name?.text ?? null, name?.form ?? null, mark.likely ?? null, mark.listedAs ?? null],
  );
}

const PLACE = `text_start AS start, text_end AS "end", paragraph, text`;
const REF = `${PLACE}, canonical, href, wrapped, pinpoint_kind AS pinpointKind, pinpoint_number AS pinpointNumber,
  cited_name AS citedName`;

/** SQL has null where marks have undefined. */
type Row<Mark> = {
  [Key in keyof Mark]-?: undefined extends Mark[Key] ? Exclude<Mark[Key], undefined> | null : Mark[Key];
};

interface RefRow extends Row<Pick<StoredRef, "start" | "end" | "paragraph" | "text" | "canonical" | "wrapped">> {
  readonly href: string;
  readonly pinpointKind: Pinpoint["kind"] | null;
  readonly pinpointNumber: number;
  readonly citedName: string | null;
}

function refOf(
  { start, end, paragraph, text, canonical, wrapped, href, pinpointKind, pinpointNumber }: RefRow,
  doubt: string | undefined,
) {
  const link = linkOf(href === NO_ADDRESS ? undefined : href, doubt);
  const pinpoint = pinpointKind ? { kind: pinpointKind, number: pinpointNumber } : undefined;
  return { start, end, paragraph: paragraph ?? undefined, text, canonical, wrapped, link, pinpoint };
}

export function readCitations(database: Database, file: number): StoredCitation[] {
  type Own = Row<Pick<StoredCitation, "rule" | "parallelGroup" | "doubt" | "likely" | "listedAs">>;
  const sql = `SELECT ${REF}, rule, is_neutral AS isNeutral, parallel_group AS parallelGroup, name_form AS form, doubt,
    likely, listed_as AS listedAs FROM citations WHERE file = ? ORDER BY text_start`;
  return database.all<RefRow & Own & Pick<CaseName, "form"> & { isNeutral: number }>(sql, file).map((row) => ({
    kind: "citation",
    rule: row.rule,
    isNeutral: row.isNeutral === 1,
    parallelGroup: row.parallelGroup,
    name: row.citedName === null ? undefined : { text: row.citedName, form: row.form },
    doubt: row.doubt ?? undefined,
    likely: row.likely ?? undefined,
    listedAs: row.listedAs ?? undefined,
    ...refOf(row, row.doubt ?? undefined),
  }));
}

/** What a mention has of its case is stored only with that case's citation, which is one of `citations`. */
export function readMentions(database: Database, file: number, citations: readonly StoredCitation[]): StoredMention[] {
  const byCanonical = (some: StoredCitation[]) => new Map(some.map((citation) => [citation.canonical, citation]));
  const sound = byCanonical(citations.filter(({ link }) => !isMisprint(link)));
  const misprints = byCanonical(citations.filter(({ link }) => isMisprint(link)));
  const sql = `SELECT ${REF}, basis FROM mentions WHERE file = ? ORDER BY text_start`;
  return database.all<RefRow & Pick<MentionMark, "basis">>(sql, file).map((row) => {
    const [cited, misprint] = [sound.get(row.canonical), misprints.get(row.canonical)];
    const { isNeutral = false, listedAs } = cited ?? misprint ?? {};
    const name = row.citedName === null ? undefined : { text: row.citedName };
    return { kind: "mention", basis: row.basis, isNeutral, listedAs, name, ...refOf(row, (misprint ?? cited)?.doubt) };
  });
}

export function readUnknowns(database: Database, file: number): StoredUnknown[] {
  const sql = `SELECT 'unknown' AS kind, ${PLACE}, series, reason FROM unknowns WHERE file = ? ORDER BY text_start`;
  return database.all<Row<StoredUnknown>>(sql, file).map((row) => ({ ...row, paragraph: row.paragraph ?? undefined }));
}
