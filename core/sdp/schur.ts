import { choleskySolve } from "../linalg/kernels.ts";
import { tunedKernels } from "../linalg/simd-kernels.ts";
import { WORK_UNBROKEN } from "./cone.ts";

/** Near a degenerate optimum rounding makes the matrix indefinite. Its diagonal is then raised by a share that grows from this. */
const FIRST_SHIFT = 1e-15;
const LAST_SHIFT = 1e-6;
/** The rows that are mirrored together, so that both triangles are read and written in runs. */
const BAND = 32;

/** The Schur complement of the Newton system. The factor overwrites the lower triangle, and the upper keeps a copy. */
export class SchurSystem {
  readonly order: number;
  readonly matrix: Float64Array;
  private readonly diagonal: Float64Array;
  private shift = 0;

  constructor(order: number) {
    this.order = order;
    this.matrix = new Float64Array(order * order);
    this.diagonal = new Float64Array(order);
  }

  /** Factors the lower triangle, yielding in long work. False if no small shift makes that possible. */
  *factor(): Generator<undefined, boolean> {
    const { order, matrix, diagonal } = this;
    // A variable that no block mentions has a zero row, and then stays where it is.
    for (let i = 0; i < order; i++) diagonal[i] = Math.abs(matrix[i * (order + 1)]) || 1;
    // A variable that runs off to infinity leaves a diagonal entry that is all rounding, which no share of itself can mend.
    const largest = diagonal.reduce((most, entry) => Math.max(most, entry), 0);
    this.mirror(order, 1);
    const batch = Math.max(32, 64 * Math.floor(WORK_UNBROKEN / (16 * order * order)));
    for (; this.shift <= LAST_SHIFT; this.shift = Math.max(FIRST_SHIFT, 10 * this.shift)) {
      for (let i = 0; i < order; i++)
        matrix[i * (order + 1)] = diagonal[i] * (1 + this.shift) + largest * this.shift ** 2;
      for (let from = 0; tunedKernels.cholesky(matrix, order, from, Math.min(order, from + batch)); from += batch) {
        if (from + batch >= order) return true;
        yield;
      }
      this.mirror(1, order);
    }
    return false;
  }

  solve(rightSide: Float64Array): void {
    choleskySolve(this.matrix, this.order, rightSide);
  }

  /** Copies one triangle onto the other: the lower for strides (order, 1), and the upper for (1, order). */
  private mirror(down: number, across: number): void {
    const { order, matrix } = this;
    for (let top = 0; top < order; top += BAND) {
      const bottom = Math.min(order, top + BAND);
      for (let j = 0; j < bottom; j++)
        for (let i = Math.max(top, j + 1); i < bottom; i++)
          matrix[(j * down + i * across) | 0] = matrix[(i * down + j * across) | 0];
    }
  }
}
