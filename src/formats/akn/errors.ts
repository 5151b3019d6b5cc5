import { InputError } from "../../input-error.ts";

/** A well-formed XML document that is not Akoma Ntoso of any version. */
export class NotAkomaNtosoError extends InputError {
  /** The name of the class. */
  override name = "NotAkomaNtosoError";
}

/** Its root is Akoma Ntoso's, in a namespace that we do not know. It may be a sound judgment of a later version. */
export class UnknownVersionError extends NotAkomaNtosoError {}
