import * as z from "zod/mini";
import { fields, matrix, number, vector } from "../fields.ts";
import { addScaled, dot, type Vector, zeros } from "../linalg/vector.ts";
import { once } from "../once.ts";
import { ExperimentError } from "../refusal.ts";
import { curvatureOf, type FunctionDraft, type Objective } from "./function.ts";
import { hessianSpectrum } from "./hessian-spectrum.ts";
import { readMatrix, readVector } from "./matrices.ts";

export const quadraticFields = fields({
  type: z.literal("quadratic"),
  Q: matrix,
  c: z.optional(vector),
  constant: z.optional(number),
});

/** x'Qx/2 + c'x + constant. Only the symmetric part of Q shows in the value, so only that part is kept. */
export function quadratic(spec: z.infer<typeof quadraticFields>, path: string): FunctionDraft {
  const { Q, constant = 0 } = spec;
  const size = Q.length;
  const uneven = Q.findIndex((row) => row.length !== size);
  if (uneven >= 0) {
    throw new ExperimentError(
      `${path}.Q.${uneven}`,
      `has ${Q[uneven].length} entries, but Q has ${size} rows and must be square`,
    );
  }
  const hessian = readMatrix(
    Q.map((row, i) => row.map((entry, j) => (entry + Q[j][i]) / 2)),
    `${path}.Q`,
  );
  const c = spec.c ? readVector(spec.c, size, `${path}.c`, `Q has ${size} rows`) : zeros(size);
  /** The adjoint is the same product by columns, and skips the zeros of a vertex or of a mix of a few. */
  function times(v: Vector, out: Vector): void {
    let filled = 0;
    for (let i = 0; i < size; i++) if (v[i] !== 0) filled++;
    if (2 * filled < size) hessian.adjoint(v, out);
    else hessian.apply(v, out);
  }
  const scratch = zeros(size);
  const objective: Objective = {
    value: (x) => objective.gradient(x, scratch),
    gradient(x, out) {
      times(x, out);
      const value = dot(x, out) / 2 + dot(c, x) + constant;
      addScaled(out, 1, c);
      return value;
    },
    hessianTimes: (_, v, out) => times(v, out),
    terms: size * size,
    quadratic: true,
    curvature: once(() => curvatureOf(hessianSpectrum(size, hessian.apply, (size * size) / 10))),
    latex: () => `\\tfrac12 x^\\top Q x${spec.c ? " + c^\\top x" : ""}${constant ? " + \\text{const}" : ""}`,
  };
  return { dimension: size, bind: () => objective };
}
