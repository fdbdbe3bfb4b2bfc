import * as z from "zod/mini";
import { fields, positive, whole } from "../fields.ts";
import { denseMap } from "../linalg/linear-map.ts";
import { shortSingularVectors } from "../linalg/singular.ts";
import { norm, type Vector, zeros } from "../linalg/vector.ts";
import { addOuter, singularValues } from "./matrix-balls.ts";
import { nonconvexSet, surplus } from "./nonconvex.ts";
import { evenBounds, type SetDraft } from "./set.ts";
import { makesMatrix, sized } from "./sizes.ts";

export const lowRankFields = fields({
  type: z.literal("low-rank"),
  rows: whole(1),
  columns: whole(1),
  rank: whole(1),
  bound: z.optional(positive),
});

/** The matrices of at most this rank, with no singular value over the bound. */
export function lowRank(spec: z.infer<typeof lowRankFields>, path: string): SetDraft {
  const { rows, columns, rank, bound = Infinity } = spec;
  const sizes = (x: Vector): Vector => singularValues(rows, columns, x);
  function project(x: Vector): void {
    const { apply, adjoint } = denseMap(rows, columns, x.slice());
    const vectors = shortSingularVectors(rows, columns, x).slice(0, rank);
    const image = zeros(Math.max(rows, columns));
    x.fill(0);
    for (const vector of vectors) {
      (rows <= columns ? adjoint : apply)(vector, image);
      const share = Math.min(1, bound / norm(image));
      if (rows <= columns) addOuter(x, share, vector, image);
      else addOuter(x, share, image, vector);
    }
  }
  return sized(rows * columns, `${path}.rows`, makesMatrix(rows, columns), () =>
    nonconvexSet({
      type: "low-rank",
      bounds: evenBounds(rows * columns, -bound, bound),
      sizes,
      violation: (x) => surplus(sizes(x), rank, bound),
      project,
    }),
  );
}
