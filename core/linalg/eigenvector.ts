/** One extreme eigenvector or singular pair, at a small share of the cost of a full decomposition. */
import { seededRandom } from "../random.ts";
import { ColumnBasis } from "./column-basis.ts";
import { denseMap } from "./linear-map.ts";
import type { SymmetricMap } from "./spectrum.ts";
import { tridiagonalEnds } from "./tridiagonal.ts";
import { addScaled, largestSize, norm, scale, type Vector, zeros } from "./vector.ts";

/** Up to this size the matrix is reduced in full before anything is asked of it. */
const FIRST_LOOK = 32;
/** Relative to the matrix: the residual at which a vector is as good as rounding lets it be. */
const RESIDUAL = 1e-14;
/** Relative to the matrix: how far under the least eigenvalue a shift keeps every pivot positive. */
const SHIFT = 1e-14;

const normalise = (v: Vector): Vector => scale(v, 1 / norm(v));

/** Inverse iteration. With nothing negative `beside` the diagonal, the wanted vector alternates in sign. */
function leastOfTridiagonal(diagonal: number[], beside: number[], magnitude: number): Vector {
  const shift = tridiagonalEnds(diagonal, beside).least - SHIFT * magnitude;
  const pivots = zeros(diagonal.length);
  for (let i = 0; i < pivots.length; i++)
    pivots[i] = diagonal[i] - shift - (i > 0 ? beside[i - 1] ** 2 / pivots[i - 1] : 0);
  const y: Vector = pivots.map((_, i) => (i % 2 ? -1 : 1));
  const last = y.length - 1;
  for (let round = 0; round < 3; round++) {
    for (let i = 1; i <= last; i++) y[i] -= (beside[i - 1] / pivots[i - 1]) * y[i - 1];
    for (let i = last; i >= 0; i--) y[i] = (y[i] - (i < last ? beside[i] * y[i + 1] : 0)) / pivots[i];
    normalise(y);
  }
  return y;
}

/**
 * A unit eigenvector of the least eigenvalue, for a matrix with entries of about 1. Lanczos with every vector kept
 * orthogonal is a dense reduction if it runs to the end, so close eigenvalues cost time but no accuracy.
 */
export function leastEigenvector(size: number, times: SymmetricMap): Vector {
  const basis = new ColumnBasis();
  basis.add(zeros(size).map(seededRandom(1).normal));
  const diagonal: number[] = [];
  const beside: number[] = [];
  for (let step = 1, look = FIRST_LOOK, magnitude = 0; ; step++) {
    const next = zeros(size);
    times(basis.axes[step - 1], next);
    const parts = basis.strip(next);
    const length = norm(next);
    diagonal.push(parts[step - 1]);
    magnitude = Math.max(magnitude, Math.abs(parts[step - 1]), length);
    const spent = step === size || !(length > RESIDUAL * magnitude);
    if (spent || step === look) {
      const y = leastOfTridiagonal(diagonal, beside, magnitude || 1);
      if (spent || length * Math.abs(y[step - 1]) <= RESIDUAL * magnitude)
        return normalise(basis.axes.reduce((sum, axis, j) => addScaled(sum, y[j], axis), zeros(size)));
      look = Math.ceil(look * 1.25);
    }
    beside.push(length);
    basis.extend(next, parts);
  }
}

/** The unit vectors u and w with the greatest u'Gw, for a matrix given row by row. Of zeros, the first axes. */
export function topSingularPair(rows: number, columns: number, entries: Vector): { left: Vector; right: Vector } {
  const largest = largestSize(entries);
  if (largest === 0) return { left: zeros(rows).fill(1, 0, 1), right: zeros(columns).fill(1, 0, 1) };
  const scaled = entries.map((entry) => entry / largest);
  const { apply, adjoint } = denseMap(rows, columns, scaled);
  const tall = rows >= columns;
  const [there, back] = tall ? [apply, adjoint] : [adjoint, apply];
  const long = zeros(Math.max(rows, columns));
  const short = leastEigenvector(Math.min(rows, columns), (v, out) => {
    there(v, long);
    back(long, out);
    scale(out, -1);
  });
  there(short, long);
  normalise(long);
  return tall ? { left: long, right: short } : { left: short, right: long };
}
