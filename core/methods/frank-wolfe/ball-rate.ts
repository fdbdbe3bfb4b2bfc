/** Backtracking on a Euclidean ball: Theorems 2.11, 2.16 and 2.17 of Carderera, Besançon and Pokutta. */
import { norm, zeros } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Bound } from "../method.ts";

/**
 * `ceiling` bounds every accepted curvature, and `excess` bounds f(x_0) - f*. The gradient at the centre tells both how
 * steep f must be all over the ball, and how deep inside it the optimum must lie.
 */
export function ballRate(problem: MinimizeProblem, ceiling: number, excess: number): Bound | undefined {
  const [ball, curvature] = [problem.set?.ball, problem.curvature()];
  if (ball?.p !== 2 || !curvature?.convex) return undefined;
  const [{ radius, center }, { L, mu }] = [ball, curvature];
  const gradient = zeros(center.length);
  problem.objective.gradient(center, gradient);
  const leastSlope = norm(gradient) - L * radius;
  if (!(mu > 0 || leastSlope > 0)) return undefined;
  const depth = mu > 0 ? Math.max(0, radius - norm(gradient) / mu) : 0;
  const interior = (mu * depth * depth) / (2 * ceiling * (2 * radius) ** 2);
  let [reached, bound] = [0, excess];
  function at(k: number): number {
    if (k < reached) [reached, bound] = [0, excess];
    for (; reached < k; reached++) {
      const slope = Math.max(leastSlope, Math.sqrt(2 * mu * bound));
      bound *= 1 - Math.max(interior, Math.min(1, slope / (2 * radius * ceiling)) / 2);
    }
    return bound;
  }
  return { label: "rate on a ball", at };
}
