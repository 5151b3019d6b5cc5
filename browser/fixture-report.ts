import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { archive } from "../test/support/archive.ts";
import { command, PROJECT } from "../test/support/command.ts";

/** The review pages of the fixture judgments and any others, made by the real commands. Use it with `using`. */
export async function fixtureReport(others: Record<string, string> = {}) {
  const files = archive(others);
  cpSync(`${PROJECT}fixtures/judgments`, files.at("in"), { recursive: true });
  await command(["annotate", files.at("in"), "--out", files.at("out")]);
  const { stdout } = await command(["report", files.at("out")]);
  return { ...files, url: pathToFileURL(stdout.trim()).href };
}
