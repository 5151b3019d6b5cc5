// Searches without backtracking, for the expressions and texts on which JavaScript's engine could take too long.
import { codeBefore, widthOf } from "../../tokens/characters.ts";
import { type RegexNode, widthRange } from "./syntax.ts";

const MAX_STATES = 20_000;

/** A state leads to all of `next`, provided that it `holds` at the place in hand. */
interface State {
  readonly next: State[];
  readonly holds?: (text: string, index: number) => boolean;
  /** Whether leaving it takes a character. */
  readonly consumes?: boolean;
}

const ACCEPT: State = { next: [] };

/** A search for the expression; none if it has a backreference, an atomic group, or counts too large to write out. */
export function compileAutomaton(root: RegexNode): ((text: string) => boolean) | undefined {
  if (countStates(root) > MAX_STATES) return undefined;
  const entry = build(root, ACCEPT);
  return (text) => accepts(entry, text, 0, true);
}

function countStates(node: RegexNode): number {
  if (node.type === "reference" || node.type === "atomic") return Infinity;
  if ("items" in node) return node.items.reduce((sum, item) => sum + countStates(item), 1);
  if (node.type === "repeat") return (countStates(node.body) + 1) * (1 + (node.max === Infinity ? node.min : node.max));
  return "body" in node ? countStates(node.body) : 1;
}

function build(node: RegexNode, next: State): State {
  switch (node.type) {
    case "character":
    case "anchor": {
      const expression = new RegExp(node.source, "vy");
      const holds = (text: string, index: number) => {
        expression.lastIndex = index;
        return expression.test(text);
      };
      return { next: [next], holds, consumes: node.type === "character" };
    }
    case "sequence":
      return node.items.reduceRight((rest, item) => build(item, rest), next);
    case "choice":
      return { next: node.items.map((item) => build(item, next)) };
    case "group":
      return build(node.body, next);
    case "repeat":
      return buildRepeat(node.body, node.min, node.max, next);
    case "look": {
      const entry = build(node.body, ACCEPT);
      const back = node.behind ? widthRange(node.body)[0] : 0;
      const holds = (text: string, index: number) => {
        for (let count = 0; count < back; count++) index -= widthOf(codeBefore(text, index, 0));
        return (index >= 0 && accepts(entry, text, index, false)) !== node.negated;
      };
      return { next: [next], holds };
    }
    default:
      throw new Error(`An automaton cannot hold a node of type ${node.type}.`);
  }
}

function buildRepeat(body: RegexNode, min: number, max: number, next: State): State {
  let state = next;
  if (max === Infinity) {
    state = { next: [next] };
    state.next.push(build(body, state));
  } else {
    for (let count = min; count < max; count++) state = { next: [next, build(body, state)] };
  }
  for (let count = 0; count < min; count++) state = build(body, state);
  return state;
}

function accepts(entry: State, text: string, start: number, mayStartLater: boolean): boolean {
  const lastVisits = new Map<State, number>();
  let pending = [entry];
  for (let index = start; pending.length > 0; index += widthOf(text.codePointAt(index)!)) {
    const following = mayStartLater && index < text.length ? [entry] : [];
    for (let state; (state = pending.pop());) {
      if (state === ACCEPT) return true;
      if (lastVisits.get(state) === index) continue;
      lastVisits.set(state, index);
      if (state.holds?.(text, index) ?? true) (state.consumes ? following : pending).push(...state.next);
    }
    pending = following;
  }
  return false;
}
