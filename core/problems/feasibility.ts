/** Find a point that lies in all of some convex sets. */
import * as z from "zod/mini";
import { coordinates, dimension, fields, filledListOf } from "../fields.ts";
import type { Objective } from "../functions/function.ts";
import { readVector } from "../functions/matrices.ts";
import { combine, distance, type Vector, zeros } from "../linalg/vector.ts";
import { counted } from "../numerals.ts";
import { ExperimentError } from "../refusal.ts";
import { draftSet, setField } from "../sets/index.ts";
import type { FeasibleSet } from "../sets/set.ts";
import type { ProblemBase } from "./base.ts";

export const feasibilityFields = fields({
  kind: z.literal("feasibility"),
  dimension: z.optional(dimension),
  sets: filledListOf(setField, "sets"),
  start: z.optional(coordinates),
});

export type FeasibilitySpec = z.infer<typeof feasibilityFields>;

export interface FeasibilityProblem extends ProblemBase {
  readonly kind: "feasibility";
  readonly sets: readonly FeasibleSet[];
}

/** The distance to the farthest set. Its gradient is the unit vector away from that set, and 0 inside them all. */
function farthestDistance(sets: readonly FeasibleSet[], size: number): Objective {
  const [nearest, scratch] = [zeros(size), zeros(size)];
  function gradient(x: Vector, out: Vector): number {
    let most = 0;
    out.fill(0);
    for (const set of sets) {
      nearest.set(x);
      set.project?.(nearest);
      const away = distance(x, nearest);
      if (away <= most) continue;
      most = away;
      combine(out, 1 / away, x, -1 / away, nearest);
    }
    return most;
  }
  return {
    value: (x) => gradient(x, scratch),
    gradient,
    hessianTimes: (_, __, out) => void out.fill(0),
    terms: sets.length * size,
    quadratic: false,
    curvature: () => undefined,
    latex: () => "\\max_i \\operatorname{dist}(x, C_i)",
  };
}

export function buildFeasibility(spec: FeasibilitySpec): FeasibilityProblem {
  const drafts = spec.sets.map((set, i) => draftSet(set, `problem.sets.${i}`));
  const size = spec.dimension ?? spec.start?.length ?? drafts.find((draft) => draft.dimension)?.dimension;
  if (size === undefined)
    throw new ExperimentError(
      "problem.dimension",
      "nothing tells the number of variables; give a dimension or a start",
    );
  const sets = drafts.map((draft) => draft.bind(size));
  for (const [i, { project, nonconvex, type }] of sets.entries()) {
    if (project && !nonconvex) continue;
    const lack = nonconvex ? "is not convex" : "has no projection";
    throw new ExperimentError(
      `problem.sets.${i}`,
      `this ${type} ${lack}; use a ball, a box, a half-space or a polytope`,
    );
  }
  const reason = `the problem has ${counted(size, "variable")}`;
  return {
    kind: "feasibility",
    sets,
    dimension: size,
    start: spec.start ? readVector(spec.start, size, "problem.start", reason) : zeros(size),
    objective: farthestDistance(sets, size),
    warnings: [],
    optimum: () => undefined,
    steepestCurvature: () => 1,
    curvature: () => undefined,
  };
}
