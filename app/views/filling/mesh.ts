/** The part of a terrain that the relief shows, thinned to what can be drawn in a frame, and the camera that looks at it. */
import { bisectLeft, bisectRight, range } from "d3";
import type { Window } from "../../../core/problems/preset.ts";
import type { Point } from "../../plot/area.ts";
import { rowAt } from "../../plot/polyline.ts";
import type { Size } from "../../plot/use-size.ts";
import type { Terrain } from "./terrain.ts";
import { PSI } from "./tide.ts";

const MOST_FACETS = 50;

export interface Mesh {
  /** The lattice coordinates of its columns and rows, at least two of each. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** For each vertex, row by row, its sample in the terrain. */
  readonly samples: readonly number[];
}

function chosen(coordinates: Float64Array, low: number, high: number): { index: number[]; at: number[] } {
  const first = Math.min(bisectLeft(coordinates, low), coordinates.length - 1);
  const last = Math.max(first, bisectRight(coordinates, high) - 1);
  if (first === last) return { index: [first, first], at: [coordinates[first] - 0.5, coordinates[first] + 0.5] };
  const index = [...range(first, last, Math.ceil((last - first) / MOST_FACETS)), last];
  return { index, at: index.map((i) => coordinates[i]) };
}

export function meshOf({ xs, ys }: Terrain, [left, right, bottom, top]: Window): Mesh {
  const [columns, rows] = [chosen(xs, left, right), chosen(ys, bottom, top)];
  return {
    xs: columns.at,
    ys: rows.at,
    samples: rows.index.flatMap((j) => columns.index.map((i) => j * xs.length + i)),
  };
}

/** A coordinate as a place from -1 to 1 across the mesh. */
export const centred = (coordinates: readonly number[], at: number): number =>
  (2 * (at - coordinates[0])) / (coordinates[coordinates.length - 1] - coordinates[0]) - 1;

/** The height at a point, between those of the vertices around it. */
export function heightOn({ xs, ys }: Mesh, heights: readonly number[], a: number, b: number): number {
  const [column, row] = [rowAt(xs, a), rowAt(ys, b)];
  const [i, j] = [Math.min(Math.floor(column), xs.length - 2), Math.min(Math.floor(row), ys.length - 2)];
  const along = (at: number): number => heights[at] + (column - i) * (heights[at + 1] - heights[at]);
  return (1 - (row - j)) * along(j * xs.length + i) + (row - j) * along((j + 1) * xs.length + i);
}

/** In facets: how far a vertex may be moved onto a shore. */
const FARTHEST_SHIFT = 1.2;
/** In facets. Vertices stop this far short of the shore, so that even the smallest pit keeps a mouth. */
const LEAN = 0.25;

/**
 * For each vertex beside the shore at `level`, the way onto that shore, in facets. Moved by these, the rim of a pit is
 * a curve and not a saw.
 */
export function shiftsToShore({ xs, ys, samples }: Mesh, { elevations }: Terrain, level: number): Point[] {
  const within = (index: number, count: number): number => Math.min(Math.max(index, 0), count - 1);
  const above = (i: number, j: number): number =>
    elevations[samples[within(j, ys.length) * xs.length + within(i, xs.length)]] - level;
  return samples.map((_, at) => {
    const [i, j] = [at % xs.length, Math.floor(at / xs.length)];
    const here = above(i, j);
    const around = [-1, 0, 1].flatMap((s) => [-1, 0, 1].map((t) => above(i + s, j + t)));
    // A constraint's edge is a cliff, whose slope does not tell where a shore lies.
    if (around.every((other) => other < 0 === here < 0) || around.some((other) => other + level > 1)) return [0, 0];
    const across = i > 0 && i < xs.length - 1 ? (above(i + 1, j) - above(i - 1, j)) / 2 : 0;
    const up = j > 0 && j < ys.length - 1 ? (above(i, j + 1) - above(i, j - 1)) / 2 : 0;
    const slope = Math.hypot(across, up);
    const distance = Math.max(0, Math.abs(here) / slope - LEAN);
    const reach = slope > 0 ? (-Math.sign(here) * Math.min(distance, FARTHEST_SHIFT)) / slope : 0;
    return [reach * across, reach * up];
  });
}

/** An elevation of 1, in half-widths of the mesh. */
export const TALLNESS = 0.76;
/** The elevation of the underside of the block. */
export const BASE = -0.08;

export interface Camera {
  /** The direction across the ground that leads away from the eye. */
  readonly away: Point;
  /** How much elevation a line of sight gains over a half-width, on its way to the eye. */
  readonly climb: number;
  /** From a place on the mesh and an elevation to pixels. */
  project(u: number, v: number, elevation: number): Point;
}

/** `turn` about the vertical and `tilt` above the horizon are in degrees.  */
export function cameraFor({ width, height }: Size, turn: number, tilt: number): Camera {
  const [sin, cos] = [Math.sin((turn * Math.PI) / 180), Math.cos((turn * Math.PI) / 180)];
  const [depth, rise] = [Math.sin((tilt * Math.PI) / 180), TALLNESS * Math.cos((tilt * Math.PI) / 180)];
  const spread = 2 * (Math.abs(sin) + Math.abs(cos));
  const unit = Math.min((width - 16) / spread, (height - 6) / (spread * depth + (PSI.peak - BASE) * rise));
  const middle = height / 2 + (unit * rise * (PSI.peak + BASE)) / 2;
  return {
    away: [sin, cos],
    climb: depth / rise,
    project: (u, v, elevation) => [
      width / 2 + unit * (u * cos - v * sin),
      middle - unit * (depth * (u * sin + v * cos) + rise * elevation),
    ],
  };
}

/** In half-widths and in elevation: the stride of a line of sight, and how far land must rise above it to block it. */
const SIGHT = { stride: 0.03, slack: 0.04 };

/** Whether nearer land stands between a point of the surface and the eye. */
export function isHidden(
  mesh: Mesh,
  heights: readonly number[],
  { away, climb }: Camera,
  a: number,
  b: number,
): boolean {
  const [across, up] = [mesh.xs, mesh.ys].map((at) => (at[at.length - 1] - at[0]) / 2);
  const base = heightOn(mesh, heights, a, b) + SIGHT.slack;
  for (let gone = SIGHT.stride; ; gone += SIGHT.stride) {
    const [x, y] = [a - gone * away[0] * across, b - gone * away[1] * up];
    if (!(Math.max(Math.abs(centred(mesh.xs, x)), Math.abs(centred(mesh.ys, y))) <= 1)) return false;
    if (heightOn(mesh, heights, x, y) > base + gone * climb) return true;
  }
}
