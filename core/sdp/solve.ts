/** When to stop the interior-point method, and what may honestly be said of where it stopped. */
import type { Vector } from "../linalg/vector.ts";
import { InteriorPoint, type Standing } from "./interior-point.ts";
import type { Program } from "./program.ts";

/** As in SDPA, the primal is the problem in y: `primal-infeasible` has no feasible y, and `dual-infeasible` has no least c'y. */
export type SdpStatus = "optimal" | "inaccurate" | "primal-infeasible" | "dual-infeasible";

export interface Iterate extends Standing {
  readonly iterations: number;
  /** The solver's own, which the next iteration overwrites. */
  readonly y: Vector;
}

export interface Solution extends Iterate {
  readonly status: SdpStatus;
  /**
   * X, block by block: row by row for a matrix, and one number for each inequality. For `primal-infeasible` it is the
   * certificate, as `y` is for `dual-infeasible`.
   */
  readonly multipliers: readonly Vector[];
}

export interface SolveOptions {
  /** The relative gap and errors to aim for. */
  readonly tolerance?: number;
  /** The gap is relative to the value, but to no less than this. Lower it for values that are small and not 0. */
  readonly valueScale?: number;
}

const TOLERANCE = 1e-8;
const VALUE_SCALE = 1e-2;
/** A solve that rounding stops short of its aim is still `optimal` within this. */
const ACCEPTABLE = 1e-6;
/** A ray this exact proves infeasibility, and one this near is accepted from a solve that has stalled. */
const RAY = { proof: 1e-9, stalled: 1e-6 };
const MOST_ITERATIONS = 150;
/** Iterations without a better iterate before giving up: many far from the optimum, and few once rounding has taken over. */
const PATIENCE = { far: 25, near: 4 };
const SHORTEST_STEP = 1e-8;

/**
 * Yields each iterate, so that a caller can show it or leave early, and yields undefined within a long iteration.
 * Returns the best iterate, which need not be the last.
 */
export function* solving(program: Program, options: SolveOptions = {}): Generator<Iterate | undefined, Solution> {
  const { tolerance = TOLERANCE, valueScale = VALUE_SCALE } = options;
  const method = new InteriorPoint(program);
  let best: (Omit<Solution, "status"> & { readonly error: number }) | undefined;
  let [bestRay, improvedAt] = [Infinity, 0];
  for (let iterations = 0, stuck = false; ; iterations++) {
    const standing = method.assess();
    const { value, dualValue, primalError, dualError, complementarity, primalRay, dualRay } = standing;
    const gap =
      Math.max(Math.abs(value - dualValue), complementarity) /
      Math.max(valueScale, Math.min(Math.abs(value), Math.abs(dualValue)));
    const error = Math.max(gap, primalError, dualError);
    const ray = Math.min(primalRay, dualRay);
    const kept = () => ({ ...standing, iterations, y: method.y.slice(), multipliers: method.multipliers(), error });
    if (!best || error < 0.9 * best.error || (best.error > ACCEPTABLE && ray < 0.9 * bestRay)) improvedAt = iterations;
    if (!best || error < best.error) best = kept();
    bestRay = Math.min(bestRay, ray);

    const patience = best.error < 100 * ACCEPTABLE ? PATIENCE.near : PATIENCE.far;
    const stalled = stuck || iterations === MOST_ITERATIONS || iterations - improvedAt >= patience;
    if (error <= tolerance) return { ...best, iterations, status: "optimal" };
    if (ray <= RAY.proof || (stalled && ray <= RAY.stalled && best.error > Math.sqrt(ACCEPTABLE))) {
      return { ...kept(), status: primalRay < dualRay ? "primal-infeasible" : "dual-infeasible" };
    }
    if (stalled) return { ...best, iterations, status: best.error <= ACCEPTABLE ? "optimal" : "inaccurate" };
    yield { ...standing, iterations, y: method.y };
    stuck = (yield* method.step()) < SHORTEST_STEP;
  }
}

/** The same, all at once. */
export function solve(program: Program, options?: SolveOptions): Solution {
  const steps = solving(program, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
