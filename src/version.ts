/** The version of citemark: three integers, as the enrichment stamp requires. A test holds it to deno.json's. */
export const VERSION = "0.1.0";
