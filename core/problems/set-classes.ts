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

/** The largest diameter in the class. Refuses one in which no set holds its own inner ball, or a ball of radius `depth`. */
export function widestOf({ diameter, smoothness, strongConvexity }: SetClass, depth: number, path: string): number {
  const widest = Math.min(diameter, 2 / strongConvexity);
  for (const [field, radius] of [
    ["set.smoothness", 1 / smoothness],
    ["depth", depth],
  ] as const) {
    if (2 * radius <= widest * (1 + 1e-12)) continue;
    const reason = `a ball of radius ${numeral(radius)} must fit inside, but no set of the class is wider than ${numeral(widest)}`;
    throw new ExperimentError(`${path}.${field}`, reason);
  }
  return widest;
}

/** Whether a class is described by a set's shape, and not by L and mu alone. */
export const isOverSets = (type: string): boolean => ["constrained", "feasibility", "epismooth"].includes(type);
