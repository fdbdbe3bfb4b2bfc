import * as z from "zod/mini";
import { dimension, fields, filledListOf, nonNegative, vector } from "../fields.ts";
import { largestSize, zeros } from "../linalg/vector.ts";
import { separableProximal } from "../proximal/quadratic.ts";
import type { FunctionDraft } from "./function.ts";
import { picking, readEntries } from "./matrix-losses.ts";
import { rowLossFunction } from "./row-losses.ts";

export const observedEntriesFields = fields({
  type: z.literal("observed-entries"),
  rows: dimension,
  columns: dimension,
  entries: filledListOf(vector, "entries [i, j, value]"),
  weight: z.optional(nonNegative),
});

/** weight/2 times the sum of a matrix's squared errors at the entries that are seen. */
export function observedEntries(spec: z.infer<typeof observedEntriesFields>, path: string): FunctionDraft {
  const { rows, columns, weight = 1 } = spec;
  const { places, seen } = readEntries(spec, path);
  // An entry that is seen several times pulls towards its mean, that many times as hard.
  const [times, means] = [zeros(rows * columns), zeros(rows * columns)];
  for (const [r, place] of places.entries()) means[place] += (seen[r] - means[place]) / ++times[place];
  const weights = times.map((count) => weight * count);
  return rowLossFunction(picking(rows * columns, places), {
    value: (t, r) => (weight / 2) * (t - seen[r]) * (t - seen[r]),
    slope: (t, r) => weight * (t - seen[r]),
    bend: () => weight,
    quadratic: true,
    terms: places.length,
    latex: `${weight === 2 ? "" : `\\tfrac{${weight}}{2}`}\\sum_{(i,j) \\in \\Omega} (X_{ij} - Y_{ij})^2`,
    curvature: () => ({ L: largestSize(weights), mu: weights.reduce((a, b) => Math.min(a, b)), convex: true }),
    proximal: (step) => separableProximal(weights, means, step),
  });
}
