import type { CitationsFlags } from "./citations/run.ts";
import { addExclusive, type Command } from "./commander.ts";

const EXAMPLES = `
Examples:
  citemark citations judgments.annotated/
  citemark citations judgments.annotated/ --of "[2019] UKSC 41"
  citemark citations judgments.annotated/ --of "Ansty v Brill"
  citemark citations judgments.annotated/ --doubts
  citemark citations judgments.annotated/ --mentions --counts
  citemark citations judgments.annotated/ --unknown
  citemark citations judgments.annotated/ --unknown --each
  citemark citations judgments.annotated/ --format csv > citations.csv
  citemark citations judgments.annotated/ --format graphml > network.graphml`;

export function addCitationsCommand(program: Command): void {
  const command = program.command("citations")
    .description("list the citations that annotate found: who cites what")
    .argument("<out>", "an output folder, or a folder that was annotated in place")
    .option("--of <case>", "only citations of this case, under all its citations; give one of them, or its name");
  addExclusive(command, "--unknown", "list the series of what was left unmarked, commonest first", "of");
  command.addOption(
    command.createOption("--each", "with --unknown: list each occurrence, with its file, paragraph and reason")
      .implies({ unknown: true }).conflicts("of"),
  );
  const others = ["unknown", "each", "doubts"];
  addExclusive(
    command,
    "--doubts",
    "only what an editor should look at, with the reason and the likely citation",
    ...others.slice(0, 2),
  );
  addExclusive(command, "--mentions", "list each mention by name too, as found by --link-names", ...others);
  addExclusive(command, "--counts", "say how often each judgment cites and mentions each authority", ...others);
  const formats = ["table", "csv", "jsonl", "graphml"];
  command
    .addOption(command.createOption("--format <format>", "what to write").choices(formats).default("table"))
    .addHelpText("after", EXAMPLES)
    .action(async (out: string, flags: CitationsFlags) =>
      (await import("./citations/run.ts")).runCitations(out, flags)
    );
}
