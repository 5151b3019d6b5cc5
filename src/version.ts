import config from "../deno.json" with { type: "json" };

/** The version of citemark: three integers, as the enrichment stamp requires. */
export const VERSION: string = config.version;
