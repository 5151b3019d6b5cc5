// The network of judgments and cases as GraphML, for Gephi and NetworkX.

import { ofKind } from "../../document/marks.ts";
import type { JudgmentRow } from "../../ledger/index-rows.ts";
import { courtOf } from "../../series/identify.ts";
import { type CaseSummary, placeKey, titleOf, yearOf } from "./case-summary.ts";
import type { Network } from "./network.ts";

const NODE_KEYS = {
  label: "string",
  name: "string",
  citation: "string",
  citations: "string",
  court: "string",
  date: "string",
  year: "int",
  address: "string",
  in_archive: "boolean",
  file: "string",
} as const;
const EDGE_KEYS = { weight: "double", times_cited: "int", times_mentioned: "int" } as const;

type Data<Keys> = { readonly [Key in keyof Keys]?: string | number | boolean | null };

/** A case that the archive holds is one node with its judgment. An edge leads from a judgment to a case that it cites. */
export function* graphml(network: Network, judgments: Iterable<JudgmentRow>): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  for (const [owner, keys] of Object.entries({ node: NODE_KEYS, edge: EDGE_KEYS })) {
    for (const [name, type] of Object.entries(keys)) {
      yield `<key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;
    }
  }
  yield '<graph id="citations" edgedefault="directed">\n';
  for (const judgment of judgments) {
    if (network.firstCopyOf(judgment.file) !== judgment.file) continue;
    const own = network.caseCitedAs(judgment.canonical);
    const { file, name, date, canonical, citation, court } = judgment;
    yield element(
      "node",
      `id="${text(`file:${file}`)}"`,
      {
        ...own && describe(own),
        ...{ label: titleOf(judgment), name, citation: canonical ?? citation, court: courtOf(canonical, court) },
        ...{ date, year: yearOf(judgment), in_archive: true, file },
      } satisfies Data<typeof NODE_KEYS>,
    );
  }
  for (const cited of network.cases()) {
    if (cited.files.length === 0) yield element("node", `id="${idOf(cited)}"`, describe(cited));
  }
  for (const cited of network.cases()) {
    for (const [file, uses] of Map.groupBy(network.usesOf(cited.key), (use) => use.file)) {
      const times_mentioned = uses.filter(({ kind }) => kind === "mention").length;
      const times_cited = new Set(ofKind(uses, "citation").map(placeKey)).size;
      const data: Data<typeof EDGE_KEYS> = { weight: times_cited + times_mentioned, times_cited, times_mentioned };
      yield element("edge", `source="${text(`file:${network.firstCopyOf(file)}`)}" target="${idOf(cited)}"`, data);
    }
  }
  yield "</graph>\n</graphml>\n";
}

function idOf({ files: [file], slug }: CaseSummary): string {
  return text(file === undefined ? `case:${slug}` : `file:${file}`);
}

function describe({ name, citations, address }: CaseSummary): Data<typeof NODE_KEYS> {
  const [citation] = citations;
  const year = /^[[(](\d{4})/.exec(citation)?.[1];
  return {
    label: name ?? citation,
    name,
    citation,
    citations: citations.join("; "),
    court: courtOf(citation),
    year,
    address,
    in_archive: false,
  };
}

function element(name: string, attributes: string, data: object): string {
  const values = Object.entries(data).filter(([_, value]) => value !== undefined && value !== null);
  return `<${name} ${attributes}>${
    values.map(([key, value]) => `<data key="${key}">${text(String(value))}</data>`).join("")
  }</${name}>\n`;
}

/** XML cannot hold a control character even as a reference, so one in a file's name is spelt out. */
function text(value: string): string {
  const code = (character: string): number => character.charCodeAt(0);
  return value.toWellFormed().replace(/[&<>"]/g, (each) => `&#${code(each)};`)
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, (each) => `\\u${code(each).toString(16).padStart(4, "0")}`);
}
