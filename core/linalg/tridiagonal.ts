/** Symmetric tridiagonal matrices, through which the ends of a larger matrix's spectrum are found. */
import { addScaled, dot, norm, scale, type Vector, zeros } from "./vector.ts";

/**
 * Householder's reduction of a symmetric matrix, whose rows it overwrites. Only their lower triangle is read, and a
 * row that is already in shape costs nothing.
 */
export function tridiagonalise(rows: readonly Vector[]): { diagonal: number[]; beside: number[] } {
  const beside = rows.slice(1).map(() => 0);
  for (let last = rows.length - 1; last > 0; last--) {
    const v = rows[last].subarray(0, last);
    if (norm(v.subarray(0, last - 1)) === 0) {
      beside[last - 1] = Math.abs(v[last - 1]);
      continue;
    }
    beside[last - 1] = norm(v);
    v[last - 1] += v[last - 1] < 0 ? -beside[last - 1] : beside[last - 1];
    reflect(rows, scale(v, Math.SQRT2 / norm(v)));
  }
  return { diagonal: rows.map((row, i) => row[i]), beside };
}

/** The leading block A becomes (I - vv') A (I - vv'), for a v of length sqrt(2). */
function reflect(rows: readonly Vector[], v: Vector): void {
  const w = zeros(v.length);
  for (let i = 0; i < v.length; i++) {
    const row = rows[i];
    const weight = v[i];
    let sum = row[i] * weight;
    for (let j = 0; j < i; j++) {
      sum += row[j] * v[j];
      w[j] += row[j] * weight;
    }
    w[i] += sum;
  }
  addScaled(w, -dot(w, v) / 2, v);
  for (let i = 0; i < v.length; i++) {
    const row = rows[i];
    const [p, q] = [v[i], w[i]];
    for (let j = 0; j <= i; j++) row[j] -= p * w[j] + q * v[j];
  }
}

/** The least and greatest eigenvalues, by bisection on the count of negative pivots. `beside` has no negative entry. */
export function tridiagonalEnds(diagonal: number[], beside: number[]): { least: number; greatest: number } {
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
