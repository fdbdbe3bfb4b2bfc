/** A block of land with water in it, painted from the back to the front. */
import { range } from "d3";
import type { Point } from "../../plot/area.ts";
import { BASE, type Camera, centred, type Mesh, TALLNESS } from "./mesh.ts";
import { css, mixed, type Paints, type Rgb } from "./paints.ts";

type Context = CanvasRenderingContext2D;

export interface Block {
  readonly mesh: Mesh;
  /** By vertex. */
  readonly heights: readonly number[];
  readonly shifts: readonly Point[];
  /** Water keeps off these, however low they lie. */
  readonly barred: readonly boolean[];
  readonly colours: readonly Rgb[];
  /** How far each has become a pit of Psi, from 0 to 1. A pit gives its colour to its walls. */
  readonly sunk: readonly number[];
  readonly level: number;
  /** The water's opacity, from 0 to 1. */
  readonly wetness: number;
}

/** Towards the light, which keeps over the viewer's left shoulder: to the right, away, and up. */
const LIGHT = [-0.55, -0.25, 0.8];
const AMBIENT = 0.68;
const DIFFUSE = 0.38;
/** Every other facet is this much dimmer, to show the lattice. */
const CHEQUER = 0.982;

function trace(context: Context, corners: readonly Point[]): void {
  context.beginPath();
  for (const [left, top] of corners) context.lineTo(left, top);
}

/** In pixels. Facets overlap by this much, which closes their seams at half the cost of outlining them. */
const SWELL = 0.7;

function traceSwollen(context: Context, corners: readonly Point[]): void {
  context.beginPath();
  for (let i = 0; i < 4; i++) {
    const [corner, opposite] = [corners[i], corners[(i + 2) % 4]];
    const [across, down] = [corner[0] - opposite[0], corner[1] - opposite[1]];
    const reach = SWELL / (Math.sqrt(across * across + down * down) || 1);
    context.lineTo(corner[0] + reach * across, corner[1] + reach * down);
  }
}

export function paintRelief(context: Context, block: Block, { away, project }: Camera, paints: Paints): void {
  const { mesh, heights, shifts, barred, colours, sunk, level, wetness } = block;
  const [columns, rows] = [mesh.xs.length, mesh.ys.length];
  const [us, vs] = [mesh.xs, mesh.ys].map((coordinates) => coordinates.map((at) => centred(coordinates, at)));
  const u = shifts.map(([across], at) => us[at % columns] + across * (us[1] - us[0]));
  const v = shifts.map(([, up], at) => vs[Math.floor(at / columns)] + up * (vs[1] - vs[0]));
  const lifted = (at: number, elevation: number): Point => project(u[at], v[at], elevation);
  const pixels = heights.map((height, at) => lifted(at, height));
  const light = [LIGHT[0] * away[1] + LIGHT[1] * away[0], LIGHT[1] * away[1] - LIGHT[0] * away[0]];
  const lit = (x: number, y: number, z: number): number =>
    AMBIENT + (DIFFUSE * Math.max(0, x * light[0] + y * light[1] + z * LIGHT[2])) / (Math.hypot(x, y, z) || 1);

  const isWet = (at: number): boolean => heights[at] < level && !barred[at];

  /** The water's surface over the part of a ring of vertices that is under it. */
  function shore(ring: readonly number[]): Point[] {
    return ring.flatMap((at, i) => {
      const next = ring[(i + 1) % ring.length];
      const wet = isWet(at) ? [lifted(at, level)] : [];
      if (isWet(at) === isWet(next) || Math.max(heights[at], heights[next]) < level) return wet;
      const share = (level - heights[at]) / (heights[next] - heights[at]);
      const [from, to] = [pixels[at], pixels[next]];
      return [...wet, [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])] as const];
    });
  }

  function pour(corners: readonly Point[], depth: number, opacity: number): void {
    trace(context, corners);
    context.globalAlpha = opacity * wetness;
    context.fillStyle = css(paints.water(depth));
    context.fill();
    context.globalAlpha = 1;
  }

  function paintFacet(i: number, j: number): void {
    const ring = [j * columns + i, j * columns + i + 1, (j + 1) * columns + i + 1, (j + 1) * columns + i];
    const [a, b, c, d] = ring.map((at) => heights[at]);
    // The normal is the cross product of the diagonals.
    const [u1, v1, z1] = [u[ring[2]] - u[ring[0]], v[ring[2]] - v[ring[0]], TALLNESS * (c - a)];
    const [u2, v2, z2] = [u[ring[3]] - u[ring[1]], v[ring[3]] - v[ring[1]], TALLNESS * (d - b)];
    const brightness = lit(v1 * z2 - z1 * v2, z1 * u2 - u1 * z2, Math.abs(u1 * v2 - v1 * u2));
    const blend = mixed(
      mixed(colours[ring[0]], colours[ring[1]], 0.5),
      mixed(colours[ring[2]], colours[ring[3]], 0.5),
      0.5,
    );
    const pit = ring.find((at) => sunk[at] > 0);
    const colour = pit === undefined ? blend : mixed(blend, colours[pit], sunk[pit]);
    traceSwollen(
      context,
      ring.map((at) => pixels[at]),
    );
    context.fillStyle = css(colour, brightness * ((i + j) % 2 === 0 ? 1 : CHEQUER));
    context.fill();
    if (wetness > 0 && ring.some(isWet)) pour(shore(ring), 0.75 - (0.3 * (a + b + c + d)) / (4 * level), 0.9);
  }

  /** The cut face under an edge of the mesh, whose outward normal is (x, y). */
  function paintSide(edge: readonly number[], x: number, y: number): void {
    const [first, last] = [edge[0], edge[edge.length - 1]];
    if (wetness > 0 && edge.some(isWet)) {
      const bed = edge.map((at) => lifted(at, isWet(at) ? heights[at] : level));
      pour([...bed, lifted(last, level), lifted(first, level)], 0.7, 0.75);
    }
    trace(context, [...edge.map((at) => pixels[at]), lifted(last, BASE), lifted(first, BASE)]);
    context.fillStyle = css(paints.rock(0.55), lit(x, y, 0.6));
    context.fill();
  }

  const backToFront = (count: number, awayness: number): number[] =>
    awayness > 0 ? range(count).reverse() : range(count);

  for (const j of backToFront(rows - 1, away[1])) for (const i of backToFront(columns - 1, away[0])) paintFacet(i, j);
  const [nearColumn, nearRow] = [away[0] > 0 ? 0 : columns - 1, away[1] > 0 ? 0 : rows - 1];
  paintSide(
    range(rows).map((j) => j * columns + nearColumn),
    us[nearColumn],
    0,
  );
  paintSide(
    range(columns).map((i) => nearRow * columns + i),
    0,
    vs[nearRow],
  );
}
