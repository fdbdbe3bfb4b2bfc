import type { Pull } from "./centrality.ts";

/** One block of a program as the solver works on it. Its matrices are flat: row by row, or just the diagonal. */
export interface Cone {
  /** The order of its matrices, and how many numbers one takes. */
  readonly size: number;
  readonly length: number;
  readonly constant: Float64Array;

  /** out += t I. */
  addIdentity(out: Float64Array, t: number): void;
  /** out += sum_i y_i F_i. */
  addCombination(out: Float64Array, y: Float64Array): void;
  /** out_i += <F_i, matrix>. */
  addProducts(out: Float64Array, matrix: Float64Array): void;
  /** out_i += |F_i|^2. */
  addSquaredNorms(out: Float64Array): void;
  /** False if the matrix is not positive definite. */
  invert(out: Float64Array, matrix: Float64Array): boolean;
  /** out -= the symmetric part of a b c, for symmetric a, b and c. */
  subtractProduct(out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array): void;
  /** Adds tr(F_i x F_j z) to each (i, j) of the lower triangle of `schur`, which has `order` rows. It yields in long work. */
  addSchur(schur: Float64Array, order: number, x: Float64Array, z: Float64Array): Generator<undefined, void>;
  /** Moves the aim for X, so that the complementary products at a trial point would change as `pull` asks. */
  addPull(aim: Float64Array, slack: Float64Array, trialX: Float64Array, trialSlack: Float64Array, pull: Pull): void;
  /** Nearly the largest t up to `most` that keeps matrix + t change positive definite. */
  longestStep(matrix: Float64Array, change: Float64Array, most: number): number;
  /** A multiplier in the units of the block as it was given. */
  unscaled(multiplier: Float64Array): Float64Array;
}

/** The multiplications between two chances to stop: some hundredths of a second. */
export const WORK_UNBROKEN = 3e7;
