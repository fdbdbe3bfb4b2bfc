/** The bounds of Carderera, Diakonikolas and Pokutta, "Locally Accelerated Conditional Gradients". */
import { distance, type Vector } from "../../linalg/vector.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { HullProjector } from "../../sets/hull.ts";
import { setOf } from "../frank-wolfe/loop.ts";
import type { Bound } from "../method.ts";
import type { RunScope } from "../run.ts";
import { provedTheta } from "./family.ts";
import type { Hull } from "./projections.ts";
import type { Sequence, Tuning } from "./sequence.ts";

/** For |x|^2 on the unit simplex in n variables, k calls of the oracle from a vertex leave at least this error. */
export const oracleLowerBound = (n: number, k: number): number => Math.max(0, 1 / (k + 1) - 1 / n);

export function minimiserOf(problem: MinimizeProblem): Vector | undefined {
  const point = problem.optimum()?.points[0];
  return point && new Float64Array(point);
}

/** The slack lets a formula for the proved value round either way. */
export const isProved = ({ L, mu, theta }: Tuning): boolean => mu > 0 && theta <= provedTheta(mu, L) * (1 + 1e-12);

/** Lemma 3.2, this many steps after a beginning that was `away` from x*. */
export const lemmaBound = ({ L, mu, theta }: Tuning, away: number, steps: number): number =>
  ((1 - theta) ** steps * (L - mu) * away ** 2) / 2;

/** Relative to the set's diameter. */
const INSIDE = 1e-10;

/** Lemma 3.2 along a run: a number while the hull holds x*, and NaN otherwise. */
export function lemmaOnHull(problem: MinimizeProblem, hull: Hull, sequence: Sequence): () => number {
  let [checked, holds]: [Hull["atoms"] | undefined, boolean] = [undefined, false];
  const projector = new HullProjector();
  const minimiser = minimiserOf(problem);
  return () => {
    if (!minimiser) return NaN;
    if (checked !== hull.atoms) {
      const nearest = minimiser.slice();
      hull.exactly(projector)(nearest);
      [checked, holds] = [hull.atoms, distance(nearest, minimiser) <= INSIDE * setOf(problem).diameter()];
    }
    return holds ? lemmaBound(sequence.tuning, distance(sequence.origin, minimiser), sequence.steps) : NaN;
  };
}

/** The interior method, this many steps after a restart that was `away` from x*, with none since. */
export const boundSinceRestart = ({ L, mu, theta }: Tuning, away: number, steps: number): number =>
  ((1 - theta) ** steps * (L + mu) * away ** 2) / 2;

/**
 * Theorem 3.1. Its linear part needs the room around x*, which is known in a box. The printed constant is divided by mu,
 * and so does not scale with f; this is the one that the proof of Lemma B.2 gives.
 */
export function interiorBound(problem: MinimizeProblem, scope: RunScope): Bound | undefined {
  if (!scope.known || !(scope.mu > 0)) return undefined;
  const { L, mu } = scope;
  const set = setOf(problem);
  const { lower, upper } = set.bounds;
  const minimiser = set.type === "box" ? minimiserOf(problem) : undefined;
  const room =
    minimiser?.reduce((least, entry, i) => Math.min(least, entry - lower[i], upper[i] - entry), Infinity) ?? 0;
  const size = L * set.diameter() ** 2;
  const burnIn = size / (mu * (room / 2) ** 2);
  const tuning = { L, mu, theta: Math.sqrt(mu / L) };
  return {
    label: "Theorem 3.1",
    at: (k) =>
      k === 0
        ? NaN
        : Math.min((2 * size) / (k + 2), k > burnIn ? boundSinceRestart(tuning, room, k - burnIn) : Infinity),
  };
}
