/** Classes of closed convex sets. */
import * as z from "zod/mini";
import { fields, flag, nonNegative, positive } from "../fields.ts";
import { numeral } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";

export const convexSetField = fields({
  type: z.literal("convex-set"),
  diameter: z.optional(positive),
  smoothness: z.optional(positive),
  strongConvexity: z.optional(nonNegative),
  containsStart: z.optional(flag),
});

export type SetClassSpec = z.infer<typeof convexSetField>;

/** The boundary's curvature lies between `strongConvexity` and `smoothness`. */
export type SetClass = Readonly<Required<SetClassSpec>>;

export function readSetClass(spec: SetClassSpec, path: string): SetClass {
  const { type, diameter = Infinity, smoothness = Infinity, strongConvexity = 0, containsStart = false } = spec;
  if (strongConvexity > smoothness) {
    const reason = `the strong convexity (${numeral(strongConvexity)}) cannot be above the smoothness (${numeral(smoothness)})`;
    throw new ExperimentError(`${path}.strongConvexity`, reason);
  }
  return { type, diameter, smoothness, strongConvexity, containsStart };
}
