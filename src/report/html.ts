// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// Markup is made only by the `html` tag, which escapes all else, so a judgment's text cannot become markup.

class Markup {
  constructor(readonly source: string) {}
}

export type Html = Markup;
export type Content = Html | string | number | false | null | undefined | readonly Content[];

/** A number is written with separators. `false`, `null` and `undefined` are left out. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Markup(parts.reduce((source, part, i) => source + sourceOf(contents[i - 1]) + part));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return content.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  if (typeof content === "number") return String(content).replace(/\B(?=(\d{3})+$)/g, ",");
  return content ? content.map(sourceOf).join("") : "";
}

/** Whether an address from a manifest may be followed. Any other scheme could run a script. */
export function isWebAddress(href: string): boolean {
  return /^https?:\/\//i.test(href);
}

/** Only our own files load: no inline script runs, and nothing is fetched from a network. */
const POLICY = "default-src 'none'; style-src 'self' file:; script-src 'self' file:; " +
  "base-uri 'none'; form-action 'none'";

/** A whole page. `root` leads from it to the overview's folder. */
export function page(title: string, root: string, scripts: readonly string[], body: Html): string {
  return html`<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${title}</title>
<link rel="stylesheet" href="${root}report.css">
${scripts.map((script) => html`<script defer src="${root}${script}"></script>`)}
</head>
<body>${body}</body>
</html>
`.source;
}
