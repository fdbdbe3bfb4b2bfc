import * as z from "zod/mini";
import { fields, matrix, vector } from "../fields.ts";
import { LARGE } from "../functions/matrices.ts";
import { denseMap } from "../linalg/linear-map.ts";
import { simdProducts } from "../linalg/simd-products.ts";
import { addScaled, combine, norm, type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { once } from "../once.ts";
import { excess, Flat, type Row, readConditions } from "./rows.ts";
import { evenBounds, type FeasibleSet, type SetDraft, type SetFault } from "./set.ts";
import { sized } from "./sizes.ts";

export const affineFields = fields({ type: z.literal("affine"), A: matrix, b: vector });

/** A move of up to this many times the length of its result loses two digits at most. */
const CANCELLING = 100;

/** A large flat goes by x - Q'Q(x - p), for its axes Q and a point p of it: two dense products, and no triangular solve. */
function projectionOnto(flat: Flat): (x: Vector) => void {
  const { dimension, basis } = flat;
  const entries = zeros(basis.size * dimension < LARGE ? 0 : basis.size * dimension);
  if (entries.length === 0) return (x) => void flat.project(x);
  for (const [j, axis] of basis.axes.entries()) entries.set(axis, j * dimension);
  const Q = simdProducts(basis.size, dimension, entries) ?? denseMap(basis.size, dimension, entries);
  const [point, parts, move] = [flat.project(zeros(dimension)), zeros(basis.size), zeros(dimension)];
  return (x) => {
    // A second round takes out the rounding of a first that cancelled most of x.
    for (let round = 0; round < 2; round++) {
      Q.apply(combine(move, 1, x, -1, point), parts);
      Q.adjoint(parts, move);
      if (norm(parts) <= CANCELLING * norm(addScaled(x, -1, move))) return;
    }
  };
}

function solutionsOf(rows: readonly Row[], dimension: number): FeasibleSet {
  const flat = once(() => new Flat(dimension, rows));
  const projection = once(() => projectionOnto(flat()));
  return {
    type: "affine",
    bounds: evenBounds(dimension, -Infinity, Infinity),
    violation: (x) => rows.reduce((most, row) => Math.max(most, row.weight * Math.abs(excess(row, x))), 0),
    project: (x) => projection()(x),
    lowest: (_, out) => out.set(flat().project(zeros(dimension))),
    fault: once((): SetFault | undefined => {
      const broken = flat().contradiction(rows);
      if (broken >= 0)
        return {
          status: "infeasible",
          message: `The affine set is empty: equation ${broken + 1} cannot hold with the others.`,
        };
      if (flat().rows.length === dimension) return undefined;
      const message =
        "The affine set is unbounded, so the linear oracle has no answer. Use a polytope with Aeq, beq and bounds.";
      return { status: "failed", message };
    }),
    diameter: () => 0,
    flatten: (direction) => void flat().basis.strip(direction),
  };
}

export function affine({ A, b }: z.infer<typeof affineFields>, path: string): SetDraft {
  const rows = readConditions(A, b, path, ["A", "b"]);
  const { length } = A[0];
  return sized(length, `${path}.A`, `has ${counted(length, "column")}`, () => solutionsOf(rows, length));
}
