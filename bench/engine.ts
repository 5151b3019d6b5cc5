// engine.ts PATTERNS.jsonl TEXTS.json: times the tokenizer and the Matcher, as `spacy_peer.py engine` does.

import { Matcher, tokenize } from "../mod.ts";

const texts: string[] = JSON.parse(Deno.readTextFileSync(Deno.args[1]));
const matcher = new Matcher();
for (const line of Deno.readTextFileSync(Deno.args[0]).trimEnd().split("\n")) {
  const { id, pattern } = JSON.parse(line);
  matcher.add(id, [pattern]);
}
const started = performance.now();
const docs = texts.map((text) => tokenize(text));
const tokenized = performance.now();
const matches = docs.reduce((sum, doc) => sum + matcher.match(doc).length, 0);
const matched = performance.now();
const tokens = docs.reduce((sum, doc) => sum + doc.length, 0);
console.log(
  JSON.stringify({ tokenize: (tokenized - started) / 1000, match: (matched - tokenized) / 1000, tokens, matches }),
);
