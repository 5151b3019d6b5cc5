import { compilePattern } from "./compile.ts";
import { isRecord, PatternError, type PatternProblem, show } from "./pattern-error.ts";
import type { Pattern } from "./pattern.ts";

/** A labelled pattern, as on a line of spaCy's JSONL. */
export interface RulerPattern {
  /** The label of the spans that it finds. */
  readonly label: string;
  /** A token pattern, or a phrase. */
  readonly pattern: Pattern | string;
  /** The id of the spans that it finds. */
  readonly id?: string;
}

/** Throws a PatternError that begins with `place` unless `entry` is a valid labelled pattern. */
export function checkRulerPattern(entry: unknown, place: string): asserts entry is RulerPattern {
  const fix = 'write one such as {"label": "COURT", "pattern": "High Court", "id": "ewhc"}';
  if (!isRecord(entry)) throw new PatternError([{ cause: `${show(entry)} is not a labelled pattern`, fix }], place);

  const { label, id, pattern } = entry;
  const problems: PatternProblem[] = [];
  if (typeof label !== "string" || !label) problems.push({ cause: `its "label" is ${show(label)}, not a name`, fix });
  // Python writes a missing id as null.
  if (typeof (id ?? "") !== "string") problems.push({ cause: `its "id" is ${show(id)}, not a string`, fix });
  if (pattern === undefined) problems.push({ cause: 'it has no "pattern"', fix });
  if (problems.length > 0) throw new PatternError(problems, place);
  if (typeof pattern !== "string") compilePattern(pattern, { name: `${place} (${show(id || label)})` });
}

/** Reads and checks one labelled pattern a line. Blank lines and a byte-order mark are passed over. */
export function parseJsonl(jsonl: string): RulerPattern[] {
  return jsonl.split(/\r\n?|\n/).flatMap((line, index) => {
    if (!line.trim()) return [];
    const place = `Line ${index + 1}`;
    const entry = parseLine(line.trim(), place);
    checkRulerPattern(entry, place);
    return [entry];
  });
}

function parseLine(line: string, place: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    const cause = `it is not JSON (${(error as SyntaxError).message})`;
    throw new PatternError([{ cause, fix: "put one whole object on each line, with straight double quotes" }], place);
  }
}
