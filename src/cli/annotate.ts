import type { AnnotateFlags } from "./annotate/flags.ts";
import { addExclusive, type Command, repeated } from "./commander.ts";

const EXAMPLES = `
Examples:
  citemark annotate judgments/                        writes judgments.annotated/
  citemark annotate a.xml                             writes a.annotated.xml
  citemark annotate - < a.xml > b.xml
  citemark annotate judgments/ --check
  citemark annotate judgments/ --out site/ --rules builtin --rules ours.csv
  citemark annotate judgments/ --cases archive --cases ours.csv --link-parallel
  citemark annotate judgments/ --out site/ --prune --max-prune 50 --schedule "0 3 * * *"

Exit code: 0 done; 1 a file failed or is out of reach, or --check found changes; 2 could not start.`;

export function addAnnotateCommand(program: Command): void {
  const command = program.command("annotate")
    .description("wrap each case citation in a <ref>, doing only what changed since the last run")
    .argument("<path...>", 'a folder, a file, or "-" for standard input and output');
  addExclusive(command, "--out <dir>", "write the outputs to this folder", "inPlace", "check");
  addExclusive(command, "--in-place", "replace the inputs", "check");
  addExclusive(
    command,
    "--check",
    "write nothing; list the refs that would be added, changed or removed",
    "prune",
    "schedule",
  );
  command
    .option(
      "--rules <source>",
      "builtin, a manifest CSV, a rules folder, or an s3:// or postgres:// URL; may be repeated, and a later rule " +
        "replaces an earlier one of the same id (default: CITEMARK_RULES, or builtin)",
      repeated,
    )
    .option("--strict", "find only what the patterns match, and no near misses")
    .option("--origin <name>", "the uk:origin of the refs written (default: TNA)")
    .option("--stamp", "add the enrichment date and version to <meta>")
    .option("--stamp-version <N.N.N>", "stamp this version instead of citemark's; implies --stamp")
    .option(
      "--cases <list>",
      'check each citation\'s name against a case list: a CSV, or "archive" to learn one from the judgments; may be repeated',
      repeated,
    )
    .option("--only-listed", "with --cases, give no address to a citation that is not listed")
    .option("--link-parallel", "give a law report the address of the neutral citation beside it")
    .option("--link-pinpoints", 'add #para_50 to an address for "at [50]"')
    .option("--link-elsewhere", "give what Find Case Law lacks the address of another host, such as BAILII or ICLR")
    .option("--link-names", "link each mention of a cited case by its name alone, or by ibid")
    .option("--link-all", "turn on every --link option")
    .option("--prune", "delete outputs whose input was seen to be gone, or is now malformed")
    .option("--max-prune <N>", "with --prune, delete nothing if more than N judgments would go")
    .option("--force", "annotate even the files that are up to date")
    .option("--jobs <N>", "how many files to work on at once (default: one for each core)")
    .option("--schedule <cron>", "run now and then on this schedule, reloading the rules each time")
    .option("--json", "print the summary on standard output, as one JSON object")
    .option("--quiet", "print no progress or summary, only errors and warnings")
    .option("--all-warnings", "print the warning for each faulty row of a case list or manifest, not just a summary")
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: AnnotateFlags) =>
      (await import("./annotate/run.ts")).runAnnotate(paths, flags)
    );
}
