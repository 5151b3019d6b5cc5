import type { Command } from "./commander.ts";

const EXAMPLES = `
Example:
  citemark cases judgments.annotated/ > cases.csv
  citemark annotate judgments/ --cases cases.csv      once you have corrected it`;

export function addCasesCommand(program: Command): void {
  program.command("cases")
    .description("print the case list that is learnt from the judgments, as CSV")
    .argument("<out>", "an output folder, or a folder that was annotated in place")
    .addHelpText("after", EXAMPLES)
    .action(async (out: string) => (await import("./cases/run.ts")).runCases(out));
}
