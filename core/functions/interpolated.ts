/**
 * A smooth convex function through given points, gradients and values, after Taylor, Hendrickx and Glineur, "Smooth
 * strongly convex interpolation and exact worst-case performance of first-order methods". It is mu |x|^2 / 2 plus the
 * Moreau envelope of a maximum of planes, and so lies in its class whatever the data.
 */
import * as z from "zod/mini";
import { fields, matrix, nonNegative, positive, vector } from "../fields.ts";
import { addScaled, combine, dot, shifted, zeros } from "../linalg/vector.ts";
import { counted, numeral } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import type { FunctionDraft, Objective } from "./function.ts";
import { faceAt, heightAt, type Piece } from "./interpolated-pieces.ts";
import { readVector } from "./matrices.ts";

export const interpolatedFields = fields({
  type: z.literal("interpolated"),
  points: matrix,
  gradients: matrix,
  values: vector,
  L: positive,
  mu: z.optional(nonNegative),
});

export type InterpolatedSpec = z.infer<typeof interpolatedFields>;

/** Every pair of samples is compared when the function is read. */
const MOST_SAMPLES = 2000;
/** Relative to the spread of the data. Samples that miss their class by less have only been rounded. */
const NEAR_MISS = 1e-4;

function refuseShape({ points, gradients, values, L, mu = 0 }: InterpolatedSpec, path: string): void {
  if (mu >= L) throw new ExperimentError(`${path}.mu`, `mu (${numeral(mu)}) must be below L (${numeral(L)})`);
  if (points.length > MOST_SAMPLES)
    throw new ExperimentError(
      `${path}.points`,
      `has ${points.length} rows, which is past the limit of ${MOST_SAMPLES}`,
    );
  for (const [name, { length }] of Object.entries({ gradients, values })) {
    if (length === points.length) continue;
    const reason = `has ${counted(length, "entry", "entries")}, but points has ${counted(points.length, "row")}`;
    throw new ExperimentError(`${path}.${name}`, reason);
  }
}

export function interpolated(spec: InterpolatedSpec, path: string): FunctionDraft {
  refuseShape(spec, path);
  const { values, L, mu = 0 } = spec;
  const bend = L - mu;
  const dimension = spec.points[0].length;
  const reason = `the first point has ${counted(dimension, "coordinate")}`;
  const [points, gradients] = (["points", "gradients"] as const).map((name) =>
    spec[name].map((row, i) => readVector(row, dimension, `${path}.${name}.${i}`, reason)),
  );
  const pieces = points.map((point, i): Piece => {
    const slope = shifted(gradients[i], -mu, point);
    const height = values[i] - (mu / 2) * dot(point, point) - dot(slope, point) + dot(slope, slope) / (2 * bend);
    return { slope, height };
  });

  /** The function passes through a sample just if the sample's own plane is the highest at its foot. */
  function warnings(): string[] {
    const miss = pieces.reduce((most, own, i) => {
      const foot = shifted(points[i], -1 / bend, own.slope);
      const top = pieces.reduce((highest, piece) => Math.max(highest, heightAt(piece, foot)), -Infinity);
      return Math.max(most, top - heightAt(own, foot));
    }, 0);
    const spread = Math.max(Math.max(...values) - Math.min(...values), ...gradients.map((g) => dot(g, g) / L));
    if (miss <= NEAR_MISS * spread) return [];
    return [
      `No convex function with this L and mu has these samples: they miss by ${numeral(miss, 3)}. The interpolated function is in the class, but does not pass through them all.`,
    ];
  }

  const scratch = zeros(dimension);
  const objective: Objective = {
    value: (x) => objective.gradient(x, scratch),
    gradient(x, out) {
      const face = faceAt(pieces, bend, x);
      const slope = face.slope();
      const height = face.pieces.reduce((sum, piece, k) => sum + face.weights[k] * piece.height, 0);
      combine(out, mu, x, 1, slope);
      return (mu / 2) * dot(x, x) + dot(slope, x) + height - dot(slope, slope) / (2 * bend);
    },
    hessianTimes(x, v, out) {
      combine(out, mu, v, 0, v);
      for (const direction of faceAt(pieces, bend, x).directions) addScaled(out, bend * dot(direction, v), direction);
    },
    terms: 20 * (pieces.length + 20) * dimension * Math.min(dimension, pieces.length),
    quadratic: false,
    curvature: () => ({ L, mu, convex: true }),
    latex: () => `\\text{a convex function through ${counted(points.length, "sample")}}`,
  };
  return { dimension, warnings: warnings(), bind: () => objective };
}
