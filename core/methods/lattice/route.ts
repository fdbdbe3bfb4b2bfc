/** The geometry of walks. Where a walk goes depends on the box alone; f decides only whether it is cut short. */
import type { Vector } from "../../linalg/vector.ts";
import type { Bounds } from "../../sets/set.ts";

/** +i stands for +e_i and -i for -e_i, counting from 1. */
export type Direction = number;

export const axisOf = (direction: Direction): number => Math.abs(direction) - 1;

/** In LaTeX. */
export const directionName = (direction: Direction): string => `${direction > 0 ? "+" : "-"}e_{${Math.abs(direction)}}`;

/** +e_1, ..., +e_n, -e_1, ..., -e_n. The earliest wins every tie, for which the paper has no rule. */
export const directionsIn = (dimension: number): Direction[] =>
  Array.from({ length: 2 * dimension }, (_, d) => (d < dimension ? d + 1 : dimension - d - 1));

/** The steps from x to the wall. */
export function room(x: Vector, direction: Direction, { lower, upper }: Bounds): number {
  const i = axisOf(direction);
  return direction > 0 ? upper[i] - x[i] : x[i] - lower[i];
}

/** A straight stretch of a walk. */
export interface Leg {
  readonly direction: Direction;
  readonly length: number;
}

/**
 * The way down the hill of Psi from its centre to a corner: always to the neighbour farthest from the centre.
 *
 * A step s along axis i adds 2 s (x_i - c_i) + 1 to the squared distance. That is at least 3 straight ahead and 1 along
 * a fresh axis, so each leg runs to a wall, and the next takes the earliest fresh direction that has room. Comparing Psi
 * itself would stall: from a distance of 8285 on, its arctangents can round to the same number.
 */
export function routeFrom(centre: Vector, first: Direction, box: Bounds): Leg[] {
  const fresh = directionsIn(centre.length).filter(
    (direction) => axisOf(direction) !== axisOf(first) && (direction > 0 || room(centre, -direction, box) === 0),
  );
  return [first, ...fresh]
    .map((direction) => ({ direction, length: room(centre, direction, box) }))
    .filter(({ length }) => length > 0);
}

export const lengthOf = (route: readonly Leg[]): number => route.reduce((sum, leg) => sum + leg.length, 0);

/** The point `steps` along a route. A negative count goes straight back through the centre. */
export function pointAlong(centre: Vector, route: readonly Leg[], steps: number): Vector {
  const x = centre.slice();
  let left = steps;
  for (const { direction, length } of route) {
    x[axisOf(direction)] += Math.sign(direction) * Math.min(left, length);
    left -= length;
    if (left <= 0) break;
  }
  return x;
}

/** A route in many variables is drawn with its first turns only. */
const MOST_TURNS = 12;

/** The centre, the turns, and the point `steps` along. */
export function cornersAlong(centre: Vector, route: readonly Leg[], steps: number): Vector[] {
  const corners = [centre];
  let covered = 0;
  for (const { length } of route.slice(0, MOST_TURNS)) {
    covered += length;
    if (covered < steps) corners.push(pointAlong(centre, route, covered));
  }
  return [...corners, pointAlong(centre, route, steps)];
}
