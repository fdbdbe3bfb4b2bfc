import { choleskyInverse } from "../linalg/kernels.ts";
import { tunedKernels } from "../linalg/simd-kernels.ts";
import { addMatrixPull, type Pull } from "./centrality.ts";
import { type Cone, WORK_UNBROKEN } from "./cone.ts";
import type { Block } from "./program.ts";
import { type SparseTerms, sparseTerms } from "./sparse-terms.ts";

/** A step is found to 1 part in 2^this. The solver backs off from the boundary by more than that anyway. */
const STEP_BITS = 6;
const SHORTEST_STEP = 1e-12;

export class MatrixCone implements Cone {
  readonly size: number;
  readonly length: number;
  readonly constant: Float64Array;
  private readonly terms: SparseTerms;
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  private readonly left: Float64Array;
  private readonly right: Float64Array;

  constructor(block: Block) {
    this.size = block.size;
    this.length = block.size * block.size;
    this.terms = sparseTerms(block);
    this.constant = this.terms.constant;
    [this.first, this.second] = [new Float64Array(this.length), new Float64Array(this.length)];
    [this.left, this.right] = [new Float64Array(this.size), new Float64Array(this.size)];
  }

  addIdentity(out: Float64Array, t: number): void {
    for (let at = 0; at < this.length; at += this.size + 1) out[at] += t;
  }

  addCombination(out: Float64Array, y: Float64Array): void {
    const { size } = this;
    const { variables, starts, rows, columns, weights } = this.terms;
    for (let t = 0; t < variables.length; t++) {
      const amount = y[variables[t]];
      for (let e = starts[t]; e < starts[t + 1]; e++) {
        out[rows[e] * size + columns[e]] += amount * weights[e];
        out[columns[e] * size + rows[e]] += amount * weights[e];
      }
    }
  }

  addProducts(out: Float64Array, matrix: Float64Array): void {
    const { variables } = this.terms;
    for (let t = 0; t < variables.length; t++) out[variables[t]] += 2 * this.product(t, matrix);
  }

  addSquaredNorms(out: Float64Array): void {
    const { variables, starts, rows, columns, weights } = this.terms;
    for (let t = 0; t < variables.length; t++) {
      for (let e = starts[t]; e < starts[t + 1]; e++)
        out[variables[t]] += (rows[e] === columns[e] ? 4 : 2) * weights[e] ** 2;
    }
  }

  invert(out: Float64Array, matrix: Float64Array): boolean {
    this.first.set(matrix);
    if (!tunedKernels.cholesky(this.first, this.size, 0, this.size)) return false;
    choleskyInverse(out, this.first, this.size, this.second);
    return true;
  }

  subtractProduct(out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array): void {
    const { size, first, second } = this;
    tunedKernels.multiplyTransposed(first, a, b, size);
    tunedKernels.multiplyTransposed(second, first, c, size);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) out[i * size + j] -= (second[i * size + j] + second[j * size + i]) / 2;
  }

  /** Term by term, whichever way is cheaper, after Fujisawa, Kojima and Nakata. */
  *addSchur(schur: Float64Array, order: number, x: Float64Array, z: Float64Array): Generator<undefined, void> {
    const { variables, starts, rowCounts } = this.terms;
    for (let t = 0, work = 0; t < variables.length; t++) {
      const own = starts[t + 1] - starts[t];
      const later = starts[variables.length] - starts[t];
      const entrywise = 6 * own * later;
      const whole = 2 * this.size * own + (2 * rowCounts[t] + 1) * this.length + later;
      if (own === 1) this.addSingle(schur, order, t, x, z);
      else if (entrywise <= whole) this.addEntrywise(schur, order, t, x, z);
      else this.addWhole(schur, order, t, x, z);
      work += Math.min(entrywise, whole);
      if (work < WORK_UNBROKEN) continue;
      work = 0;
      yield;
    }
  }

  addPull(aim: Float64Array, slack: Float64Array, trialX: Float64Array, trialSlack: Float64Array, pull: Pull): void {
    addMatrixPull(aim, slack, trialX, trialSlack, this.size, pull);
  }

  /** By trial factorisations, which cost no more than an eigenvalue and cannot overstep. */
  longestStep(matrix: Float64Array, change: Float64Array, most: number): number {
    let [low, high] = [most, most];
    for (; !this.holds(matrix, change, low); [low, high] = [low / 2, low]) if (low < SHORTEST_STEP) return 0;
    for (let bit = 0; bit < STEP_BITS && low < high; bit++) {
      const middle = (low + high) / 2;
      if (this.holds(matrix, change, middle)) low = middle;
      else high = middle;
    }
    return low;
  }

  unscaled(multiplier: Float64Array): Float64Array {
    return multiplier.slice();
  }

  private holds(matrix: Float64Array, change: Float64Array, t: number): boolean {
    const { first } = this;
    for (let at = 0; at < first.length; at++) first[at] = matrix[at] + t * change[at];
    return tunedKernels.cholesky(first, this.size, 0, this.size);
  }

  /** <U, matrix> for term t. */
  private product(t: number, matrix: Float64Array): number {
    const { starts, rows, columns, weights } = this.terms;
    let sum = 0;
    for (let e = starts[t]; e < starts[t + 1]; e++) sum += weights[e] * matrix[rows[e] * this.size + columns[e]];
    return sum;
  }

  /** For a term of one entry, as in a Gram matrix. No later term has more, so they need no loop of their own. */
  private addSingle(schur: Float64Array, order: number, t: number, x: Float64Array, z: Float64Array): void {
    const { variables, starts, rows, columns, weights } = this.terms;
    const e = starts[t];
    const [i, p, q, weight] = [variables[t], rows[e] * this.size, columns[e] * this.size, weights[e]];
    for (let u = t, f = e; u < variables.length; u++, f++) {
      // biome-ignore format: the four places belong together.
      const pr = (p + rows[f]) | 0, ps = (p + columns[f]) | 0, qr = (q + rows[f]) | 0, qs = (q + columns[f]) | 0;
      const j = variables[u];
      schur[(i > j ? i * order + j : j * order + i) | 0] +=
        weight * (weights[f] * (x[qr] * z[ps] + x[qs] * z[pr] + x[pr] * z[qs] + x[ps] * z[qr]));
    }
  }

  private addEntrywise(schur: Float64Array, order: number, t: number, x: Float64Array, z: Float64Array): void {
    const { variables, starts, rows, columns, weights } = this.terms;
    const i = variables[t];
    for (let e = starts[t]; e < starts[t + 1]; e++) {
      const p = rows[e] * this.size;
      const q = columns[e] * this.size;
      for (let u = t, f = starts[t]; u < variables.length; u++) {
        let sum = 0;
        for (const end = starts[u + 1]; f < end; f++) {
          const r = rows[f];
          const s = columns[f];
          sum += weights[f] * (x[q + r] * z[p + s] + x[q + s] * z[p + r] + x[p + r] * z[q + s] + x[p + s] * z[q + r]);
        }
        const j = variables[u];
        schur[i > j ? i * order + j : j * order + i] += weights[e] * sum;
      }
    }
  }

  /** Forms x F z a row of U at a time, and then takes its product with each later term. */
  private addWhole(schur: Float64Array, order: number, t: number, x: Float64Array, z: Float64Array): void {
    const { size, first: whole, left, right } = this;
    const { variables, starts, rows, columns, weights } = this.terms;
    whole.fill(0);
    for (let e = starts[t]; e < starts[t + 1]; ) {
      const row = rows[e];
      left.fill(0);
      right.fill(0);
      for (; e < starts[t + 1] && rows[e] === row; e++) {
        const q = columns[e] * size;
        for (let k = 0; k < size; k++) {
          left[k] += weights[e] * x[q + k];
          right[k] += weights[e] * z[q + k];
        }
      }
      const p = row * size;
      for (let a = 0; a < size; a++) {
        const near = x[p + a];
        const far = left[a];
        for (let b = 0; b < size; b++) whole[a * size + b] += near * right[b] + far * z[p + b];
      }
    }
    for (let a = 0; a < size; a++) {
      for (let b = 0; b <= a; b++) whole[b * size + a] = whole[a * size + b] += whole[b * size + a];
    }
    const i = variables[t];
    for (let u = t; u < variables.length; u++) {
      const j = variables[u];
      schur[i > j ? i * order + j : j * order + i] += this.product(u, whole);
    }
  }
}
