import { combine, dot } from "../../linalg/vector.ts";
import type { Cruise } from "../step.ts";
import type { TwoStepState } from "./state.ts";

/** The phases of a `steady` state, fused into one loop. A tuning map spends nearly all its time here. */
export function cruiseOf(state: TwoStepState): Cruise {
  return (most, tolerance, farthest) => cruise(state, most, tolerance, farthest);
}

function cruise(state: TwoStepState, most: number, tolerance: number, farthest: number): number {
  const { run, x, y, lastMove, gradient, step, momentum, extrapolation } = state;
  const { objective } = run.problem;
  const size = x.length;
  let { residual } = run;
  let taken = 0;
  while (taken < most) {
    if (y !== x) combine(y, 1, x, extrapolation, lastMove);
    const value = objective.gradient(y, gradient);
    const steepness = dot(gradient, gradient);
    if (!(Number.isFinite(value) && steepness < Infinity)) break;
    let reach = 0;
    for (let i = 0; i < size; i++) {
      const change = momentum * lastMove[i] - step * gradient[i];
      const moved = x[i] + change;
      lastMove[i] = change;
      x[i] = moved;
      reach += moved * moved;
    }
    taken++;
    residual = Math.sqrt(steepness);
    if (residual <= tolerance || !(reach < farthest)) break;
  }
  run.residual = residual;
  run.objective.evaluations.gradient += taken;
  state.age += taken;
  return taken;
}
