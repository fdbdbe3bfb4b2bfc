/**
 * A lower bound on the contraction rate that needs no solver. Each term acts on the plane as a complex number from
 * the rim of its disc, and one step then multiplies the state by 1 + relaxation (j2 (2 j1 - 1 - c j1) - j1).
 */
import { SLOTS } from "../../problems/function-classes.ts";
import { doubles } from "../arithmetic.ts";
import { type Disc, discOf } from "./model.ts";
import type { Setting } from "./setting.ts";

/** Where z - y can lie for s = 1, as j2 goes round its rim. */
export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

function rim({ centre, radius }: Disc, count: number): [number, number][] {
  return Array.from({ length: radius === 0 ? 1 : count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [centre + radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

/** One circle for each of `count` values of j1 and as many of c. */
export function moveCircles(setting: Setting, step: number, count: number): Circle[] {
  const [smooth, first, second] = SLOTS.map((slot) => discOf(doubles, slot, setting[slot], step));
  const gradients = rim(smooth, count);
  return rim(first, count).flatMap(([a, b]) =>
    gradients.map(([c, d]) => {
      const [x, y] = [(2 - c) * a + d * b - 1, (2 - c) * b - d * a];
      return { x: second.centre * x - a, y: second.centre * y - b, radius: second.radius * Math.sqrt(x * x + y * y) };
    }),
  );
}

/** The farthest that the relaxed step gets from the origin. */
export function rotationRate(circles: readonly Circle[], relaxation: number): number {
  let farthest = 0;
  for (const { x, y, radius } of circles)
    farthest = Math.max(farthest, Math.sqrt((1 + relaxation * x) ** 2 + (relaxation * y) ** 2) + relaxation * radius);
  return farthest;
}
