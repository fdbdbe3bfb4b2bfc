/** The proximal map of any smooth function, by damped Newton steps with conjugate gradients. */
import type { Objective } from "../functions/function.ts";
import { conjugateGradients } from "../linalg/symmetric-solve.ts";
import { combine, distance, dot, norm, type Vector, zeros } from "../linalg/vector.ts";
import type { ProximalMap } from "./proximal.ts";

/** On step * gradient + x - z, which for a convex f bounds the error in x. Relative to 1 + |z|. */
const ACCURACY = 1e-10;
const MOST_STEPS = 50;
const SHORTEST = 2 ** -30;
const ARMIJO = 1e-4;
/** Relative to the value: a change that rounding hides, so that the gradient must judge the step. */
const ROUNDING = 1e-13;

export function innerProximal(objective: Objective, size: number, step: number): ProximalMap {
  const [slope, direction, trial] = [zeros(size), zeros(size), zeros(size)];
  function measure(x: Vector, z: Vector): number {
    const value = step * objective.gradient(x, slope) + distance(x, z) ** 2 / 2;
    for (let i = 0; i < size; i++) slope[i] = step * slope[i] + x[i] - z[i];
    return value;
  }
  return (z, x) => {
    function times(v: Vector, out: Vector): void {
      objective.hessianTimes(x, v, out);
      combine(out, step, out, 1, v);
    }
    let value = measure(x, z);
    if (!Number.isFinite(value)) {
      x.set(z);
      value = measure(x, z);
    }
    const wanted = ACCURACY * (1 + norm(z));
    for (let steps = 0; steps < MOST_STEPS && norm(slope) > wanted; steps++) {
      conjugateGradients(times, slope, direction, 1e-6);
      if (!(dot(direction, slope) > 0)) direction.set(slope);
      const [before, steepness, descent] = [value, norm(slope), dot(direction, slope)];
      for (let share = 1; ; share /= 2) {
        if (share < SHORTEST) return;
        value = measure(combine(trial, 1, x, -share, direction), z);
        if (value < before - ARMIJO * share * descent) break;
        if (value <= before + ROUNDING * Math.abs(before) && norm(slope) < steepness / 2) break;
      }
      x.set(trial);
    }
  };
}
