/** The plans of the two kinds that are about sets. */
import type { Vector } from "../linalg/vector.ts";
import { type Outline, outlineOf } from "../pictures/outline.ts";
import { coordinatePlane } from "../pictures/plane.ts";
import type { FeasibilityProblem, FeasibilitySpec } from "../problems/feasibility.ts";
import type { SetData, SetDataProblem, SetDataSpec } from "../problems/set-data.ts";

export type SetDataPlan = SetData & Pick<SetDataProblem, "kind" | "dimension"> & { readonly spec: SetDataSpec };

export interface FeasibilityPlan extends Pick<FeasibilityProblem, "kind" | "dimension" | "start"> {
  readonly spec: FeasibilitySpec;
  /** In two variables: each set's outline, and its nearest point to the start. */
  readonly shapes: readonly { readonly outline: Outline; readonly nearest: Vector; readonly bounded: boolean }[];
}

export const planSetData = (
  { kind, dimension, boundary, interior, set, space }: SetDataProblem,
  spec: SetDataSpec,
): SetDataPlan => ({ kind, dimension, boundary, interior, set, space, spec });

export function planFeasibility(
  { kind, dimension, start, sets }: FeasibilityProblem,
  spec: FeasibilitySpec,
): FeasibilityPlan {
  const shapes = (dimension === 2 ? sets : []).map((set) => {
    const nearest = start.slice();
    if (set.fault()?.status !== "infeasible") set.project?.(nearest);
    return { outline: outlineOf(set, coordinatePlane(nearest, 0, 1), nearest), nearest, bounded: !set.fault() };
  });
  return { kind, dimension, start, spec, shapes };
}
