import { setImmediate } from "node:timers";

const IDLE_EVERY_MS = 100;
let idledAt: number | undefined;

/**
 * Lets the event loop turn between stretches of work. A turn delivers the pool's messages, but Deno may leave word of a
 * signal waiting for seconds unless the loop also idles. That costs 2 ms, so it is done only now and then.
 */
export function breathe(): Promise<void> {
  const now = performance.now();
  if (now - (idledAt ??= now) < IDLE_EVERY_MS) return new Promise((resolve) => setImmediate(resolve));
  idledAt = now;
  return new Promise((resolve) => setTimeout(resolve, 1));
}
