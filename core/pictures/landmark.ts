import { combine, dot, norm, type Vector, zeros } from "../linalg/vector.ts";
import type { MinimizeProblem } from "../problems/minimize.ts";
import type { FeasibleSet } from "../sets/set.ts";

/** The terms that the search may add up: a few hundredths of a second. */
const SEARCH_TERMS = 1e7;
const MOST_TRIALS = 1500;
/** Relative to the start's size. A search that gets this far has found no floor. */
const TOO_FAR = 1e4;
/** In more variables than this, a projection that needs a decomposition or an active set is too slow for the search. */
const FEW_VARIABLES = 12;

const projectsQuickly = (set: FeasibleSet, dimension: number): boolean =>
  set.project !== undefined &&
  !set.projectsSlowly &&
  set.fault()?.status !== "infeasible" &&
  (dimension <= FEW_VARIABLES || ["box", "simplex", "lp-ball"].includes(set.type));

/**
 * A minimiser near the start, for a picture to be framed around, or undefined if descent runs away. It is found apart
 * from the experiment's own runs, so that the frame holds still while their sliders move.
 */
export function landmarkOf(problem: MinimizeProblem): Vector | undefined {
  const { objective, set, start, dimension } = problem;
  const known = problem.optimum()?.points[0];
  if (known) return new Float64Array(known);
  if (problem.integer || (set && !projectsQuickly(set, dimension))) return undefined;
  let [x, gradient, trial, trialGradient]: Vector[] = [
    start.slice(),
    zeros(dimension),
    zeros(dimension),
    zeros(dimension),
  ];
  let value = objective.gradient(x, gradient);
  let step = (0.01 * (1 + norm(x))) / norm(gradient);
  const trials = Math.min(MOST_TRIALS, SEARCH_TERMS / (objective.terms + dimension));
  for (let count = 0; count < trials && step > 0 && step < Infinity; count++) {
    combine(trial, 1, x, -step, gradient);
    set?.project?.(trial);
    const trialValue = objective.gradient(trial, trialGradient);
    if (!(trialValue < value) || !Number.isFinite(trialValue)) {
      step /= 4;
      continue;
    }
    // The step of Barzilai and Borwein, which crosses narrow valleys in few trials.
    const moved = combine(x, 1, trial, -1, x);
    const bend = dot(moved, trialGradient) - dot(moved, gradient);
    step = bend > 0 ? Math.min(dot(moved, moved) / bend, 100 * step) : 2 * step;
    [x, trial, gradient, trialGradient, value] = [trial, x, trialGradient, gradient, trialValue];
    if (norm(x) > TOO_FAR * (1 + norm(start))) return undefined;
  }
  return x;
}
