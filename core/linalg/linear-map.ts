import type { Vector } from "./vector.ts";

/** A matrix, known only by what it does to a vector. */
export interface LinearMap {
  readonly rows: number;
  readonly columns: number;
  /** Row by row, if they are kept so. */
  readonly entries?: Float64Array;
  /** How many entries it keeps, if it is sparse. */
  readonly stored?: number;
  /** out = A x. */
  apply(x: Vector, out: Vector): void;
  /** out = A'y. */
  adjoint(y: Vector, out: Vector): void;
}

export function identityMap(size: number): LinearMap {
  const copy = (x: Vector, out: Vector): void => out.set(x);
  return { rows: size, columns: size, apply: copy, adjoint: copy };
}

/** `entries` go row by row. Four rows at a time run about twice as fast, and each sum keeps its order. */
export function denseMap(rows: number, columns: number, entries: Float64Array): LinearMap {
  const grouped = rows - (rows % 4);
  return {
    rows,
    columns,
    entries,
    apply(x, out) {
      for (let i = 0; i < grouped; i += 4) {
        let a = 0;
        let b = 0;
        let c = 0;
        let d = 0;
        for (let j = 0, at = i * columns; j < columns; j++, at++) {
          const factor = x[j];
          a += entries[at] * factor;
          b += entries[at + columns] * factor;
          c += entries[at + 2 * columns] * factor;
          d += entries[at + 3 * columns] * factor;
        }
        out[i] = a;
        out[i + 1] = b;
        out[i + 2] = c;
        out[i + 3] = d;
      }
      for (let i = grouped, at = i * columns; i < rows; i++) {
        let sum = 0;
        for (let j = 0; j < columns; j++) sum += entries[at++] * x[j];
        out[i] = sum;
      }
    },
    adjoint(y, out) {
      out.fill(0);
      for (let i = 0; i < grouped; i += 4) {
        const a = y[i];
        const b = y[i + 1];
        const c = y[i + 2];
        const d = y[i + 3];
        if (a === 0 && b === 0 && c === 0 && d === 0) continue;
        for (let j = 0, at = i * columns; j < columns; j++, at++) {
          out[j] =
            out[j] +
            a * entries[at] +
            b * entries[at + columns] +
            c * entries[at + 2 * columns] +
            d * entries[at + 3 * columns];
        }
      }
      for (let i = grouped; i < rows; i++) {
        const weight = y[i];
        if (weight === 0) continue;
        for (let j = 0, at = i * columns; j < columns; j++) out[j] += weight * entries[at++];
      }
    },
  };
}
