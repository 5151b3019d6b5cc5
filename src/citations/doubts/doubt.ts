// A doubt is a named reason to do less with a match than its rule allows.

export type Effect = "unmarked" | "no-address" | "reported" | "no-parallel" | "no-pinpoint";

export interface Doubt {
  /** Stored in ledgers and shown to editors, so it stays as it is. */
  readonly name: string;
  readonly effect: Effect;
  /** One plain sentence. */
  readonly reason: string;
  /** Texts that raise it under the built-in rules, in a judgment of 2020. They run as tests. */
  readonly examples: readonly string[];
  /** Texts that come close, and do not raise it. */
  readonly counterexamples?: readonly string[];
  /** Both are blocks of a judgment's XML, and it shows only as the reason of an unknown. */
  readonly examplesAreXml?: boolean;
}
