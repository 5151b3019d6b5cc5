import type { Doc } from "../tokens/doc.ts";
import type { CompiledPattern, Step } from "./compile.ts";
import type { TokenRange } from "./match.ts";

/** One way of reading the tokens so far. */
interface PartialAlignment {
  readonly steps: readonly Step[];
  readonly state: number;
  /** The token of the pattern that took the latest token of the text. */
  readonly specIndex: number;
  readonly previous?: PartialAlignment;
}

/**
 * For each token of a match, which token of the pattern took it. Where a match can be read in several ways this gives
 * spaCy's, which prefers the reading that leaves its optional tokens for latest.
 */
export function align(patterns: readonly CompiledPattern[], doc: Doc, { start, end }: TokenRange): number[] {
  let readings: PartialAlignment[] = patterns.map(({ steps }) => ({ steps, state: 0, specIndex: -1 }));
  let finished: PartialAlignment | undefined;
  for (let index = start; index < end; index++) {
    const ahead: PartialAlignment[] = [];
    const behind: PartialAlignment[] = [];
    finished = undefined;
    for (const previous of readings) {
      const { steps } = previous;
      for (let state = previous.state; state < steps.length; state++) {
        const { test, optional, repeats, specIndex } = steps[state];
        if (test(doc, index)) {
          const reading = { steps, state: repeats ? state : state + 1, specIndex, previous };
          if (reading.state === steps.length) finished ??= reading;
          else (optional && state < steps.length - 1 ? behind : ahead).push(reading);
        }
        if (!optional) break;
      }
    }
    readings = withoutRepeats([...ahead, ...behind]);
  }

  const alignments: number[] = [];
  let reading = finished ?? readings.find(({ steps, state }) => steps.slice(state).every((step) => step.optional));
  for (; reading?.previous; reading = reading.previous) alignments.push(reading.specIndex);
  return alignments.reverse();
}

/** Readings in one state have the same future, so only the preferred one need go on. */
function withoutRepeats(readings: readonly PartialAlignment[]): PartialAlignment[] {
  const seen = new Set<Step>();
  return readings.filter(({ steps, state }) => !seen.has(steps[state]) && seen.add(steps[state]));
}
