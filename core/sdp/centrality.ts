/**
 * Gondzio's multiple centrality correctors, weighted as in Colombo and Gondzio's "Further development of multiple centrality
 * correctors for interior point methods". For a matrix, the eigenvalues of XS stand in for the complementary products.
 */
import { eigenpairs } from "../linalg/eigenpairs.ts";
import { invertTransposed } from "../linalg/kernels.ts";
import { tunedKernels } from "../linalg/simd-kernels.ts";
import { type Vector, zeros } from "../linalg/vector.ts";
import type { Program } from "./program.ts";

/** How much to add to a complementary product. */
export type Pull = (product: number) => number;

/** Products between these multiples of their target are left alone. */
const BAND = { low: 0.3, high: 3 };

export const pullTowards =
  (target: number): Pull =>
  (product) =>
    Math.max(-BAND.high * target, Math.min(BAND.high * target, Math.max(BAND.low * target, product)) - product);

/** A corrector takes about this many multiplications' time for each cube of a block's size, and this many whatever the size. */
const COST = { cube: 30, fixed: 1e5 };
/** Correctors repay their cost where a factorisation costs as much as this many of them. */
const WORTHWHILE = 12;
const MOST_CORRECTORS = 3;

/** How many correctors a step of this program may take. */
export function correctorsFor({ costs: { length: order }, blocks }: Program): number {
  const corrector = blocks.reduce(
    (sum, { size, diagonal, values }) => sum + values.length + (diagonal ? size : COST.cube * size ** 3),
    COST.fixed + order ** 2,
  );
  return order ** 3 / 6 >= WORTHWHILE * corrector ? MOST_CORRECTORS : 0;
}

/** With `slack` = LL', adds L^-T T L^-1 to `aim`, where T pulls on each eigenvalue of L' `trialX` `trialSlack` L^-T. */
export function addMatrixPull(
  aim: Vector,
  slack: Vector,
  trialX: Vector,
  trialSlack: Vector,
  size: number,
  pull: Pull,
): void {
  const factor = slack.slice();
  if (!tunedKernels.cholesky(factor, size, 0, size)) return;
  const [upper, lower, back, left, right] = Array.from({ length: 5 }, () => zeros(size * size));
  invertTransposed(back, factor, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      upper[j * size + i] = factor[i * size + j];
      lower[i * size + j] = back[j * size + i];
    }
  }
  tunedKernels.multiplyTransposed(left, upper, trialX, size);
  tunedKernels.multiplyTransposed(right, lower, trialSlack, size);
  tunedKernels.multiplyTransposed(factor, left, right, size);
  const axis = zeros(size);
  for (const { value, vector } of eigenpairs(size, factor)) {
    const amount = pull(value);
    if (amount === 0) continue;
    axis.fill(0);
    for (let i = 0; i < size; i++) for (let j = i; j < size; j++) axis[i] += back[i * size + j] * vector[j];
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) aim[i * size + j] += amount * (axis[i] * axis[j]);
  }
}
