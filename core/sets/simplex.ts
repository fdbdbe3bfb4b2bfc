import * as z from "zod/mini";
import { fields, flag, positive } from "../fields.ts";
import { type Vector, zeros } from "../linalg/vector.ts";
import { evenBounds, type FeasibleSet, type SetDraft, sound } from "./set.ts";

export const simplexFields = fields({
  type: z.literal("simplex"),
  radius: z.optional(positive),
  solid: z.optional(flag),
});

function total(x: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i];
  return sum;
}

/** The nearest point with no negative entry and the sum `radius`, or with at most that sum if `solid`. */
export function projectOntoSimplex(x: Vector, radius: number, solid = false): void {
  if (solid) {
    for (let i = 0; i < x.length; i++) x[i] = Math.max(x[i], 0);
    if (total(x) <= radius) return;
  }
  // Entries are measured from the largest, so that a far point does not round the radius away.
  const sorted = x.slice().sort().reverse();
  const top = sorted[0];
  let level = -radius;
  for (let count = 1, sum = -radius; count < x.length && sorted[count] - top > level; count++) {
    sum += sorted[count] - top;
    level = sum / (count + 1);
  }
  for (let i = 0; i < x.length; i++) x[i] = Math.max(x[i] - top - level, 0);
}

function simplexIn(dimension: number, radius: number, solid: boolean): FeasibleSet {
  const flatten = (direction: Vector): void => {
    const mean = total(direction) / dimension;
    for (let i = 0; i < dimension; i++) direction[i] -= mean;
  };
  return {
    type: "simplex",
    bounds:
      dimension === 1 && !solid
        ? { lower: zeros(1).fill(radius), upper: zeros(1).fill(radius) }
        : evenBounds(dimension, 0, radius),
    violation(x) {
      const excess = total(x) - radius;
      return x.reduce((most, entry) => Math.max(most, -entry), Math.max(excess, solid ? 0 : -excess));
    },
    project: (x) => projectOntoSimplex(x, radius, solid),
    lowest(g, out) {
      let least = 0;
      for (let i = 1; i < dimension; i++) if (g[i] < g[least]) least = i;
      const height = solid && !(g[least] < 0) ? 0 : radius;
      out.fill(0)[least] = height;
    },
    fault: sound,
    diameter: () => radius * (dimension > 1 ? Math.SQRT2 : Number(solid)),
    flatten: solid ? undefined : flatten,
  };
}

export function simplex({ radius = 1, solid = false }: z.infer<typeof simplexFields>): SetDraft {
  return { bind: (dimension) => simplexIn(dimension, radius, solid) };
}
