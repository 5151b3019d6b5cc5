import type { ManifestRow } from "../../src/rules/manifest.ts";

/** The tokens of `[2020] SERIES 7`. */
export function seriesTokens(...series: (string | object)[]): object[] {
  const middle = series.map((token) => typeof token === "string" ? { ORTH: token } : token);
  return [{ ORTH: "[" }, { SHAPE: "dddd" }, { ORTH: "]" }, ...middle, { LIKE_NUM: true }];
}

export function patternCell(id: string, pattern: unknown): string {
  return JSON.stringify({ id, label: "CITATION", pattern });
}

/** A sound row for an invented series, cited as `[2020] Moot 7`. */
export function seriesRow(series = "Moot", changes: Partial<ManifestRow> = {}): ManifestRow {
  const id = changes.id ?? series.toLowerCase();
  return {
    id,
    family: series,
    description: `${series} Reports`,
    uri_template: "",
    canonical_form: `[dddd] ${series} d+`,
    canonical_example: `[2020] ${series} 7`,
    match_example: `[2020] ${series} 7`,
    citation_type: "PubYearAbbrNum",
    is_canonical: "TRUE",
    is_neutral: "FALSE",
    jurisdiction: "EW",
    pattern: patternCell(id, seriesTokens(series)),
    ...changes,
  };
}

/** Sound rows for so many series: `Zaaaa`, `Zaaab` and so on. */
export function manyRows(count: number): ManifestRow[] {
  const letters = (n: number) => [3, 2, 1, 0].map((place) => String.fromCharCode(97 + (n / 26 ** place) % 26)).join("");
  return Array.from({ length: count }, (_, n) => seriesRow(`Z${letters(n)}`));
}

/** A folder that goes when the test ends. Use it with `using`. */
export function scratchFolder(): { path: string; write(name: string, data: string | Uint8Array): string } & Disposable {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "citemark-rules-" }));
  return {
    path,
    write(name, data) {
      const file = `${path}/${name}`;
      Deno.mkdirSync(file.slice(0, file.lastIndexOf("/")), { recursive: true });
      Deno.writeFileSync(file, typeof data === "string" ? new TextEncoder().encode(data) : data);
      return file;
    },
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
