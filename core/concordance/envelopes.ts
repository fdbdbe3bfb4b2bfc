/** f along a direction, sampled for a picture, with the bounds that (M, nu) puts on it. */
import type { Objective } from "../functions/function.ts";
import { combine, dot, norm, type Vector, zeros } from "../linalg/vector.ts";
import { envelopeAt, type Order, reachOf } from "./safe-step.ts";

/** Heights are changes from f(x). */
export interface Envelopes {
  readonly steps: readonly number[];
  readonly changes: readonly number[];
  readonly chosen: readonly [step: number, change: number];
  readonly bounds?: {
    readonly M: number;
    readonly upper: readonly number[];
    readonly lower: readonly number[];
    /** The least M that the third derivative allows at each step, by differences. */
    readonly needed: readonly number[];
  };
}

declare module "../methods/scene.ts" {
  interface SceneDetails {
    envelopes: Envelopes;
  }
}

/** The terms that the samples of one picture may add up. */
const TERMS = 3e5;

export function envelopesAlong(
  f: Objective,
  x: Vector,
  direction: Vector,
  order: Order | undefined,
  step: number,
  full: number,
): Envelopes {
  const [at, image] = [zeros(x.length), zeros(x.length)];
  const along = (t: number): Vector => combine(at, 1, x, t, direction);
  const value = f.gradient(x, image);
  const descent = -dot(image, direction);
  const end = Math.min(1.15 * full, 4 * step) || full;
  const count = Math.max(12, Math.min(96, Math.floor(TERMS / f.terms)));
  const steps = Array.from({ length: count + 1 }, (_, i) => (end * i) / count);
  const changes = steps.map((t) => f.value(along(t)) - value);
  const chosen = [step, f.value(along(step)) - value] as const;
  if (!order) return { steps, changes, chosen };

  function bendAt(t: number): number {
    f.hessianTimes(along(t), direction, image);
    return dot(direction, image);
  }
  const [bend, length, nudge] = [bendAt(0), norm(direction), 1e-4 * end];
  const reach = reachOf(order, length, bend);
  const needed = steps.map((t, i) => {
    const [before, after] = [bendAt(t - nudge), bendAt(t + nudge)];
    const third = Math.abs(after - before) / (2 * nudge);
    return Number.isFinite(changes[i])
      ? third / (((before + after) / 2) ** (order.nu / 2) * length ** (3 - order.nu))
      : NaN;
  });
  const [upper, lower] = [reach, -reach].map((d) => steps.map((t) => envelopeAt(order.nu, t, descent, bend, d)));
  return { steps, changes, chosen, bounds: { M: order.M, upper, lower, needed } };
}
