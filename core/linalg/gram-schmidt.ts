/**
 * Passes of modified Gram-Schmidt. One loop takes out the part along an axis and measures that along the next. Each sum
 * keeps the order of the plain loops, and so their rounding.
 */
import { addScaled, dot, type Vector } from "./vector.ts";

/** Takes from v its parts along the axes from `from` on, and adds them to `parts`. */
export function stripOne(axes: readonly Vector[], from: number, v: Vector, parts: number[]): void {
  if (from >= axes.length) return;
  let part = dot(axes[from], v);
  for (let j = from; j < axes.length - 1; j++) {
    parts[j] += part;
    part = part === 0 ? dot(axes[j + 1], v) : stepOne(axes[j], axes[j + 1], v, part);
  }
  parts[axes.length - 1] += part;
  if (part !== 0) addScaled(v, -part, axes[axes.length - 1]);
}

function stepOne(axis: Vector, next: Vector, v: Vector, part: number): number {
  let sum = 0;
  for (let i = 0, size = v.length; i < size; i++) {
    const left = v[i] - part * axis[i];
    v[i] = left;
    sum += next[i] * left;
  }
  return sum;
}

/** The same for four vectors and all the axes. The four sums do not wait for each other, and share each read of an axis. */
export function stripFour(axes: readonly Vector[], four: readonly Vector[], parts: readonly number[][]): void {
  if (axes.length === 0) return;
  const found = Float64Array.from(four, (v) => dot(axes[0], v));
  for (const [j, axis] of axes.entries()) {
    for (let k = 0; k < 4; k++) parts[k][j] += found[k];
    stepFour(axis, axes[j + 1] ?? axis, four[0], four[1], four[2], four[3], found);
  }
}

// biome-ignore format: the layout is the four vectors'.
function stepFour(axis: Vector, next: Vector, v0: Vector, v1: Vector, v2: Vector, v3: Vector, parts: Vector): void {
  const p0 = parts[0], p1 = parts[1], p2 = parts[2], p3 = parts[3];
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
  for (let i = 0, size = axis.length; i < size; i++) {
    const a = axis[i], b = next[i];
    let left = v0[i] - p0 * a; v0[i] = left; s0 += b * left;
    left = v1[i] - p1 * a;     v1[i] = left; s1 += b * left;
    left = v2[i] - p2 * a;     v2[i] = left; s2 += b * left;
    left = v3[i] - p3 * a;     v3[i] = left; s3 += b * left;
  }
  parts[0] = s0; parts[1] = s1; parts[2] = s2; parts[3] = s3;
}
