import { setImmediate } from "node:timers";

/** Lets the event loop turn between stretches of work, which delivers other threads' messages, such as one to stop. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
