import { InputError } from "../../input-error.ts";
import type { XmlDocument } from "../../xml/document.ts";
import { transcode, type Transcoded } from "../../xml/encoding.ts";
import { MAX_DOCUMENT_BYTES } from "../../xml/limits.ts";
import { scan } from "../../xml/scanner.ts";
import { Workspace } from "../../xml/workspace.ts";
import { XmlLimitError } from "../../xml/xml-error.ts";
import { AKN } from "./versions.ts";
import { JUDGMENT_TEXT, named } from "./vocabulary.ts";

/**
 * Scans a judgment. Its text is the body, with `PASSAGE_BREAK` round each block, footnote and superscript, and a
 * space for each line break or tab. Adding or removing refs does not change that text.
 */
export function readJudgment(bytes: Uint8Array): XmlDocument {
  return scanJudgment(decodeJudgment(bytes).utf8);
}

export function decodeJudgment(bytes: Uint8Array, decode = transcode): Transcoded {
  if (bytes.length <= MAX_DOCUMENT_BYTES) return decode(bytes);
  throw new XmlLimitError(`the document is larger than the limit of ${MAX_DOCUMENT_BYTES / 2 ** 20} MB`, 1, 1);
}

/** Memory is kept between judgments, since fresh costs more than filling it. A larger judgment gets its own. */
export const SHARED_BYTES = 4 * 1024 * 1024;
let sharedWorkspace: Workspace | undefined;

/** The result is good only until the next call. */
export function scanShared({ utf8 }: Transcoded): XmlDocument {
  return scanJudgment(utf8, utf8.length > SHARED_BYTES ? undefined : sharedWorkspace ??= new Workspace(SHARED_BYTES));
}

export function scanJudgment(utf8: Uint8Array, workspace?: Workspace): XmlDocument {
  const document = scan(utf8, JUDGMENT_TEXT, workspace);
  const { name, kind } = document.root;
  if (named("akomaNtoso")(kind)) return document;
  const where = kind.namespace ? `the namespace ${kind.namespace}` : "no namespace";
  throw new (kind.local === "akomaNtoso" ? UnknownVersionError : NotAkomaNtosoError)(
    `not Akoma Ntoso: the root is <${name}> in ${where}, not <akomaNtoso> in ${AKN} or an earlier version's`,
  );
}

/** A well-formed XML document that is not Akoma Ntoso of any version. */
export class NotAkomaNtosoError extends InputError {
  /** The name of the class. */
  override name = "NotAkomaNtosoError";
}

/** Its root is Akoma Ntoso's, in a namespace that we do not know. It may be a sound judgment of a later version. */
export class UnknownVersionError extends NotAkomaNtosoError {}
