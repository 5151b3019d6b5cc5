// limits.ts DIR: writes inputs just below and just above each limit, named for whether they must be accepted.

import { MAX_PATTERN_TOKENS } from "../../../src/patterns/compile.ts";
import { COLUMNS, MAX_MANIFEST_BYTES, MAX_RULES } from "../../../src/rules/manifest.ts";
import { writeCsv } from "../../../src/sources/write-csv.ts";
import { MAX_DOCUMENT_BYTES, MAX_ELEMENT_DEPTH } from "../../../src/xml/limits.ts";
import { judgmentOf, prose } from "../../support/prose.ts";
import { Random } from "../../support/random.ts";

const byteLength = (text: string): number => new TextEncoder().encode(text).length;

function writeBoth(name: string, limit: number, make: (size: number) => string): void {
  Deno.writeTextFileSync(`${Deno.args[0]}/accept-${name}`, make(limit));
  Deno.writeTextFileSync(`${Deno.args[0]}/refuse-${name}`, make(limit + 1));
}

function padded(text: string, bytes: number, filler: string): string {
  return text + filler.repeat(bytes - byteLength(text));
}

function manifest(rules: number, description = "", optionalTokens = 0): string {
  const rows = Array.from({ length: rules }, (_, i) => {
    const series = `X${[...String(i)].map((digit) => "ABCDEFGHIJ"[Number(digit)]).join("")}`;
    const optional = optionalTokens > 0 ? [{ ORTH: ".", OP: `{,${optionalTokens}}` }] : [];
    const pattern = [{ IS_DIGIT: true }, { ORTH: series }, ...optional, { IS_DIGIT: true }];
    const example = `1 ${series} 2`;
    const cells = ["", description, "", `d1 ${series} d2`, example, example, "PubNumAbbrNum", "TRUE", "FALSE", ""];
    return [series, ...cells, JSON.stringify({ id: series, label: "CITATION", pattern })];
  });
  return writeCsv([[...COLUMNS], ...rows]);
}

const body = prose(1e6, new Random(1));
const large = judgmentOf(body.repeat(MAX_DOCUMENT_BYTES / byteLength(body) - 1));
writeBoth("size.xml", MAX_DOCUMENT_BYTES, (bytes) => padded(large, bytes, " "));
writeBoth("depth.xml", MAX_ELEMENT_DEPTH, (depth) => {
  const [open, close] = ["<i>", "</i>"].map((tag) => tag.repeat(depth - 3));
  return judgmentOf(`${open}see [2019]${close} UKSC 4; `.repeat(500));
});
writeBoth("size.csv", MAX_MANIFEST_BYTES, (bytes) => padded(manifest(1000, "x".repeat(33_000)), bytes, "\n"));
writeBoth("rules.csv", MAX_RULES, (rules) => manifest(rules));
writeBoth("pattern.csv", MAX_PATTERN_TOKENS, (tokens) => manifest(100, "", tokens - 3));
