import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { seededRandom } from "../random.ts";
import type { LinearMap } from "./linear-map.ts";
import { tridiagonalEnds, tridiagonalise } from "./tridiagonal.ts";
import { addScaled, dot, norm, scale, type Vector, zeros } from "./vector.ts";

/** A symmetric matrix, as the function that writes its product with `v` into `out`. */
export type SymmetricMap = (v: Vector, out: Vector) => void;

export interface Spectrum {
  readonly least: number;
  readonly greatest: number;
  /** False if the search ran out of time, so that the true ends may lie a little farther out. */
  readonly settled: boolean;
}

/** Up to here a full decomposition takes less than a tenth of a second. */
export const DENSE_SIZE = 150;
/** Up to here a matrix on which Lanczos does not settle is reduced in full, in a few seconds at worst. */
const REDUCIBLE_SIZE = 1500;
const REDUCIBLE_ENTRIES = 4e8;
/** Lanczos stops after about a second's worth of entries, or this many steps. */
const LANCZOS_ENTRIES = 5e7;
const LANCZOS_STEPS = 50_000;
/** Relative to each end. Two orders inside the 1e-9 that L and mu are promised to. */
const SETTLED = 1e-11;
/** Relative to the larger end: what rounding leaves of any eigenvalue. */
const ROUNDING = 1e-15;

function rowsOf(size: number, times: SymmetricMap): Vector[] {
  const unit = zeros(size);
  return Array.from({ length: size }, (_, i) => {
    const row = zeros(size);
    unit[i] = 1;
    times(unit, row);
    unit[i] = 0;
    return row;
  });
}

export const toMatrix = (size: number, times: SymmetricMap): Matrix => new Matrix(rowsOf(size, times));

/** The ends of a symmetric matrix's spectrum; NaN if an entry is not finite. `cost` is the work of one product. */
export function spectrum(size: number, times: SymmetricMap, cost = size): Spectrum {
  if (size > REDUCIBLE_SIZE || (size > DENSE_SIZE && size * cost > REDUCIBLE_ENTRIES))
    return lanczos(size, times, Math.min(LANCZOS_STEPS, Math.max(16, Math.floor(LANCZOS_ENTRIES / cost))));
  if (size > DENSE_SIZE) {
    // Lanczos is quick where the ends stand apart, and all but stalls where small eigenvalues crowd together.
    const quick = lanczos(size, times, Math.ceil(size / 2));
    if (quick.settled || Number.isNaN(quick.least)) return quick;
    const { diagonal, beside } = tridiagonalise(rowsOf(size, times));
    return { ...tridiagonalEnds(diagonal, beside), settled: true };
  }
  const matrix = toMatrix(size, times);
  if (!Number.isFinite(matrix.sum())) return { least: NaN, greatest: NaN, settled: false };
  const values = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
  return { least: Math.min(...values), greatest: Math.max(...values), settled: true };
}

/** Of a large matrix it may be a few parts in ten thousand too low, where the top of the spectrum is crowded. */
export const greatestEigenvalue = (size: number, times: SymmetricMap): number =>
  (size <= DENSE_SIZE ? spectrum(size, times) : lanczos(size, times, size > 10_000 ? 50 : 120)).greatest;

/** The spectrum of A'A. */
export function gramSpectrum(A: LinearMap): Spectrum {
  if (A.norm !== undefined) return { least: (A.floor ?? 0) ** 2, greatest: A.norm ** 2, settled: true };
  if (A.rows < A.columns) {
    return { ...gramSpectrum({ rows: A.columns, columns: A.rows, apply: A.adjoint, adjoint: A.apply }), least: 0 };
  }
  const image = zeros(A.rows);
  const times: SymmetricMap = (v, out) => {
    A.apply(v, image);
    A.adjoint(image, out);
  };
  return spectrum(A.columns, times, A.columns + (A.rows * A.columns) / 10);
}

/** Without reorthogonalisation: its loss only repeats eigenvalues, and leaves the two ends right. */
function lanczos(size: number, times: SymmetricMap, steps: number): Spectrum {
  const random = seededRandom(1);
  let current: Vector = zeros(size).map(random.normal);
  let previous = zeros(size);
  let next = zeros(size);
  scale(current, 1 / norm(current));
  const diagonal: number[] = [];
  const beside: number[] = [];
  let found = { least: Infinity, greatest: -Infinity };
  let magnitude = 0;
  for (let step = 1, check = 16; step <= steps; step++) {
    times(current, next);
    addScaled(next, -(beside.at(-1) ?? 0), previous);
    const entry = dot(next, current);
    const length = norm(addScaled(next, -entry, current));
    if (!Number.isFinite(length)) return { least: NaN, greatest: NaN, settled: false };
    diagonal.push(entry);
    magnitude = Math.max(magnitude, Math.abs(entry), length);
    if (length <= 100 * ROUNDING * magnitude) return { ...tridiagonalEnds(diagonal, beside), settled: true };
    if (step === check || step === steps) {
      const ends = tridiagonalEnds(diagonal, beside);
      const near = (a: number, b: number): boolean => Math.abs(a - b) <= SETTLED * Math.abs(a) + ROUNDING * magnitude;
      // A last look that comes early is too close to the one before for their agreement to mean anything.
      if (step === check && near(ends.least, found.least) && near(ends.greatest, found.greatest))
        return { ...ends, settled: true };
      found = ends;
      check = Math.ceil(check * 1.5);
    }
    beside.push(length);
    [previous, current, next] = [current, scale(next, 1 / length), previous];
  }
  return { ...found, settled: false };
}
