import { denseMap, type LinearMap } from "../linalg/linear-map.ts";
import type { Vector } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";

/** The matrix in the field at `path`, refused if its rows differ in length. */
export function readMatrix(rows: readonly (readonly number[])[], path: string): LinearMap {
  const columns = rows[0].length;
  const uneven = rows.findIndex((row) => row.length !== columns);
  if (uneven >= 0) {
    throw new ExperimentError(
      `${path}.${uneven}`,
      `has ${rows[uneven].length} entries, but the first row has ${columns}`,
    );
  }
  const entries = new Float64Array(rows.length * columns);
  for (const [i, row] of rows.entries()) entries.set(row, i * columns);
  return denseMap(rows.length, columns, entries);
}

/** The vector in the field at `path`, refused unless it has `length` entries, as `reason` says that it must. */
export function readVector(entries: readonly number[], length: number, path: string, reason: string): Vector {
  if (entries.length !== length) throw new ExperimentError(path, `has ${entries.length} entries, but ${reason}`);
  return new Float64Array(entries);
}

export const rowLengths = (rows: readonly (readonly number[])[]): number[] =>
  rows.map((row) => Math.sqrt(row.reduce((sum, entry) => sum + entry * entry, 0)));
