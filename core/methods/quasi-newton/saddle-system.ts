import { type Vector, zeros } from "../../linalg/vector.ts";

/** A small symmetric system whose pivots are negative and positive by turns, so that L D L' needs no exchanges. */
export class SaddleSystem {
  /** Row by row, `stride` apart. Fill the lower triangle, and then `factor` overwrites it. */
  readonly entries: Vector;
  readonly stride: number;
  private size = 0;

  constructor(stride: number) {
    this.stride = stride;
    this.entries = zeros(stride * stride);
  }

  /** False if rounding has given a pivot the wrong sign. */
  factor(size: number): boolean {
    const { entries, stride } = this;
    this.size = size;
    for (let i = 0, row = 0; i < size; i++, row += stride) {
      for (let j = 1; j < i; j++) {
        let sum = entries[row + j];
        for (let k = 0; k < j; k++) sum -= entries[row + k] * entries[j * stride + k];
        entries[row + j] = sum;
      }
      let pivot = entries[row + i];
      for (let j = 0; j < i; j++) {
        const multiplier = entries[row + j] / entries[j * stride + j];
        pivot -= multiplier * entries[row + j];
        entries[row + j] = multiplier;
      }
      entries[row + i] = pivot;
      if (!(i % 2 === 0 ? pivot < 0 : pivot > 0)) return false;
    }
    return true;
  }

  /** `out` may be `right`. */
  solve(right: Vector, out: Vector): void {
    const { entries, stride, size } = this;
    for (let i = 0; i < size; i++) {
      let sum = right[i];
      for (let j = 0; j < i; j++) sum -= entries[i * stride + j] * out[j];
      out[i] = sum;
    }
    for (let i = size - 1; i >= 0; i--) {
      let sum = out[i] / entries[i * stride + i];
      for (let j = i + 1; j < size; j++) sum -= entries[j * stride + i] * out[j];
      out[i] = sum;
    }
  }
}
