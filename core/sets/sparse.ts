import * as z from "zod/mini";
import { fields, positive, whole } from "../fields.ts";
import type { Vector } from "../linalg/vector.ts";
import { boxBetween } from "./box.ts";
import { nonconvexSet, surplus } from "./nonconvex.ts";
import { evenBounds, type FeasibleSet, type SetDraft } from "./set.ts";

export const sparseFields = fields({ type: z.literal("sparse"), count: whole(1), bound: z.optional(positive) });

/** Up to this many entries are kept by insertion, which beats sorting them all. */
const FEW = 32;

const sizesOf = (x: Vector): Vector => x.map(Math.abs).sort().reverse();

/** Overwrites `top` with the largest sizes in x, largest first. */
function findLargest(x: Vector, top: Vector): void {
  const last = top.length - 1;
  if (last >= FEW) {
    top.set(sizesOf(x).subarray(0, top.length));
    return;
  }
  top.fill(0);
  for (let i = 0; i < x.length; i++) {
    const size = Math.abs(x[i]);
    if (!(size > top[last])) continue;
    let at = last;
    for (; at > 0 && top[at - 1] < size; at--) top[at] = top[at - 1];
    top[at] = size;
  }
}

function sparseSet(dimension: number, count: number, bound: number): FeasibleSet {
  const top = new Float64Array(count);
  const bounds = evenBounds(dimension, -bound, bound);
  const axis = (i: number): FeasibleSet => {
    const along = (end: number, j: number): number => (i === j ? end : 0);
    return boxBetween(bounds.lower.map(along), bounds.upper.map(along));
  };
  return nonconvexSet({
    type: "sparse",
    bounds,
    sparsity: { count, bound },
    sizes: sizesOf,
    pieces: () =>
      count === 1 ? Array.from({ length: dimension }, (_, i) => axis(i)) : [boxBetween(bounds.lower, bounds.upper)],
    violation: (x) => surplus(sizesOf(x), count, bound),
    project(x) {
      findLargest(x, top);
      const least = top[count - 1];
      let ties = count - top.indexOf(least);
      for (let i = 0; i < dimension; i++) {
        const size = Math.abs(x[i]);
        x[i] = size < least || (size === least && ties-- <= 0) ? 0 : Math.max(-bound, Math.min(bound, x[i]));
      }
    },
  });
}

/** The points with at most `count` entries that are not 0, each within the bound. */
export const sparse = ({ count, bound = Infinity }: z.infer<typeof sparseFields>): SetDraft => ({
  bind: (dimension) => sparseSet(dimension, Math.min(count, dimension), bound),
});
