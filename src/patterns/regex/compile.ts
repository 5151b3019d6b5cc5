import { type Report, show } from "../pattern-error.ts";
import { parseRegex } from "./parse.ts";
import { RegexFault, type RegexNode } from "./syntax.ts";

/** A test of whether Python's `re.search` would find `source` in a text. */
export function compileRegex(source: string, report: Report): (text: string) => boolean {
  try {
    const expression = new RegExp(translate(parseRegex(source)), "v");
    return (text) => expression.test(text);
  } catch (error) {
    if (!(error instanceof RegexFault)) throw error;
    report(`in the REGEX ${show(source)}, ${error.message}`, error.fix);
    return () => false;
  }
}

function translate(root: RegexNode): string {
  let atomicCount = 0;
  const write = (node: RegexNode, backwards: boolean): string => {
    switch (node.type) {
      case "character":
      case "anchor":
        return node.source;
      case "sequence":
        return node.items.map((item) => write(item, backwards)).join("");
      case "choice":
        return `(?:${node.items.map((item) => write(item, backwards)).join("|")})`;
      case "group":
        return `(?<g${node.number}>${write(node.body, backwards)})`;
      case "reference":
        return `(?${node.ignoreCase ? "i" : ""}:\\k<g${node.number}>)`;
      case "look":
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${write(node.body, node.behind)})`;
      case "repeat":
        return `(?:${write(node.body, backwards)}){${node.min},${node.max === Infinity ? "" : node.max}}${
          node.lazy ? "?" : ""
        }`;
      case "atomic": {
        // A look-behind has a fixed width, so there is nothing to give back.
        if (backwards) return write(node.body, true);
        // A look-ahead never gives back what it matched, and the reference then consumes it.
        const name = `a${atomicCount++}`;
        return `(?=(?<${name}>${write(node.body, false)}))\\k<${name}>`;
      }
    }
  };
  return write(root, false);
}
