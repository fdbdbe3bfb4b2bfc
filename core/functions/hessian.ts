import { type Vector, zeros } from "../linalg/vector.ts";
import type { Objective } from "./function.ts";

/** Overwrites `out` with the Hessian at x, row by row. */
export function hessianOf(objective: Objective, x: Vector, out: Float64Array): void {
  if (objective.hessian) {
    objective.hessian(x, out);
    return;
  }
  const unit = zeros(x.length);
  for (let i = 0; i < x.length; i++) {
    unit[i] = 1;
    objective.hessianTimes(x, unit, out.subarray(i * x.length, (i + 1) * x.length));
    unit[i] = 0;
  }
}
