import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { choleskyInverse, choleskySolve, kernels } from "./kernels.ts";

const flat = (matrix) => new Float64Array(matrix.to1DArray());
const farthest = (a, b) => a.reduce((most, entry, i) => Math.max(most, Math.abs(entry - b[i])), 0);

test.each([1, 3, 4, 7, 33, 70])("the kernels agree with ml-matrix at size %i", (size) => {
  const { normal } = seededRandom(size);
  const [a, b] = [1, 2].map(() => new Matrix(Array.from({ length: size }, () => Array.from({ length: size }, normal))));
  const out = new Float64Array(size * size);
  kernels.multiplyTransposed(out, flat(a), flat(b), size);
  expect(farthest(out, flat(a.mmul(b.transpose())))).toBeLessThan(1e-11);

  const definite = a.mmul(a.transpose()).add(Matrix.eye(size));
  const factor = flat(definite);
  const middle = Math.floor(size / 2);
  expect(kernels.cholesky(factor, size, 0, middle) && kernels.cholesky(factor, size, middle, size)).toBe(true);
  const lower = factor.map((entry, at) => (at % size > at / size ? 0 : entry));
  expect(farthest(lower, flat(new CholeskyDecomposition(definite).lowerTriangularMatrix))).toBeLessThan(1e-10);
  choleskyInverse(out, factor, size, new Float64Array(size * size));
  expect(farthest(out, flat(inverse(definite)))).toBeLessThan(1e-10);
  const solved = new Float64Array(definite.getColumn(0));
  choleskySolve(factor, size, solved);
  expect(farthest(solved, Matrix.eye(size).getColumn(0))).toBeLessThan(1e-10);
  expect(kernels.cholesky(flat(definite.neg()), size, 0, size)).toBe(false);
});
