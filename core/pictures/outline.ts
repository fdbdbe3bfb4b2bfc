/** The outline of a set's shadow on a plane. In two variables that is the set itself. */
import { addScaled, combine, norm, type Vector, zeros } from "../linalg/vector.ts";
import type { FeasibleSet } from "../sets/set.ts";
import { liftFrom, type Plane, projectOn } from "./plane.ts";

type Point = readonly [number, number];

/** The corners of a convex polygon, anticlockwise. Two make a segment, and an empty set has none. */
export type Outline = readonly Point[];

/** Relative to the outline: a bulge that no picture shows. */
const FLAT = 5e-5;
const MOST_CORNERS = 300;
/** Relative to a point of an unbounded set: how far out it is followed. */
const FAR = 1e3;

/** Twice the area of the triangle, above 0 if it turns left. */
const turn = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const apart = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** Andrew's monotone chain. A point within `slack` of an edge or of another point is no corner. */
function cornersOf(points: readonly Point[], slack: number): Point[] {
  const distinct = points.filter((point, j) => points.findIndex((other) => apart(point, other) <= slack) === j);
  const sorted = distinct.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  function chain(along: Point[]): Point[] {
    const kept: Point[] = [];
    for (const point of along) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  }
  if (sorted.length < 3) return sorted;
  const ring = [...chain(sorted), ...chain([...sorted].reverse())];
  for (let j = ring.length - 1; j >= 0 && ring.length > 2; j--) {
    const [before, after] = [ring[(j || ring.length) - 1], ring[(j + 1) % ring.length]];
    const between = Math.max(apart(before, ring[j]), apart(ring[j], after)) < apart(before, after);
    if (between && turn(before, ring[j], after) <= slack * apart(before, after)) ring.splice(j, 1);
  }
  return ring;
}

/**
 * Asks for the farthest point beyond each edge found so far, which finds a polygon exactly and a curve ever more
 * closely. It yields after each question. `inside` is a point of the set.
 */
export function* traceOutline(set: FeasibleSet, plane: Plane, inside: Vector): Generator<undefined, Outline> {
  const fault = set.fault();
  if (fault && (fault.status === "infeasible" || !set.project)) return [];
  const near = 1 + norm(inside);
  const centre = projectOn(plane, inside);
  function farthest(across: number, up: number, from = centre): Point {
    const g = combine(zeros(inside.length), -across, plane.across, -up, plane.up);
    // An unbounded set has no oracle, but the projection of a far point stands in for one.
    const point = liftFrom({ ...plane, origin: inside }, from[0] - centre[0], from[1] - centre[1]);
    if (fault) set.project?.(addScaled(point, (-FAR * near) / norm(g), g));
    else set.lowest(g, point);
    return projectOn(plane, point);
  }
  const points = [farthest(1, 0), farthest(0, 1), farthest(-1, 0), farthest(0, -1)];
  const size = fault ? near : Math.max(apart(points[0], points[2]), apart(points[1], points[3]));
  const edges = points.map((point, j) => [point, points[(j + 1) % 4]]);
  for (const [from, to] of edges) {
    if (points.length >= MOST_CORNERS) break;
    if (apart(from, to) <= FLAT * size) continue;
    if (fault && turn(from, to, centre) > (FAR / 10) * near * apart(from, to)) continue;
    const beyond = farthest(to[1] - from[1], from[0] - to[0], [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    yield;
    if (!(turn(from, beyond, to) > FLAT * size * apart(from, to))) continue;
    points.push(beyond);
    edges.push([from, beyond], [beyond, to]);
  }
  return cornersOf(points, 1e-9 * size);
}

export function outlineOf(set: FeasibleSet, plane: Plane, inside: Vector): Outline {
  const steps = traceOutline(set, plane, inside);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
