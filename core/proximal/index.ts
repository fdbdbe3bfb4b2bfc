/** The proximal map of a smooth function, by the quickest way that it allows. */
import type { Objective } from "../functions/function.ts";
import { hessianOf } from "../functions/hessian.ts";
import type { Quadratic } from "../linalg/subsets.ts";
import { zeros } from "../linalg/vector.ts";
import { innerProximal } from "./inner-solve.ts";
import { FACTORED_SIZE, type ProximalMap } from "./proximal.ts";
import { quadraticProximal } from "./quadratic.ts";

/** The coefficients of an objective that is `quadratic`, with its value at 0. */
export function coefficientsOf(objective: Objective, size: number): Quadratic & { readonly constant: number } {
  const [Q, c, origin] = [zeros(size * size), zeros(size), zeros(size)];
  hessianOf(objective, origin, Q);
  return { Q, c, constant: objective.gradient(origin, c) };
}

/** Make it once for each step. Undefined for a quadratic that curves down by more than 1/step. */
export function proximalOf(objective: Objective, size: number, step: number): ProximalMap | undefined {
  const own = objective.proximal?.(step);
  if (own) return own;
  if (objective.quadratic && size <= FACTORED_SIZE) return quadraticProximal(coefficientsOf(objective, size), step);
  return innerProximal(objective, size, step);
}
