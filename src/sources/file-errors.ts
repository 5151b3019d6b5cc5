import { InputError } from "../input-error.ts";

const EXPLANATIONS: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "a part of the path is a file, not a folder. Check the path",
  EEXIST: "a file stands where a folder should be. Name a folder, or move the file",
  EACCES: "permission is denied. Check its owner and mode",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full. Free some space and try again",
};

/** Runs the work, and turns a refusal by the operating system into a message that starts with `failure`. */
export async function explainingFileErrors<T>(failure: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Error && /\(os error \d+\)/.test(error.message))) throw error;
    const explanation = EXPLANATIONS["code" in error ? String(error.code) : ""] ?? error.message;
    throw new InputError(`${failure}: ${explanation}.`, { cause: error });
  }
}
