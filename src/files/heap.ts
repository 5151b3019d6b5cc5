import { getHeapStatistics } from "node:v8";

/** V8 ends the process when its heap is full, with no error to catch, so large work is weighed against this first. */
export const HEAP_LIMIT_BYTES: number = getHeapStatistics().heap_size_limit;

/** The limit, less the young generation, the code and the rules. */
export const USABLE_HEAP_BYTES: number = Math.max(HEAP_LIMIT_BYTES - 128 * 1024 * 1024, HEAP_LIMIT_BYTES / 16);
