/** From a Gram matrix back to vectors. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { addScaled, type Vector, zeros } from "../../linalg/vector.ts";
import type { Row } from "../algebra.ts";
import type { Instance } from "./gram.ts";

/**
 * Basis vectors with nearly this Gram matrix, along its principal axes. Each is measured against its own entry of `sizes`,
 * and an axis is kept if its eigenvalue is above `share` of the largest. The first vector has no negative coordinate.
 */
export function factorGram(gram: Instance["gram"], sizes: readonly number[], share: number): Vector[] {
  const scaled = new Matrix(gram.map((row, i) => row.map((entry, j) => entry / sizes[i] / sizes[j])));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  const axes = realEigenvalues
    .map((eigenvalue, k) => ({ eigenvalue, direction: eigenvectorMatrix.getColumn(k) }))
    .sort((a, b) => b.eigenvalue - a.eigenvalue)
    .filter(({ eigenvalue }, k, [largest]) => k === 0 || eigenvalue > share * largest.eigenvalue);
  return sizes.map((size, i) =>
    Float64Array.from(
      axes,
      ({ eigenvalue, direction }) =>
        size * Math.sqrt(Math.max(0, eigenvalue)) * direction[i] * (direction[0] < 0 ? -1 : 1),
    ),
  );
}

/** The vector that a row of coefficients stands for. */
export function vectorOf(row: Row, basis: readonly Vector[]): Vector {
  const sum = zeros(basis[0].length);
  for (const [place, weight] of row) addScaled(sum, weight, basis[place]);
  return sum;
}
