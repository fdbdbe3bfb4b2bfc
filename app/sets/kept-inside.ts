/** Keeps a dragged start in the set. This is the page's own work, since a handle cannot wait for a worker. */
import type { ProblemPlan } from "../../core/experiment/plan.ts";
import { toArray, type Vector } from "../../core/linalg/vector.ts";
import { projectOntoHull } from "../../core/sets/hull.ts";
import { draftSet, type SetSpec } from "../../core/sets/index.ts";
import { pulledWithin } from "../../core/sets/inside.ts";
import { clamp } from "../../core/sets/set.ts";

/** In more variables than this, only a set that needs no decomposition is quick enough. */
const MOST_VARIABLES = 400;

export const canKeepInside = ({ spec: { set }, dimension, setFault }: ProblemPlan): boolean =>
  setFault?.status !== "infeasible" &&
  (!set || dimension <= MOST_VARIABLES || ["box", "simplex", "lp-ball"].includes(set.type));

/** Without the last digits, which are only rounding. */
export const tidy = (point: ArrayLike<number>): number[] => {
  const entries = toArray(point);
  const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return entries.map((entry) => (Math.abs(entry) < 1e-14 * largest ? 0 : Number(entry.toPrecision(14))));
};

export function keptInside({ spec, start, bounds, outline, pieces }: ProblemPlan, wanted: readonly number[]): number[] {
  // The methods for a nonconvex set may start anywhere.
  if (pieces) return [...wanted];
  const to = new Float64Array(wanted);
  if (!spec.set || spec.set.type === "box") {
    if (bounds) clamp(to, bounds);
    return toArray(to);
  }
  const set = draftSet(spec.set, "problem.set").bind(start.length);
  if (set.project || !outline) return tidy(pulledWithin(set, start, to));
  const corners = outline.map((corner) => new Float64Array(corner));
  projectOntoHull(corners, to);
  return tidy(to);
}

/** The start for a set that is taking the place of the present one, if that can be told here. */
export function carriedInto(spec: SetSpec, start: Vector): number[] | undefined {
  if (start.length > MOST_VARIABLES) return undefined;
  const set = draftSet(spec, "problem.set").bind(start.length);
  if (set.nonconvex || set.violation(start) === 0) return undefined;
  if (set.project) return tidy(pulledWithin(set, start, start));
  const vertex = start.map(() => 0);
  set.lowest(
    start.map((entry) => -entry),
    vertex,
  );
  return tidy(vertex);
}
