export const BUILTIN = "builtin";

export function isPostgresSource(source: string): boolean {
  return /^postgres(?:ql)?:\/\//i.test(source);
}

/** Whether the source names a file or a folder. */
export function isPathSource(source: string): boolean {
  return source !== BUILTIN && !isUrlLike(source);
}

/** A mistyped URL is no path either: made absolute and printed as one, it would show its password. */
function isUrlLike(source: string): boolean {
  return /^\s*["']?(?:[a-z][\w+.-]+:){1,2}\/|^\s*postgres(?:ql)?(?::|\/\/)|(?:^|\s)password\s*=/i.test(source);
}

/** The source as it may be printed or stored: without any password. */
export function describeSource(source: string): string {
  if (!isUrlLike(source)) return source;
  const [, scheme, rest] = /^(\s*["']?(?:[a-z][\w+.-]+(?=:|\/\/):?){0,2}\/+|)(.*)$/is.exec(source)!;
  // A password may hold unescaped "@", "/" or "?", so err on the side of leaving out too much.
  return scheme + rest.replace(/[?&\s]\w*password\s*=.*$|^password\s*=.*$/is, "").replace(/:.*@/s, "@");
}
