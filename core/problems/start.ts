import { type Vector, zeros } from "../linalg/vector.ts";
import { tuple } from "../numerals.ts";
import { type FeasibleSet, isBounded } from "../sets/set.ts";
import { FEASIBLE } from "./constraints.ts";

export interface Start {
  readonly point: Vector;
  /** What had to be done to the user's start. */
  readonly warnings: readonly string[];
}

export function defaultStart(dimension: number, set: FeasibleSet | undefined, integer: boolean): Vector {
  if (set && integer && isBounded(set.bounds)) {
    const { lower, upper } = set.bounds;
    return lower.map((low, i) => Math.floor((low + upper[i]) / 2));
  }
  const origin = zeros(dimension);
  set?.project(origin);
  return origin;
}

/** The given start, rounded onto the lattice and moved into the set where that is needed. */
export function placeStart(given: readonly number[], set: FeasibleSet | undefined, integer: boolean): Start {
  const point = new Float64Array(integer ? given.map((entry) => Math.round(entry) + 0) : given);
  const warnings: string[] = [];
  if (integer && !given.every(Number.isInteger)) warnings.push(`The start was rounded to ${tuple(point)}.`);
  const outside = (set?.violation(point) ?? 0) > FEASIBLE;
  set?.project(point);
  if (outside) warnings.push(`The start was outside the ${set?.type}, and was moved in to ${tuple(point)}.`);
  return { point, warnings };
}
