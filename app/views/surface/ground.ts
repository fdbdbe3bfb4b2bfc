/** A sampled objective as ground in the box [-1, 1] x [-1, 1] x [0, 1], and paths laid on it. */
import { polygonContains, quantileSorted, range } from "d3";
import type { Field } from "../../../core/pictures/field.ts";
import type { Point } from "../../plot/area.ts";
import type { Polyline } from "../../plot/polyline.ts";
import type { Terrain } from "../filling/terrain.ts";
import type { Slice } from "../run/slice.ts";

export type Place = readonly [number, number, number];

export interface Ground {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** NaN where the objective has no value. */
  readonly heights: Float64Array;
  /** 1 where a point may not go. */
  readonly barred: Float32Array;
  readonly scale: "linear" | "log" | "rank";
  /** Values of f, with their heights. */
  readonly ticks: readonly { readonly value: number; readonly at: number }[];
}

/** Walls more than this many times as high as the median would flatten the valleys, so the scale turns logarithmic. */
const STEEPEST = 6;
/** A logarithmic scale is about linear in this lowest share of the samples. */
const FLOOR_SHARE = 0.1;
/** Relative to the span of the values. A tick this small is 0 but for rounding. */
const DUST = 1e-15;

export function groundOf(
  { xs, ys, values, violations }: Field,
  { box, outline }: Pick<Slice, "box" | "outline">,
): Ground {
  const ranked = Array.from(values.filter(Number.isFinite).sort());
  const [low, floor, median, high] = [0, FLOOR_SHARE, 0.5, 1].map((share) => quantileSorted(ranked, share) ?? 0);
  const span = high - low || 1;
  const log = floor > low && span > STEEPEST * (median - low);
  const top = Math.log1p(span / (floor - low));
  const heightOf = (value: number): number =>
    log ? Math.log1p((value - low) / (floor - low)) / top : (value - low) / span;
  const valueAt = (at: number): number => low + (log ? (floor - low) * Math.expm1(at * top) : at * span);
  const polygon = outline && outline.length > 2 ? outline.map(([a, b]): [number, number] => [a, b]) : undefined;
  const isOutside = (a: number, b: number): boolean =>
    polygon ? !polygonContains(polygon, [a, b]) : !!box && (a < box[0] || a > box[1] || b < box[2] || b > box[3]);
  return {
    xs,
    ys,
    heights: values.map((value) => (Number.isFinite(value) ? heightOf(value) : NaN)),
    barred: Float32Array.from(violations, (violation, at) =>
      Number(violation !== 0 || isOutside(xs[at % xs.length], ys[Math.floor(at / xs.length)])),
    ),
    scale: log ? "log" : "linear",
    ticks: (high > low ? [0, 0.5, 1] : [0]).map((at) => ({
      at,
      value: Math.abs(valueAt(at)) < DUST * span ? 0 : valueAt(at),
    })),
  };
}

/** With the heights of the lattice's own pictures, which are those that its water is measured in. */
export const groundOfLattice = ({ xs, ys, values, violations, reliefAt, knots }: Terrain): Ground => ({
  xs,
  ys,
  heights: values.map((value, at) => (Number.isFinite(value) ? reliefAt(at) : NaN)),
  barred: Float32Array.from(violations, (violation) => Number(violation !== 0)),
  scale: "rank",
  ticks: knots.filter((_, i) => [0, knots.length >> 1, knots.length - 1].includes(i)),
});

/** From the samples' span to -1..1. */
export const across = (samples: Float64Array, value: number): number =>
  (2 * (value - samples[0])) / (samples[samples.length - 1] - samples[0] || 1) - 1;

/** Rounding may put a point on the edge this far beyond it. */
const EDGE = 1 + 1e-9;

/** On the very triangles that are drawn, whose diagonals rise to the right. */
function placeAt({ xs, ys, heights }: Ground, u: number, v: number): Place | undefined {
  if (!(Math.abs(u) <= EDGE && Math.abs(v) <= EDGE)) return undefined;
  const [column, row] = [((u + 1) / 2) * (xs.length - 1), ((v + 1) / 2) * (ys.length - 1)];
  const cell = (at: number, count: number): number => Math.max(0, Math.min(Math.floor(at), count - 2));
  const [i, j] = [cell(column, xs.length), cell(row, ys.length)];
  const [s, t, at] = [column - i, row - j, j * xs.length + i];
  const [first, between, last] = [heights[at], heights[s > t ? at + 1 : at + xs.length], heights[at + xs.length + 1]];
  const height = first + Math.max(s, t) * (between - first) + Math.min(s, t) * (last - between);
  return Number.isFinite(height) ? [u, v, height] : undefined;
}

export const placeOn = (ground: Ground, [a, b]: Point): Place | undefined =>
  placeAt(ground, across(ground.xs, a), across(ground.ys, b));

/** The length of a piece of a path, in a box 2 wide. */
const PIECE = 0.015;
/** A long run gets longer pieces, and leaves out the rest if even those are too many. */
const MOST_PIECES = 30_000;

export interface Draped {
  /** The two ends of each piece, as six numbers. */
  readonly ends: Float32Array;
  /** The fractional row at which each piece ends. */
  readonly rows: readonly number[];
}

/** The shares of the way along a step between which it is over the ground. */
function overGround(from: Point, to: Point): Point {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const way = to[axis] - from[axis];
    if (way === 0) continue;
    const walls = [(-1 - from[axis]) / way, (1 - from[axis]) / way];
    [enter, leave] = [Math.max(enter, Math.min(...walls)), Math.min(leave, Math.max(...walls))];
  }
  return [enter, leave];
}

/** A path cut into pieces short enough to follow the ground. Leaps, and what is off the ground, are left out. */
export function drape(ground: Ground, { xs, ys, gaps }: Polyline): Draped {
  const points = range(xs.length).map((row): Point => [across(ground.xs, xs[row]), across(ground.ys, ys[row])]);
  const lengths = points.map(([u, v], row) =>
    row === 0 || gaps?.[row] ? 0 : Math.hypot(u - points[row - 1][0], v - points[row - 1][1]),
  );
  const piece = Math.max(PIECE, lengths.reduce((sum, length) => sum + Math.min(length || 0, 3), 0) / (MOST_PIECES / 2));
  const [ends, rows]: number[][] = [[], []];
  for (let row = 1; row < points.length && rows.length < MOST_PIECES; row++) {
    const [from, to] = [points[row - 1], points[row]];
    const [enter, leave] = overGround(from, to);
    const count = Math.ceil(((leave - enter) * lengths[row]) / piece);
    if (!Number.isFinite(count)) continue;
    let last: Place | undefined;
    for (let i = 0; i <= count && count > 0; i++) {
      const share = enter + ((leave - enter) * i) / count;
      const place = placeAt(ground, from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
      if (last && place) {
        ends.push(...last, ...place);
        rows.push(row - 1 + share);
      }
      last = place;
    }
  }
  return { ends: new Float32Array(ends), rows };
}
