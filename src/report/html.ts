// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// Markup is made only by the `html` tag, which escapes all else, so a judgment's text cannot become markup.

class Markup {
  constructor(readonly source: string) {}
}

export type Html = Markup;
export type Content = Html | string | number | false | null | undefined | readonly Content[];

/** A number is written with separators. `false`, `null` and `undefined` are left out. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  const pieces = [parts[0]];
  for (let i = 0; i < contents.length; i++) {
    addSource(pieces, contents[i]);
    pieces.push(parts[i + 1]);
  }
  // `+` would keep every piece alive until the page is written, and the collector would copy each.
  return new Markup(pieces.join(""));
}

function addSource(pieces: string[], content: Content): void {
  if (content instanceof Markup) pieces.push(content.source);
  else if (typeof content === "string") pieces.push(escaped(content));
  else if (typeof content === "number") pieces.push(String(content).replace(/\B(?=(\d{3})+$)/g, ","));
  else if (content) for (const each of content) addSource(pieces, each);
}

const SPECIAL = /[&<>"']/;

function escaped(text: string): string {
  if (!SPECIAL.test(text)) return text;
  for (const character of "&<>\"'") {
    if (text.includes(character)) text = text.split(character).join(`&#${character.charCodeAt(0)};`);
  }
  return text;
}

/** Whether an address from a manifest or a judgment may be followed. Any other scheme could run a script. */
export function isWebAddress(href: string): boolean {
  return /^https?:\/\//i.test(href);
}

/** The items with something between each two. Those that are absent are left out. */
export function joined(items: readonly Content[], between: Content): Content {
  return items.filter(Boolean).flatMap((item, i) => i === 0 ? [item] : [between, item]);
}

export function counted(count: number, noun: string, nouns = `${noun}s`): Content {
  return [count, " ", count === 1 ? noun : nouns];
}
