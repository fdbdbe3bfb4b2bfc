/** The weights of spikes whose places are fixed: minimise w'Qw/2 + g'w + penalty |w|_1, over w >= 0 unless signed. */
import { choleskySolve, kernels } from "../linalg/kernels.ts";
import type { Place } from "./spikes.ts";

export interface WeightProblem {
  readonly Q: readonly (readonly number[])[];
  readonly g: readonly number[];
  readonly penalty: number;
  readonly signed: boolean;
}

export interface Weighed {
  readonly weights: number[];
  readonly rounds: number;
}

/** `tolerance` is the error that some weights may have. */
type Solver = (problem: WeightProblem, start: readonly number[], tolerance: (w: number[]) => number) => Weighed;

/** Relative to the diagonal. Crowded spikes make Q singular to rounding. */
const RIDGE = 1e-13;
const MOST_SHRINKS = 2000;
const MOST_NEWTON_ROUNDS = 50;
/** Solves on the same support, after which what is left of the error is rounding. */
const MOST_REFINEMENTS = 3;

export const gramOf = (places: readonly Place[], product: (a: Place, b: Place) => number): number[][] =>
  places.map((a) => places.map((b) => product(a, b)));

const gradientAt = ({ Q, g }: WeightProblem, w: readonly number[]): number[] =>
  Q.map((row, i) => row.reduce((sum, entry, j) => sum + entry * w[j], g[i]));

const clipped = ({ signed }: WeightProblem, w: readonly number[]): number[] =>
  w.map((entry) => (signed ? entry : Math.max(0, entry)));

/** How far each weight is from its condition of optimality. */
function errorsOf(problem: WeightProblem, w: readonly number[]): number[] {
  const { penalty, signed } = problem;
  return gradientAt(problem, w).map((slope, i) =>
    w[i] !== 0 ? Math.abs(slope + penalty * Math.sign(w[i])) : (signed ? Math.abs(slope) : -slope) - penalty,
  );
}

/** One forward-backward step. */
export function shrunk(problem: WeightProblem, w: readonly number[]): number[] {
  const trace = problem.Q.reduce((sum, row, i) => sum + row[i], 0);
  // No sensor sees any of these spikes, so they only cost.
  if (trace === 0) return w.map(() => 0);
  const step = 0.99 / trace;
  const moved = gradientAt(problem, w).map((slope, i) => w[i] - step * slope);
  return clipped(problem, moved).map((v) => Math.sign(v) * Math.max(0, Math.abs(v) - step * problem.penalty) + 0);
}

/** The minimiser among weights with these signs, by a Newton step from w, which is 0 where the sign is. */
function newtonPoint(problem: WeightProblem, w: readonly number[], signs: readonly number[]): number[] {
  const { Q, penalty } = problem;
  const active = [...signs.keys()].filter((i) => signs[i] !== 0);
  const size = active.length;
  const gradient = gradientAt(problem, w);
  const step = Float64Array.from(active, (i) => -gradient[i] - penalty * signs[i]);
  const factor = new Float64Array(size * size);
  const diagonal = Math.max(0, ...active.map((i) => Q[i][i])) || 1;
  for (let ridge = RIDGE; size > 0 && ridge < 1; ridge *= 100) {
    for (const [a, i] of active.entries())
      for (let b = 0; b < size; b++) factor[a * size + b] = Q[i][active[b]] + (a === b ? ridge * diagonal : 0);
    if (kernels.cholesky(factor, size, 0, size)) break;
  }
  choleskySolve(factor, size, step);
  const point = [...w];
  for (const [a, i] of active.entries()) point[i] += step[a];
  return point;
}

const activeSet: Solver = (problem, start, tolerance) => {
  let weights = clipped(problem, start);
  const signs = weights.map(Math.sign);
  let rounds = 0;
  for (let refinements = 0; refinements < MOST_REFINEMENTS && rounds < 10 * start.length + 10; ) {
    rounds++;
    const target = newtonPoint(problem, weights, signs);
    const shares = weights.map((w, i) => (signs[i] * target[i] < 0 ? w / (w - target[i]) : 1));
    const share = Math.min(1, ...shares);
    if (share < 1) {
      for (const i of signs.keys()) if (shares[i] === share) signs[i] = 0;
      weights = weights.map((w, i) => signs[i] * Math.max(0, signs[i] * (w + share * (target[i] - w))));
      continue;
    }
    weights = target;
    const [errors, allowed] = [errorsOf(problem, weights), tolerance(weights)];
    if (Math.max(...errors) <= allowed) break;
    const outside = errors.map((error, i) => (target[i] === 0 ? error : -Infinity));
    const worst = outside.indexOf(Math.max(...outside));
    if (outside[worst] > allowed) signs[worst] = -Math.sign(gradientAt(problem, weights)[worst]);
    else refinements++;
  }
  return { weights, rounds };
};

function repeat(most: number, next: (problem: WeightProblem, w: number[]) => number[]): Solver {
  return (problem, start, tolerance) => {
    let weights = clipped(problem, start);
    for (let rounds = 1; ; rounds++) {
      weights = next(problem, weights);
      if (rounds === most || Math.max(...errorsOf(problem, weights)) <= tolerance(weights)) return { weights, rounds };
    }
  };
}

const newtonRounds = repeat(MOST_NEWTON_ROUNDS, (problem, w) => {
  const signs = shrunk(problem, w).map(Math.sign);
  const supported = w.map((entry, i) => (signs[i] === 0 ? 0 : entry));
  return newtonPoint(problem, supported, signs);
});

/** It can cycle, or end on weights below 0. The active-set method then takes over. */
const semismoothNewton: Solver = (problem, start, tolerance) => {
  const feasible = (w: number[]): boolean => problem.signed || w.every((entry) => entry >= 0);
  const tried = newtonRounds(problem, start, (w) => (feasible(w) ? tolerance(w) : -Infinity));
  if (tried.rounds < MOST_NEWTON_ROUNDS) return tried;
  const { weights, rounds } = activeSet(problem, start, tolerance);
  return { weights, rounds: tried.rounds + rounds };
};

export const WEIGHT_SOLVERS = {
  "active-set": activeSet,
  "forward-backward": repeat(MOST_SHRINKS, shrunk),
  "semismooth-newton": semismoothNewton,
} as const satisfies Record<string, Solver>;
