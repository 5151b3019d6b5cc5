// The checks that every load runs, so each looks at one row alone and is quick.

import { suggestName } from "../../patterns/edit-distance.ts";
import { furthestAttempt } from "../../patterns/match.ts";
import { tokenize } from "../../tokens/tokenizer.ts";
import { addressSlots, isWebAddress } from "../address.ts";
import { compileFaults, readPatternCell } from "./pattern.ts";
import { foreignPlaceholder } from "./placeholders.ts";
import { CITATION_TYPES, type CitationType, citationType } from "../citation-types.ts";
import { type CellFault, counted, isError, quoted, type RuleFault, RulesError } from "./faults.ts";
import { COLUMNS, type ManifestRow } from "../manifest.ts";
import type { Manifest } from "../rows.ts";
import { Rule } from "../rule.ts";
import { foldSpaces } from "../../spaces.ts";
import { templateProblem } from "../template.ts";

/** Throws one RulesError for all the errors of all the manifests. */
export function refuseErrors(manifests: readonly Manifest[]): void {
  const errors = manifests.flatMap(findErrors);
  if (errors.length > 0) throw new RulesError(errors);
}

/** Every error that stops the rules from loading, in the order of the rows. */
export function findErrors(manifest: Manifest): RuleFault[] {
  const errors = manifest.readingFaults.filter(isError);
  // The cells of such a row are in the wrong columns, and each would be one more error with the same cause.
  const misread = new Set(errors.map(({ row }) => row));
  const firstUse = new Map<string, number>();
  for (const [index, row] of manifest.rows.entries()) {
    const rowNumber = manifest.rowNumbers[index];
    if (misread.has(rowNumber)) continue;
    const faults = [...idErrors(row, firstUse.get(row.id)), ...cellErrors(row), ...patternErrors(row)];
    for (const fault of faults) errors.push(manifest.faultAt(index, "error", fault));
    if (!firstUse.has(row.id)) firstUse.set(row.id, rowNumber);
  }
  return errors.sort((a, b) => a.row - b.row);
}

function idErrors({ id }: ManifestRow, firstUse: number | undefined): CellFault[] {
  const fix = "Give this row an id of its own, here and in its pattern.";
  if (id === "") return [{ code: "missing-id", column: "id", cause: "The row has no id.", fix }];
  return firstUse === undefined
    ? []
    : [{ code: "repeated-id", column: "id", cause: `Row ${firstUse} has this id.`, fix }];
}

// Neither XML nor Postgres can hold these.
// deno-lint-ignore no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

function cellErrors(row: ManifestRow): CellFault[] {
  const faults: CellFault[] = [];
  for (const column of COLUMNS) {
    if (!CONTROL_CHARACTER.test(row[column])) continue;
    const cause = `It holds the control character ${quoted(CONTROL_CHARACTER.exec(row[column])![0])}.`;
    faults.push({ code: "control-character", column, cause, fix: "Retype the cell." });
  }
  for (const column of ["is_canonical", "is_neutral"] as const) {
    if (row[column] === "TRUE" || row[column] === "FALSE") continue;
    faults.push({
      code: "bad-flag",
      column,
      cause: `${quoted(row[column])} is not a boolean.`,
      fix: "Write TRUE or FALSE.",
    });
  }
  const type = citationType(row.citation_type);
  if (type === undefined) {
    faults.push({
      code: "unknown-type",
      column: "citation_type",
      cause: `${quoted(row.citation_type)} is not a citation type.`,
      fix: suggestName(row.citation_type, Object.keys(CITATION_TYPES)),
    });
  }
  const unfilled = type && row.is_canonical === "FALSE" && templateFault(row, type);
  if (unfilled) faults.push(unfilled);
  const address = addressFault(row, type);
  return address ? [...faults, address] : faults;
}

export function templateFault(row: ManifestRow, type: CitationType): CellFault | undefined {
  const problem = templateProblem(row.canonical_form, type);
  return problem === undefined ? undefined : {
    code: "bad-template",
    column: "canonical_form",
    cause: `${row.citation_type} cannot fill ${quoted(row.canonical_form)}: ${problem}.`,
    fix: `Write ${type.slots.join(", ")} where the numbers go, or choose another citation_type.`,
  };
}

function addressFault(row: ManifestRow, type: CitationType | undefined): CellFault | undefined {
  const { uri_template: template } = row;
  if (template === "" || template === "#") return undefined;
  if (!isWebAddress(template)) {
    return {
      code: "bad-address",
      column: "uri_template",
      cause: `${quoted(template)} is not an http(s) address.`,
      fix: "Start it with https:// and leave no spaces in it, or empty the cell for no link.",
    };
  }
  if (type === undefined) return undefined;
  const slots = addressSlots(type);
  const foreign = foreignPlaceholder(template, slots);
  // Stored manifests may have a stray d3, as in `d1_d3`, and must go on loading. It is a bad placeholder instead.
  if (foreign === undefined || foreign === "d3") return undefined;
  const problem = `it has ${foreign}, and in an address its type fills ${slots.join(", ")}`;
  return {
    code: "bad-template",
    column: "uri_template",
    cause: `${row.citation_type} cannot fill ${quoted(template)}: ${problem}.`,
    fix: "Write year for the year and d1, d2 for the numbers after it, or choose another citation_type.",
  };
}

function patternErrors(row: ManifestRow): CellFault[] {
  const cell = readPatternCell(row);
  if ("fault" in cell) return [cell.fault];
  // The pattern is checked even where the type is unknown, so that both faults are reported at once.
  const isTypeKnown = citationType(row.citation_type) !== undefined;
  const rule = new Rule(isTypeKnown ? row : { ...row, citation_type: "EUCCase" });
  const faults = compileFaults(rule);
  const example = faults.length > 0 ? undefined : unmatchedExample(rule) ?? (isTypeKnown && unreadableExample(rule));
  if (example) faults.push(example);
  const { id } = cell.entry;
  if (row.id === "" || id === row.id) return faults;
  const cause = id === undefined
    ? "The pattern has no id."
    : `The pattern's id is ${JSON.stringify(id)}, not the row's.`;
  return [{ code: "id-mismatch", column: "pattern", cause, fix: `Write "id": ${quoted(row.id)} in it.` }, ...faults];
}

function unmatchedExample(rule: Rule): CellFault | undefined {
  const { match_example: example } = rule.row;
  if (rule.matchesWhole(example)) return undefined;
  const fault = { code: "example-not-matched", column: "match_example" };
  if (example === "") {
    return { ...fault, cause: "The cell is empty.", fix: "Write a citation that the pattern matches." };
  }
  const doc = tokenize(foldSpaces(example).trim());
  const { start, tokenIndex, specIndex } = furthestAttempt(rule.pattern, doc);
  const token = doc.at(tokenIndex);
  const failure = specIndex > rule.pattern.steps.at(-1)!.specIndex
    ? `it matches only ${quoted(doc.span(start, tokenIndex).text)}`
    : `the pattern's token ${specIndex + 1} fails at ${token ? quoted(token.text) : "the end"}`;
  const tokens = Array.from(doc, ({ text }) => text).join(" | ");
  return {
    ...fault,
    cause: `The pattern does not match all of ${quoted(example)}: ${failure}.`,
    fix: `Mend the pattern or the example, whose tokens are ${quoted(tokens)}.`,
  };
}

function unreadableExample(rule: Rule): CellFault | undefined {
  const { row, type: { slots } } = rule;
  return rule.read(row.match_example) ? undefined : {
    code: "wrong-type",
    column: "citation_type",
    cause: `${row.citation_type} needs ${counted(slots.length, "number")} (${slots.join(", ")}), ` +
      `which ${quoted(row.match_example)} does not give.`,
    fix: "Choose the type that has the example's numbers. A year has four digits, and no number is 0.",
  };
}
