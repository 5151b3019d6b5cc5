import { InputError } from "../input-error.ts";
import { refusalOf } from "../system-errors.ts";

const ADVICE: Record<string, string> = {
  ENOENT: " Check the path.",
  ENOTDIR: " Check the path.",
  EEXIST: " Name a folder, or move the file that stands in its place.",
  EACCES: " Check its owner and mode.",
  ENOSPC: " Free some space and try again.",
};

/** Runs the work, and turns a refusal by the operating system into a message that starts with `failure`. */
export async function explainingFileErrors<T>(failure: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const cause = refusalOf(error);
    if (cause === undefined) throw error;
    throw new InputError(`${failure}: ${cause}.${ADVICE[(error as { code?: string }).code ?? ""] ?? ""}`, {
      cause: error,
    });
  }
}
