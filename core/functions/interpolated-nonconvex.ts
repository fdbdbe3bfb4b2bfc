/**
 * The highest function with an L-Lipschitz gradient through given samples, after Drori and Shamir. It is L |x|^2 / 2 less a
 * convex function that is 2L-smooth, so it lies in its class whatever the data. Its least value is that of f_i - |g_i|^2 / 2L.
 */
import * as z from "zod/mini";
import { fields, matrix, positive, vector } from "../fields.ts";
import { combine, dot, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import type { FunctionDraft, Objective } from "./function.ts";
import { interpolated } from "./interpolated.ts";

export const nonconvexFields = fields({
  type: z.literal("interpolated-nonconvex"),
  points: matrix,
  gradients: matrix,
  values: vector,
  L: positive,
});

export type NonconvexSpec = z.infer<typeof nonconvexFields>;

const MISSED =
  "No function with this L has these samples. The interpolated function is in the class, but does not pass through them all.";

export function interpolatedNonconvex({ points, gradients, values, L }: NonconvexSpec, path: string): FunctionDraft {
  // Lists of the wrong length pass through unchanged in length, for `interpolated` to refuse.
  const taken = interpolated(
    {
      type: "interpolated",
      points,
      gradients: gradients.map((row, i) => row.map((entry, k) => L * (points[i]?.[k] ?? 0) - entry)),
      values: values.map((value, i) => (L / 2) * Math.hypot(...(points[i] ?? [])) ** 2 - value),
      L: 2 * L,
    },
    path,
  );
  const dimension = points[0].length;
  const [convex, scratch] = [taken.bind(dimension), zeros(dimension)];
  const objective: Objective = {
    value: (x) => objective.gradient(x, scratch),
    gradient(x, out) {
      const value = convex.gradient(x, out);
      combine(out, L, x, -1, out);
      return (L / 2) * dot(x, x) - value;
    },
    hessianTimes(x, v, out) {
      convex.hessianTimes(x, v, out);
      combine(out, L, v, -1, out);
    },
    terms: convex.terms,
    quadratic: false,
    curvature: () => ({ L, mu: 0, convex: false }),
    latex: () => `\\text{a smooth function through ${counted(points.length, "sample")}}`,
  };
  return { dimension, warnings: taken.warnings?.length ? [MISSED] : [], bind: () => objective };
}
