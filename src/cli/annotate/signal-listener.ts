// A thread that does nothing but listen for Ctrl-C and SIGTERM, which a main thread that is busy would not hear.

/** Imported, not named by a path, so that packaging translates and keeps this module like any other. */
export const LISTENER_URL: string = import.meta.url;
export const LISTENER_NAME = "citemark-signals";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
export type StopSignal = typeof SIGNALS[number];

/** "ready" comes once, before any signal. */
export type ListenerMessage = "ready" | { readonly signal: StopSignal; readonly isRepeated: boolean };

/** Under `deno task`, one Ctrl-C may come twice: from the terminal, and passed on by the task runner. */
const ECHO_MS = 250;
/** How long the main thread has to end the process, after a second signal. */
const GRACE_MS = 100;

function listen(send: (message: ListenerMessage) => void): void {
  const listening = new DisposableStack();
  let firstAt: number | undefined;
  const receive = (signal: StopSignal): void => {
    firstAt ??= performance.now();
    const isRepeated = performance.now() - firstAt > ECHO_MS;
    send({ signal, isRepeated });
    if (!isRepeated) return;
    // With no listener left, the signal itself ends the process.
    listening.dispose();
    setTimeout(() => Deno.kill(Deno.pid, signal), GRACE_MS);
  };
  for (const signal of SIGNALS) {
    const listener = (): void => receive(signal);
    Deno.addSignalListener(signal, listener);
    listening.defer(() => Deno.removeSignalListener(signal, listener));
  }
  send("ready");
}

const scope = globalThis as { name?: string; postMessage?(message: ListenerMessage): void };
if (scope.name === LISTENER_NAME) listen((message) => scope.postMessage!(message));
