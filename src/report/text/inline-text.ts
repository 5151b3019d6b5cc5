// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// Writes a judgment's words, with their looks and the marks that lie on them.

import { overlapping, type TextRange } from "../../document/ranges.ts";
import type { XmlElement } from "../../xml/document.ts";
import { type Content, html } from "../html.ts";
import type { TextNode, Tree } from "./nodes.ts";
import { withSigns } from "./signs.ts";
import type { Look } from "./styles.ts";

/** A stretch of the body's text to highlight. */
export interface Highlight extends TextRange {
  /** Markup may cut it into parts. Only the first is a link, or can be landed on. */
  wrap(words: Content, isFirst: boolean): Content;
}

/** Its range is in the source. */
interface Placed extends TextRange {
  readonly highlight: Highlight;
}

export class InlineText {
  readonly #placed: Placed[];
  readonly #begun = new Set<Highlight>();

  /** The highlights must be in order. */
  constructor(private readonly tree: Tree, highlights: readonly Highlight[]) {
    const { document } = tree;
    // The second part of a broken citation may be a citation by itself.
    this.#placed = highlights.map((highlight) => ({
      highlight,
      start: document.placeBefore(highlight.start).sourceOffset,
      end: document.placeAfter(highlight.end).sourceOffset,
    })).map((each, i, all) => ({ ...each, end: Math.min(each.end, all[i + 1]?.start ?? Infinity) }));
  }

  hasHighlightIn({ contentStart: start, contentEnd: end }: XmlElement): boolean {
    return overlapping(this.#placed, { start, end }).length > 0;
  }

  /** The highlight that is just an element's text, as a citation's is its ref's. */
  highlightOf({ contentStart: start, contentEnd: end, textStart, textEnd }: XmlElement): Highlight | undefined {
    return overlapping(this.#placed, { start, end })
      .find(({ highlight }) => highlight.start === textStart && highlight.end === textEnd)?.highlight;
  }

  plain(node: TextNode, look: Look): Content {
    return styled(this.tree.textOf(node), look);
  }

  highlighted(node: TextNode, look: Look): Content {
    const placed = overlapping(this.#placed, { start: node.sourceStart, end: node.sourceEnd });
    if (placed.length === 0 || this.tree.isBlank(node)) return this.plain(node, look);
    const words = (sourceStart: number, sourceEnd: number): Content =>
      this.plain({ sourceStart, sourceEnd, isCdata: node.isCdata }, look);
    const parts: Content[] = [];
    let done = node.sourceStart;
    for (const { start, end, highlight } of placed) {
      const [from, to] = [Math.max(start, done), Math.min(end, node.sourceEnd)];
      parts.push(words(done, from), highlight.wrap(words(from, to), !this.#begun.has(highlight)));
      this.#begun.add(highlight);
      done = to;
    }
    return [parts, words(done, node.sourceEnd)];
  }
}

function styled(text: string, look: Look): Content {
  if (text === "" || text === " " && !look.isUnderlined && !look.isStruck) return text;
  let content = withSigns(text, look.isWingdings);
  if (look.isItalic) content = html`<i>${content}</i>`;
  if (look.isBold) content = html`<b>${content}</b>`;
  if (look.isUnderlined) content = html`<u>${content}</u>`;
  if (look.isStruck) content = html`<s>${content}</s>`;
  if (look.isCapitals) content = html`<span class="capitals">${content}</span>`;
  if (look.isSmallCapitals) content = html`<span class="small-capitals">${content}</span>`;
  if (look.ink) content = html`<span class="ink ${look.ink}">${content}</span>`;
  return look.level === "sup" ? html`<sup>${content}</sup>` : look.level === "sub" ? html`<sub>${content}</sub>` : content;
}
