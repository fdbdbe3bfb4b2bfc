import { type Cone, WORK_UNBROKEN } from "./cone.ts";
import { type Block, CONSTANT } from "./program.ts";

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

  constructor({ size, variables, rows, values }: Block) {
    this.size = this.length = size;
    this.constant = new Float64Array(size);
    this.starts = new Int32Array(size + 1);
    this.scales = new Float64Array(size);
    this.variables = new Int32Array(values.length);
    this.weights = new Float64Array(values.length);
    const order = Array.from(values, (_, e) => e).sort((a, b) => rows[a] - rows[b] || variables[a] - variables[b]);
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
    }
  }

  addIdentity(out: Float64Array, t: number): void {
    for (let r = 0; r < this.size; r++) out[r] += t;
  }

  addCombination(out: Float64Array, y: Float64Array): void {
    const { starts, variables, weights } = this;
    for (let r = 0; r < this.size; r++) {
      let sum = 0;
      for (let e = starts[r]; e < starts[r + 1]; e++) sum += weights[e] * y[variables[e]];
      out[r] += sum;
    }
  }

  addProducts(out: Float64Array, matrix: Float64Array): void {
    const { starts, variables, weights } = this;
    for (let r = 0; r < this.size; r++)
      for (let e = starts[r]; e < starts[r + 1]; e++) out[variables[e]] += weights[e] * matrix[r];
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

  *addSchur(schur: Float64Array, order: number, x: Float64Array, z: Float64Array): Generator<undefined, void> {
    for (let r = 0, work = 0; r < this.size; r++) {
      work += this.addRow(schur, order, r, x[r] * z[r]);
      if (work < WORK_UNBROKEN) continue;
      work = 0;
      yield;
    }
  }

  longestStep(matrix: Float64Array, change: Float64Array, most: number): number {
    let longest = most;
    for (let r = 0; r < this.size; r++) if (change[r] < 0) longest = Math.min(longest, -matrix[r] / change[r]);
    return longest;
  }

  unscaled(multiplier: Float64Array): Float64Array {
    return multiplier.map((entry, r) => entry * this.scales[r]);
  }

  /** Gives the work that it took. */
  private addRow(schur: Float64Array, order: number, r: number, ratio: number): number {
    const { variables, weights } = this;
    const first = this.starts[r];
    const end = this.starts[r + 1];
    for (let e = first; e < end; e++) {
      const row = variables[e] * order;
      const weight = ratio * weights[e];
      for (let f = first; f <= e; f++) schur[row + variables[f]] += weight * weights[f];
    }
    return ((end - first) * (end - first)) / 2;
  }
}
