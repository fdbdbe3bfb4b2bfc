import { useMemo } from "react";
import type { Grid } from "../../../core/pictures/field.ts";
import type { ContouredField, FieldRequest } from "../../../workers/jobs/field.ts";
import type { Outcome } from "../../state/outcome.ts";
import { useJob } from "../../state/use-job.ts";
import { useSteady } from "./slice.ts";

/** The objective on a grid, from a worker. Moving the start, the set or a method's slider does not compute it again. */
export function useField(
  outcome: Outcome,
  { plane, ...grid }: Grid & Pick<FieldRequest, "levels">,
): ContouredField | undefined {
  const { experiment, plan } = outcome;
  const { dimension } = plan.problem;
  const given = useMemo(
    () => ({
      ...experiment.problem,
      start: undefined,
      ...(!("preset" in experiment.problem) && experiment.problem.kind === "minimize" && { set: undefined }),
      dimension,
    }),
    [experiment.problem, dimension],
  );
  const problem = useSteady(
    given,
    useMemo(() => JSON.stringify(given), [given]),
  );
  const shape = useSteady(grid);
  const request = useMemo(() => ({ problem, plane, ...shape }), [problem, plane, shape]);
  const answer = useJob("field", request);
  return answer?.request.plane.origin.length === dimension ? answer.news : undefined;
}

/** The value at a point: the nearest sample's on a lattice, and otherwise a blend of the four around it. */
export function valueIn({ xs, ys, values }: ContouredField, a: number, b: number, nearest = false): number {
  const [column, row] = [placeIn(xs, a, nearest), placeIn(ys, b, nearest)];
  const [i, j] = [Math.floor(column), Math.floor(row)];
  const blend = (share: number, first: number, second: number): number =>
    share === 0 ? first : first + share * (second - first);
  const along = (at: number): number => blend(column - i, values[at * xs.length + i], values[at * xs.length + i + 1]);
  return blend(row - j, along(j), along(j + 1));
}

function placeIn(samples: Float64Array, value: number, nearest: boolean): number {
  if (samples.length === 1) return 0;
  const exact = (value - samples[0]) / (samples[1] - samples[0]);
  const place = nearest ? Math.round(exact) : exact;
  return place >= 0 && place <= samples.length - 1 ? place : NaN;
}
