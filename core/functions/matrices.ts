import * as z from "zod/mini";
import { dimension, either, fields, isRecord, listOf, matrix, vector, whole } from "../fields.ts";
import { denseMap, type LinearMap } from "../linalg/linear-map.ts";
import { simdProducts } from "../linalg/simd-products.ts";
import { sparseMap } from "../linalg/sparse-map.ts";
import { norm, type Vector, zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import { type NamedMap, namedMapField, readNamedMap } from "./named-maps.ts";

/** A matrix of this many entries is worth a WebAssembly memory of its own. */
export const LARGE = 2 ** 18;

const sparseFields = fields({
  rows: whole(1),
  columns: dimension,
  entries: listOf(vector, "entries [row, column, value]"),
});

/** A matrix by its entries that are not 0. Rows and columns count from 1. */
export type SparseRows = z.infer<typeof sparseFields>;
export type Rows = readonly (readonly number[])[] | SparseRows;

const eitherForm = either([matrix, sparseFields], 'a list of rows, or {"rows", "columns", "entries"}');

/** What `denseOrSparse` accepts, for the JSON Schema. */
export const mapForms = z.union([matrix, sparseFields, namedMapField]);

const isFilled = (list: unknown, fits: (entry: unknown) => boolean): boolean =>
  Array.isArray(list) && list.length > 0 && list.findIndex((entry) => !fits(entry)) < 0;
const isTable = (rows: unknown): boolean => isFilled(rows, (row) => isFilled(row, Number.isFinite));

/** Zod would take longer over a large table than the fit does, so it sees only one that is faulty or sparse. */
export const denseOrSparse: z.ZodMiniType<number[][] | SparseRows | NamedMap> = z
  .custom<number[][] | SparseRows | NamedMap>()
  .check((payload) => {
    if (isTable(payload.value)) return;
    const form = isRecord(payload.value) && "type" in payload.value ? namedMapField : eitherForm;
    payload.issues.push(...((form.safeParse(payload.value).error?.issues ?? []) as z.core.$ZodRawIssue[]));
  });

function readSparse({ rows, columns, entries }: SparseRows, path: string): LinearMap {
  const [down, across] = [new Int32Array(entries.length), new Int32Array(entries.length)];
  const within = (index: number, most: number): boolean => Number.isInteger(index) && index >= 1 && index <= most;
  const places = new Float64Array(entries.length);
  for (const [k, entry] of entries.entries()) {
    if (entry.length !== 3 || !within(entry[0], rows) || !within(entry[1], columns)) {
      throw new ExperimentError(
        `${path}.entries.${k}`,
        `expected [row from 1 to ${rows}, column from 1 to ${columns}, value], got [${entry.slice(0, 4).join(", ")}]`,
      );
    }
    down[k] = entry[0] - 1;
    across[k] = entry[1] - 1;
    places[k] = down[k] * columns + across[k];
  }
  const twice = places.sort().find((place, k) => place === places[k + 1]);
  if (twice !== undefined) {
    const place = `row ${Math.floor(twice / columns) + 1}, column ${(twice % columns) + 1}`;
    throw new ExperimentError(`${path}.entries`, `${place} is given twice; keep one`);
  }
  return sparseMap(
    rows,
    columns,
    down,
    across,
    Float64Array.from(entries, (entry) => entry[2]),
  );
}

/** The matrix in the field at `path`, refused if its rows differ in length. */
export function readMatrix(rows: Rows | NamedMap, path: string): LinearMap {
  if ("type" in rows) return readNamedMap(rows, path);
  if ("columns" in rows) return readSparse(rows, path);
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
  const map = denseMap(rows.length, columns, entries);
  return entries.length < LARGE ? map : { ...map, ...simdProducts(rows.length, columns, entries) };
}

/** The vector in the field at `path`, refused unless it has `length` entries, as `reason` says that it must. */
export function readVector(entries: readonly number[], length: number, path: string, reason: string): Vector {
  if (entries.length !== length) throw new ExperimentError(path, `has ${entries.length} entries, but ${reason}`);
  return new Float64Array(entries);
}

function lengthsByProducts(A: LinearMap): number[] {
  const [unit, row] = [zeros(A.rows), zeros(A.columns)];
  return Array.from(unit, (_, i) => {
    A.adjoint(unit.fill(0).fill(1, i, i + 1), row);
    return norm(row);
  });
}

export function rowLengths(rows: Rows | NamedMap): number[] {
  if ("type" in rows) return lengthsByProducts(readNamedMap(rows, "A"));
  if (!("columns" in rows)) return rows.map((row) => Math.sqrt(row.reduce((sum, entry) => sum + entry * entry, 0)));
  const squares: number[] = Array(rows.rows).fill(0);
  for (const [i, , value] of rows.entries) squares[i - 1] += value * value;
  return squares.map(Math.sqrt);
}
