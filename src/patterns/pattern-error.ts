/** One thing wrong with a pattern. */
export interface PatternProblem {
  /** Which of the pattern's tokens is at fault, from 0; absent if it is the pattern as a whole. */
  readonly tokenIndex?: number;
  /** What is wrong, with the key or value. */
  readonly cause: string;
  /** What would probably put it right. */
  readonly fix: string;
}

/** A pattern that is not valid, or that tests an annotation which the document lacks. */
export class PatternError extends Error {
  /** Always `PatternError`. */
  override readonly name = "PatternError";
  /** Everything that is wrong with the pattern. */
  readonly problems: readonly PatternProblem[];

  /** `pattern` says which pattern it is, to begin each line of the message. */
  constructor(problems: readonly PatternProblem[], pattern = "The pattern") {
    const lines = problems.map(({ tokenIndex, cause, fix }) =>
      `${pattern}${tokenIndex === undefined ? "" : `, token ${tokenIndex + 1}`}: ${cause}; ${fix}`
    );
    super(lines.join("\n"));
    this.problems = problems;
  }
}

/** Takes note of a problem, so that checking can go on and find the rest. */
export type Report = (cause: string, fix: string) => void;

/** A value as it would be written in a pattern, cut short if long. */
export function show(value: unknown): string {
  const isData = typeof value === "string" || (typeof value === "object" && !(value instanceof RegExp));
  const written = isData ? JSON.stringify(value) : String(value);
  return written.length > 80 ? `${written.slice(0, 79)}…` : written;
}

/** Whether a value is what JSON calls an object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
