/** The inertial loop when R is a scaled rotation of the plane, which is the case that makes its limits sharp. */
import type { Inertial } from "./account.ts";

/** `relaxation` is η here: R itself is what is relaxed. */
export interface Spiral extends Inertial {
  readonly q: number;
}

/** Smaller turns are nearly the identity, and slow whatever the loop does. */
export const LEAST_TURN = 15;
const TURNS = Array.from({ length: 12 }, (_, i) => ((i + 1) * LEAST_TURN * Math.PI) / 180);

const multiplierOf = ({ q, relaxation }: Spiral, turn: number): [number, number] => [
  1 - relaxation + relaxation * q * Math.cos(turn),
  relaxation * q * Math.sin(turn),
];

/** The factor by which the distance changes in a step, in the long run. */
export function spiralRate(spiral: Spiral, turn: number): number {
  const { inertia: a, alternate } = spiral;
  const [x, y] = multiplierOf(spiral, turn);
  const [p, q] = [(1 + a) * x, (1 + a) * y];
  if (alternate) return ((x * x + y * y) * ((p - a) ** 2 + q * q)) ** 0.25;
  // The larger root of z² - (1 + a) m z + a m, by way of its discriminant's square root u + iv.
  const [real, imaginary] = [p * p - q * q - 4 * a * x, 2 * p * q - 4 * a * y];
  const size = Math.sqrt(real * real + imaginary * imaginary);
  const u = Math.sqrt(Math.max(0, size + real) / 2);
  const v = Math.sqrt(Math.max(0, size - real) / 2) * (imaginary < 0 ? -1 : 1);
  return Math.sqrt(p * p + q * q + size + 2 * Math.abs(p * u + q * v)) / 2;
}

export function slowestTurn(spiral: Spiral): { turn: number; rate: number } {
  const rates = TURNS.map((turn) => spiralRate(spiral, turn));
  const rate = Math.max(...rates);
  return { turn: TURNS[rates.indexOf(rate)], rate };
}

/** The states from (1, 0) on. */
export function spiralPath(spiral: Spiral, turn: number, steps: number): { xs: number[]; ys: number[] } {
  const [x, y] = multiplierOf(spiral, turn);
  const [xs, ys] = [[1], [0]];
  for (let k = 0; k < steps; k++) {
    const inertia = k === 0 || (spiral.alternate && k % 2 === 0) ? 0 : spiral.inertia;
    const [a, b] = [xs, ys].map((along) => along[k] + inertia * (along[k] - along[Math.max(0, k - 1)]));
    xs.push(x * a - y * b);
    ys.push(x * b + y * a);
  }
  return { xs, ys };
}
