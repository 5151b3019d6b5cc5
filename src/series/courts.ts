// Which courts a row stands for, and the labels by which judges name them.

import { remembered } from "../caches.ts";
import { HOME_HOST, type Level, SERIES, type Series } from "./table.ts";

/** The courts that a decision may be from. `named` is set only where they are known one by one. */
export interface Courts {
  readonly levels: readonly Level[];
  readonly named?: readonly Series[];
}

let byLabel: Map<string, Series[]> | undefined;

/** Undefined for a series that may report any court. */
export const courtsOf = remembered((series: Series): Courts | undefined =>
  series.kind === "court" ? series.level && courtsNamed([series]) : series.reports && courtsReported(series.reports)
);

function courtsReported(entries: readonly string[]): Courts {
  const named = SERIES.filter(({ kind, abbreviation }) => kind === "court" && entries.includes(abbreviation));
  const levels = entries.filter((entry) => !named.some(({ abbreviation }) => abbreviation === entry)) as Level[];
  return levels.length === 0 ? courtsNamed(named) : { levels: [...levels, ...courtsNamed(named).levels] };
}

function courtsNamed(named: readonly Series[]): Courts {
  return { named, levels: named.flatMap(({ level }) => level ?? []) };
}

export function mayBeOneCourt(a: Courts, b: Courts): boolean {
  if (a.named && b.named) return a.named.some((court) => b.named!.includes(court));
  return a.levels.some((level) => b.levels.includes(level));
}

/** A label without its stops and spaces: `H.L.` is `HL`. */
export function labelKey(label: string): string {
  return label.replace(/[^A-Za-z]/g, "");
}

/** The courts that a label such as `CA` or `UKSC` may mean. */
export function courtsLabelled(label: string): Courts | undefined {
  if (!byLabel) {
    byLabel = new Map();
    for (const court of SERIES.filter(({ kind }) => kind === "court")) {
      const names = [court.abbreviation, court.family ?? court.abbreviation, ...court.labels ?? []];
      for (const key of new Set(names.map(labelKey))) byLabel.set(key, [...byLabel.get(key) ?? [], court]);
    }
  }
  const named = byLabel.get(labelKey(label));
  return named && courtsNamed(named);
}

/** The labels that choose among the addresses of a court's family, as `Admin` and `Ch` do for `EWHC`. */
export const divisionsOf = remembered(({ abbreviation, family = abbreviation }: Series): string[] =>
  SERIES.filter((row) => row.family === family && row.forms?.some(({ host }) => host === HOME_HOST))
    .map((row) => row.abbreviation.slice(family.length).replace(/[ ()]/g, ""))
);
