import { combineRows, multiplyRows } from "./dense-products.ts";
import type { Vector } from "./vector.ts";

/** A matrix, known only by what it does to a vector. */
export interface LinearMap {
  readonly rows: number;
  readonly columns: number;
  /** Row by row, if they are kept so. */
  readonly entries?: Float64Array;
  /** How many entries a product goes through, if it is sparse or keeps no matrix. */
  readonly stored?: number;
  /** The largest |Ax| over unit vectors, where a closed form gives it. */
  readonly norm?: number;
  /** The least |Ax| over unit vectors. It comes with `norm`. */
  readonly floor?: number;
  /** If it only scales each entry. */
  readonly diagonal?: Vector;
  /** out = A x. */
  apply(x: Vector, out: Vector): void;
  /** out = A'y. */
  adjoint(y: Vector, out: Vector): void;
}

export function identityMap(size: number): LinearMap {
  const copy = (x: Vector, out: Vector): void => out.set(x);
  return { rows: size, columns: size, stored: size, norm: 1, floor: 1, apply: copy, adjoint: copy };
}

/** `entries` go row by row. */
export function denseMap(rows: number, columns: number, entries: Float64Array): LinearMap {
  return {
    rows,
    columns,
    entries,
    apply: (x, out) => multiplyRows(entries, rows, columns, x, out),
    adjoint: (y, out) => combineRows(entries, rows, columns, y, out),
  };
}
