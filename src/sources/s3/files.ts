import { refuseIfTooLarge } from "../../rules/manifest.ts";
import type { Manifest } from "../../rules/rows.ts";
import { decodeManifest } from "../decode.ts";
import { writtenAt } from "../folder/files.ts";
import type { Files } from "../folder/folder.ts";
import { parseManifestCsv } from "../parse-csv.ts";
import type { Bucket, StoredObject } from "./bucket.ts";

/** The objects under a prefix, read as the files of a folder. The prefix is empty, or ends in a slash. */
export class BucketFiles implements Files {
  constructor(readonly name: string, protected readonly bucket: Bucket, protected readonly prefix: string) {}

  list(subfolder = ""): Promise<string[]> {
    return this.bucket.list(this.prefix + (subfolder && `${subfolder}/`));
  }

  async read(path: string): Promise<Uint8Array> {
    return (await this.object(path)).bytes;
  }

  async readManifest(path: string): Promise<Manifest> {
    const source = `${this.name}/${path}`;
    return parseManifestCsv(decodeManifest(await this.read(path), source), source);
  }

  async provenanceOf(path: string): Promise<string> {
    return writtenAt((await this.object(path)).modified);
  }

  protected async object(path: string): Promise<StoredObject> {
    const stored = await this.bucket.get(this.prefix + path);
    if (stored === undefined) throw new Deno.errors.NotFound(path);
    refuseIfTooLarge(stored.bytes.length, `${this.name}/${path}`);
    return stored;
  }
}
