import type { Command } from "./commander.ts";
import type { ReportFlags } from "./report/run.ts";

const EXAMPLES = `
Examples:
  citemark report judgments.annotated/                 prints the path of the page to open
  citemark report judgments.annotated/ --out site/     writes site/index.html and the rest`;

export function addReportCommand(program: Command): void {
  program.command("report")
    .description("write review pages, as HTML that opens from disk")
    .argument("<out>", "an output folder, or a folder that was annotated in place")
    .option("--out <dir>", "write the pages to this folder (default: .citemark/report in the output folder)")
    .option("--quiet", "print only warnings, and the path of the overview")
    .addHelpText("after", EXAMPLES)
    .action(async (out: string, flags: ReportFlags) => (await import("./report/run.ts")).runReport(out, flags));
}
