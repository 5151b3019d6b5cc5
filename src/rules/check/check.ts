// The whole check: the errors, and then the warnings of the rows that have none.

import { findErrors, templateFault } from "./errors.ts";
import { isPlaceholderFault, placeholderDoubt } from "./placeholders.ts";
import { covers } from "./covers.ts";
import { addressDoubt } from "./doubted-addresses.ts";
import { type CellFault, isError, quoted, type RuleFault } from "./faults.ts";
import type { Manifest } from "../rows.ts";
import { RuleIndex } from "../index/rule-index.ts";
import { byPrecedence, type Rule } from "../rule.ts";
import { foldSpaces } from "../../spaces.ts";
import { tokenSpecs } from "../token-specs.ts";
import { wholeMatches } from "../whole-matches.ts";

/** Every error and warning, in the order of the rows. */
export function checkManifest(manifest: Manifest): RuleFault[] {
  const errors = findPublishingErrors(manifest);
  const faulty = new Set(errors.map(({ row }) => row));
  const positions = new Map(manifest.rows.map((row, position) => [row, position]));
  const index = new RuleIndex(manifest.rows.filter((_, position) => !faulty.has(manifest.rowNumbers[position])));
  const firstWithPattern = new Map<string, Rule>();

  const warnings = index.rules.flatMap((rule) => {
    const tokens = JSON.stringify(tokenSpecs(rule.row.pattern));
    const twin = firstWithPattern.get(tokens);
    if (twin === undefined) firstWithPattern.set(tokens, rule);
    return [
      unusedTemplate(rule),
      exampleFault(rule),
      placeholderDoubt(rule.row),
      addressDoubt(rule),
      missingLabel(rule),
      beaten(rule, index, twin),
    ].flatMap((fault) => fault ? manifest.faultAt(positions.get(rule.row)!, "warning", fault) : []);
  });
  const repairs = manifest.readingFaults.filter((fault) => !isError(fault) && !isPlaceholderFault(fault));
  return [...errors, ...repairs, ...warnings].sort((a, b) => a.row - b.row);
}

/** The errors that stop rules from loading, and the bad placeholders, which only stop them from being published. */
export function findPublishingErrors(manifest: Manifest): RuleFault[] {
  const errors = findErrors(manifest);
  const explained = new Set(
    errors.filter(({ column, code }) => column === "uri_template" || code === "extra-cells").map(({ row }) => row),
  );
  const placeholders = manifest.readingFaults.filter((fault) => isPlaceholderFault(fault) && !explained.has(fault.row));
  return [...errors, ...placeholders.map((fault): RuleFault => ({ ...fault, severity: "error" }))]
    .sort((a, b) => a.row - b.row);
}

function unusedTemplate({ row, type }: Rule): CellFault | undefined {
  const fault = templateFault(row, type);
  const effect = "It is not used to correct, since is_canonical is TRUE, but it gives no near misses.";
  return fault && { ...fault, code: "unused-bad-template", cause: `${fault.cause} ${effect}` };
}

function exampleFault(rule: Rule): CellFault | undefined {
  const { row } = rule;
  const { canonical } = rule.read(row.match_example)!;
  const stated = foldSpaces(row.canonical_example);
  if (canonical === stated) return undefined;

  const numbers = rule.numberRuns(row.match_example)!.map(([digits]) => digits);
  const standard = templateFault(row, rule.type) ? stated : rule.readNumbers(numbers)!.canonical;
  const withoutNumbers = (text: string) => text.replace(/\d+/g, "0");
  if (rule.isCanonical && standard !== "" && withoutNumbers(canonical) !== withoutNumbers(standard)) {
    return {
      code: "variant-flagged-canonical",
      column: "is_canonical",
      cause: `It is TRUE, so ${quoted(canonical)} is kept as it is, and not corrected to ${quoted(standard)}.`,
      fix: "Write FALSE. Or, if this is the standard spelling, mend canonical_form and canonical_example.",
    };
  }
  return stated === "" ? undefined : {
    code: "example-differs",
    column: "canonical_example",
    cause: `The rule makes ${quoted(canonical)} of its match_example, not ${quoted(stated)}.`,
    fix: "Mend canonical_example. Or, if it is right, mend canonical_form or citation_type.",
  };
}

function missingLabel({ row }: Rule): CellFault | undefined {
  return typeof JSON.parse(row.pattern).label === "string" ? undefined : {
    code: "missing-label",
    column: "pattern",
    cause: "The pattern has no label. citemark needs none, but spaCy will not load the JSONL export.",
    fix: 'Add "label": "CITATION".',
  };
}

/** A rule that always wins must win the example, so only those that match the example need be compared. */
function beaten(rule: Rule, index: RuleIndex, twin: Rule | undefined): CellFault | undefined {
  const { match_example: example } = rule.row;
  const winner = twin?.read(example)
    ? twin
    : wholeMatches(index, example).find((rival) => byPrecedence(rival, rule) < 0 && covers(rival, rule));
  if (winner === undefined) return undefined;
  const reason = winner.isCanonical === rule.isCanonical ? "its id sorts first" : "it is canonical";
  return {
    code: "always-beaten",
    column: "pattern",
    cause: `Rule ${quoted(winner.id)} matches all that this pattern does, and wins because ${reason}.`,
    fix: "Remove this row, or change one of the two patterns.",
  };
}
