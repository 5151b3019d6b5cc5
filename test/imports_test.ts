import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

const SOURCE = join(import.meta.dirname, "../src");
const ARROWS = {
  tokens: [],
  patterns: ["tokens"],
  series: [],
  rules: ["patterns", "series"],
  xml: [],
  files: ["xml"],
  document: ["rules"],
  prose: ["document"],
  citations: ["prose"],
  cases: ["citations"],
  citator: ["cases"],
  mentions: ["citator"],
  analysis: ["mentions"],
  formats: ["analysis", "xml"],
  library: ["formats"],
  sources: ["cases"],
  ledger: ["formats", "files"],
  report: ["ledger", "sources"],
  batch: ["ledger"],
  cli: ["batch", "report", "library"],
};
const AT_THE_EDGE = ["sources", "files", "ledger", "batch", "report/site", "cli"];
const reachable = (folder) => [folder, ...ARROWS[folder].flatMap(reachable)];

for (const folder of Object.keys(ARROWS)) {
  Deno.test(`${folder} imports only along the arrows, and does I/O only if it is at the edge`, () => {
    for (const name of readdirSync(join(SOURCE, folder), { recursive: true }).filter((each) => each.endsWith(".ts"))) {
      const path = join(SOURCE, folder, name);
      const code = Deno.readTextFileSync(path);
      for (const [, target] of code.matchAll(/(?:from |import\()"(\.[^"]+)"/g)) {
        const [first, ...rest] = relative(SOURCE, join(dirname(path), target)).split(sep);
        assert.ok(rest.length === 0 || reachable(folder).includes(first), `${folder}/${name} imports ${target}`);
      }
      if (!AT_THE_EDGE.some((edge) => `${folder}/${name}`.startsWith(`${edge}/`))) {
        assert.doesNotMatch(code, /\bDeno\.|"node:fs|console\./, path);
      }
    }
  });
}

const MODULES = new Map(
  readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith(".ts"))
    .map((name) => [name, Deno.readTextFileSync(join(SOURCE, name))]),
);

Deno.test("every folder has its arrows", () => {
  const folders = new Set([...MODULES.keys()].filter((name) => name.includes(sep)).map((name) => name.split(sep)[0]));
  assert.deepEqual([...folders].sort(), Object.keys(ARROWS).sort());
});

Deno.test("no modules import each other, however indirectly", () => {
  const cleared = new Set();
  const visit = (name, path) => {
    // As in spaCy, a token and a span know their Doc, and it knows them.
    if (cleared.has(name) || (name === join("tokens", "doc.ts") && path.at(-1)?.startsWith("tokens"))) return;
    assert.ok(!path.includes(name), [...path, name].join(" → "));
    for (const [, target] of MODULES.get(name).matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)) {
      visit(join(dirname(name), target), [...path, name]);
    }
    cleared.add(name);
  };
  for (const name of MODULES.keys()) visit(name, []);
});

Deno.test("each library is loaded in one module, and one that can change an output by its exact version", () => {
  const uses = [...MODULES].flatMap(([name, code]) =>
    [...code.matchAll(/"npm:([\w-]+)@([^"/]+)/g)].map(([, library, version]) => ({ name, library, version }))
  );
  assert.equal(new Set(uses.map(({ library }) => library)).size, uses.length);
  const inEngine = uses.filter(({ name }) => reachable("ledger").includes(name.split(sep)[0]));
  assert.deepEqual(inEngine.map(({ library, version }) => [library, /^[\d.]+$/.test(version)]), [["leven", true]]);
});

Deno.test("nothing that the command can load, at once or later, is part of the DependencyMatcher", async () => {
  const loadsIt = async (entry: string) => {
    const args = ["info", "--json", join(SOURCE, entry)];
    const { stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
    const { modules } = JSON.parse(new TextDecoder().decode(stdout));
    return modules.some(({ specifier }) => specifier.includes("/patterns/dependency/"));
  };
  const entries = ["../cli.ts", "batch/jobs/worker.ts", "library/annotate.ts", "../mod.ts"];
  assert.deepEqual(await Promise.all(entries.map(loadsIt)), [false, false, false, true]);
});
