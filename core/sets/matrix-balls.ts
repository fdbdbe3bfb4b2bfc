/** Balls of matrices, in norms of their singular values. */
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import * as z from "zod/mini";
import { fields, positive, whole } from "../fields.ts";
import { topSingularPair } from "../linalg/eigenvector.ts";
import { largestSize, type Vector } from "../linalg/vector.ts";
import { evenBounds, type FeasibleSet, type SetDraft, sound } from "./set.ts";
import { projectOntoSimplex } from "./simplex.ts";
import { makesMatrix, sized } from "./sizes.ts";

const shape = { rows: whole(1), columns: whole(1), radius: z.optional(positive) };
export const nuclearBallFields = fields({ type: z.literal("nuclear-ball"), ...shape });
export const spectralBallFields = fields({ type: z.literal("spectral-ball"), ...shape });

/** Relative to the top singular value. Under this, a singular vector is only rounding. */
const NEGLIGIBLE = 1e-12;

/** out += weight u w', row by row. */
export function addOuter(out: Vector, weight: number, u: ArrayLike<number>, w: ArrayLike<number>): void {
  if (weight === 0) return;
  for (let i = 0; i < u.length; i++) for (let j = 0; j < w.length; j++) out[i * w.length + j] += weight * (u[i] * w[j]);
}

/** The singular values of x, largest first, and a way to write the matrix that has others in their place. */
function decompose(rows: number, columns: number, x: Vector) {
  const largest = largestSize(x) || 1;
  // The decomposition does not end on entries that are not finite.
  const scaled = x.map((entry) => entry / largest || 0);
  const svd = new SingularValueDecomposition(Matrix.from1DArray(rows, columns, scaled), { autoTranspose: true });
  return {
    values: new Float64Array(svd.diagonal.slice(0, Math.min(rows, columns))).map((value) => value * largest),
    rebuild(values: Vector, out: Vector): void {
      out.fill(0);
      for (const [k, value] of values.entries())
        addOuter(out, value, svd.leftSingularVectors.getColumn(k), svd.rightSingularVectors.getColumn(k));
    },
  };
}

export const singularValues = (rows: number, columns: number, x: Vector): Vector => decompose(rows, columns, x).values;

function nuclearBallOf(rows: number, columns: number, radius: number): FeasibleSet {
  return {
    type: "nuclear-ball",
    bounds: evenBounds(rows * columns, -radius, radius),
    violation: (x) => Math.max(0, singularValues(rows, columns, x).reduce((a, b) => a + b) - radius),
    project(x) {
      const { values, rebuild } = decompose(rows, columns, x);
      if (values.reduce((a, b) => a + b) <= radius) return;
      projectOntoSimplex(values, radius);
      rebuild(values, x);
    },
    lowest(g, out) {
      const { left, right } = topSingularPair(rows, columns, g);
      addOuter(out.fill(0), -radius, left, right);
    },
    fault: sound,
    diameter: () => 2 * radius,
  };
}

function spectralBallOf(rows: number, columns: number, radius: number): FeasibleSet {
  return {
    type: "spectral-ball",
    bounds: evenBounds(rows * columns, -radius, radius),
    violation: (x) => Math.max(0, singularValues(rows, columns, x)[0] - radius),
    project(x) {
      const { values, rebuild } = decompose(rows, columns, x);
      if (values[0] <= radius) return;
      const clipped = values.map((value) => Math.min(value, radius));
      rebuild(clipped, x);
    },
    lowest(g, out) {
      const { values, rebuild } = decompose(rows, columns, g);
      const ends = values.map((value) => (value > NEGLIGIBLE * values[0] ? -radius : 0));
      rebuild(ends, out);
      if (values[0] === 0) out[0] = -radius;
    },
    fault: sound,
    diameter: () => 2 * radius * Math.sqrt(Math.min(rows, columns)),
  };
}

export function matrixBall(
  spec: z.infer<typeof nuclearBallFields | typeof spectralBallFields>,
  path: string,
): SetDraft {
  const { rows, columns, radius = 1 } = spec;
  const build = spec.type === "nuclear-ball" ? nuclearBallOf : spectralBallOf;
  return sized(rows * columns, `${path}.rows`, makesMatrix(rows, columns), () => build(rows, columns, radius));
}
