/** What the Newton methods and their first-order baselines share: the split problem, and three ways to stop. */
import { combine, distance, norm, type Vector } from "../../linalg/vector.ts";
import { choiceParam, type Param } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { type Split, splitOf } from "../../problems/split.ts";
import { continuous, type Need, noConstraints } from "../needs.ts";

export const FAMILY = "Newton and proximal";

export const SOURCE = {
  authors: "Sun, Tran-Dinh",
  title: "Generalized Self-Concordant Functions: A Recipe for Newton-Type Methods",
};

const splits: Need<MinimizeProblem> = {
  name: "a proximal map for its set or l1 term",
  lack(problem) {
    const split = splitOf(problem);
    return typeof split === "string" ? split : undefined;
  },
};

export const alike = {
  family: FAMILY,
  kind: "minimize",
  stop: { iterations: 1000, tolerance: 1e-8 },
  residual: "the stopping measure",
} as const;

export const proximal = { ...alike, needs: [continuous, noConstraints, splits], proximal: true } as const;

/** Of a problem that has met the method's needs. */
export const partsOf = (problem: MinimizeProblem): Split => splitOf(problem) as Split;

const FIRST_ORDER_RULES = { gradient: "Gradient", "scaled-step": "Last move" };
const HELP = "What the tolerance is compared with. The gradient is relative to the first, and the move to the point.";

export type StopRule = "decrement" | keyof typeof FIRST_ORDER_RULES;

const ruleParam = <W extends StopRule>(words: Record<W, string>, usual: W): Param<W> =>
  choiceParam({ label: "Stop by", help: HELP, words, default: usual, advanced: true });

export const newtonStopRule = ruleParam({ decrement: "Decrement", ...FIRST_ORDER_RULES }, "decrement");
export const firstOrderStopRule = ruleParam(FIRST_ORDER_RULES, "scaled-step");

/** The length of the gradient, or with a simple term that of a proximal gradient step of 1, which is 0 just as often. */
export function stationarity({ prox }: Split, x: Vector, gradient: Vector): number {
  if (!prox) return norm(gradient);
  const stepped = combine(x.slice(), 1, x, -1, gradient);
  prox(stepped, 1);
  return distance(stepped, x);
}

/** The stopping measure at each point in turn. `steepness` and `decrement` are asked for only if the rule needs them. */
export function measurer(
  rule: StopRule,
  steepness: () => number,
  decrement = (): number => NaN,
): (x: Vector) => number {
  let first: number | undefined;
  let last: Vector | undefined;
  return (x) => {
    if (rule === "decrement") return decrement();
    if (rule === "gradient") {
      const length = steepness();
      first ??= Math.max(1, length);
      return length / first;
    }
    const moved = last ? distance(x, last) / Math.max(1, norm(last)) : Infinity;
    last = x.slice();
    return moved;
  };
}
