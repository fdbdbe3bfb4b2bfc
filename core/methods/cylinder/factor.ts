import { type Vector, zeros } from "../../linalg/vector.ts";

/** The lower Cholesky factor L of a weighted sum of x x', kept by rank-one changes. */
export class Factor {
  readonly size: number;
  /** Row by row. */
  readonly lower: Vector;
  private readonly rest: Vector;

  constructor(size: number) {
    this.size = size;
    this.lower = zeros(size * size);
    this.rest = zeros(size);
  }

  /** Factors afresh. Rotating in one row at a time is a QR factorisation, so no condition number is squared. */
  rebuild(rows: Vector, weights: Vector): void {
    this.lower.fill(0);
    for (let i = 0; i < weights.length; i++) if (weights[i] > 0) this.change(rows, i, weights[i]);
  }

  /** Adds `weight` times x x' for one of the rows. A negative weight must leave the sum positive definite. */
  change(rows: Vector, row: number, weight: number): void {
    const { size, lower, rest } = this;
    const root = Math.sqrt(Math.abs(weight));
    const sign = Math.sign(weight);
    for (let c = 0; c < size; c++) rest[c] = root * rows[row * size + c];
    for (let c = 0; c < size; c++) {
      if (rest[c] === 0) continue;
      const pivot = lower[c * size + c];
      const length = Math.sqrt(pivot * pivot + sign * rest[c] * rest[c]);
      const cos = pivot / length;
      const sin = rest[c] / length;
      lower[c * size + c] = length;
      for (let i = c + 1; i < size; i++) {
        const entry = lower[i * size + c];
        lower[i * size + c] = cos * entry + sign * sin * rest[i];
        rest[i] = cos * rest[i] - sin * entry;
      }
    }
  }

  /** out = L^-1 x for one of the rows. */
  whiten(rows: Vector, row: number, out: Vector): void {
    const { size, lower } = this;
    for (let i = 0; i < size; i++) {
      let left = rows[row * size + i];
      for (let c = 0; c < i; c++) left -= lower[i * size + c] * out[c];
      out[i] = left / lower[i * size + i];
    }
  }

  /** Solves L' x = v in place, in the leading block of this size. */
  solveTransposed(v: Vector, leading: number): void {
    const { size, lower } = this;
    for (let i = leading - 1; i >= 0; i--) {
      v[i] /= lower[i * size + i];
      for (let c = 0; c < i; c++) v[c] -= lower[i * size + c] * v[i];
    }
  }

  /** ln det of the Schur complement that is left after the leading block. */
  logDeterminantAfter(leading: number): number {
    let sum = 0;
    for (let i = leading; i < this.size; i++) sum += Math.log(this.lower[i * this.size + i]);
    return 2 * sum;
  }

  /** Whether every column has at least this share of its length outside the span of the earlier ones. */
  spans(share: number): boolean {
    const { size, lower } = this;
    for (let i = 0; i < size; i++) {
      if (!(lower[i * size + i] > share * Math.hypot(...lower.subarray(i * size, i * size + i)))) return false;
    }
    return true;
  }
}
