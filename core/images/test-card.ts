/** The generated pictures: flat shapes on a ramp, which total variation and low rank both suit. */
import { type Picture, painted, type Shape } from "./picture.ts";

/** The grey level at a point of the unit square, with v downwards. */
type Scene = (u: number, v: number) => number;

function shapesOn(ramp: number, u: number, v: number): number {
  if ((u - 0.65) ** 2 + (v - 0.65) ** 2 < 0.05) return 0.05;
  return Math.abs(u - 0.3) < 0.18 && Math.abs(v - 0.3) < 0.15 ? 0.9 : 0.2 + ramp * u;
}

export const TWO_SHAPES: Scene = (u, v) => shapesOn(0.2, u, v);
export const THREE_SHAPES: Scene = (u, v) => (Math.abs(u - 0.2) < 0.04 && v > 0.55 ? 0.7 : shapesOn(0.3, u, v));

/** In colour, green is the scene's negative and blue its mirror image. */
export const testCard = (scene: Scene, size: number, channels: Shape["channels"]): Picture =>
  painted({ rows: size, columns: size, channels }, (row, column, channel) => {
    const level = scene(((channel === 2 ? size - 1 - column : column) + 0.5) / size, (row + 0.5) / size);
    return channel === 1 ? 1 - level : level;
  });
