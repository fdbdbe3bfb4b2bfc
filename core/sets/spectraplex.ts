import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import * as z from "zod/mini";
import { fields, positive, whole } from "../fields.ts";
import { leastEigenvector } from "../linalg/eigenvector.ts";
import { denseMap } from "../linalg/linear-map.ts";
import { dot, largestSize, shifted, type Vector, zeros } from "../linalg/vector.ts";
import { addOuter } from "./matrix-balls.ts";
import { type FeasibleSet, type SetDraft, sound } from "./set.ts";
import { projectOntoSimplex } from "./simplex.ts";
import { makesMatrix, sized } from "./sizes.ts";

export const spectraplexFields = fields({
  type: z.literal("spectraplex"),
  size: whole(1),
  trace: z.optional(positive),
});

/** The symmetric matrices with no negative eigenvalue and the given trace. */
function spectraplexOf(size: number, trace: number): FeasibleSet {
  const onDiagonal = (k: number): boolean => k % (size + 1) === 0;
  const traceOf = (x: Vector): number => x.reduce((sum, entry, k) => (onDiagonal(k) ? sum + entry : sum), 0);
  function symmetricPart(x: Vector): Vector {
    const part = zeros(x.length);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++) part[i * size + j] = x[i * size + j] / 2 + x[j * size + i] / 2;
    return part;
  }
  /** u u' times `weight`, for the eigenvector u of the least eigenvalue. */
  function lowestRay(x: Vector, weight: number, out: Vector): Vector {
    const part = symmetricPart(x);
    const largest = largestSize(part);
    for (let k = 0; k < part.length; k++) part[k] /= largest;
    const u = largest > 0 ? leastEigenvector(size, denseMap(size, size, part).apply) : zeros(size).fill(1, 0, 1);
    addOuter(out.fill(0), weight, u, u);
    return out;
  }
  return {
    type: "spectraplex",
    bounds: {
      lower: zeros(size * size).map((_, k) => (onDiagonal(k) ? 0 : -trace / 2)),
      upper: zeros(size * size).map((_, k) => (onDiagonal(k) ? trace : trace / 2)),
    },
    violation: (x) =>
      Math.max(
        Math.abs(traceOf(x) - trace),
        2 * largestSize(shifted(x, -1, symmetricPart(x))),
        -dot(x, lowestRay(x, 1, zeros(x.length))),
      ),
    project(x) {
      const part = Matrix.from1DArray(size, size, symmetricPart(x));
      if (!Number.isFinite(part.sum())) return;
      const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(part, { assumeSymmetric: true });
      const values = new Float64Array(realEigenvalues);
      projectOntoSimplex(values, trace);
      x.fill(0);
      for (const [k, value] of values.entries()) {
        const u = eigenvectorMatrix.getColumn(k);
        addOuter(x, value, u, u);
      }
    },
    lowest: (g, out) => void lowestRay(g, trace, out),
    fault: sound,
    diameter: () => (size > 1 ? trace * Math.SQRT2 : 0),
    flatten(direction) {
      const mean = traceOf(direction) / size;
      direction.set(symmetricPart(direction).map((entry, k) => (onDiagonal(k) ? entry - mean : entry)));
    },
  };
}

export const spectraplex = ({ size, trace = 1 }: z.infer<typeof spectraplexFields>, path: string): SetDraft =>
  sized(size * size, `${path}.size`, makesMatrix(size, size), () => spectraplexOf(size, trace));
