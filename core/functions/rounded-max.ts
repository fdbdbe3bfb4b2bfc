/**
 * A maximum of planes whose corners are rounded by a ball of radius 1/L that rolls above them. Its epigraph is an
 * L-smooth set whatever the data: it is epismooth, in the words of Luner and Grimmer.
 */
import * as z from "zod/mini";
import { fields, matrix, positive, vector } from "../fields.ts";
import { combine, dot, norm, shifted, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import type { FunctionDraft, Objective } from "./function.ts";
import { faceAt } from "./interpolated-pieces.ts";
import { readVector } from "./matrices.ts";

export const roundedMaxFields = fields({
  type: z.literal("rounded-max"),
  slopes: matrix,
  heights: vector,
  L: positive,
});

export type RoundedMaxSpec = z.infer<typeof roundedMaxFields>;

const HALVINGS = 56;
/** Relative to the ball's radius. */
const DIFFERENCE = 1e-6;

export function roundedMax({ slopes, heights, L }: RoundedMaxSpec, path: string): FunctionDraft {
  const dimension = slopes[0].length;
  readVector(heights, slopes.length, `${path}.heights`, `slopes has ${counted(slopes.length, "row")}`);
  const reason = `the first slope has ${counted(dimension, "coordinate")}`;
  const pieces = slopes.map((row, i) => ({
    slope: readVector(row, dimension, `${path}.slopes.${i}`, reason),
    height: heights[i],
  }));
  const steepest = pieces.reduce((most, { slope }) => Math.max(most, norm(slope)), 0);
  const [scratch, behind] = [zeros(dimension), zeros(dimension)];
  const objective: Objective = {
    value: (x) => objective.gradient(x, scratch),
    // The gradient is that of the planes' Moreau envelope whose curvature is L sqrt(1 + |gradient|^2).
    gradient(x, out) {
      let [low, high] = [1, Math.hypot(1, steepest)];
      for (let i = 0; i < HALVINGS; i++) {
        const middle = Math.sqrt(low * high);
        if (Math.hypot(1, norm(faceAt(pieces, L * middle, x).slope())) > middle) low = middle;
        else high = middle;
      }
      const face = faceAt(pieces, L * low, x);
      out.set(face.slope());
      const height = face.pieces.reduce((sum, piece, k) => sum + face.weights[k] * piece.height, 0);
      return dot(out, x) + height - dot(out, out) / (L * (1 + Math.hypot(1, norm(out))));
    },
    hessianTimes(x, v, out) {
      const step = DIFFERENCE / (L * (norm(v) || 1));
      objective.gradient(shifted(x, step, v), out);
      objective.gradient(shifted(x, -step, v), behind);
      combine(out, 0.5 / step, out, -0.5 / step, behind);
    },
    terms: 20 * HALVINGS * (pieces.length + 20) * dimension,
    quadratic: false,
    curvature: () => ({ L: L * Math.hypot(1, steepest) ** 3, mu: 0, convex: true }),
    latex: () => `\\text{a rounded maximum of ${counted(pieces.length, "plane")}}`,
  };
  return { dimension, bind: () => objective };
}
