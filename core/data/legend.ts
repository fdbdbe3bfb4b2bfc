/** What the variables of a fit stand for. It is kept in `view.data`, since it never changes a result. */
import * as z from "zod/mini";

export const legendFields = z.object({
  features: z.array(z.string()),
  target: z.string(),
  /** The names of the classes -1 and 1. */
  classes: z.optional(z.array(z.string())),
  /** A column of A is (feature - centre) / scale. A last column beyond the features is all ones. */
  centres: z.optional(z.array(z.number())),
  scales: z.optional(z.array(z.number())),
  /** What was taken off the target. */
  offset: z.optional(z.number()),
});

export type Legend = z.infer<typeof legendFields>;

/** The fit at `x` in the units of the file. */
export function coefficientsOf(legend: Legend, x: ArrayLike<number>): { slopes: number[]; intercept: number } {
  const slopes = legend.features.map((_, j) => x[j] / (legend.scales?.[j] ?? 1));
  const level = (legend.offset ?? 0) + (x[slopes.length] ?? 0);
  return { slopes, intercept: slopes.reduce((sum, slope, j) => sum - slope * (legend.centres?.[j] ?? 0), level) };
}
