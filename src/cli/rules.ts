import { type Command, repeated } from "./commander.ts";
import type { PublishFlags } from "./rules/publish.ts";

const SOURCE = "builtin, a manifest CSV, a rules folder, or an s3:// or postgres:// URL";
const TARGET = "a rules folder, or an s3:// or postgres:// URL";

const EXAMPLES = `
Examples:
  citemark rules explain "[2021] Moot LR 12"
  citemark rules export builtin > manifest.csv
  citemark rules check manifest.csv
  citemark rules publish manifest.csv --to rules/ --dry-run
  citemark rules publish manifest.csv --to rules/ --expect 2026-03-01.2
  citemark rules publish manifest.csv --to s3://caselaw-rules/live
  citemark rules history postgres://editor@localhost/caselaw
  citemark rules restore 3 --to postgres://editor@localhost/caselaw

An s3:// URL takes its settings from AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY,
AWS_SESSION_TOKEN, AWS_REGION and AWS_ENDPOINT_URL. A postgres:// URL may leave
out what PGHOST, PGPORT, PGUSER, PGPASSWORD and PGDATABASE give.`;

/** Declares the `rules` commands. Each loads its own code only when it is run. */
export function addRulesCommands(program: Command): void {
  const rules = program.command("rules")
    .description("check, publish, export and explain citation rules")
    .addHelpText("after", EXAMPLES);

  rules.command("check")
    .description("report every error and warning in a manifest; exit 1 if it has errors")
    .argument("<source>", SOURCE)
    .action(async (source: string) => (await import("./rules/check.ts")).runCheck(source));

  withPublishFlags(rules.command("publish"))
    .description("check a manifest and make it the current rules, keeping the earlier ones")
    .argument("<file>", "a manifest CSV, or any other source of rules")
    .action(async (file: string, flags: PublishFlags) => (await import("./rules/publish.ts")).runPublish(file, flags));

  rules.command("history")
    .description("list the versions that have been published")
    .argument("<target>", TARGET)
    .action(async (target: string) => (await import("./rules/history.ts")).runHistory(target));

  withPublishFlags(rules.command("restore"))
    .description("publish an earlier version again")
    .argument("<version>", 'a version that "rules history" lists')
    .action(async (name: string, flags: PublishFlags) => (await import("./rules/publish.ts")).runRestore(name, flags));

  const exporting = rules.command("export")
    .description("write rules to standard output, as a manifest CSV or as spaCy's JSONL")
    .argument("<source>", SOURCE);
  exporting
    .addOption(exporting.createOption("--format <format>", "what to write").choices(["csv", "jsonl"]).default("csv"))
    .action(async (source: string, { format }: { format: "csv" | "jsonl" }) =>
      (await import("./rules/export.ts")).runExport(source, format)
    );

  rules.command("explain")
    .description("show how a text is tokenized, which rules match it, and the ref that results")
    .argument("<text>", "a citation, or a sentence with citations")
    .option(
      "--rules <source>",
      `${SOURCE}; may be repeated (default: CITEMARK_RULES, or builtin)`,
      repeated,
    )
    .action(async (text: string, options: { rules?: string[] }) =>
      (await import("./rules/explain.ts")).runExplain(text, options.rules)
    );
}

function withPublishFlags(command: Command): Command {
  return command
    .requiredOption("--to <target>", TARGET)
    .option("--dry-run", "list the changes and name the target's current version; write nothing")
    .option("--expect <version>", 'refuse unless the target is still at this version; "none" for an empty target')
    .option("-y, --yes", "do not ask first, even on a terminal");
}
