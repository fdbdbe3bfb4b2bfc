/**
 * A matrix, row by row, times a vector. Eight rows at a time run about three times as fast as one, and `| 0` spares the
 * checks for overflow. Each sum keeps the order of the plain loop, and so its rounding.
 */
import type { Vector } from "./vector.ts";

/** out = A x. */
export function multiplyRows(entries: Float64Array, rows: number, columns: number, x: Vector, out: Vector): void {
  const n = columns | 0;
  let i = 0;
  // biome-ignore format: the layout is the eight rows'.
  for (; i + 8 <= rows; i += 8) {
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
    for (let j = 0, top = (i * n) | 0; j < n; j = (j + 1) | 0) {
      const factor = x[j];
      let at = (top + j) | 0; s0 += entries[at] * factor;
      at = (at + n) | 0;      s1 += entries[at] * factor;
      at = (at + n) | 0;      s2 += entries[at] * factor;
      at = (at + n) | 0;      s3 += entries[at] * factor;
      at = (at + n) | 0;      s4 += entries[at] * factor;
      at = (at + n) | 0;      s5 += entries[at] * factor;
      at = (at + n) | 0;      s6 += entries[at] * factor;
      at = (at + n) | 0;      s7 += entries[at] * factor;
    }
    out[i] = s0;     out[i + 1] = s1; out[i + 2] = s2; out[i + 3] = s3;
    out[i + 4] = s4; out[i + 5] = s5; out[i + 6] = s6; out[i + 7] = s7;
  }
  for (; i < rows; i++) {
    let sum = 0;
    for (let j = 0, at = i * n; j < n; j++) sum += entries[at++] * x[j];
    out[i] = sum;
  }
}

/** out = A'y. */
export function combineRows(entries: Float64Array, rows: number, columns: number, y: Vector, out: Vector): void {
  const n = columns | 0;
  let i = 0;
  out.fill(0);
  // biome-ignore format: the layout is the eight rows'.
  for (; i + 8 <= rows; i += 8) {
    const w0 = y[i],     w1 = y[i + 1], w2 = y[i + 2], w3 = y[i + 3],
          w4 = y[i + 4], w5 = y[i + 5], w6 = y[i + 6], w7 = y[i + 7];
    if (w0 === 0 && w1 === 0 && w2 === 0 && w3 === 0 && w4 === 0 && w5 === 0 && w6 === 0 && w7 === 0) continue;
    for (let j = 0, top = (i * n) | 0; j < n; j = (j + 1) | 0) {
      let sum = out[j];
      let at = (top + j) | 0; sum += w0 * entries[at];
      at = (at + n) | 0;      sum += w1 * entries[at];
      at = (at + n) | 0;      sum += w2 * entries[at];
      at = (at + n) | 0;      sum += w3 * entries[at];
      at = (at + n) | 0;      sum += w4 * entries[at];
      at = (at + n) | 0;      sum += w5 * entries[at];
      at = (at + n) | 0;      sum += w6 * entries[at];
      at = (at + n) | 0;      sum += w7 * entries[at];
      out[j] = sum;
    }
  }
  for (; i < rows; i++) {
    const weight = y[i];
    if (weight !== 0) for (let j = 0, at = i * n; j < n; j++) out[j] += weight * entries[at++];
  }
}
