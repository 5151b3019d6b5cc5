import type { FindOptions } from "../../analysis/analyse.ts";
import { isXmlCharacter } from "../../xml/characters.ts";

/** How to annotate a judgment. */
export interface AnnotateOptions extends FindOptions {
  /** The `uk:origin` of the refs written. Earlier refs of this origin are replaced too. Default: `TNA`. */
  readonly origin?: string;
  /** Add the enrichment date and the engine's version to `<meta>`. Default: false, unless `stampVersion` is given. */
  readonly stamp?: boolean;
  /**
   * The version to stamp: three integers with dots between. Default: citemark's own. Find Case Law chooses what to
   * enrich again by the highest version that it holds, so never send it one above its own annotator's.
   */
  readonly stampVersion?: string;
}

export const DEFAULT_ORIGIN = "TNA";

/** Throws a RangeError for an option that could not be written into a valid judgment. */
export function checkOptions({ origin, stampVersion }: AnnotateOptions): void {
  if (origin !== undefined && (!origin.trim() || ![...origin].every((each) => isXmlCharacter(each.codePointAt(0)!)))) {
    throw new RangeError(`the origin ${JSON.stringify(origin)} is blank or holds a control character; give a name`);
  }
  if (stampVersion !== undefined && !/^\d+\.\d+\.\d+$/.test(stampVersion)) {
    throw new RangeError(`the stamp version "${stampVersion}" is not three integers; write it as MAJOR.MINOR.PATCH`);
  }
}
