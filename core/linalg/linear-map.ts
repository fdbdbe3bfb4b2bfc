import { combineRows, multiplyRows } from "./dense-products.ts";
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
