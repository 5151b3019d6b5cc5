import { join } from "node:path";
import { readJudgment } from "../../../src/formats/akn/read.ts";
import { PASSAGE_BREAK } from "../../../src/units.ts";
import { EntityRuler } from "../../../src/patterns/entity-ruler.ts";
import type { Pattern } from "../../../src/patterns/pattern.ts";
import type { Question } from "./question.ts";

const FOLDERS = ["judgments", "current"];

/** The passages of each judgment in the data folder. */
export function readPassages(data: string): string[][] {
  const paths = FOLDERS.flatMap((folder) =>
    Array.from(Deno.readDirSync(join(data, folder)), ({ name }) => join(data, folder, name))
  );
  return paths.filter((path) => path.endsWith(".xml")).sort()
    .map((path) => readJudgment(Deno.readFileSync(path)).text().split(PASSAGE_BREAK).filter((text) => text.trim()));
}

/** For each judgment, the matches in its passages of the patterns that the incumbent exports. */
export function incumbentQuestions(data: string, judgments: readonly string[][]): Question[] {
  const { patterns } = new EntityRuler().addJsonl(Deno.readTextFileSync(join(data, "citation_patterns.jsonl")));
  const rules = patterns.map(({ id, pattern }) => ({ name: id!, patterns: [pattern as Pattern] }));
  return judgments.map((passages) => ({ kind: "matches", rules, docs: passages.map((text) => ({ text })) }));
}
