/** Section 2.6.3 of Das Gupta: a potential function for the subgradient method, in units of rho = M = 1. */
import { type Proof, texNumber } from "../proof.ts";

export const LONGEST_STEP = 0.5;

/** On the mean of |grad e|^2 over x_0, ..., x_N. It holds for steps up to 1/2, and is convex in the step. */
export function potentialBound(step: number, steps: number, kappa: number): number {
  const count = steps + 1;
  const spent = -Math.expm1(count * Math.log1p(-2 * step));
  return (2 * step * count - spent + (2 * kappa ** 2 * spent) / step) / count;
}

/** The weights b_0, ..., b_{N+1}. */
export const potentialWeights = (step: number, steps: number): number[] =>
  Array.from({ length: steps + 2 }, (_, k) =>
    k > steps ? 0 : (-2 / step) * Math.expm1((steps + 1 - k) * Math.log1p(-2 * step)),
  );

/** By bisection on the bound's slope, since its values are too flat to place the step to nine digits. */
export function bestStep(steps: number, kappa: number): number {
  function falls(step: number): boolean {
    let sum = 0;
    for (let k = steps; k >= 1; k--) sum = sum * (1 - 2 * step) + k;
    return steps === 0 || -(steps + 1) * Math.expm1(steps * Math.log1p(-2 * step)) <= 4 * kappa ** 2 * sum;
  }
  let [low, high] = [0, LONGEST_STEP];
  if (falls(high)) return high;
  for (let middle = high / 2; middle > low && middle < high; middle = (low + high) / 2)
    [low, high] = falls(middle) ? [middle, high] : [low, middle];
  return high;
}

/** Corollary 2.1. */
export function simpleRule(steps: number, kappa: number): { step: number; bound: number } {
  const root = Math.sqrt(4 * kappa ** 2 * (steps + 1) + 1);
  return { step: root / (2 * (steps + 1)), bound: (2 * root - 1) / (steps + 1) };
}

/** That of Davis and Drusvyatskiy. */
export const olderStep = (steps: number, kappa: number): number => Math.min(LONGEST_STEP, kappa / Math.sqrt(steps + 1));

/** Relative: what rounding may leave between a closed form and the recursion that it solves. */
const AGREEMENT = 1e-9;

/** Whether these weights meet what the proof asks of them, and add up to this bound. */
export function provesBound(weights: readonly number[], step: number, kappa: number, bound: number): boolean {
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= AGREEMENT * b;
  const later = weights.slice(1);
  const total = kappa ** 2 * weights[0] + step ** 2 * later.reduce((sum, weight) => sum + weight, 0);
  return (
    later.every((b, k) => b >= 0 && step * b <= 2 * (1 + AGREEMENT) && near(weights[k], 4 + (1 - 2 * step) * b)) &&
    near(total / later.length, bound)
  );
}

export const potentialProof = (weights: readonly number[], step: number, kappa: number, bound: number): Proof => ({
  claim: `Let $f$ be $\\rho$-weakly convex with subgradients no longer than $M$, let $e(x) = \\min_y f(y) + \\rho \\|y - x\\|^2$, and let $e(x_0) - f_\\star \\le ${texNumber(kappa ** 2)} \\, M^2/\\rho$. With the step $${texNumber(step)}/\\rho$, the mean of $\\|\\nabla e(x_k)\\|^2$ over $k \\le ${weights.length - 2}$ is at most $${texNumber(bound)} \\, M^2$.`,
  steps: [
    {
      words:
        "Scale so that $\\rho = M = 1$ and $f_\\star = 0$. Let $y_k$ attain $e(x_k)$, and let $d_k = \\|x_k - y_k\\|$.",
      display: "\\|\\nabla e(x_k)\\|^2 = 4 d_k^2, \\qquad d_k^2 \\le e(x_k)",
    },
    {
      words:
        "Since $f + \\|\\cdot - x_k\\|^2$ is strongly convex, the subgradient obeys $\\langle g_k, x_k - y_k \\rangle \\ge d_k^2$. Try $y_k$ in $e(x_{k+1})$.",
      display: "e(x_{k+1}) \\le e(x_k) - 2 h \\, d_k^2 + h^2 \\|g_k\\|^2",
    },
    {
      words:
        "Take $b_{N+1} = 0$ and $b_k = 4 + (1 - 2h) \\, b_{k+1}$, which lie in $[0, 2/h]$. Weigh the last inequality by $b_{k+1}$, and the one before by $4 - 2 h \\, b_{k+1}$.",
      display: "\\|\\nabla e(x_k)\\|^2 + b_{k+1} \\, e(x_{k+1}) - b_k \\, e(x_k) \\le h^2 \\, b_{k+1} \\|g_k\\|^2",
    },
    { words: "Add these up for $k = 0, \\dots, N$, and divide by $N + 1$." },
  ],
  check:
    "The weights were put back into their recursion and their range, and summed to the bound apart from its closed form, in floating point.",
  exact: false,
  certificate: { step, kappa, bound, potential: weights },
});

/** The example f = |x^2 - 1|/2, which is 1-weakly convex, with its envelope. */
export function exampleAt(x: number): { value: number; slope: number; envelope: number; envelopeSlope: number } {
  const f = (y: number): number => Math.abs(y * y - 1) / 2;
  const size = Math.abs(x);
  const nearest = Math.sign(x) * (size < 0.5 ? 2 * size : Math.max(1, (2 * size) / 3));
  return {
    value: f(x),
    slope: size < 1 ? -x : x,
    envelope: f(nearest) + (nearest - x) ** 2,
    envelopeSlope: 2 * (x - nearest),
  };
}

/** One step on the example: the two sides of the potential's inequality. */
export interface Account {
  readonly x: number;
  readonly spent: number;
  readonly allowed: number;
}

export function runOnExample(start: number, step: number, weights: readonly number[]): Account[] {
  let x = start;
  return weights.slice(1).map((next, k) => {
    const [from, { slope, envelope, envelopeSlope }] = [x, exampleAt(x)];
    x -= step * slope;
    const spent = envelopeSlope ** 2 + next * exampleAt(x).envelope - weights[k] * envelope;
    return { x: from, spent, allowed: next * (step * slope) ** 2 };
  });
}
