import { InputError } from "./input-error.ts";

/** Why the operating system, or Deno's permissions, refused. Undefined for any other error. */
export function refusalOf(error: unknown): string | undefined {
  if (error instanceof Deno.errors.NotCapable) return error.message;
  const cause = error instanceof Error ? /^(.*?) \(os error \d+\)/.exec(error.message)?.[1] : undefined;
  return cause && cause[0].toLowerCase() + cause.slice(1);
}

/** Runs the work, and turns a refusal into an InputError: "`failure`: the cause. `advice`". */
export function orRefuse<T>(failure: string, advice: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = refusalOf(error);
    throw cause === undefined ? error : new InputError(`${failure}: ${cause}. ${advice}`, { cause: error });
  }
}

/** One line on any error, for where the batch must go on whatever it was. */
export function causeOf(error: unknown): string {
  return refusalOf(error) ?? (error instanceof Error ? error.message : String(error));
}
