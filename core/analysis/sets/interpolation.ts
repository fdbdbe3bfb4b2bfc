/**
 * Section 3.5 of Luner and Grimmer: whether a set of a class has these data, and the best such set in one respect. The
 * set is a core grown by a ball of radius r, and the conditions are cones in any one of r, 1/alpha, D and a depth.
 */
import { addScaled, distance, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import type { SetData } from "../../problems/set-data.ts";
import { CONSTANT, ProgramBuilder } from "../../sdp/program.ts";
import { solving } from "../../sdp/solve.ts";
import type { Row } from "../algebra.ts";
import type { Work } from "../search/branch-and-bound.ts";
import { quietly } from "../search/trust-region.ts";
import { algebra } from "./elastic.ts";
import type { Disc } from "./frank-wolfe-replay.ts";

export type Sought = "smoothness" | "strong-convexity" | "diameter" | "depth";

/** The radii of the inner and the outer ball, the diameter, and the depth of the first interior point. */
export type Sizes = Readonly<Record<Sought, number>>;

/** Two of the data, counted from 0 with the boundary's first. They are the same for a condition on one point. */
export type Pair = readonly [number, number];

export interface Fit {
  readonly sizes: Sizes;
  readonly cores: readonly Disc[];
  /** The pairs that no set of the class can have, and those that decide the answer. */
  readonly broken: readonly Pair[];
  readonly tight: readonly Pair[];
  /** The most by which the cores break a condition, relative to the data's spread. */
  readonly breach: number;
}

/** The length of `vector` is at most `limit`. Each entry is affine: a row over the variables and `CONSTANT`. */
interface Cone {
  readonly pair: Pair;
  readonly limit: Row;
  readonly vector: readonly Row[];
}

/** Relative to the data's spread: the room that keeps flat faces feasible, and a breach that is more than rounding. */
const ROOM = 1e-9;
export const BREACH = 1e-6;
/** A radius or a depth of this many spreads is as good as infinite. */
const ENDLESS = 1e5;

const constant = (value: number): Row => new Map([[CONSTANT, value]]);
const { zero } = algebra;
const combine = algebra.combine.bind(algebra);

function conesOf(data: SetData, sizes: Readonly<Record<Sought, Row | undefined>>, builder: ProgramBuilder) {
  const { smoothness: r = zero, "strong-convexity": outer, diameter } = sizes;
  const fresh = (): Row => algebra.unit(builder.variable());
  const along = (point: Vector, weight: Row, normal: Vector): Row[] =>
    Array.from(point, (entry, c) => combine([1, constant(entry)], [-normal[c], weight]));
  const between = (a: readonly Row[], b: readonly Row[]): Row[] => a.map((entry, c) => algebra.minus(entry, b[c]));
  const cones: Cone[] = [];
  const cores = data.boundary.map(({ point, normal }) => ({ centre: along(point, r, normal), radius: zero }));
  for (const [j, { point, depth }] of data.interior.entries()) {
    const core = { centre: Array.from(point, fresh), radius: fresh() };
    const pair = [cores.length, cores.push(core) - 1] as const;
    const limit = combine([1, r], [1, core.radius], [-1, (j === 0 && sizes.depth) || constant(depth)]);
    cones.push({ pair, limit, vector: between(Array.from(point, constant), core.centre) });
    cones.push({ pair, limit: core.radius, vector: [] });
  }
  for (const [i, own] of cores.entries()) {
    for (const [j, { centre, radius }] of cores.entries()) {
      const [pair, touch] = [[i, j] as const, data.boundary[i]];
      const way = i === j ? [] : between(own.centre, centre);
      const room = outer && combine([1, outer], [-1, r], [-1, radius]);
      if (diameter && i <= j)
        cones.push({ pair, limit: combine([1, diameter], [-2, r], [-1, radius], [-1, own.radius]), vector: way });
      if (room && i === j) cones.push({ pair, limit: room, vector: [] });
      if (!touch || i === j) continue;
      if (room) cones.push({ pair, limit: room, vector: between(along(touch.point, outer, touch.normal), centre) });
      else
        cones.push({
          pair,
          limit: combine([-1, radius], ...way.map((entry, c) => [touch.normal[c], entry] as const)),
          vector: [],
        });
    }
  }
  return { cones, cores };
}

/** A cone is an arrow-shaped matrix. */
function impose(builder: ProgramBuilder, limit: Row, vector: readonly Row[]): void {
  const block = builder.matrix(vector.length + 1);
  for (const [variable, weight] of combine([1, limit], [ROOM, constant(1)])) block.addIdentity(variable, weight);
  for (const [c, entry] of vector.entries())
    for (const [variable, weight] of entry) block.add(variable, 0, c + 1, weight);
}

/** Gives the best `sought` or, with none, breaks the conditions as little as it can. */
function* solveCones(data: SetData, fixed: Sizes, sought?: Sought): Work<Fit> {
  const builder = new ProgramBuilder();
  const unknown = algebra.unit(builder.variable(sought === "smoothness" || sought === "depth" ? -1 : 1));
  const rows = Object.entries(fixed).map(([name, size]) => [
    name,
    name === sought ? unknown : size < Infinity ? constant(size) : undefined,
  ]);
  const { cones, cores } = conesOf(data, Object.fromEntries(rows), builder);
  for (const { limit, vector } of cones) impose(builder, sought ? limit : combine([1, limit], [1, unknown]), vector);
  impose(builder, unknown, []);
  // Nothing else may bound the unknown or a core ball.
  for (const size of [unknown, ...cores.slice(data.boundary.length).map(({ radius }) => radius)])
    impose(builder, combine([2, constant(1)], [-1 / ENDLESS, size]), []);
  const { y, multipliers, status } = yield* quietly(solving(builder.build(), { tolerance: 1e-10, valueScale: 1 }));
  const at = (row: Row): number => [...row].reduce((sum, [k, weight]) => sum + weight * (k === CONSTANT ? 1 : y[k]), 0);
  const breaches = cones.map(({ limit, vector }) => Math.hypot(...vector.map(at)) - at(limit));
  const pulls = cones.map((_, c) => multipliers[c][0]);
  const strongest = Math.max(0, ...pulls);
  const isEndless = status.endsWith("infeasible") || y[0] > ENDLESS;
  const size = isEndless ? Infinity : y[0] < BREACH ? 0 : y[0];
  const deciding = (c: number): boolean => pulls[c] > 0.01 * strongest;
  const isKnown = (c: number): boolean => Math.max(...cones[c].pair) < data.boundary.length;
  return {
    sizes: sought ? { ...fixed, [sought]: size } : fixed,
    cores: cores.map(({ centre, radius }) => ({
      centre: Float64Array.from(centre, at),
      radius: Math.max(0, at(radius)),
    })),
    broken: cones.filter((_, c) => breaches[c] > BREACH && (isKnown(c) || deciding(c))).map(({ pair }) => pair),
    tight: isEndless ? [] : cones.filter((_, c) => sought && deciding(c)).map(({ pair }) => pair),
    breach: Math.max(0, ...breaches),
  };
}

const LOOSEST: Sizes = { smoothness: 0, "strong-convexity": Infinity, diameter: Infinity, depth: 0 };

export function* fitSet(data: SetData, sought: Sought): Work<Fit> {
  const points = [...data.boundary, ...data.interior].map(({ point }) => point);
  const middle = points.reduce((sum, point) => addScaled(sum, 1 / points.length, point), zeros(data.space));
  const spread = Math.max(...points.map((point) => distance(point, middle))) || 1;
  const placed = (point: Vector): Vector => shifted(point, -1, middle).map((entry) => entry / spread);
  const scaled: SetData = {
    ...data,
    boundary: data.boundary.map(({ point, normal }) => ({ point: placed(point), normal })),
    interior: data.interior.map(({ point, depth }) => ({ point: placed(point), depth: depth / spread })),
  };
  const given: Sizes = {
    smoothness: 1 / data.set.smoothness / spread,
    "strong-convexity": 1 / data.set.strongConvexity / spread,
    diameter: data.set.diameter / spread,
    depth: scaled.interior[0]?.depth ?? 0,
  };
  const loose = yield* solveCones(scaled, { ...given, [sought]: LOOSEST[sought] });
  let fit = loose.breach > BREACH ? loose : yield* solveCones(scaled, given, sought);
  if (fit.sizes[sought] === Infinity) fit = { ...loose, sizes: fit.sizes };
  return {
    ...fit,
    sizes: Object.fromEntries(Object.entries(fit.sizes).map(([name, size]) => [name, size * spread])) as Sizes,
    cores: fit.cores.map(({ centre, radius }) => ({
      centre: shifted(middle, spread, centre),
      radius: radius * spread,
    })),
  };
}
