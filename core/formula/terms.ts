/** Counts a formula's terms before any is evaluated, and checks the bounds of its sums on the way. */
import { LIMITS } from "../limits.ts";
import { dependence, holds } from "./dependence.ts";
import { excerpt, FormulaError } from "./error.ts";
import { type Evaluator, evaluator, type Setting } from "./evaluator.ts";
import { children, type Node, type NodeOf } from "./tree.ts";

/** Operations spent on bounds that depend on outer indices; about half a second's worth. */
const COUNTING_BUDGET = 3 * LIMITS.formulaTerms;
/** Generated loops count in 32-bit integers. */
const LARGEST_BOUND = 2e9;

export function countTerms(text: string, root: Node, setting: Setting): number {
  let spent = 0;

  const refuse = (node: Node): never => {
    const complaint = `${excerpt(text, node)} takes more than 10 million terms, which is the limit; shorten its sums`;
    throw new FormulaError(text, node, complaint);
  };
  const checkBound = (bound: Node, value: number): void => {
    if (Number.isInteger(value) && Math.abs(value) <= LARGEST_BOUND) return;
    const cure = Number.isInteger(value)
      ? "lie within ±2 billion"
      : "be a whole number, which floor(...) would make it";
    throw new FormulaError(text, bound, `the bound ${excerpt(text, bound)} is ${value}; it must ${cure}`);
  };

  const seriesCounter = (node: NodeOf<"series">): Evaluator => {
    const [from, to] = [node.from, node.to].map(evaluator);
    const body = counter(node.body);
    const uniform = !holds(dependence(node.body).inBounds, node.level);
    const cost = dependence(node.from).size + dependence(node.to).size;
    const { level } = node;
    return () => {
      const first = from(setting);
      const last = to(setting);
      spent += cost;
      if (last - first >= LIMITS.formulaTerms || spent > COUNTING_BUDGET) refuse(root);
      checkBound(node.from, first);
      checkBound(node.to, last);
      let total = 0;
      for (let index = first; index <= last && total <= LIMITS.formulaTerms; index++) {
        setting.indices[level] = index;
        total += body(setting);
        if (uniform) return total * (last - first + 1);
      }
      return Math.max(1, total);
    };
  };

  /** What is added up counts term by term; anything else is one term, or as many as the sums inside it. */
  const counter = (node: Node): Evaluator => {
    if (node.kind === "series") return seriesCounter(node);
    const inner = children(node).filter((child) => dependence(child).hasSeries);
    const plain = node.kind === "add" ? node.parts.length - inner.length : inner.length === 0 ? 1 : 0;
    const counters = inner.map(counter);
    if (plain === 0 && counters.length === 1) return counters[0];
    return () => {
      let total = plain;
      for (const count of counters) total += count(setting);
      return total;
    };
  };

  const total = counter(root)(setting);
  return total > LIMITS.formulaTerms ? refuse(root) : total;
}
