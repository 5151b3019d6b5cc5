import type { Command } from "npm:commander@^15.1.0";
import { printErr, printOut } from "./print.ts";
import { userPath } from "./user-path.ts";

const EXAMPLES = `
Example:
  citemark report judgments.annotated/     prints the path of the page to open`;

export function addReportCommand(program: Command): void {
  program.command("report")
    .description("write review pages, as HTML that opens from disk")
    .argument("<out>", "an output folder, or a folder that was annotated in place")
    .addHelpText("after", EXAMPLES)
    .action(async (out: string) => {
      const { writeReport } = await import("../batch/write-report.ts");
      const { overview, judgments } = writeReport(userPath(out), (message) => printErr(`warning: ${message}`));
      printErr(`Wrote an overview and a page for each judgment (${judgments}). Open this in a browser:`);
      printOut(overview);
    });
}
