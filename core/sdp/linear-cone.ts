import type { Pull } from "./centrality.ts";
import { type Cone, WORK_UNBROKEN } from "./cone.ts";
import { type Block, CONSTANT } from "./program.ts";

/** The places of `keys` by rising key, with ties in the order of `within`. It counts, since no key is below CONSTANT. */
function sortedBy(keys: ArrayLike<number>, within?: Int32Array): Int32Array {
  let largest = CONSTANT;
  for (let e = 0; e < keys.length; e++) largest = Math.max(largest, keys[e]);
  const next = new Int32Array(largest - CONSTANT + 2);
  for (let e = 0; e < keys.length; e++) next[keys[e] - CONSTANT + 1]++;
  for (let k = 1; k < next.length; k++) next[k] += next[k - 1];
  const sorted = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) {
    const e = within ? within[k] : k;
    sorted[next[keys[e] - CONSTANT]++] = e;
  }
  return sorted;
}

/** A diagonal block. Each inequality is scaled to unit length, so that one starting point suits them all. */
export class LinearCone implements Cone {
  readonly size: number;
  readonly length: number;
  readonly constant: Float64Array;
  /** Row r has the entries from `starts[r]` up to `starts[r + 1]`, with their variables rising. */
  private readonly starts: Int32Array;
  private readonly variables: Int32Array;
  private readonly weights: Float64Array;
  private readonly scales: Float64Array;
  /** The row of each entry, and the entries in the order of their variables. */
  private readonly rows: Int32Array;
  private readonly byVariable: Int32Array;

  constructor({ size, variables, rows, values }: Block) {
    this.size = this.length = size;
    this.constant = new Float64Array(size);
    this.starts = new Int32Array(size + 1);
    this.scales = new Float64Array(size);
    this.variables = new Int32Array(values.length);
    this.weights = new Float64Array(values.length);
    this.rows = new Int32Array(values.length);
    const order = sortedBy(rows, sortedBy(variables));
    for (let row = 0, next = 0, count = 0; row < size; row++) {
      const first = count;
      for (; next < order.length && rows[order[next]] === row; next++) {
        const variable = variables[order[next]];
        if (variable === CONSTANT) this.constant[row] += values[order[next]];
        else {
          if (count === first || this.variables[count - 1] !== variable) this.variables[count++] = variable;
          this.weights[count - 1] += values[order[next]];
        }
      }
      let squared = 0;
      for (let e = first; e < count; e++) squared += this.weights[e] ** 2;
      const scale = 1 / (Math.sqrt(squared) || 1);
      for (let e = first; e < count; e++) this.weights[e] *= scale;
      this.constant[row] *= scale;
      this.scales[row] = scale;
      this.starts[row + 1] = count;
      this.rows.fill(row, first, count);
    }
    this.byVariable = sortedBy(this.variables.subarray(0, this.starts[size]));
  }

  addIdentity(out: Float64Array, t: number): void {
    for (let r = 0; r < this.size; r++) out[r] += t;
  }

  addCombination(out: Float64Array, y: Float64Array): void {
    const { starts, variables, weights } = this;
    for (let r = 0; r < this.size; r++) {
      let sum = 0;
      for (let e = starts[r], end = starts[r + 1]; e < end; e++) sum += weights[e] * y[variables[e]];
      out[r] += sum;
    }
  }

  addProducts(out: Float64Array, matrix: Float64Array): void {
    const { starts, variables, weights } = this;
    for (let r = 0; r < this.size; r++) {
      const amount = matrix[r];
      for (let e = starts[r], end = starts[r + 1]; e < end; e++) out[variables[e]] += weights[e] * amount;
    }
  }

  addSquaredNorms(out: Float64Array): void {
    for (let e = 0; e < this.starts[this.size]; e++) out[this.variables[e]] += this.weights[e] ** 2;
  }

  invert(out: Float64Array, matrix: Float64Array): boolean {
    for (let r = 0; r < this.size; r++) {
      if (!(matrix[r] > 0)) return false;
      out[r] = 1 / matrix[r];
    }
    return true;
  }

  subtractProduct(out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array): void {
    for (let r = 0; r < this.size; r++) out[r] -= a[r] * b[r] * c[r];
  }

  /** Variable by variable, so that each row of the Schur complement is fetched once. */
  *addSchur(schur: Float64Array, order: number, x: Float64Array, z: Float64Array): Generator<undefined, void> {
    for (let next = this.addEntries(schur, order, x, z, 0); next < this.byVariable.length; ) {
      yield;
      next = this.addEntries(schur, order, x, z, next);
    }
  }

  addPull(aim: Float64Array, slack: Float64Array, trialX: Float64Array, trialSlack: Float64Array, pull: Pull): void {
    for (let r = 0; r < this.size; r++) aim[r] += pull(trialX[r] * trialSlack[r]) / slack[r];
  }

  longestStep(matrix: Float64Array, change: Float64Array, most: number): number {
    let longest = most;
    for (let r = 0; r < this.size; r++) if (change[r] < 0) longest = Math.min(longest, -matrix[r] / change[r]);
    return longest;
  }

  unscaled(multiplier: Float64Array): Float64Array {
    return multiplier.map((entry, r) => entry * this.scales[r]);
  }

  /** Goes on from place `from` of `byVariable` for one stretch of work, and gives the place that it reached. */
  private addEntries(schur: Float64Array, order: number, x: Float64Array, z: Float64Array, from: number): number {
    const { starts, rows, variables, weights, byVariable } = this;
    let next = from;
    for (let work = 0; next < byVariable.length && work < WORK_UNBROKEN; next++) {
      const e = byVariable[next];
      const r = rows[e];
      const row = variables[e] * order;
      const weight = x[r] * z[r] * weights[e];
      for (let f = starts[r]; f <= e; f++) schur[(row + variables[f]) | 0] += weight * weights[f];
      work += e - starts[r] + 1;
    }
    return next;
  }
}
