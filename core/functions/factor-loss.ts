import * as z from "zod/mini";
import { fields, matrix } from "../fields.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import { combine, type Vector, zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft } from "./function.ts";
import { rowLossFunction } from "./row-losses.ts";

export const factorLossFields = fields({ type: z.literal("factor-loss"), covariance: matrix });

/** Relative to the two variances: more than a printed table's rounding would leave. */
const LOPSIDED = 1e-6;

/** Row by row. It is refused unless it is square and symmetric. */
export function readCovariance(rows: readonly (readonly number[])[], path: string): Vector {
  const size = rows.length;
  const uneven = rows.findIndex((row) => row.length !== size);
  if (uneven >= 0) {
    const reason = `has ${rows[uneven].length} entries, but the covariance has ${size} rows and must be square`;
    throw new ExperimentError(`${path}.${uneven}`, reason);
  }
  return zeros(size * size).map((_, at) => {
    const [i, j] = [Math.floor(at / size), at % size];
    if (Math.abs(rows[i][j] - rows[j][i]) > LOPSIDED * Math.sqrt(Math.abs(rows[i][i] * rows[j][j]))) {
      const reason = `is ${rows[i][j]}, but its mirror image is ${rows[j][i]}; a covariance must be symmetric`;
      throw new ExperimentError(`${path}.${i}.${j}`, reason);
    }
    return (rows[i][j] + rows[j][i]) / 2;
  });
}

/** From X, row by row, and then d, to X + diag(d). */
function modelMap(size: number): LinearMap {
  const square = size * size;
  return {
    rows: square,
    columns: square + size,
    apply(x, out) {
      out.set(x.subarray(0, square));
      for (let i = 0; i < size; i++) out[i * (size + 1)] += x[square + i];
    },
    adjoint(y, out) {
      out.set(y);
      for (let i = 0; i < size; i++) out[square + i] = y[i * (size + 1)];
    },
  };
}

/** |Sigma - X - diag(d)|^2, in the Frobenius norm. */
export function factorLoss({ covariance }: z.infer<typeof factorLossFields>, path: string): FunctionDraft {
  const size = covariance.length;
  const sigma = readCovariance(covariance, `${path}.covariance`);
  const model = modelMap(size);
  const errors = zeros(sigma.length);
  return rowLossFunction(model, {
    value: (t, at) => (t - sigma[at]) * (t - sigma[at]),
    slope: (t, at) => 2 * (t - sigma[at]),
    bend: () => 2,
    quadratic: true,
    terms: sigma.length,
    latex: "\\lVert \\Sigma - X - \\operatorname{diag}(d)\\rVert_F^2",
    curvature: () => ({ L: 4, mu: 0, convex: true }),
    // Woodbury's identity again: the map's rows are orthogonal, and those of the diagonal have two entries.
    proximal: (step) => (z, out) => {
      model.apply(z, errors);
      for (let at = 0; at < errors.length; at++)
        errors[at] = (errors[at] - sigma[at]) / (1 + (at % (size + 1) === 0 ? 4 : 2) * step);
      model.adjoint(errors, out);
      combine(out, 1, z, -2 * step, out);
    },
  });
}
