import { InputError } from "../input-error.ts";

export const MAX_MANIFEST_BYTES = 32 * 1024 * 1024;
export const MAX_RULES = 50_000;

export function refuseIfTooLarge(bytes: number, source: string | undefined): void {
  if (bytes > MAX_MANIFEST_BYTES) refuse(source, "is larger than the limit of 32 MB");
}

export function refuseIfTooMany(rules: number, source: string | undefined): void {
  if (rules > MAX_RULES) refuse(source, "has more than the limit of 50,000 rules");
}

function refuse(source: string | undefined, excess: string): never {
  throw new InputError(`${source ?? "The manifest"} ${excess}. Remove rules, or split it into several manifests.`);
}
