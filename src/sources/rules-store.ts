import type { ManifestRow } from "../rules/manifest.ts";
import type { Manifest } from "../rules/rows.ts";

/** Somewhere that rules are published, which keeps every version. */
export interface RulesStore {
  /** What to call it in a message. It holds no password. */
  readonly name: string;
  /** Oldest first. */
  history(): Promise<Version[]>;
  /** Undefined if there is no version of that name. */
  readVersion(name: string): Promise<Manifest | undefined>;
  /** Makes the rows current, all at once, and keeps what they replace. `origin` says where they came from. */
  replace(rows: readonly ManifestRow[], origin: string): Promise<Replacement>;
}

export interface Version {
  readonly name: string;
  readonly isCurrent: boolean;
  /** Undefined if it cannot be read. */
  readonly ruleCount: number | undefined;
  /** What else the store knows of it, such as its date or its file. */
  readonly note: string;
}

export interface Replacement {
  readonly before: readonly ManifestRow[];
  /** The new version's name. Undefined if the rows were current already. */
  readonly version: string | undefined;
}
