/** Drawing a lattice as square cells. */
import type { Area } from "../../plot/area.ts";
import type { Rgb } from "./paints.ts";
import type { Terrain } from "./terrain.ts";

type Context = CanvasRenderingContext2D;

/** The pixels of the edges between columns and between rows. */
function edgesOf(area: Area, { xs, ys, gaps }: Terrain): { left(i: number): number; bottom(j: number): number } {
  return { left: (i) => area.x(xs[0] + (i - 0.5) * gaps[0]), bottom: (j) => area.y(ys[0] + (j - 0.5) * gaps[1]) };
}

/** A cell with no colour is left clear. */
export function fillCells(
  context: Context,
  area: Area,
  terrain: Terrain,
  colourOf: (at: number) => Rgb | undefined,
): void {
  const [columns, rows] = [terrain.xs.length, terrain.ys.length];
  const image = new ImageData(columns, rows);
  for (let at = 0; at < columns * rows; at++) {
    const colour = colourOf(at);
    if (!colour) continue;
    const pixel = 4 * ((rows - 1 - Math.floor(at / columns)) * columns + (at % columns));
    for (let channel = 0; channel < 3; channel++) image.data[pixel + channel] = colour[channel];
    image.data[pixel + 3] = 255;
  }
  const sheet = new OffscreenCanvas(columns, rows);
  sheet.getContext("2d")?.putImageData(image, 0, 0);
  const { left, bottom } = edgesOf(area, terrain);
  context.imageSmoothingEnabled = false;
  context.drawImage(sheet, left(0), bottom(rows), left(columns) - left(0), bottom(0) - bottom(rows));
}

/** Begins a path along the edges between cells of different kinds. */
export function traceBorders(context: Context, area: Area, terrain: Terrain, kindOf: (at: number) => unknown): void {
  const [columns, rows] = [terrain.xs.length, terrain.ys.length];
  const { left, bottom } = edgesOf(area, terrain);
  context.beginPath();
  for (let at = 0; at < columns * rows; at++) {
    const [i, j, kind] = [at % columns, Math.floor(at / columns), kindOf(at)];
    if (i > 0 && kind !== kindOf(at - 1)) {
      context.moveTo(left(i), bottom(j));
      context.lineTo(left(i), bottom(j + 1));
    }
    if (j > 0 && kind !== kindOf(at - columns)) {
      context.moveTo(left(i), bottom(j));
      context.lineTo(left(i + 1), bottom(j));
    }
  }
}

/** Begins a path around the chosen cells, a run of a row at a time. */
export function traceCells(context: Context, area: Area, terrain: Terrain, chosen: (at: number) => boolean): void {
  const columns = terrain.xs.length;
  const { left, bottom } = edgesOf(area, terrain);
  context.beginPath();
  for (let j = 0; j < terrain.ys.length; j++) {
    for (let i = 0; i < columns; i++) {
      const first = i;
      while (i < columns && chosen(j * columns + i)) i++;
      if (i > first) context.rect(left(first), bottom(j + 1), left(i) - left(first), bottom(j) - bottom(j + 1));
    }
  }
}

/** The sample whose cell holds a point, if any does. */
export function cellAt({ xs, ys, gaps }: Terrain, [a, b]: readonly [number, number]): number | undefined {
  const [i, j] = [Math.round((a - xs[0]) / gaps[0]), Math.round((b - ys[0]) / gaps[1])];
  return i >= 0 && i < xs.length && j >= 0 && j < ys.length ? j * xs.length + i : undefined;
}
