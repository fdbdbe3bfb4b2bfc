import * as z from "zod/mini";
import { fields, matrix, vector } from "../fields.ts";
import { zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { once } from "../once.ts";
import { excess, Flat, type Row, readConditions } from "./rows.ts";
import { evenBounds, type FeasibleSet, type SetDraft, type SetFault } from "./set.ts";
import { sized } from "./sizes.ts";

export const affineFields = fields({ type: z.literal("affine"), A: matrix, b: vector });

function solutionsOf(rows: readonly Row[], dimension: number): FeasibleSet {
  const flat = once(() => new Flat(dimension, rows));
  return {
    type: "affine",
    bounds: evenBounds(dimension, -Infinity, Infinity),
    violation: (x) => rows.reduce((most, row) => Math.max(most, row.weight * Math.abs(excess(row, x))), 0),
    project: (x) => void flat().project(x),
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
