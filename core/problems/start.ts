import { type Vector, zeros } from "../linalg/vector.ts";
import { numeral, tuple } from "../numerals.ts";
import { clamp, type FeasibleSet, isBounded } from "../sets/set.ts";
import { FEASIBLE } from "./constraints.ts";

export interface Start {
  readonly point: Vector;
  /** What had to be done to the user's start. */
  readonly warnings: readonly string[];
  /** Whether the default took its place, so that a method with a default of its own may use that. */
  readonly replaced: boolean;
}

/** The sets onto which a start is projected. The format fixes this list, whichever others have a projection. */
const PROJECTED = ["box", "simplex", "polytope"];

export function defaultStart(dimension: number, set: FeasibleSet | undefined, integer: boolean): Vector {
  if (set?.type === "box" && integer && isBounded(set.bounds)) {
    const { lower, upper } = set.bounds;
    return lower.map((low, i) => Math.floor((low + upper[i]) / 2));
  }
  if (set?.usualStart) return set.usualStart.slice();
  const point = zeros(dimension);
  if (set?.project) set.project(point);
  else if (set && set.violation(point) > 0 && !set.fault()) set.lowest(zeros(dimension), point);
  return point;
}

/** The given start, rounded onto the lattice and moved into the set where that is needed. */
export function placeStart(given: readonly number[], set: FeasibleSet | undefined, integer: boolean): Start {
  const point = new Float64Array(integer ? given.map((entry) => Math.round(entry) + 0) : given);
  const warnings: string[] = [];
  if (integer && !given.every(Number.isInteger)) warnings.push(`The start was rounded to ${tuple(point)}.`);
  const violation = set?.violation(point) ?? 0;
  if (!set || violation === 0 || set.fault()?.status === "infeasible") return { point, warnings, replaced: false };
  if (violation <= FEASIBLE) {
    // A projection would stir every entry. This only ends a -1e-12 where the objective needs x >= 0.
    clamp(point, set.bounds);
    return { point, warnings, replaced: false };
  }
  if (set.project && PROJECTED.includes(set.type)) {
    set.project(point);
    warnings.push(`The start was outside the ${set.type}, and was moved in to ${tuple(point)}.`);
    return { point, warnings, replaced: false };
  }
  warnings.push(`The start was outside the set, by ${numeral(violation)}, and was replaced by the default start.`);
  return { point: defaultStart(point.length, set, integer), warnings, replaced: true };
}
