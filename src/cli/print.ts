import { causeOf } from "../system-errors.ts";
import { visible, visibleLine } from "./text.ts";

const encoder = new TextEncoder();

/**
 * Writes data as it is, except that a terminal is shown its control characters as text. When the reader has gone, as
 * `head` does, the program ends quietly.
 */
export function writeOut(data: string | Uint8Array): void {
  try {
    const asText = (): string => typeof data === "string" ? data : new TextDecoder().decode(data);
    writeAll(Deno.stdout, Deno.stdout.isTerminal() ? visible(asText()) : data);
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit();
    printErr(`error: cannot write to standard output, so it is incomplete: ${causeOf(error)}`);
    Deno.exit(1);
  }
}

/** Writes a message. Even in a log, which is read on a terminal later, control characters are shown as text. */
export function writeErr(text: string): void {
  drawOnErr(visible(text));
}

/** Writes our own control sequences, as they are. Work goes on even when nobody can read them. */
export function drawOnErr(text: string): void {
  try {
    writeAll(Deno.stderr, text);
  } catch {
    // A log on a full disk must not stop a batch, and there is nowhere left to say so.
  }
}

export function printOut(line: string): void {
  writeOut(visible(line) + "\n");
}

export function printErr(line: string): void {
  writeErr(line + "\n");
}

function writeAll(stream: { writeSync(bytes: Uint8Array): number }, data: string | Uint8Array): void {
  let rest = typeof data === "string" ? encoder.encode(data) : data;
  while (rest.length > 0) {
    try {
      rest = rest.subarray(stream.writeSync(rest));
    } catch (error) {
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      // Another program left the pipe non-blocking, and it is full: give the reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Says that the ledger lags behind the inputs on which a run has not finished, if there are any. */
export function warnIfPartial([first, ...others]: readonly string[]): void {
  if (first === undefined) return;
  const inputs = visibleLine(first) + (others.length > 0 ? ` and ${others.length} more` : "");
  printErr(
    `warning: this answer is partial: a run on ${inputs} was interrupted, or is still going. ` +
      "Let annotate finish, and ask again.",
  );
}
