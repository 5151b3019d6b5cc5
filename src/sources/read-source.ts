import { InputError } from "../input-error.ts";
import { builtinRows } from "../rules/builtin/builtin.ts";
import { type Manifest, manifestOfObjects } from "../rules/rows.ts";
import { explainingFileErrors } from "./file-errors.ts";
import { BUILTIN, describeSource, isBucketSource, isPathSource, isPostgresSource } from "./source.ts";

/** The rows that a source holds, unchecked. */
export async function readSource(source: string): Promise<Manifest> {
  const manifest = await readAnyKind(source);
  if (manifest.rows.length > 0) return manifest;
  throw new InputError(`${manifest.source} has no rules. Give it a row for each rule, or name another source.`);
}

async function readAnyKind(source: string): Promise<Manifest> {
  if (source === BUILTIN) return manifestOfObjects(builtinRows(), BUILTIN);
  if (isPostgresSource(source)) return (await import("./postgres/read.ts")).readPostgres(source);
  if (isBucketSource(source)) return (await import("./s3/read.ts")).readBucket(source);
  if (source === "" || !isPathSource(source)) {
    throw new InputError(
      `"${describeSource(source)}" is not a source of rules. ` +
        "Give builtin, a manifest CSV, a rules folder or a URL that starts with s3:// or postgres://.",
    );
  }
  return await explainingFileErrors(`Cannot read rules from ${source}`, async () => {
    if (!(await Deno.stat(source)).isDirectory) return (await import("./parse-csv.ts")).readManifestFile(source);
    const [{ readFolder }, { DiskFolder }] = await Promise.all([
      import("./folder/read.ts"),
      import("./folder/disk.ts"),
    ]);
    return readFolder(new DiskFolder(source));
  });
}
