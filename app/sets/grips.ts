/** The points by which a set in the plane can be reshaped. */
import type { ProblemPlan } from "../../core/experiment/plan.ts";
import { toArray } from "../../core/linalg/vector.ts";
import type { SetSpec } from "../../core/sets/index.ts";
import type { Bounds } from "../../core/sets/set.ts";
import type { Point } from "../plot/area.ts";
import { tidy } from "./kept-inside.ts";

export interface Grip {
  readonly name: string;
  readonly at: Point;
  /** The set with this point moved, and where the start goes if the set takes it along. Undefined if that is no set. */
  move(to: Point): { readonly set: SetSpec; readonly start?: number[] } | undefined;
}

type Of<Type> = Extract<SetSpec, { type: Type }>;

/** More handles than this would hide the shape. */
const MOST_VERTICES = 40;

function vertexGrips(vertices: number[][], start: number[]): Grip[] {
  if (vertices.length > MOST_VERTICES) return [];
  return vertices.map(([a, b], j) => ({
    name: `Vertex ${j + 1}`,
    at: [a, b],
    move: (to) => ({
      set: { type: "polytope", vertices: vertices.with(j, [...to]) },
      start: start[0] === a && start[1] === b ? [...to] : undefined,
    }),
  }));
}

function cornerGrips(bounds: Bounds): Grip[] {
  const corners = [
    ["Lower left", "lower", "lower"],
    ["Lower right", "upper", "lower"],
    ["Upper right", "upper", "upper"],
    ["Upper left", "lower", "upper"],
  ] as const;
  const written = (side: number[]) => side.map((end) => (Number.isFinite(end) ? end : null));
  return corners.map(([name, ...sides]) => ({
    name: `${name} corner`,
    at: [bounds[sides[0]][0], bounds[sides[1]][1]],
    move(to) {
      const moved = { lower: toArray(bounds.lower), upper: toArray(bounds.upper) };
      for (const [i, side] of sides.entries())
        moved[side][i] = side === "lower" ? Math.min(to[i], bounds.upper[i]) : Math.max(to[i], bounds.lower[i]);
      return { set: { type: "box", lower: written(moved.lower), upper: written(moved.upper) } };
    },
  }));
}

function ballGrips(ball: Of<"lp-ball">, start: number[]): Grip[] {
  const { center = [0, 0], radius = 1 } = ball;
  const carried = (middle: readonly number[], size: number): number[] =>
    tidy(start.map((entry, i) => middle[i] + ((entry - center[i]) * size) / radius));
  return [
    {
      name: "Centre",
      at: [center[0], center[1]],
      move: (to) => ({ set: { ...ball, center: [...to] }, start: carried(to, radius) }),
    },
    {
      name: "Radius",
      at: [center[0] + radius, center[1]],
      move(to) {
        const size = Number((to[0] - center[0]).toPrecision(10));
        return size > 0 ? { set: { ...ball, radius: size }, start: carried(center, size) } : undefined;
      },
    },
  ];
}

function simplexGrips(simplex: Of<"simplex">, start: number[]): Grip[] {
  const { radius = 1 } = simplex;
  return [0, 1].map((axis) => ({
    name: `Vertex ${axis + 1}`,
    at: axis === 0 ? [radius, 0] : [0, radius],
    move: ({ [axis]: size }) =>
      size > 0
        ? { set: { ...simplex, radius: size }, start: tidy(start.map((entry) => (entry * size) / radius)) }
        : undefined,
  }));
}

/** The line normal·x = offset slides by one grip, and by the other turns about its point nearest to the origin. */
function lineGrips(
  [a, b]: readonly number[],
  offset: number,
  setOf: (normal: number[], offset: number) => SetSpec,
): Grip[] {
  const length = Math.hypot(a, b);
  const foot = [(a * offset) / length ** 2, (b * offset) / length ** 2];
  function through(normal: number[], at: readonly number[]): { set: SetSpec } | undefined {
    const [c, d, level] = tidy([...normal, normal[0] * at[0] + normal[1] * at[1]]);
    return c || d ? { set: setOf([c, d], level) } : undefined;
  }
  const along = (reach: number): Point => [foot[0] + (reach * b) / length, foot[1] - (reach * a) / length];
  return [
    { name: "Place", at: along(-2), move: (to) => through([a, b], to) },
    { name: "Direction", at: along(2.5), move: (to) => through([foot[1] - to[1], to[0] - foot[0]], foot) },
  ];
}

export function gripsOf({ spec: { set }, dimension, bounds, outline, setFault, start: point }: ProblemPlan): Grip[] {
  if (dimension !== 2 || !bounds) return [];
  const start = toArray(point);
  switch (set?.type) {
    case "box":
      return cornerGrips(bounds);
    case "lp-ball":
      return ballGrips(set, start);
    case "simplex":
      return simplexGrips(set, start);
    case "affine":
      return set.A.length === 1 ? lineGrips(set.A[0], set.b[0], (normal, b) => ({ ...set, A: [normal], b: [b] })) : [];
    case "half-space":
      return typeof set.normal === "string"
        ? []
        : lineGrips(set.normal, set.offset, (normal, offset) => ({ ...set, normal, offset }));
    case "polytope":
      // One that is written as inequalities is written as its vertices from the first move on.
      return setFault ? [] : vertexGrips(set.vertices ?? outline?.map(tidy) ?? [], start);
    default:
      return [];
  }
}
