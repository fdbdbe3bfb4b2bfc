/** Points on the boundary of an unknown convex set, with their normals, and points inside it. */
import * as z from "zod/mini";
import { fields, listOf, nonNegative, vector } from "../fields.ts";
import { l1 } from "../functions/l1.ts";
import { readVector } from "../functions/matrices.ts";
import { type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { lpNorm } from "../sets/lp-ball.ts";
import type { ProblemBase } from "./base.ts";
import { convexSetField, readSetClass, type SetClass } from "./set-classes.ts";

export const setDataFields = fields({
  kind: z.literal("set-data"),
  boundary: z.optional(listOf(fields({ point: vector, normal: vector }), "points with normals")),
  interior: z.optional(listOf(fields({ point: vector, depth: z.optional(nonNegative) }), "points with depths")),
  set: z.optional(fields({ ...convexSetField.shape, type: z.optional(convexSetField.shape.type) })),
});

export type SetDataSpec = z.infer<typeof setDataFields>;

export interface SetData {
  /** The normals have length 1. */
  readonly boundary: readonly { readonly point: Vector; readonly normal: Vector }[];
  readonly interior: readonly { readonly point: Vector; readonly depth: number }[];
  readonly set: SetClass;
  /** The number of coordinates of a point. */
  readonly space: number;
}

export interface SetDataProblem extends ProblemBase, SetData {
  readonly kind: "set-data";
}

/** Every pair has its cones, each a little larger than the space. */
const MOST = { points: 60, coordinates: 20 };

export function buildSetData({ boundary = [], interior = [], set }: SetDataSpec): SetDataProblem {
  const count = boundary.length + interior.length;
  if (count === 0) throw new ExperimentError("problem.boundary", "there are no data; give a point and its normal");
  if (count > MOST.points)
    throw new ExperimentError("problem.boundary", `${count} points in all are past the limit of ${MOST.points}`);
  const space = (boundary[0] ?? interior[0]).point.length;
  const first = `problem.${boundary.length > 0 ? "boundary" : "interior"}.0.point`;
  if (space > MOST.coordinates)
    throw new ExperimentError(first, `${space} coordinates are past the limit of ${MOST.coordinates}`);
  const read = (entries: number[], path: string): Vector =>
    readVector(entries, space, `problem.${path}`, `the first point has ${counted(space, "coordinate")}`);
  return {
    kind: "set-data",
    boundary: boundary.map(({ point, normal }, i) => {
      const direction = read(normal, `boundary.${i}.normal`);
      const length = lpNorm(direction, 2);
      if (length === 0)
        throw new ExperimentError(`problem.boundary.${i}.normal`, "is 0 throughout, so it points nowhere");
      return { point: read(point, `boundary.${i}.point`), normal: direction.map((entry) => entry / length) };
    }),
    interior: interior.map(({ point, depth = 0 }, i) => ({ point: read(point, `interior.${i}.point`), depth })),
    set: readSetClass({ ...set, type: "convex-set" }, "problem.set"),
    space,
    // The unknown is a set, and has no coordinates.
    dimension: 0,
    start: zeros(0),
    objective: l1(0).bind(0),
    warnings: [],
    optimum: () => undefined,
    steepestCurvature: () => 1,
    curvature: () => undefined,
  };
}
