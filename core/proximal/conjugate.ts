/** Proximal maps of conjugates that have a closed form. One pass does what Moreau's identity takes three for. */
import type { Vector } from "../linalg/vector.ts";

/** Overwrites `out`, which may be v, with the proximal map of step times f* at keep v + reach u. */
export type DualStep = (step: number, keep: number, v: Vector, reach: number, u: Vector, out: Vector) => void;

/** The conjugate of an l1 norm is the indicator of a cube. */
export const clipping =
  (weight: number): DualStep =>
  (_step, keep, v, reach, u, out) => {
    const high = +weight;
    const low = -weight;
    for (let i = 0; i < out.length; i++) {
      const entry = keep * v[i] + reach * u[i];
      // On a noisy picture a branch here would be mispredicted at every other pixel.
      const side = +(entry > high) - +(entry < low);
      out[i] = side * high + (1 - side * side) * entry;
    }
  };

/** Of weight/2 times the squared distance to `targets`. */
export const damping =
  (weight: number, targets: Vector): DualStep =>
  (step, keep, v, reach, u, out) => {
    const share = weight / (weight + step);
    for (let i = 0; i < out.length; i++) out[i] = share * (keep * v[i] + reach * u[i] - step * targets[i]);
  };
