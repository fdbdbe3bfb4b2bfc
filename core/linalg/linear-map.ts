import type { Vector } from "./vector.ts";

/** A matrix, known only by what it does to a vector. */
export interface LinearMap {
  readonly rows: number;
  readonly columns: number;
  /** Row by row, if they are kept so. */
  readonly entries?: Float64Array;
  /** out = A x. */
  apply(x: Vector, out: Vector): void;
  /** out = A'y. */
  adjoint(y: Vector, out: Vector): void;
}

export function identityMap(size: number): LinearMap {
  const copy = (x: Vector, out: Vector): void => out.set(x);
  return { rows: size, columns: size, apply: copy, adjoint: copy };
}

/** `entries` go row by row. */
export function denseMap(rows: number, columns: number, entries: Float64Array): LinearMap {
  return {
    rows,
    columns,
    entries,
    apply(x, out) {
      for (let i = 0, at = 0; i < rows; i++) {
        let sum = 0;
        for (let j = 0; j < columns; j++) sum += entries[at++] * x[j];
        out[i] = sum;
      }
    },
    adjoint(y, out) {
      out.fill(0);
      for (let i = 0; i < rows; i++) {
        const weight = y[i];
        if (weight === 0) continue;
        for (let j = 0, at = i * columns; j < columns; j++) out[j] += weight * entries[at++];
      }
    },
  };
}
