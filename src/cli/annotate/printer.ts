import type { CheckedOutcome, Fault, PlacedChange, RefEffects } from "../../batch/jobs/job.ts";
import type { Observer, Summary } from "../../batch/summary.ts";
import type { WrittenRef } from "../../formats/akn/refs.ts";
import { printErr, printOut } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";
import { oneLine, visibleLine } from "../text.ts";
import type { AnnotateFlags, Request } from "./flags.ts";
import type { RunRules } from "./load-run.ts";
import { Removals } from "./removals.ts";
import { summaryWarnings } from "./summary-text.ts";

type ShownRef = Omit<WrittenRef, "start" | "end" | "isMention">;

interface ListedChange extends Pick<PlacedChange, "kind" | "paragraph"> {
  readonly file: string;
  readonly before?: ShownRef;
  readonly after?: ShownRef;
}

/** Prints what happens during a run. */
export class Printer implements Observer {
  /** What `--check` found, kept for `--json` instead of being printed. */
  readonly changes: ListedChange[] = [];
  readonly #removals = new Removals();
  readonly #json: boolean;
  readonly #bar: ProgressBar | undefined;

  constructor({ json, quiet }: AnnotateFlags) {
    this.#json = json ?? false;
    this.#bar = quiet ? undefined : ProgressBar.ifOnTerminal();
  }

  failed(file: string, { message, line, column }: Fault): void {
    this.endProgress();
    printErr(visibleLine(`${file}${line === undefined ? "" : `:${line}:${column}`}: error: ${message}`));
  }

  warned(message: string): void {
    this.endProgress();
    printErr(visibleLine(`warning: ${message}`));
  }

  checked(file: string, { wouldChange, changes }: CheckedOutcome): void {
    if (!wouldChange) return;
    // Set now, since the program ends as soon as a reader such as `head` has had enough.
    Deno.exitCode = 1;
    const listed = changes.map(({ kind, paragraph, before, after }) => (
      { file, kind, paragraph, before: before && shown(before), after: after && shown(after) }
    ));
    this.endProgress();
    if (this.#json) listed.forEach((change) => this.changes.push(change));
    else {printOut(
        listed.map(describeChange).join("\n") ||
          `${visibleLine(file)}: only the stamps or the refs' markup would change`,
      );}
  }

  refsChanged(effects: RefEffects): void {
    this.#removals.add(effects);
  }

  /** Prints what needs a person's attention once the run is over, whatever the flags. */
  ended(summary: Summary, run: Request & RunRules): void {
    for (const warning of summaryWarnings(summary, run)) printErr(visibleLine(warning));
    for (const warning of this.#removals.warnings(summary, run)) {
      summary.warnings.push(warning);
      this.warned(warning);
    }
  }

  progressed(done: number, total: number): void {
    this.#bar?.draw(done, total);
  }

  endProgress(): void {
    this.#bar?.erase();
  }
}

function shown({ text, canonical, href, isNeutral, year, origin }: WrittenRef): ShownRef {
  return { text: oneLine(text), canonical, href, isNeutral, year, origin };
}

function describeChange({ file, kind, paragraph, before, after }: ListedChange): string {
  const ref = (after ?? before)!;
  const details = before && after
    ? (Object.keys(ref) as (keyof ShownRef)[]).filter((key) => before[key] !== after[key])
      .map((key) => `${key} "${before[key]}" -> "${after[key]}"`)
    : [...ref.canonical === ref.text ? [] : [`canonical "${ref.canonical}"`], `href "${ref.href}"`];
  return `${visibleLine(file)}: ` +
    oneLine(`${paragraph ? `para ${paragraph}: ` : ""}${kind} ${ref.text}: ${details.join(", ")}`);
}
