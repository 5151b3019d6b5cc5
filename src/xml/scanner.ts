import { readCharacter, skipSpaces, startsWith } from "./characters.ts";
import { readDoctype } from "./doctype.ts";
import { CDATA_KIND, type ElementKind, XmlDocument } from "./document.ts";
import type { FastLane } from "./fast-lane.ts";
import { Flow, Style, type TextModel } from "./flow.ts";
import { MAX_ELEMENT_DEPTH } from "./limits.ts";
import { readDeclaration, skipAside, skipAsides } from "./markup.ts";
import { type Name, NameReader } from "./names.ts";
import { OUTERMOST_SCOPE, type Scope } from "./namespaces.ts";
import { ReferenceReader } from "./references.ts";
import { ELEMENT, OPEN, type Table } from "./table.ts";
import { TagReader } from "./tag-reader.ts";
import { TextReader } from "./text-reader.ts";
import { Workspace } from "./workspace.ts";
import { errorAt, expected, XmlLimitError } from "./xml-error.ts";

/** Checks that UTF-8 is well-formed XML with namespaces, and gathers its text and offsets, in one pass. */
export function scan(
  utf8: Uint8Array,
  model: TextModel,
  workspace = new Workspace(utf8.length, { isKept: false }),
): XmlDocument {
  workspace.load(utf8);
  return new Scanner(utf8, model, workspace).scanDocument();
}

class Scanner {
  readonly #names: NameReader;
  readonly #references: ReferenceReader;
  readonly #tags: TagReader;
  readonly #text: TextReader;
  readonly #elements: Table;
  readonly #kinds: ElementKind[] = [CDATA_KIND];
  readonly #kindByName = new Map<string, number>();
  readonly #scopes = new Map<number, Scope>();
  readonly #struck: number[] = [];
  readonly #open: Table;
  /** By the numbers that the table of open elements has for them. */
  readonly #numberedScopes = [OUTERMOST_SCOPE];
  readonly #lane: FastLane | undefined;

  constructor(private readonly utf8: Uint8Array, private readonly model: TextModel, workspace: Workspace) {
    this.#names = new NameReader(utf8);
    this.#references = new ReferenceReader(utf8, this.#names);
    this.#tags = new TagReader(utf8, this.#names, this.#references);
    this.#text = new TextReader(utf8, this.#references, workspace);
    this.#elements = workspace.elements;
    this.#open = workspace.open;
    this.#lane = workspace.lane;
  }

  scanDocument(): XmlDocument {
    const { utf8 } = this;
    const end = skipAsides(utf8, this.#scanRoot(this.#scanProlog()), this.#names);
    if (end < utf8.length) {
      readCharacter(utf8, end);
      throw errorAt(utf8, end, "there is more after the end of the root element");
    }
    return new XmlDocument(utf8, {
      units: this.#text.units,
      pieces: this.#text.pieces,
      elements: this.#elements,
      kinds: this.#kinds,
      scopes: this.#scopes,
      struck: this.#struck,
      unexpandedEntities: [...this.#references.unexpanded],
    });
  }

  #scanProlog(): number {
    const { utf8 } = this;
    if (utf8.length === 0) throw errorAt(utf8, 0, "the file is empty");
    const declaration = readDeclaration(utf8);
    let position = skipAsides(utf8, declaration.end, this.#names);
    if (startsWith(utf8, position, "<!DOCTYPE")) {
      const doctype = readDoctype(utf8, position, this.#names, declaration.standalone);
      this.#references.isDeclared = doctype.isDeclared;
      position = skipAsides(utf8, doctype.end, this.#names);
    }
    if (!startsWith(utf8, position, "<")) throw expected(utf8, position, 'the "<" that starts the root element');
    return position;
  }

  #scanRoot(position: number): number {
    const { utf8 } = this;
    position = this.#startTag(position);
    while (this.#open.rows > 0) {
      position = this.#lane?.run(position, this.#text) ?? position;
      position = this.#text.read(position, this.#innermost(OPEN.element), false);
      if (position + 1 >= utf8.length) throw expected(utf8, utf8.length, `</${this.#innermostName().qualified}>`);
      const next = utf8[position + 1];
      if (next === 0x2f) position = this.#endTag(position);
      else if (next === 0x21 || next === 0x3f) position = this.#otherMarkup(position);
      else position = this.#startTag(position);
    }
    return position;
  }

  #startTag(start: number): number {
    const { utf8 } = this;
    const tags = this.#tags;
    const isRoot = this.#open.rows === 0;
    if (this.#open.rows === MAX_ELEMENT_DEPTH) {
      const cause = `elements nest deeper than the limit of ${MAX_ELEMENT_DEPTH.toLocaleString("en")}`;
      throw errorAt(utf8, start, cause, XmlLimitError);
    }
    const name = this.#names.read(start + 1, 'an element name after "<" (write a plain one as &lt;)');
    const end = tags.read(start + 1 + name.bytes.length);
    const outerScopeNumber = isRoot ? 0 : this.#innermost(OPEN.scope);
    const outerScope = this.#numberedScopes[outerScopeNumber];
    const scope = tags.scopeWithin(outerScope);
    if (name.kindScope !== scope) this.#resolveKind(name, scope, start + 1);

    let flow = this.#kinds[name.kind].flow;
    const style = flow === Flow.Inline ? this.model.styleOf(utf8, tags.styleStart, tags.styleEnd) : Style.Plain;
    if (style === Style.Raised) flow = Flow.Mark;
    const textBefore = this.#text.length;
    if (flow === Flow.Space) this.#text.addSpace();
    else if (flow !== Flow.Inline) this.#text.addBreak();
    const index = this.#addElement(name.kind, isRoot ? -1 : this.#innermost(OPEN.element), start, end);
    if (style === Style.Struck) this.#struck.push(index);
    if (scope !== outerScope) this.#scopes.set(index, scope);

    const row = this.#open.append();
    const { cells } = this.#open;
    cells[row + OPEN.element] = index;
    cells[row + OPEN.nameBytes] = name.bytes.length;
    cells[row + OPEN.flow] = flow;
    cells[row + OPEN.scope] = scope === outerScope ? outerScopeNumber : this.#numberedScopes.push(scope) - 1;
    cells[row + OPEN.textBefore] = textBefore;
    const mayRepeat = scope === outerScope && style !== Style.Struck && !name.hasDigit && tags.takesAnyDigits;
    if (mayRepeat) this.#lane?.learnTag(tags.isEmpty);
    if (tags.isEmpty) this.#close(end, end);
    return end;
  }

  #endTag(start: number): number {
    const { utf8 } = this;
    const name = this.#innermostStart() + 1;
    const nameBytes = this.#innermost(OPEN.nameBytes);
    const end = skipSpaces(utf8, start + 2 + nameBytes);
    if (!startsWith(utf8, end, ">")) throw this.#badEndTag(start);
    for (let i = 0; i < nameBytes; i++) if (utf8[start + 2 + i] !== utf8[name + i]) throw this.#badEndTag(start);
    this.#close(start, end + 1);
    return end + 1;
  }

  #badEndTag(start: number): Error {
    const { utf8 } = this;
    const wanted = this.#innermostName().qualified;
    const found = this.#names.read(start + 2, `</${wanted}>`);
    if (found.qualified === wanted) return expected(utf8, skipSpaces(utf8, start + 2 + found.bytes.length), '">"');
    const { line } = errorAt(utf8, this.#innermostStart(), "");
    return errorAt(utf8, start, `</${found.qualified}> does not close the <${wanted}> that was opened on line ${line}`);
  }

  #close(contentEnd: number, sourceEnd: number): void {
    const text = this.#text;
    const index = this.#innermost(OPEN.element);
    const flow = this.#innermost(OPEN.flow);
    if (flow === Flow.Unread) {
      text.truncate(this.#elements.get(index, ELEMENT.textStart));
    } else if (flow === Flow.Mark && text.length === this.#elements.get(index, ELEMENT.textStart)) {
      // A word processor leaves blank superscripts behind. They mark nothing, so they part nothing.
      text.truncate(this.#innermost(OPEN.textBefore));
      if (contentEnd > this.#elements.get(index, ELEMENT.contentStart)) text.addSpace();
    } else if (flow === Flow.Block || flow === Flow.Mark) text.addBreak();
    this.#endElement(index, contentEnd, sourceEnd);
    this.#open.rows--;
  }

  /** A column of the innermost open element. */
  #innermost(column: number): number {
    return this.#open.get(this.#open.rows - 1, column);
  }

  #innermostStart(): number {
    return this.#elements.get(this.#innermost(OPEN.element), ELEMENT.sourceStart);
  }

  #innermostName(): Name {
    return this.#names.read(this.#innermostStart() + 1, "an element name");
  }

  #otherMarkup(start: number): number {
    const { utf8 } = this;
    if (!startsWith(utf8, start, "<![CDATA[")) {
      const end = skipAside(utf8, start, this.#names);
      if (end === start) throw expected(utf8, start + 2, 'a comment or CDATA section after "<!"');
      return end;
    }
    const contentStart = start + "<![CDATA[".length;
    const index = this.#addElement(0, this.#innermost(OPEN.element), start, contentStart);
    const contentEnd = this.#text.read(contentStart, index, true);
    if (contentEnd >= utf8.length) throw expected(utf8, contentEnd, 'the "]]>" that ends a CDATA section');
    this.#endElement(index, contentEnd, contentEnd + 3);
    return contentEnd + 3;
  }

  #resolveKind(name: Name, scope: Scope, position: number): void {
    const { prefix, local, qualified } = name;
    const namespace = this.#tags.namespaceOf(name, scope, position);
    const key = `${qualified} ${namespace}`;
    if (!this.#kindByName.has(key)) {
      this.#kindByName.set(key, this.#kinds.length);
      this.#kinds.push({ namespace, prefix, local, flow: this.model.flowOf(namespace, local) });
    }
    name.kind = this.#kindByName.get(key)!;
    name.kindScope = scope;
  }

  #addElement(kind: number, parent: number, sourceStart: number, contentStart: number): number {
    const row = this.#elements.append();
    const { cells } = this.#elements;
    cells[row + ELEMENT.kind] = kind;
    cells[row + ELEMENT.parent] = parent;
    cells[row + ELEMENT.sourceStart] = sourceStart;
    cells[row + ELEMENT.contentStart] = contentStart;
    cells[row + ELEMENT.textStart] = this.#text.length;
    return this.#elements.rows - 1;
  }

  #endElement(index: number, contentEnd: number, sourceEnd: number): void {
    const row = index * ELEMENT.width;
    const { cells } = this.#elements;
    cells[row + ELEMENT.contentEnd] = contentEnd;
    cells[row + ELEMENT.sourceEnd] = sourceEnd;
    cells[row + ELEMENT.textEnd] = this.#text.length;
  }
}
