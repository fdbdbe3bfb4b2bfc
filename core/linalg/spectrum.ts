import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { seededRandom } from "../random.ts";
import type { LinearMap } from "./linear-map.ts";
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
/** Lanczos stops after about a second's worth of entries, or this many steps. */
const LANCZOS_ENTRIES = 5e7;
const LANCZOS_STEPS = 50_000;
/** Relative to each end. Two orders inside the 1e-9 that L and mu are promised to. */
const SETTLED = 1e-11;
/** Relative to the larger end: what rounding leaves of any eigenvalue. */
const ROUNDING = 1e-15;

export function toMatrix(size: number, times: SymmetricMap): Matrix {
  const unit = zeros(size);
  const rows = Array.from({ length: size }, (_, i) => {
    const row = zeros(size);
    unit[i] = 1;
    times(unit, row);
    unit[i] = 0;
    return row;
  });
  return new Matrix(rows);
}

/** The ends of a symmetric matrix's spectrum; NaN if an entry is not finite. `cost` is the work of one product. */
export function spectrum(size: number, times: SymmetricMap, cost = size): Spectrum {
  if (size > DENSE_SIZE) return lanczos(size, times, cost);
  const matrix = toMatrix(size, times);
  if (!Number.isFinite(matrix.sum())) return { least: NaN, greatest: NaN, settled: false };
  const values = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
  return { least: Math.min(...values), greatest: Math.max(...values), settled: true };
}

/** The spectrum of A'A. */
export function gramSpectrum(A: LinearMap): Spectrum {
  const image = zeros(A.rows);
  const times: SymmetricMap = (v, out) => {
    A.apply(v, image);
    A.adjoint(image, out);
  };
  return spectrum(A.columns, times, A.columns + (A.rows * A.columns) / 10);
}

/** Without reorthogonalisation: its loss only repeats eigenvalues, and leaves the two ends right. */
function lanczos(size: number, times: SymmetricMap, cost: number): Spectrum {
  const random = seededRandom(1);
  let current: Vector = zeros(size).map(random.normal);
  let previous = zeros(size);
  let next = zeros(size);
  scale(current, 1 / norm(current));
  const diagonal: number[] = [];
  const beside: number[] = [];
  const steps = Math.min(LANCZOS_STEPS, Math.max(16, Math.floor(LANCZOS_ENTRIES / cost)));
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
      if (near(ends.least, found.least) && near(ends.greatest, found.greatest)) return { ...ends, settled: true };
      found = ends;
      check = Math.ceil(check * 1.5);
    }
    beside.push(length);
    [previous, current, next] = [current, scale(next, 1 / length), previous];
  }
  return { ...found, settled: false };
}

/** By bisection on the count of negative pivots. */
function tridiagonalEnds(diagonal: number[], beside: number[]): { least: number; greatest: number } {
  const radius = diagonal.reduce(
    (most, d, i) => Math.max(most, Math.abs(d) + (beside[i - 1] ?? 0) + (beside[i] ?? 0)),
    0,
  );
  function eigenvalue(rank: number): number {
    let [low, high] = [-radius, radius];
    for (let halving = 0; halving < 64; halving++) {
      const middle = (low + high) / 2;
      let below = 0;
      for (let i = 0, pivot = 1; i < diagonal.length; i++) {
        pivot = diagonal[i] - middle - (i > 0 ? beside[i - 1] ** 2 / pivot : 0) || Number.MIN_VALUE;
        if (pivot < 0) below++;
      }
      if (below >= rank) high = middle;
      else low = middle;
    }
    return high;
  }
  return { least: eigenvalue(1), greatest: eigenvalue(diagonal.length) };
}
