/** The methods that a Lyapunov function can be found for, as plain data. Steps are absolute. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Scope } from "../../params.ts";
import type { Extent } from "../../sdp/program.ts";

/**
 * The weights are those of x_{k-1}, ..., x_{k-N}. The weight of x_k is whatever makes the sum 1, so that a minimiser
 * is a fixed point in exact arithmetic too.
 */
export interface Multistep {
  readonly type: "multistep";
  readonly step: number;
  readonly iterateWeights: readonly number[];
  readonly queryWeights: readonly number[];
}

/** One cycle of the two-step form. There is one more extrapolation than momenta: the last leads into the next cycle. */
export interface Restarted {
  readonly type: "restart";
  readonly step: number;
  readonly momenta: readonly number[];
  readonly extrapolations: readonly number[];
}

export type Scheme = Multistep | Restarted | { readonly type: "line-search" } | { readonly type: "subspace-search" };

/** Trailing zeros go: an iterate that nothing depends on would leave no room for a margin. */
export function multistep(step: number, iterate: readonly number[], query: readonly number[]): Multistep {
  let length = Math.max(iterate.length, query.length);
  while (length > 0 && !iterate[length - 1] && !query[length - 1]) length--;
  const padded = (weights: readonly number[]): number[] => Array.from({ length }, (_, j) => weights[j] || 0);
  return { type: "multistep", step, iterateWeights: padded(iterate), queryWeights: padded(query) };
}

/** How many earlier steps the state holds. */
export const degreeOf = (scheme: Scheme): number =>
  scheme.type === "multistep" ? scheme.iterateWeights.length : scheme.type === "subspace-search" ? 1 : 0;

/** The gradients from one state to the next. */
export const periodOf = (scheme: Scheme): number => (scheme.type === "restart" ? scheme.momenta.length : 1);

/** The size of one trial's program, from above. */
export function extentOf(degree: number, period: number): Extent {
  const [state, samples] = [2 * degree + 2, degree + period + 2];
  const size = state + period + 1;
  const multipliers = samples ** 2 + (degree + 2) ** 2;
  const variables = state ** 2 / 2 + multipliers;
  return { variables, matrices: [state, size], inequalities: multipliers, entries: (variables * size ** 2) / 2 };
}

const CURVATURES = 256;

/** The largest modulus among the roots of z^n = c_0 z^(n-1) + ... + c_(n-1). */
function largestRoot(coefficients: readonly number[]): number {
  if (!coefficients.every(Number.isFinite)) return Infinity;
  const [first, second = 0] = coefficients;
  if (coefficients.length <= 2) {
    const discriminant = (first * first) / 4 + second;
    return discriminant < 0 ? Math.sqrt(-second) : Math.abs(first) / 2 + Math.sqrt(discriminant);
  }
  const companion = coefficients.map((_, i) => coefficients.map((entry, j) => (i === 0 ? entry : Number(i === j + 1))));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix(companion));
  return Math.max(...realEigenvalues.map((real, i) => Math.hypot(real, imaginaryEigenvalues[i])));
}

/** All the weights, that of x_k first. */
export const withNewest = (weights: readonly number[]): number[] => [
  weights.reduce((rest, weight) => rest - weight, 1),
  ...weights,
];

/** The rate on f = c x^2/2, where `pull` is the step times c. */
function rateOnParabola(scheme: Multistep | Restarted, pull: number): number {
  if (scheme.type === "multistep") {
    const query = withNewest(scheme.queryWeights);
    return largestRoot(withNewest(scheme.iterateWeights).map((weight, j) => weight - pull * query[j]));
  }
  const { momenta, extrapolations } = scheme;
  let [x, move] = [1, 0];
  for (const [i, momentum] of momenta.entries()) {
    move = momentum * move - pull * (x + extrapolations[i] * move);
    x += move;
  }
  return Math.abs(x + extrapolations[momenta.length] * move) ** (1 / momenta.length);
}

/** The slowest rate on the quadratics of the class, which no certificate can beat. NaN for a search. */
export function quadraticRateOf(scheme: Scheme, { L, mu }: Scope): number {
  if (!("step" in scheme)) return NaN;
  const [h, q] = [scheme.step * L, mu / L];
  let slowest = 0;
  for (let i = 0; i <= CURVATURES; i++) {
    const rate = rateOnParabola(scheme, h * (q + ((1 - q) * i) / CURVATURES));
    slowest = Math.max(slowest, Number.isNaN(rate) ? Infinity : rate);
  }
  return slowest;
}
