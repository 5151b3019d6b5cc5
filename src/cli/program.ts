import { Command, CommanderError } from "./commander.ts";
import { InputError } from "../input-error.ts";
import { describeSource } from "../sources/source.ts";
import { VERSION } from "../version.ts";
import { addAnnotateCommand } from "./annotate.ts";
import { addCasesCommand } from "./cases.ts";
import { addCitationsCommand } from "./citations.ts";
import { refuseMissingValues } from "./missing-values.ts";
import { printErr, writeErr, writeOut } from "./print.ts";
import { addReportCommand } from "./report.ts";
import { addRulesCommands } from "./rules.ts";

const COULD_NOT_START = 2;

/** The commands and their flags. Each command imports its work only when it is run, to keep start-up short. */
export function buildProgram(): Command {
  const program = new Command("citemark")
    .description("Finds case-law citations in Akoma Ntoso judgments and wraps each in a <ref>.")
    .version(VERSION, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .configureOutput({
      writeOut,
      writeErr,
      // A usage error quotes the argument, which may be a URL with a password.
      outputError: (text, write) => write(text.replace(/(?<=').*(?=')/s, describeSource)),
    })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Run it with --help for its arguments and some examples.")
    .exitOverride();
  addAnnotateCommand(program);
  addRulesCommands(program);
  addCitationsCommand(program);
  addCasesCommand(program);
  addReportCommand(program);
  return program;
}

/** Runs a command line. A command sets `Deno.exitCode` itself, or throws an InputError. */
export async function runProgram(args: string[]): Promise<void> {
  try {
    const program = buildProgram();
    refuseMissingValues(program, args);
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof InputError || error instanceof Deno.errors.NotCapable) printErr(`error: ${error.message}`);
    else if (!(error instanceof CommanderError)) throw error;
    Deno.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_START;
  }
}
