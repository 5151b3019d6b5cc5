// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// A judgment as HTML. Only the elements and attributes written here reach the page; any other gives just its words.

import { remembered } from "../../caches.ts";
import type { Document } from "../../document/document.ts";
import { documentOf } from "../../formats/akn/document.ts";
import { idOf, isAkn, isInBody, isNumber, isRef, named } from "../../formats/akn/vocabulary.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { Flow } from "../../xml/flow.ts";
import { type Content, html, isWebAddress } from "../html.ts";
import { paragraphId } from "../page-names.ts";
import { type Highlight, InlineText } from "./inline-text.ts";
import { MATHML, renderMath } from "./math.ts";
import { isElement, type Node, Tree } from "./nodes.ts";
import { Indents, type Look, type LookOf, looksIn } from "./styles.ts";

export interface RenderedText {
  readonly body: Content;
  readonly notes: Content[];
}

/** The address, from the judgment's page, of the image that it calls by a name. Undefined if there is none. */
export type FindImage = (source: string) => string | undefined;

export function renderText(document: XmlDocument, highlights: readonly Highlight[], findImage: FindImage): RenderedText {
  const renderer = new Renderer(document, highlights, findImage);
  return { body: renderer.element(document.root, { look: {} }), notes: renderer.notes };
}

/** What an element inherits. */
interface Position {
  readonly look: Look;
  /** Within something that has set it in already, or has no room to. */
  readonly isIndented?: boolean;
  readonly isInLink?: boolean;
  readonly isInHighlight?: boolean;
  /** Such notes could lead from one to the next without end. */
  readonly isInMetaNote?: boolean;
  /** In a note, a table or a quotation, where a paragraph's number is not to be looked for. */
  readonly isAside?: boolean;
}

const isLine = named("p", "block", "listIntroduction", "listWrapUp", "li", "tocItem", "caption");
const isHeading = named("heading", "subheading", "crossHeading");
const isQuotation = named("embeddedStructure", "extractStructure", "quotedStructure");
const isFrontPage = named("header", "coverPage", "preface");
const isCaption = named("caption");
const isRow = named("tr");
const isCell = named("td", "th");
const MOST_SPANNED = 1000;
const PIXELS_AN_INCH = 96;
const AT_BASE: Look = { level: "base" };

class Renderer {
  readonly notes: Content[] = [];
  readonly #tree: Tree;
  readonly #lookOf: LookOf;
  readonly #indents: Indents;
  readonly #text: InlineText;
  readonly #numberAt: Document["paragraphAt"];
  /** The same few looks are met inside the same few others. */
  readonly #within = remembered((outer: Look) =>
    remembered((own: Look): Look => Object.keys(own).length === 0 ? outer : { ...outer, ...own })
  );
  readonly #paragraphIds = new Set<string>();
  #unwrittenNotes: Map<string | undefined, XmlElement> | undefined;
  /** Counts the blocks written, since a `<p>` cannot hold one. */
  #blocks = 0;

  constructor(document: XmlDocument, highlights: readonly Highlight[], private readonly findImage: FindImage) {
    this.#tree = new Tree(document);
    this.#lookOf = looksIn(document);
    this.#indents = new Indents(document, this.#lookOf);
    this.#text = new InlineText(this.#tree, highlights);
    this.#numberAt = documentOf(document).paragraphAt;
  }

  element(element: XmlElement, outer: Position): Content {
    const { kind } = element;
    if (kind.namespace === MATHML) return renderMath(this.#tree, element);
    if (!isAkn(kind)) return this.#children(element, outer);
    const own = this.#lookOf(element);
    const look = this.#within(outer.look)(own);
    const place = look === outer.look ? outer : { ...outer, look };
    // Most elements are these.
    if (kind.local === "span") return this.#children(element, place);
    if (isLine(kind) || isHeading(kind)) return this.#line(element, place, own);
    if (isQuotation(kind)) return this.#block(html`<blockquote>${this.#children(element, aside(place))}</blockquote>`);
    if (isFrontPage(kind)) return this.#block(html`<div class="front">${this.#children(element, aside(place))}</div>`);
    switch (kind.local) {
      case "meta":
        return undefined;
      case "authorialNote":
        return this.#note(element, element.attribute("marker"), outer);
      case "noteRef":
        return this.#noteRef(element, outer);
      case "ol":
      case "ul":
        return this.#list(element, { ...place, isIndented: true });
      case "attachment":
        return this.#block(html`<div class="attachment">${this.#children(element, place)}</div>`);
      case "table":
        return this.#table(element, aside(this.#inTable(element, outer)));
      case "img":
        return this.#image(element);
      case "br":
      case "eol":
        return html`<br>`;
      case "marker":
      case "eop":
        return html`<span class="tab"> </span>`;
      case "quotedText":
        return [element.attribute("startQuote"), this.#children(element, place), element.attribute("endQuote")];
      case "subFlow":
      case "foreign":
        return this.#children(element, place);
    }
    return kind.flow === Flow.Block ? this.#unit(element, place) : this.#inline(element, place);
  }

  #node(node: Node, place: Position): Content {
    if (isElement(node)) return this.element(node, place);
    return place.isInHighlight ? this.#text.plain(node, place.look) : this.#text.highlighted(node, place.look);
  }

  #children(element: XmlElement, place: Position): Content {
    return this.#tree.childrenOf(element).map((node) => this.#node(node, place));
  }

  #block(content: Content): Content {
    this.#blocks++;
    return [content, "\n"];
  }

  #inline(element: XmlElement, place: Position): Content {
    const highlight = isRef(element.kind) && !place.isInHighlight && this.#text.highlightOf(element);
    if (highlight) return highlight.wrap(this.#children(element, { ...place, isInHighlight: true, isInLink: true }), true);
    const href = (element.kind.local === "a" || isRef(element.kind)) && element.attribute("href")?.trim();
    // A link cannot hold another, and ours say more.
    if (!href || !isWebAddress(href) || place.isInLink || this.#text.hasHighlightIn(element) || element.textStart === element.textEnd) {
      return this.#children(element, place);
    }
    return html`<a href="${href}">${this.#children(element, { ...place, isInLink: true })}</a>`;
  }

  #line(element: XmlElement, place: Position, { align }: Look): Content {
    const blocksBefore = this.#blocks;
    // In the older format a paragraph's number may be typed into its text.
    const isNumbered = /^\s*[[(]?\d/.test(element.document.text(element.textStart, element.textStart + 4));
    const id = isNumbered && this.#paragraphId(element, place);
    const nodes = this.#tree.childrenOf(element);
    if (nodes.every((node) => this.#tree.isBlank(node))) return " ";
    const content = nodes.map((node) => this.#node(node, place));
    const steps = place.isIndented ? 0 : this.#indents.stepsOf(element);
    const name = this.#blocks > blocksBefore ? "div" : isHeading(element.kind) && !place.isAside ? "h2" : "p";
    const classes = [align !== "left" && align, steps > 0 && `in-${steps}`].filter(Boolean).join(" ");
    return this.#block(html`<${name}${classes !== "" && html` class="${classes}"`}${id}>${content}</${name}>`);
  }

  /** A paragraph, a list's item or any other part. One that has a number hangs it in the margin. */
  #unit(element: XmlElement, place: Position): Content {
    const children = this.#tree.childrenOf(element);
    const nodes = children.filter((node) => !this.#tree.isBlank(node) || isNumber(element.kind));
    const [first] = nodes;
    if (!first || !isElement(first) || !isNumber(first.kind)) {
      const isBare = nodes.some((node) => !isElement(node) || node.kind.flow !== Flow.Block && node.kind.flow !== Flow.Unread);
      const content = children.map((node) => this.#node(node, place));
      return isBare ? this.#block(html`<div>${content}</div>`) : content;
    }
    const id = this.#paragraphId(first, place);
    const steps = place.isIndented ? 0 : this.#indents.stepsOf(element.descendants(isLine, 1)[0]);
    const number = this.#children(first, { ...place, look: this.#within(place.look)(this.#lookOf(first)) });
    const indented = { ...place, isIndented: true };
    const rest = children.slice(children.indexOf(first) + 1).map((node) => this.#node(node, indented));
    return this.#block(html`<div class="numbered${steps > 0 && ` in-${steps}`}"${id}><div class="num">${number}</div> <div>${rest}</div></div>`);
  }

  /** For the first line of each of the judge's own paragraphs, so that other pages can lead to it. */
  #paragraphId({ textStart, textEnd }: XmlElement, { isAside }: Position): Content {
    const number = isAside || textStart >= textEnd ? undefined : this.#numberAt(textStart);
    const id = number && paragraphId(number);
    if (!id || this.#paragraphIds.has(id)) return undefined;
    this.#paragraphIds.add(id);
    return html` id="${id}"`;
  }

  /** A note may also stand in `<meta>`. It is written once, even if it refers to itself. */
  #noteRef(element: XmlElement, outer: Position): Content {
    this.#unwrittenNotes ??= new Map(element.document.root.descendants(named("note")).map((note) => [idOf(note), note]));
    const id = element.attribute("href")?.replace(/^#/, "") ?? "";
    const note = this.#unwrittenNotes.get(id);
    const marker = element.attribute("marker") ?? note?.attribute("marker");
    this.#unwrittenNotes.delete(id);
    return note && !isInBody(note) && !outer.isInMetaNote ? this.#note(note, marker, outer) : html`<sup>${marker}</sup>`;
  }

  #note(element: XmlElement, written: string | undefined, outer: Position): Content {
    const index = this.notes.push(undefined);
    const [id, marker] = [String(index), written?.trim() || String(index)];
    const blocksBefore = this.#blocks;
    const content = this.#children(element, aside({ look: {}, isInMetaNote: outer.isInMetaNote || element.kind.local === "note" }));
    this.#blocks = blocksBefore;
    this.notes[index - 1] = html`<div class="numbered" id="note-${id}"><div class="num"><a href="#to-note-${id}"
aria-label="Back to the mark of note ${marker}">${marker}</a></div> <div>${content}</div></div>\n`;
    if (outer.isInLink) return html`<sup id="to-note-${id}">${marker}</sup>`;
    return html`<sup><a class="note-mark" id="to-note-${id}" href="#note-${id}" aria-label="Note ${marker}">${marker}</a></sup>`;
  }

  #list(element: XmlElement, place: Position): Content {
    const name = element.kind.local === "ol" ? "ol" : "ul";
    const items = this.#partsOf(element).map((node) => html`<li>${this.#node(node, place)}</li>`);
    return this.#block(html`<${name}>${items}</${name}>`);
  }

  #partsOf(parent: XmlElement): Node[] {
    return this.#tree.childrenOf(parent).filter((node) => !this.#tree.isBlank(node));
  }

  /** The vertical-align of a table or a cell makes no superscript. */
  #inTable(element: XmlElement, outer: Position): Position {
    return { ...outer, look: this.#within(this.#within(outer.look)(this.#lookOf(element)))(AT_BASE) };
  }

  /** A browser would move what is not in a cell out of its table, so whatever strays is given one. */
  #table(element: XmlElement, place: Position): Content {
    const cell = (node: Node): Content => {
      if (!isElement(node) || !isCell(node.kind)) return html`<td>${this.#node(node, place)}</td>`;
      const spans = ["colspan", "rowspan"].map((name) => {
        const span = Math.min(MOST_SPANNED, parseInt(node.attribute(name) ?? ""));
        return span > 1 && html` ${name}="${String(span)}"`;
      });
      const name = node.kind.local === "th" ? "th" : "td";
      const { align = "left" } = this.#lookOf(node);
      const content = this.#children(node, this.#inTable(node, place));
      return html`<${name}${spans}${align !== "left" && html` class="${align}"`}>${content}</${name}> `;
    };
    const rows = this.#partsOf(element).map((node, i) => {
      if (i === 0 && isElement(node) && isCaption(node.kind)) return html`<caption>${this.#node(node, place)}</caption>`;
      return html`<tr>${isElement(node) && isRow(node.kind) ? this.#partsOf(node).map(cell) : cell(node)}</tr>\n`;
    });
    return this.#block(html`<div class="wide"><table>${rows}</table></div>`);
  }

  #image(element: XmlElement): Content {
    const source = element.attribute("src") ?? "";
    const label = element.attribute("alt")?.trim() || (source.startsWith("data:") ? "" : source.slice(0, 200));
    const address = this.findImage(source);
    if (!address) return html`<span class="no-image" role="img" aria-label="Image not available: ${label}" data-name="${label}"></span>`;
    const width = Math.round(PIXELS_AN_INCH * (this.#lookOf(element).width ?? 0)) || parseInt(element.attribute("width") ?? "");
    return html`<img src="${address}" alt="${label || "Image"}"${width > 0 && html` width="${String(width)}"`}>`;
  }
}

function aside(place: Position): Position {
  return { ...place, isIndented: true, isAside: true };
}
