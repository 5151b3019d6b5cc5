/** The largest document that we read. */
export const MAX_DOCUMENT_BYTES = 128 * 1024 * 1024;

/** The deepest that elements may nest, counting the root as 1. */
export const MAX_ELEMENT_DEPTH = 1000;
