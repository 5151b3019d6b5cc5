/**
 * The `citemark` command. Run it with `--help` for its subcommands.
 *
 * @module
 */
import { runProgram } from "./src/cli/program.ts";

await runProgram(Deno.args);
