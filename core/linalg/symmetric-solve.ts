/** Bx = b for a symmetric B that may be singular, by the solution of least norm. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { choleskySolve, kernels } from "./kernels.ts";
import { denseMap } from "./linear-map.ts";
import type { SymmetricMap } from "./spectrum.ts";
import { addScaled, combine, dot, type Vector, zeros } from "./vector.ts";

export type Definiteness = "definite" | "singular" | "indefinite";

/** A pivot or an eigenvalue this small, beside its diagonal entry or the largest eigenvalue, is rounding. */
const ROUNDING = 1e-13;
const SMALL_PIVOT = 1e-11;
/** Above this size, eigenvalues cost more than conjugate gradients. */
const EIGEN_SIZE = 60;

/** From 0, so that no part of the null space enters. It stops short at a direction that does not curve upwards. */
export function conjugateGradients(times: SymmetricMap, b: Vector, out: Vector, tolerance = 1e-9): Definiteness {
  const [residual, direction, image] = [b.slice(), b.slice(), zeros(b.length)];
  const wanted = tolerance * tolerance * dot(b, b);
  let [squared, steepest] = [dot(b, b), 0];
  out.fill(0);
  for (let steps = 0; steps < Math.max(200, 2 * b.length) && squared > wanted; steps++) {
    times(direction, image);
    const bend = dot(direction, image);
    const curvature = bend / dot(direction, direction);
    steepest = Math.max(steepest, Math.abs(curvature));
    if (curvature < -ROUNDING * steepest) {
      if (steps === 0) addScaled(out, -1 / curvature, b);
      return "indefinite";
    }
    if (!(curvature > ROUNDING * steepest)) return "singular";
    addScaled(out, squared / bend, direction);
    addScaled(residual, -squared / bend, image);
    const next = dot(residual, residual);
    combine(direction, 1, residual, next / squared, direction);
    squared = next;
  }
  return "definite";
}

/** With `mirror`, a negative eigenvalue counts by its size, so that the answer has a positive product with b. */
export function solveDense(matrix: Float64Array, b: Vector, out: Vector, mirror: boolean): Definiteness {
  const size = b.length;
  const factor = matrix.slice();
  const isSound = (_: number, i: number): boolean => factor[i * size + i] ** 2 > SMALL_PIVOT * matrix[i * size + i];
  if (kernels.cholesky(factor, size, 0, size) && b.every(isSound)) {
    out.set(b);
    choleskySolve(factor, size, out);
    return "definite";
  }
  if (size > EIGEN_SIZE)
    return conjugateGradients(denseMap(size, size, matrix).apply, b, out) === "indefinite" ? "indefinite" : "singular";
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
    Matrix.from1DArray(size, size, matrix),
    { assumeSymmetric: true },
  );
  const least = ROUNDING * Math.max(...values.map(Math.abs));
  out.fill(0);
  for (const [j, value] of values.entries()) {
    const vector = new Float64Array(vectors.getColumn(j));
    if (Math.abs(value) > least) addScaled(out, dot(vector, b) / (mirror ? Math.abs(value) : value), vector);
  }
  return values.some((value) => value < -least) ? "indefinite" : "singular";
}
