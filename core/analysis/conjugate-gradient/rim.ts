/**
 * The lemmas on the direction ratio, checked by brute force. Put |g_0| = 1 and L = 1. After a step of length t the next gradient
 * lies in a ball, and the exact search keeps it in the plane across d_0. The worst is on the rim of the disc that is left.
 */
import type { Regime } from "./guarantees.ts";

export interface RimScan {
  /** The multiples of the direction that an exact search can take, in units of 1/L, and the largest next ratio at each. */
  readonly steps: readonly number[];
  readonly ratios: readonly number[];
}

const STEPS = 96;
const ANGLES = 48;

export function scanRim({ formula, q }: Regime, c: number): RimScan {
  const [along, across] = [1 / Math.sqrt(c), Math.sqrt(1 - 1 / c)];
  const steps = Array.from({ length: STEPS + 1 }, (_, i) => (1 + ((1 / q - 1) * i) / STEPS) / c);
  const ratios = steps.map((step) => {
    const t = step / along;
    const radius = Math.sqrt(Math.max(0, ((t * (1 - q)) / 2) ** 2 - (along - (t * (1 + q)) / 2) ** 2));
    let most = 1;
    for (let i = 0; i < ANGLES; i++) {
      const angle = (Math.PI * i) / ANGLES;
      const [a, b] = [across + radius * Math.cos(angle), radius * Math.sin(angle)];
      const squared = a * a + b * b;
      const beta = formula === "polak-ribiere" ? squared - across * a : squared;
      if (squared > 0) most = Math.max(most, 1 + (beta * beta * c) / squared);
    }
    return most;
  });
  return { steps, ratios };
}
