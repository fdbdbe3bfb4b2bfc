/** Linear conditions on a point, one row at a time. */
import { readMatrix, readVector } from "../functions/matrices.ts";
import { ColumnBasis } from "../linalg/column-basis.ts";
import { largestSize, norm, type Vector } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";

type Table = readonly (readonly number[])[];

/** The condition a'x <= b or a'x = b, with a of length about 1 (or 0) and only its nonzero entries kept. */
export interface Row {
  readonly indices: readonly number[];
  readonly entries: readonly number[];
  readonly level: number;
  /** What the row as written was divided by: a power of 2, which rounds nothing. */
  readonly weight: number;
}

/** Relative to the terms of a row: an error that rounding explains, in the data or in solving for a point. */
const CONSISTENT = 1e-10;

export function readRows(table: Table, path: string): Vector[] {
  readMatrix(table, path);
  return table.map((row) => new Float64Array(row));
}

export function readConditions(A: Table, b: readonly number[], path: string, names: readonly [string, string]): Row[] {
  const levels = readVector(b, A.length, `${path}.${names[1]}`, `${names[0]} has ${counted(A.length, "row")}`);
  return readRows(A, `${path}.${names[0]}`).map((row, j) => {
    const largest = largestSize(row);
    const weight = largest === 0 ? 1 : 2 ** Math.round(Math.log2(largest * norm(row.map((entry) => entry / largest))));
    const indices: number[] = [];
    for (let i = 0; i < row.length; i++) if (row[i] !== 0) indices.push(i);
    return { indices, entries: indices.map((i) => row[i] / weight), level: levels[j] / weight, weight };
  });
}

/** a'x - b. */
export function excess({ indices, entries, level }: Row, x: Vector): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += entries[k] * x[indices[k]];
  return sum - level;
}

/** The sum of the sizes of the terms of a'x. */
export const termsOf = ({ indices, entries }: Row, x: Vector): number =>
  entries.reduce((sum, entry, k) => sum + Math.abs(entry * x[indices[k]]), 0);

export function normalOf({ indices, entries }: Row, dimension: number): Vector {
  const normal = new Float64Array(dimension);
  for (let k = 0; k < indices.length; k++) normal[indices[k]] = entries[k];
  return normal;
}

/** Where some rows all hold with equality. A row that depends on earlier ones is left out. */
export class Flat {
  readonly rows: Row[];
  readonly basis = new ColumnBasis();
  readonly dimension: number;

  constructor(dimension: number, rows: readonly Row[]) {
    this.dimension = dimension;
    const added = this.basis.addAll(rows.length, (j) => normalOf(rows[j], dimension));
    this.rows = rows.filter((_, j) => added[j]);
  }

  add(row: Row): void {
    if (this.basis.add(normalOf(row, this.dimension))) this.rows.push(row);
  }

  /** The second round takes out the rounding of the first. */
  project(x: Vector): Vector {
    for (let round = 0; round < 2; round++) {
      const shortfalls = this.rows.map((row) => -excess(row, x));
      this.basis.raise(x, shortfalls);
    }
    return x;
  }

  /** The first of `rows` that does not hold here, or -1. */
  contradiction(rows: readonly Row[]): number {
    const point = this.project(new Float64Array(this.dimension));
    return rows.findIndex((row) => Math.abs(excess(row, point)) > CONSISTENT * (norm(point) + Math.abs(row.level)));
  }
}
