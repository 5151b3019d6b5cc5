// How many of the citations that another extractor found lie in a ref of ours.

import { basename } from "node:path";
import { parse } from "npm:csv-parse@^7.0.3/sync";
import { annotate, loadRules, type RuleSet } from "../mod.ts";
import { readJudgment } from "../src/formats/akn/read.ts";
import type { Setting } from "./setting.ts";

export async function recall({ files, manifest, reference }: Setting): Promise<void> {
  if (!reference) return console.log("There is nothing to measure recall against. Name a file with --reference.");
  const wanted = citationsByFile(reference);
  const measure = (name: string, options: { rules?: RuleSet; strict?: boolean }): void => {
    let [refs, found, total] = [0, 0, 0];
    for (const { path } of files) {
      const bytes = Deno.readFileSync(path);
      const { citations } = annotate(bytes, options);
      const ends = endsOf(wanted.get(basename(path)) ?? [], readJudgment(bytes).text());
      refs += citations.filter(({ wrapped }) => wrapped === "yes").length;
      found += ends.filter((end) => citations.some((ours) => ours.start < end && end <= ours.end)).length;
      total += ends.length;
    }
    console.log(`Recall, ${name}: ${found} of ${total} = ${(100 * found / total).toFixed(2)}%, with ${refs} refs`);
  };
  const rules = await loadRules(manifest);
  measure("built-in rules", {});
  measure("the manifest", { rules });
  measure("the manifest and --strict", { rules, strict: true });
}

/** A CSV with the columns `Filename` and `Content`, as The National Archives' is, or a TSV with `file` and `citation`. */
function citationsByFile(path: string): Map<string, string[]> {
  const format = path.endsWith(".tsv") ? { delimiter: "\t", quote: false } : {};
  const rows: Record<string, string>[] = parse(Deno.readTextFileSync(path), { columns: true, bom: true, ...format });
  const byFile = Map.groupBy(rows, (row) => basename(row.Filename ?? row.file));
  return new Map([...byFile].map(([file, own]) => [file, own.map((row) => row.Content ?? row.citation)]));
}

/** Where each citation's last number ends, wherever the text has it whole, however it is spaced. */
function endsOf(citations: readonly string[], text: string): number[] {
  const ends = [...new Set(citations)].flatMap((citation) => {
    const words = citation.trim().split(/\s+/).map(RegExp.escape);
    return [...text.matchAll(new RegExp(`(?<!\\d)${words.join("\\s*")}(?!\\d)`, "g"))]
      .map((match) => match.index + match[0].search(/\d\D*$/) + 1);
  });
  return [...new Set(ends)];
}
