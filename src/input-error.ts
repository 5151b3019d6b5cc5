/** A fault in what the user gave us. Its message says where, what and what to do, so it needs no stack trace. */
export class InputError extends Error {
  /** The name of the class. */
  override name = "InputError";
}
