import { addScaled, shifted, type Vector } from "../linalg/vector.ts";
import type { FeasibleSet } from "./set.ts";

/** Well inside what a start is allowed, so that rounding it for a link does not put it out. */
const BREACH = 1e-11;
const HALVINGS = 40;

/** Where a point of the set ends up when it is pulled towards `to`: the nearest point, or else as far as it can go. */
export function pulledWithin(set: FeasibleSet, from: Vector, to: Vector): Vector {
  if (set.project) {
    const nearest = to.slice();
    set.project(nearest);
    return nearest;
  }
  const pull = shifted(to, -1, from);
  set.flatten?.(pull);
  const allowed = Math.max(BREACH, set.violation(from));
  let share = 0;
  for (let halving = 0; halving < HALVINGS && share < 1; halving++)
    if (set.violation(shifted(from, share + 2 ** -halving, pull)) <= allowed) share += 2 ** -halving;
  return addScaled(from.slice(), share, pull);
}
