import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { largestSize, type Vector } from "./vector.ts";

export interface Eigenpair {
  readonly value: number;
  readonly vector: Vector;
}

const leadingAxis = ({ vector }: Eigenpair): number => vector.map(Math.abs).indexOf(largestSize(vector));

/** Of a matrix's symmetric part, largest first. Equal eigenvalues go by the axis that their vectors lie nearest to. */
export function eigenpairs(size: number, entries: Vector): Eigenpair[] {
  const largest = largestSize(entries) || 1;
  const scaled = new Matrix(size, size);
  // The decomposition does not end on entries that are not finite.
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++)
      scaled.set(i, j, (entries[i * size + j] / largest + entries[j * size + i] / largest) / 2 || 0);
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  return realEigenvalues
    .map((value, j) => ({ value: value * largest, vector: new Float64Array(eigenvectorMatrix.getColumn(j)) }))
    .sort((a, b) => b.value - a.value || leadingAxis(a) - leadingAxis(b));
}
