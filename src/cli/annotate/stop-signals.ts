import { printErr } from "../print.ts";
import { LISTENER_NAME, LISTENER_URL, type ListenerMessage } from "./signal-listener.ts";

/** By the shell's convention, 128 and the signal's number. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Turns Ctrl-C and SIGTERM into a request to stop. A later one ends the process, which leaves every file whole too. */
export class StopSignals {
  /** For the signal that came, if one did. */
  exitCode = 0;
  readonly #controller = new AbortController();
  #listener: Worker | undefined;

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Until this is done, the first signal ends the process. */
  listen(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#listener = new Worker(LISTENER_URL, { type: "module", name: LISTENER_NAME });
      this.#listener.onerror = reject;
      this.#listener.onmessage = ({ data }: MessageEvent<ListenerMessage>) => {
        if (data === "ready") return resolve();
        if (data.isRepeated) {
          printErr("Stopped at once. The next run will finish the job.");
          Deno.exit(EXIT_CODES[data.signal]);
        }
        this.exitCode ||= EXIT_CODES[data.signal];
        this.#controller.abort();
      };
    });
  }

  [Symbol.dispose](): void {
    this.#listener?.terminate();
  }
}
