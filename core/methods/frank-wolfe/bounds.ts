/** The theorems of Khademi and Silveti-Falls, "Adaptive Conditional Gradient Descent", and the classical bound. */
import { combine, dot, norm, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Bound } from "../method.ts";
import type { RunScope } from "../run.ts";
import { ballRate } from "./ball-rate.ts";
import { setOf } from "./loop.ts";
import type { SetRuleValues } from "./rules/on-sets.ts";

export type BoundValues = Pick<SetRuleValues, "step" | "growth" | "curvatureFloor">;

const tests = ({ step }: BoundValues): boolean => step === "adaptive" || step === "backtracking";

/** The paper's B: no accepted M is above it. A stated L is only a first estimate here, so the derived one counts if it is larger. */
export function ceilingOf(problem: MinimizeProblem, { growth, curvatureFloor }: BoundValues, { L }: RunScope): number {
  return growth * (Math.max(L, problem.curvature()?.L ?? 0) + curvatureFloor);
}

/** A test loop's L is only a guess, so its theorems are drawn only where L is derived. */
const isProved = (problem: MinimizeProblem, values: BoundValues, scope: RunScope): boolean =>
  tests(values) ? problem.curvature() !== undefined : scope.known;

/** A bound on f(x_0) - f*, and one on the gradient's length over the set. */
export function startOnSet(problem: MinimizeProblem, scope: RunScope): { excess: number; steepest: number } {
  const [set, start] = [setOf(problem), problem.oracleStart()];
  const [gradient, vertex] = [zeros(start.length), zeros(start.length)];
  const value = problem.objective.gradient(start, gradient);
  if (!gradient.every(Number.isFinite)) return { excess: Infinity, steepest: Infinity };
  set.lowest(gradient, vertex);
  const [D, L] = [set.diameter(), Math.max(scope.L, problem.curvature()?.L ?? 0)];
  const gap = dot(gradient, combine(vertex, 1, start, -1, vertex));
  const optimum = problem.optimum()?.value;
  return {
    excess: optimum === undefined ? gap + (scope.convex ? 0 : (L * D * D) / 2) : value - optimum,
    steepest: norm(gradient) + L * D,
  };
}

/** The paper's C, and f(x_0) - f*. */
function constantsOnSet(problem: MinimizeProblem, values: BoundValues, scope: RunScope): [number, number] {
  const { excess, steepest } = startOnSet(problem, scope);
  return [
    Math.max(ceilingOf(problem, values, scope), 1, steepest) * Math.max(setOf(problem).diameter(), 1) ** 2,
    excess,
  ];
}

export function valueBoundOnSet(problem: MinimizeProblem, values: BoundValues, scope: RunScope): Bound | undefined {
  if (!isProved(problem, values, scope) || !scope.convex || setOf(problem).fault()) return undefined;
  if (tests(values)) {
    const [C, excess] = constantsOnSet(problem, values, scope);
    const general = (k: number): number => (2 * C) / ((2 * C) / excess + k);
    const onBall = ballRate(problem, ceilingOf(problem, values, scope), excess);
    return onBall ? { ...onBall, at: (k) => Math.min(general(k), onBall.at(k)) } : { label: "Theorem 5", at: general };
  }
  if (values.step !== "open-loop" && values.step !== "short" && values.step !== "line-search") return undefined;
  const size = 2 * scope.L * setOf(problem).diameter() ** 2;
  return { label: "classical bound", at: (k) => (k === 0 ? NaN : size / (k + 2)) };
}

/** Theorem 4, on the least gap so far. */
export function gapBoundOnSet(problem: MinimizeProblem, values: BoundValues, scope: RunScope): Bound["at"] | undefined {
  if (!tests(values) || !isProved(problem, values, scope)) return undefined;
  const [C, excess] = constantsOnSet(problem, values, scope);
  return (k) => Math.sqrt((2 * C * excess) / (k + 1));
}

/** How a norm compares with the Euclidean: its unit ball reaches out to `zeta`, and it is at most `stretch` times as long. */
export interface NormSizes {
  readonly zeta: number;
  readonly stretch: number;
}

/** 2 B zeta^2, and f(x_0) - f*. */
function constantsWithNoSet(
  problem: MinimizeProblem,
  values: BoundValues,
  scope: RunScope,
  { zeta }: NormSizes,
): [number, number] | undefined {
  const optimum = problem.optimum()?.value;
  if (!tests(values) || !isProved(problem, values, scope) || optimum === undefined) return undefined;
  return [2 * ceilingOf(problem, values, scope) * zeta ** 2, problem.objective.value(problem.start) - optimum];
}

/** The lower of Theorems 2 and 3. The printed Theorem 2 lacks the zeta^2 of its proof, and is false without it. */
export function valueBoundWithNoSet(
  problem: MinimizeProblem,
  values: BoundValues,
  scope: RunScope,
  sizes: NormSizes,
): Bound | undefined {
  const constants = constantsWithNoSet(problem, values, scope, sizes);
  const mu = scope.mu / sizes.stretch ** 2;
  if (!constants || !(mu > 0)) return undefined;
  const [twice, excess] = constants;
  const E = twice * Math.max(1, (2 * excess) / mu);
  return { label: "Theorems 2 and 3", at: (k) => Math.min(E / (E / excess + k), excess * (1 - (2 * mu) / twice) ** k) };
}

/** Theorem 1, on the least dual norm so far. */
export function gapBoundWithNoSet(
  problem: MinimizeProblem,
  values: BoundValues,
  scope: RunScope,
  sizes: NormSizes,
): Bound["at"] | undefined {
  const constants = constantsWithNoSet(problem, values, scope, sizes);
  return constants && ((k) => Math.sqrt((constants[0] * constants[1]) / (k + 1)));
}
