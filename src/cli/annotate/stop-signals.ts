import { printErr } from "../print.ts";

/** By the shell's convention, 128 and the signal's number. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Under `deno task`, one Ctrl-C may come twice: from the terminal, and passed on by the task runner. */
const ECHO_MS = 1000;

/** Turns Ctrl-C and SIGTERM into a request to stop. A later one ends the process, which leaves every file whole too. */
export class StopSignals {
  /** For the signal that came, if one did. */
  exitCode = 0;
  readonly #controller = new AbortController();
  readonly #listening = new DisposableStack();
  #firstAt = 0;

  constructor() {
    for (const name of ["SIGINT", "SIGTERM"] as const) {
      const listener = (): void => this.#receive(EXIT_CODES[name]);
      Deno.addSignalListener(name, listener);
      this.#listening.defer(() => Deno.removeSignalListener(name, listener));
    }
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  [Symbol.dispose](): void {
    this.#listening.dispose();
  }

  #receive(exitCode: number): void {
    if (!this.signal.aborted) {
      this.exitCode = exitCode;
      this.#firstAt = performance.now();
      this.#controller.abort();
    } else if (performance.now() - this.#firstAt > ECHO_MS) {
      printErr("Stopped at once. The next run will finish the job.");
      Deno.exit(exitCode);
    }
  }
}
