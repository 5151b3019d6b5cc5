import { remembered } from "../../caches.ts";
import { type Report, show } from "../pattern-error.ts";
import { compileAutomaton } from "./automaton.ts";
import { searchByBacktracking } from "./backtrack.ts";
import { withAsciiProperties } from "./characters.ts";
import { parseRegex } from "./parse.ts";
import { RegexFault, type RegexNode, widthRange } from "./syntax.ts";

/** How many paths JavaScript's backtracking engine may be left to try on one token. */
const MAX_PATHS = 100_000;

const NOT_ASCII = /[^\0-\x7f]/;

/** Many rules share an expression, such as one for a span of years. */
const searchOf = remembered((source: string) => searchFor(parseRegex(source)), 1000);

/** A test of whether Python's `re.search` would find `source` in a text. */
export function compileRegex(source: string, report: Report): (text: string) => boolean {
  try {
    return searchOf(source);
  } catch (error) {
    if (!(error instanceof RegexFault)) throw error;
    report(`in the REGEX ${show(source)}, ${error.message}`, error.fix);
    return () => false;
  }
}

function searchFor(root: RegexNode): (text: string) => boolean {
  if (hasCaselessReference(root)) return (text) => searchByBacktracking(root, text);
  // V8 can find an empty match between the halves of a surrogate pair, unless made to step by code points.
  const search = widthRange(root)[0] === 0 ? "^[\\s\\S]*?" : "";
  const backtrack = backtracker(search + translate(root));
  let riskyLength = 1;
  while (riskyLength * countPaths(root, 2 * riskyLength) <= MAX_PATHS) riskyLength *= 2;
  let safeSearch: ((text: string) => boolean) | undefined;
  return (text) =>
    text.length < riskyLength ? backtrack(text) : (safeSearch ??= compileAutomaton(root) ?? backtrack)(text);
}

function hasCaselessReference(node: RegexNode): boolean {
  if (node.type === "reference") return node.ignoreCase;
  return "items" in node ? node.items.some(hasCaselessReference) : "body" in node && hasCaselessReference(node.body);
}

/** A Unicode property takes ten times as long to compile as all the rest, so it waits for a token outside ASCII. */
function backtracker(source: string): (text: string) => boolean {
  const forAscii = new RegExp(withAsciiProperties(source), "v");
  let forAny: RegExp | undefined;
  return (text) => (NOT_ASCII.test(text) ? forAny ??= new RegExp(source, "v") : forAscii).test(text);
}

/** At most how many ways there are to try a node at one place in a text of `length`. */
function countPaths(node: RegexNode, length: number): number {
  if (node.type === "sequence") return node.items.reduce((product, item) => product * countPaths(item, length), 1);
  if (node.type === "choice") return node.items.reduce((sum, item) => sum + countPaths(item, length), 0);
  if (node.type !== "repeat") return "body" in node ? countPaths(node.body, length) : 1;
  const optionalRounds = Math.min(node.max - node.min, length);
  return (optionalRounds + 1) * countPaths(node.body, length) ** (node.min + optionalRounds);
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
        return `\\k<g${node.number}>`;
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
